#include "problems/walks.hpp"

#include <algorithm>

#include "canvas/canvas.hpp"
#include "panels/describe.hpp"

namespace arcwalk::ui {

void draw_route(const Walk& walk, Drawing& drawing) {
  drawing.trails.push_back({walk.arcs, palette().route, "Route", palette().repeat, "Walked again"});
}

void draw_ends(const Network& network, const Walk& walk, Drawing& drawing) {
  const NodeId end = walk.arcs.empty() ? walk.start : network.head(walk.arcs.back());
  drawing.marks.push_back({walk.start, palette().depot, end == walk.start ? "Depot" : "Start"});
  if (end != walk.start) drawing.marks.push_back({end, palette().error, "End"});
}

void draw_left_out(const Answer& answer, Drawing& drawing) {
  drawing.highlights.push_back(
      {answer["left_out"].edges(), palette().left_out, Drawing::Highlight::Style::dashed, "Left out"});
}

void describe_passes(App& app, const Hit& hit, std::vector<std::string>& lines) {
  if (hit.edge == kNoEdge || app.canvas().playback().arcs().empty()) return;
  std::vector<std::string> steps;
  for (const Pass& pass : app.canvas().picture().strokes.passes(hit.edge)) {
    if (pass.step >= 0) steps.push_back(std::to_string(pass.step + 1));
  }
  const std::size_t count = steps.size();
  steps.resize(std::min<std::size_t>(count, 6));
  if (count == 0) return lines.push_back("Not on the route");
  const std::string times = count == 1   ? "once, at step "
                            : count == 2 ? "twice, at steps "
                                         : count_of(count, "time") + ", at steps ";
  lines.push_back("Walked " + times + list_of(steps, count));
}

void steps_table(App& app) {
  Canvas& canvas = app.canvas();
  Playback& playback = canvas.playback();
  const Network& network = canvas.scene().network();
  if (playback.arcs().empty()) return;
  const auto cell = [&](std::size_t step, std::size_t column) -> std::string {
    const Arc arc = playback.arcs()[step];
    const std::string& name = network.edges[arc.edge()].details().name;
    if (column == 0) return std::to_string(step + 1);
    if (column == 2) return weight_text(network.weight(arc), network.unit);
    if (network.is_map) return name.empty() ? "Unnamed street" : name;
    return network.nodes[network.tail(arc)].name + " → " + network.nodes[network.head(arc)].name;
  };
  section("Step by step");
  const std::string_view headers[] = {"Step", network.is_map ? "Street" : "Edge",
                                      network.unit == Unit::metres ? "Length" : "Weight"};
  const int current = playback.at_end() ? -1 : static_cast<int>(std::ceil(playback.position())) - 1;
  const float room = ImGui::GetWindowHeight() - ImGui::GetCursorPosY() - 44;
  const auto rows = static_cast<std::size_t>(std::max(room / 26, 5.0F));
  if (const int step = table("Steps", {headers, playback.arcs().size(), cell, current, rows}); step >= 0) {
    playback.seek(step + 0.5);
    canvas.reveal(canvas.scene().along(playback.arcs()[step], 0.5));
  }
}

void route_exports(App& app) {
  ImGui::BeginDisabled(!app.answer());
  if (app.network().geographic && row("The route for a GPS", ".gpx")) app.export_answer("gpx");
  if (app.network().geographic && row("The route for a GIS", ".geojson")) app.export_answer("geojson");
  if (row("A cue sheet to print", ".html")) app.export_answer("html");
  if (row("A cue sheet as a table", ".cues.csv")) app.export_answer("cues.csv");
  if (row("The route as a table", ".csv")) app.export_answer("csv");
  if (row("The whole result", ".json")) app.export_answer("json");
  ImGui::EndDisabled();
}

}  // namespace arcwalk::ui

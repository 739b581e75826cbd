// The postman's route when some nodes cannot wait.

#include <algorithm>

#include "canvas/canvas.hpp"
#include "problems/controls.hpp"
#include "problems/priority/list.hpp"
#include "problems/priority/timeline.hpp"
#include "problems/walks.hpp"

namespace arcwalk::ui {

std::unique_ptr<Problem> route_problem();

namespace {

api::Request request_for(std::vector<std::string> nodes, std::vector<double> delay_costs = {}) {
  api::Request request;
  request.priority = std::move(nodes);
  request.delay_costs = std::move(delay_costs);
  return request;
}

/// Null while the answer is a plain route, for want of priority nodes.
const Answer* answer_with_arrivals(const App& app) {
  return app.answer() && (*app.answer())["arrivals"] ? app.answer() : nullptr;
}

void arrivals_table(App& app, const Answer& answer, const PlaceLabels& labels) {
  const bool with_bounds = answer["status"].text() != "optimal";
  const std::string_view headers[] = {"No.", "Node", "Arrival", with_bounds ? "Bound" : "Plain route"};
  const auto cell = [&](std::size_t rank, std::size_t column) -> std::string {
    if (column == 0) return std::to_string(rank + 1);
    if (column == 1) return labels.of(answer["priority"][rank].text());
    const Field other = with_bounds ? answer["arrival_bounds"] : answer["plain"]["arrivals"];
    const Field time = (column == 2 ? answer["arrivals"] : other)[rank];
    return time ? quantity(time.number(), answer.unit()) : "never";
  };
  section("Arrivals");
  const int rank = table("Arrivals", {headers, answer["arrivals"].size(), cell});
  if (rank < 0) return;
  Canvas& canvas = app.canvas();
  const auto clicked = static_cast<std::size_t>(rank);
  canvas.playback().seek(answer["arrival_steps"][clicked].number());
  const NodeId node = find_node(app.network(), answer["priority"][clicked].text());
  if (node != kNoNode) canvas.reveal(canvas.scene().node(node));
}

/// On a map the legs are a small part of the whole, so they glow.
void draw_legs(const Network& network, const Answer& answer, const PlaceLabels& labels, Drawing& drawing) {
  constexpr std::size_t kLargeNetwork = 200;
  const bool is_large = network.edges.size() > kLargeNetwork;
  const std::optional<Walk>& walk = answer.walk();
  if (!walk) return;
  for (const ShownLeg& leg : legs_of(answer, labels)) {
    const auto arcs = std::span(walk->arcs).subspan(leg.from_step, leg.to_step - leg.from_step);
    const float width = leg.is_rest ? 0.75F : 1.25F;
    drawing.trails.push_back(
        {.arcs = {arcs.begin(), arcs.end()}, .color = leg.color, .legend = leg.title, .width = width});
    if (!is_large || leg.is_rest) continue;
    drawing.highlights.push_back({{}, leg.color, Drawing::Highlight::Style::glow});
    for (const Arc arc : arcs) drawing.highlights.back().edges.push_back(arc.edge());
  }
  draw_ends(network, *walk, drawing);
  draw_left_out(answer, drawing);
}

class PriorityProblem final : public Problem {
  Info info() const override {
    return {"priority", "Reach some nodes first",
            "Cover every street, and get to the nodes that cannot wait as early as possible."};
  }

  void adopt(const Document& document, api::Request& request) const override {
    plain_->adopt(document, request);
  }

  std::vector<Example> examples() const override {
    return {
        {"gritting-village.csv", "The gritting lorry",
         "A made-up village. The lorry grits every road by a shortest route, and reaches the hospital first.",
         request_for({"Hospital", "School", "Station"})},
        {"priority-path-tie.csv", "Two shortest paths",
         "Both ways to node 3 cost 5, and only one passes node 1. Choose Paper to see the method take the "
         "other.",
         request_for({"3", "1"})},
        {"priority-matching-tie.csv", "Two best matchings",
         "Two sets of repeats cost the same. With one, node 3 is reached after 5, and with the other after "
         "14.",
         request_for({"1", "3"})},
        {"priority-detour.csv", "A loop on the way",
         "Going straight on to node 4 would strand the triangle, so the second leg must walk it first.",
         request_for({"2", "4"})},
        {"priority-delay.csv", "When a longer route pays",
         "With a price on waiting, a route that is 2 longer reaches h after 4. Choose In order: a shortest "
         "route that serves a first reaches h only after 19.",
         request_for({"a", "h"}, {1, 1})},
    };
  }

  void options(App& app) override {
    priority_controls(app, labels_);
    section("Route");
    plain_->options(app);
  }

  void details(App& app) override {
    if (const Answer* answer = answer_with_arrivals(app)) arrivals_table(app, *answer, labels_);
    plain_->details(app);
  }

  /// It is there before the first node is, so that the network does not move between two clicks.
  float strip_height(App&) override { return 124; }

  void strip(App& app) override {
    const Answer* answer = answer_with_arrivals(app);
    if (!answer) return caption("Each priority node's arrival will show here, against the plain route's.");
    plot("Arrival timeline", arrival_timeline(*answer, labels_, false), {0, 0});
  }

  void draw(App& app, Drawing& drawing) override {
    labels_ = {app.network(), app.request().priority};
    if (const Answer* answer = answer_with_arrivals(app)) {
      draw_legs(app.network(), *answer, labels_, drawing);
    } else {
      plain_->draw(app, drawing);
    }
    const std::vector<std::string>& names = app.request().priority;
    for (std::size_t rank = 0; rank < names.size(); ++rank) {
      const NodeId node = find_node(app.network(), names[rank]);
      if (node != kNoNode)
        drawing.marks.push_back({node, priority_color(rank), "Priority " + std::to_string(rank + 1)});
    }
  }

  void click(App& app, const Hit& hit) override {
    const NodeId node = clicked_node(app, hit);
    if (node != kNoNode) toggle_priority(app, app.network().nodes[node].name);
  }

  std::string hint(App& app) override {
    if (app.network().edges.empty()) return {};
    return app.network().is_map ? "Click a junction to add it to the priorities, or to take it off"
                                : "Click a node to add it to the priorities, or to take it off";
  }

  void describe(App& app, const Hit& hit, std::vector<std::string>& lines) override {
    plain_->describe(app, hit, lines);
    const Answer* answer = answer_with_arrivals(app);
    if (!answer || hit.node == kNoNode) return;
    const std::vector<std::string> names = (*answer)["priority"].texts();
    const auto found = std::find(names.begin(), names.end(), app.network().nodes[hit.node].name);
    if (found == names.end()) return;
    const double time = (*answer)["arrivals"][static_cast<std::size_t>(found - names.begin())].number();
    lines.push_back("First reached after " + quantity(time, answer->unit()));
  }

  void exports(App& app) override {
    plain_->exports(app);
    const Answer* answer = answer_with_arrivals(app);
    if (answer && row("The arrival timeline", ".svg")) {
      app.platform().save_file(
          {app.file_name("-arrivals.svg"), plot_svg(arrival_timeline(*answer, labels_, true), {720, 200})});
    }
  }

  /// For all that this problem shares with the plain route.
  std::unique_ptr<Problem> plain_ = route_problem();
  PlaceLabels labels_;
};

}  // namespace

std::unique_ptr<Problem> priority_problem() { return std::make_unique<PriorityProblem>(); }

}  // namespace arcwalk::ui

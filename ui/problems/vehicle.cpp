#include "problems/vehicle.hpp"

#include <algorithm>

#include "features/reading.hpp"
#include "io/selection.hpp"
#include "io/text/number_cell.hpp"
#include "kit/text.hpp"
#include "problems/controls.hpp"
#include "problems/problem.hpp"
#include "problems/route/turn_options.hpp"
#include "problems/turns.hpp"

namespace arcwalk::ui {
namespace {

using route::kTurnCosts;
using route::kUTurns;

constexpr const char* kDeadEnds = "dead-ends";

struct Preset {
  const char* name;
  const char* profile;
  bool turns_at_dead_ends_only;
  const char* about;
};
constexpr Preset kPresets[] = {
    {"Walk or run", "walk", false, "Streets and paths, in either direction."},
    {"Cycle", "bike", false, "Streets and cycleways, by their one-way rules and turn restrictions."},
    {"Car", "drive", false, "Keeps to one-way streets, turn restrictions and barriers."},
    {"Lorry", "drive", true,
     "As a car, with U-turns at dead ends only. Weight and height limits are not read."},
    {"Any way at all", "any", false, "Every way on the map, in either direction and with no rules."},
};

void take_preset(App& app, const Preset& preset) {
  Document next = app.document();
  if (keeps_turn_rules(app) && (preset.turns_at_dead_ends_only || next.request.get(kUTurns) == kDeadEnds))
    next.request = next.request.with(
        kUTurns, preset.turns_at_dead_ends_only ? std::optional<std::string>(kDeadEnds) : std::nullopt);
  if (next.reading.profile.value_or("walk") == preset.profile)
    return app.set_request(next.request, "Choose the vehicle");
  io::ReadOptions reading = next.reading;
  reading.profile = preset.profile;
  read_again(app, std::move(next), reading, "Choose the vehicle");
}

void preset_chooser(App& app) {
  const std::string profile = app.document().reading.profile.value_or("walk");
  const bool at_dead_ends_only = profile == "drive" && app.request().get(kUTurns) == kDeadEnds;
  const Preset* const current =
      std::find_if(std::begin(kPresets), std::end(kPresets) - 1, [&](const Preset& preset) {
        return preset.profile == profile && preset.turns_at_dead_ends_only == at_dead_ends_only;
      });
  ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {4, 4});
  caption("Going by");
  ImGui::PopStyleVar();
  dropdown("Going by", current->name, [&] {
    for (const Preset& preset : kPresets) {
      if (preset.turns_at_dead_ends_only && !keeps_turn_rules(app)) continue;
      if (row(preset.name, preset.turns_at_dead_ends_only ? "U-turns at dead ends only" : "",
              &preset == current))
        take_preset(app, preset);
      if (ImGui::IsItemHovered()) tooltip(preset.about);
    }
  });
}

/// What a cost is given in, such as ", in metres".
std::string in_unit(App& app) {
  const Unit unit = app.request().has(kRules) ? Unit::seconds : app.network().unit;
  return unit == Unit::metres ? ", in metres" : unit == Unit::seconds ? ", in seconds" : "";
}

void u_turn_control(App& app) {
  const std::string current = app.request().get(kUTurns).value_or("allow");
  int kind = current == "allow" ? 0 : current == kDeadEnds ? 1 : 2;
  double cost =
      io::number_in(current, io::DecimalMark::point).value_or(app.network().unit == Unit::none ? 1 : 100);
  caption("U-turns");
  bool changed = segmented({"Anywhere", "Dead ends", "Priced"}, kind);
  if (kind == 2) changed |= amount_field("A U-turn costs", cost);
  if (!changed) return;
  const std::optional<std::string> values[] = {std::nullopt, kDeadEnds, exact_number(cost)};
  app.set_option(kUTurns, values[kind], "Set the U-turns");
}

void turn_cost_control(App& app) {
  std::vector<double> costs = app.request().get(kTurnCosts);
  if (costs.empty() && app.document().layout) return;
  costs.resize(2);
  caption("What turning costs" + in_unit(app));
  bool changed = amount_field("A left turn", costs[0]);
  changed |= amount_field("A right turn", costs[1]);
  const bool is_priced = costs[0] > 0 || costs[1] > 0;
  const route::Side usual = app.network().keeps_left ? route::Side::left : route::Side::right;
  auto side = static_cast<int>(app.request().get(route::kKeep).value_or(usual));
  if (is_priced) changed |= segmented({"Keep left", "Keep right"}, side);
  if (!changed) return;
  const bool is_unusual = is_priced && side != static_cast<int>(usual);
  app.set_request(
      app.request()
          .with(kTurnCosts, is_priced ? costs : std::vector<double>())
          .with(route::kKeep, is_unusual ? std::optional(static_cast<route::Side>(side)) : std::nullopt),
      "Set what turning costs");
}

/// It changes the network just as reading it with --cover would, so the file stays its source.
void side_way_control(App& app) {
  static std::weak_ptr<const Network> listed;
  static std::vector<EdgeId> side_ways;
  if (listed.lock() != app.document().network) side_ways = io::side_ways_of(app.network());
  listed = app.document().network;
  if (side_ways.empty()) return;
  bool streets_only = std::none_of(side_ways.begin(), side_ways.end(), [&](EdgeId edge) {
    return app.network().edges[edge].service == Service::required;
  });
  const bool changed = toggle("Cover streets only", streets_only);
  if (ImGui::IsItemHovered())
    tooltip("Pavements, crossings, driveways and parking aisles may be used, and need no covering.");
  if (!changed) return;
  const auto network = std::make_shared<Network>(app.network());
  for (const EdgeId edge : side_ways) {
    Service& service = network->edges[edge].service;
    if (service != Service::closed) service = streets_only ? Service::optional : Service::required;
  }
  Document next = app.document();
  next.network = network;
  next.reading.cover = streets_only ? std::optional(io::Cover::streets) : std::nullopt;
  app.change(std::move(next), {"Choose the streets"});
}

bool has_vehicle_settings(const Request& request) {
  return with_vehicle_of({.request = request}, Request()) != Request();
}

}  // namespace

bool keeps_turn_rules(App& app) {
  const arcwalk::Problem::Info info = app.request().problem().info();
  return info.keeps_turn_rules && info.name == app.problem().info().id;
}

void vehicle_control(App& app) {
  static bool is_open = false;
  const Document& document = app.document();
  const bool is_osm = app.network().is_map && mentions(app.network().credit, "OpenStreetMap");
  if (is_osm && document.source && document.about.empty()) preset_chooser(app);
  if (!keeps_turn_rules(app)) return side_way_control(app);
  const bool edits_turns = app.tool() != nullptr && app.tool()->info().name == kTurnTool;
  if (!app.network().is_map && !edits_turns && !has_vehicle_settings(app.request())) return;
  if (!fold("Turns and passes", is_open)) return;
  ImGui::BeginDisabled(app.request().get(kIgnoreTurns));
  u_turn_control(app);
  turn_cost_control(app);
  ImGui::EndDisabled();
  flag_control(app, "Ignore all turn rules", kIgnoreTurns);
  flag_control(app, "Both sides of the street", kBothSides);
  side_way_control(app);
  ImGui::Separator();
}

Request with_vehicle_of(const Document& document, const Request& request) {
  return request.with_those_of(document.request, {&kUTurns, &kTurnCosts, &route::kKeep, &route::kTurnFile,
                                                  &kIgnoreTurns, &kBothSides});
}

}  // namespace arcwalk::ui

// A fleet: each vehicle's route in a colour of its own, with a table and a timeline that pick one out.

#include <fmt/core.h>

#include <algorithm>
#include <numeric>

#include "canvas/canvas.hpp"
#include "io/amounts.hpp"
#include "panels/describe.hpp"
#include "problems/controls.hpp"
#include "problems/fleet/controls.hpp"
#include "problems/fleet/table.hpp"
#include "problems/fleet/timeline.hpp"
#include "problems/fleet/timetable.hpp"
#include "problems/fleet/words.hpp"
#include "problems/pace.hpp"
#include "problems/turns.hpp"
#include "problems/vehicle.hpp"
#include "problems/walks.hpp"

namespace arcwalk::ui {
namespace {

/// With more routes than this, the legend would hide the network, and their numbers on it would pile up.
constexpr std::size_t kMostInLegend = 7;
constexpr std::size_t kMostNumbered = 30;

Request fleet_request(const std::function<void(fleet::Options&)>& set) {
  fleet::Options options;
  set(options);
  return Request::of(options);
}

StepTimes step_times_of(const Network& network, const Answer& answer, const fleet::Solution& solution) {
  const auto options = answer.request.as<fleet::Options>();
  const std::optional<Network> timed =
      options.rules ? std::optional(under_rules(network, answer.request)) : std::nullopt;
  const fleet::Terms terms = fleet::terms_of(timed ? *timed : network, options);
  const fleet::Timetable timetable(timed ? *timed : network, options, terms);
  StepTimes times;
  for (std::size_t route = 0; route < solution.figures.size(); ++route) {
    std::vector<double>& own = times.emplace_back(
        timetable.step_costs(solution.plan.routes[route], solution.figures[route].refills));
    std::partial_sum(own.begin(), own.end(), own.begin());
  }
  return times;
}

/// The node that a route serves nearest to the middle of all that it serves.
NodeId heart_of(const Scene& scene, const Route& route) {
  std::vector<NodeId> nodes;
  for (const std::uint32_t place : route.serving_steps())
    nodes.push_back(scene.network().head(route.steps[place].arc));
  Point middle;
  for (const NodeId node : nodes)
    middle = {middle.x + scene.node(node).x / nodes.size(), middle.y + scene.node(node).y / nodes.size()};
  return *std::min_element(nodes.begin(), nodes.end(), [&](NodeId a, NodeId b) {
    return distance(scene.node(a), middle) < distance(scene.node(b), middle);
  });
}

class FleetView final : public Problem {
  Info info() const override {
    return {
        "fleet", "Share among a fleet",
        "Capacitated arc routing: several vehicles or outings cover the streets, each within its limits."};
  }

  Request adopt(const Document& document) const override {
    const Request& last = document.request;
    Request request =
        last.verb() == fleet::Options::kVerb ? last : fleet_request([](fleet::Options& options) {
          options.vehicles = 2;
          options.balance = true;
        });
    request = with_vehicle_of(
        document, request.with_those_of(last, {&kDepot, &kDepotAt, &kReachable, &kAlpha, &kRules}));
    if (request.get(kDepot) == "any") request = request.with(kDepot, {});
    return mend({.network = document.network, .request = with_turns_that_fit(request, *document.network)});
  }

  /// A refill node may be gone from the network.
  Request mend(const Document& document) const override {
    std::vector<std::string> refills = document.request.get(fleet::kRefill);
    std::erase_if(refills,
                  [&](const std::string& name) { return find_node(*document.network, name) == kNoNode; });
    return document.request.with(fleet::kRefill, refills)
        .with(fleet::kTips, document.request.get(fleet::kTips) && !refills.empty());
  }

  /// Limits on lengths mean nothing for times.
  Request without_limits_in_old_unit(const Document& document) const override {
    Request request = document.request.with(fleet::kShift, {}).with(fleet::kTripCost, {});
    if (io::AmountColumns(*document.network).demand) return request;
    return request.with(fleet::kCapacity, {}).with(fleet::kRefill, {}).with(fleet::kTips, false);
  }

  std::vector<Example> examples() const override {
    return {{"market-town.geojson", "Four volunteers",
             "A made-up town, shared fairly for leafleting. Press Play to see all four set out, or pick one "
             "in the table.",
             fleet_request([](fleet::Options& options) {
               options.vehicles = 4;
               options.balance = true;
               options.depot = "64";
             })},
            {"salt-run.csv", "Salt for the village",
             "Each lorry carries 12 sacks. Show the steps to see path scanning and Ulusoy's split both miss "
             "the best plan.",
             fleet_request([](fleet::Options& options) { options.capacity = {12}; })},
            {"uncertain-bins.csv", "How full are the bins?",
             "Each street's demand is uncertain. Raise α to be surer that no lorry overflows, and see what "
             "that costs.",
             fleet_request([](fleet::Options& options) {
               options.capacity = {14};
               options.alpha = 0.5;
             })}};
  }

  void reset() override {
    chosen_.reset();
    timed_.reset();
  }

  void options(App& app) override { fleet_controls(app); }

  /// The answer's solution, with `times_` and `used_` up to date. Null when there is none.
  const fleet::Solution* solution_of(App& app) {
    const auto* solution = app.solution<fleet::Solution>();
    if (!solution || timed_.lock() == app.outcome().answer) return solution;
    timed_ = app.outcome().answer;
    times_ = step_times_of(app.network(), *app.answer(), *solution);
    used_.clear();
    for (std::size_t route = 0; route < times_.size(); ++route) {
      if (!times_[route].empty()) used_.push_back(route);
    }
    if (chosen_ && !std::binary_search(used_.begin(), used_.end(), *chosen_)) chosen_.reset();
    return solution;
  }

  void choose(App& app, std::size_t route) {
    chosen_ = chosen_ == route ? std::nullopt : std::optional(route);
    app.redraw();
  }

  void details(App& app) override {
    const fleet::Solution* solution = solution_of(app);
    if (!solution || used_.empty()) return;
    section("Vehicles");
    if (const auto clicked = vehicles_table(*solution, app.answer()->request, used_, chosen_))
      choose(app, *clicked);
    if (!chosen_) caption("Click a vehicle to see its route alone.");
    if (chosen_ && button("Show all vehicles", {.width = kFill})) choose(app, *chosen_);
  }

  /// It keeps its height while a plan is worked out anew, so that the network does not jump.
  float strip_height(App& app) override {
    if (solution_of(app) != nullptr)
      strip_height_ = 58 + 17 * static_cast<float>(std::clamp<std::size_t>(used_.size(), 3, 8));
    return app.network().edges.empty() ? 0 : strip_height_;
  }

  Plot timeline(App& app, const fleet::Solution& solution) const {
    return fleet_timeline(solution, app.answer()->request.as<fleet::Options>(), times_, used_);
  }

  void strip(App& app) override {
    const fleet::Solution* solution = solution_of(app);
    if (!solution || used_.empty())
      return caption(
          "What each vehicle does will show here: thick where it serves, and thin where it passes.");
    Plot shown = timeline(app, *solution);
    for (Plot::Bar& bar : shown.bars) {
      if (chosen_ && used_[timeline_row(bar.y.midpoint(), used_.size())] != *chosen_)
        bar.color = mix(bar.color, palette().panel, 0.75F);
    }
    const Playback& playback = app.canvas().playback();
    if (!playback.at_end()) shown.rules.push_back({playback.clock(), {palette().text, 1.5F}});
    const PlotInput input = plot("Timeline", shown, {0, 0});
    if (input.at && ImGui::IsItemActivated()) choose(app, used_[timeline_row(input.at->y, used_.size())]);
  }

  void draw(App& app, Drawing& drawing) override {
    for (const std::string& name : app.request().get(fleet::kRefill)) {
      if (const NodeId node = find_node(app.network(), name); node != kNoNode)
        drawing.marks.push_back({node, palette().text, app.request().get(fleet::kTips) ? "Tip" : "Refill"});
    }
    const fleet::Solution* solution = solution_of(app);
    if (!solution) return;
    drawing.marks.insert(drawing.marks.begin(), {solution->depot, palette().depot, "Depot"});
    drawing.unit_of_times = solution->unit;
    for (const std::size_t index : used_) {
      if (chosen_ && index != *chosen_) continue;
      const Route& route = solution->plan.routes[index];
      Drawing::Trail& trail =
          drawing.trails.emplace_back(Drawing::Trail{route.walk().arcs, vehicle_color(index)});
      if (chosen_ || used_.size() <= kMostInLegend) trail.legend = fleet::vehicle_name(index);
      trail.times = times_[index];
      for (const Step step : route.steps) trail.is_passing.push_back(!step.serves);
      if (app.network().is_map && used_.size() > 1 && used_.size() <= kMostNumbered)
        drawing.marks.push_back(
            {heart_of(app.canvas().scene(), route), vehicle_color(index), std::to_string(index + 1)});
    }
    draw_left_out(*solution, drawing);
    if (const std::optional<std::size_t> column = io::AmountColumns(app.network()).demand;
        column && !app.network().is_map) {
      drawing.edge_label = [network = app.document().network, column](EdgeId edge) {
        const std::string_view demand = network->edges[edge].attribute(*column);
        return weight_text(network->edges[edge].weight, network->unit) +
               (demand.empty() ? "" : ", demand " + std::string(demand));
      };
    }
  }

  void click(App& app, const Hit& hit) override {
    set_node(app, kDepot, clicked_node(app, hit), "Move the depot");
  }

  std::string hint(App& app) override {
    if (app.network().edges.empty()) return {};
    return app.network().is_map ? "Click a street to put the depot there"
                                : "Click a node to put the depot there";
  }

  void describe(App& app, const Hit& hit, std::vector<std::string>& lines) override {
    const fleet::Solution* solution = solution_of(app);
    if (!solution || hit.edge == kNoEdge) return;
    std::vector<std::string> passers;
    for (const std::size_t index : used_) {
      const std::vector<Step>& steps = solution->plan.routes[index].steps;
      for (std::size_t place = 0; place < steps.size(); ++place) {
        if (steps[place].edge() != hit.edge) continue;
        if (steps[place].serves)
          lines.push_back(fmt::format("Served by vehicle {}, after {}", index + 1,
                                      quantity(times_[index][place], solution->unit)));
        if (!steps[place].serves && (passers.empty() || passers.back() != std::to_string(index + 1)))
          passers.push_back(std::to_string(index + 1));
      }
    }
    const std::size_t count = passers.size();
    passers.resize(std::min<std::size_t>(count, 6));
    if (count > 0)
      lines.push_back(fmt::format("Passed by vehicle{} {}", count == 1 ? "" : "s", list_of(passers, count)));
  }

  void exports(App& app) override {
    const bool is_on_earth = app.network().geographic;
    ImGui::BeginDisabled(!app.answer());
    if (row(is_on_earth ? "Each vehicle's GPX and cue sheet" : "Each vehicle's cue sheet", ".zip"))
      app.export_answer("zip");
    if (row("All cue sheets to print", ".html")) app.export_answer("html");
    if (is_on_earth && row("The plan for a GIS", ".geojson")) app.export_answer("geojson");
    if (is_on_earth && row("The plan and its steps for QGIS", ".gpkg")) app.export_answer("gpkg");
    if (row("The plan as a table", ".csv")) app.export_answer("csv");
    if (row("The plan for Excel", ".xlsx")) app.export_answer("xlsx");
    if (row("The whole result", ".json")) app.export_answer("json");
    ImGui::EndDisabled();
    const fleet::Solution* solution = solution_of(app);
    if (solution && !used_.empty() && row("The timeline", ".svg"))
      app.platform().save_file({app.file_name("-timeline.svg"), plot_svg(timeline(app, *solution))});
  }

  /// The route that is shown alone.
  std::optional<std::size_t> chosen_;
  /// The answer that the next two are of.
  std::weak_ptr<const Answer> timed_;
  StepTimes times_;
  /// The routes of the vehicles that leave the depot.
  std::vector<std::size_t> used_;
  float strip_height_ = 109;
};

}  // namespace

std::unique_ptr<Problem> fleet_problem() { return std::make_unique<FleetView>(); }

}  // namespace arcwalk::ui

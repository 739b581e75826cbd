// The postman's route when some nodes cannot wait.

#include <algorithm>

#include "canvas/canvas.hpp"
#include "problems/controls.hpp"
#include "problems/priority/list.hpp"
#include "problems/priority/options.hpp"
#include "problems/priority/timeline.hpp"
#include "problems/vehicle.hpp"
#include "problems/walks.hpp"

namespace arcwalk::ui {

std::unique_ptr<Problem> route_problem();

namespace {

Request request_for(const std::vector<std::string>& nodes, const std::vector<double>& delay_costs = {}) {
  return Request().with(priority::kPriority, nodes).with(priority::kDelayCosts, delay_costs);
}

/// Null while the answer is a plain route, for want of priority nodes.
const priority::Solution* with_arrivals(const App& app) { return app.solution<priority::Solution>(); }

void arrivals_table(App& app, const priority::Solution& solution, const PlaceLabels& labels) {
  const bool with_bounds = !solution.optimal;
  const std::string_view headers[] = {"No.", "Node", "Arrival", with_bounds ? "Bound" : "Plain route"};
  const auto cell = [&](std::size_t rank, std::size_t column) -> std::string {
    if (column == 0) return std::to_string(rank + 1);
    if (column == 1) return labels.of(app.network().nodes[solution.priority[rank]].name);
    if (column == 2) return quantity(solution.arrivals[rank], solution.unit);
    const std::optional<double> other =
        with_bounds ? solution.arrival_bounds[rank] : solution.plain.arrivals[rank];
    return other ? quantity(*other, solution.unit) : "never";
  };
  section("Arrivals");
  const int rank = table("Arrivals", {headers, solution.arrivals.size(), cell});
  if (rank < 0) return;
  Canvas& canvas = app.canvas();
  canvas.playback().seek(solution.arrival_steps[rank]);
  canvas.reveal(canvas.scene().node(solution.priority[rank]));
}

/// On a map the legs are a small part of the whole, so they glow.
void draw_legs(const Network& network, const priority::Solution& solution, const PlaceLabels& labels,
               Drawing& drawing) {
  constexpr std::size_t kLargeNetwork = 200;
  const bool is_large = network.edges.size() > kLargeNetwork;
  const Walk walk = solution.route().walk();
  drawing.plan = solution.plan;
  for (const ShownLeg& leg : legs_of(network, solution, labels)) {
    const auto arcs = std::span(walk.arcs).subspan(leg.from_step, leg.to_step - leg.from_step);
    const float width = leg.is_rest ? 0.75F : 1.25F;
    drawing.trails.push_back(
        {.arcs = {arcs.begin(), arcs.end()}, .color = leg.color, .legend = leg.title, .width = width});
    if (!is_large || leg.is_rest) continue;
    drawing.highlights.push_back({{}, leg.color, Drawing::Highlight::Style::glow});
    for (const Arc arc : arcs) drawing.highlights.back().edges.push_back(arc.edge());
  }
  draw_ends(network, solution.plan, drawing);
  draw_left_out(solution, drawing);
}

class PriorityView final : public Problem {
  Info info() const override {
    return {"priority", "Reach some nodes first",
            "Cover every street, and get to the nodes that cannot wait as early as possible."};
  }

  Request adopt(const Document& document) const override {
    // The search for early arrivals keeps no turn rules.
    return with_vehicle_of({}, plain_->adopt(document));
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
    if (const auto* solution = with_arrivals(app)) arrivals_table(app, *solution, labels_);
    plain_->details(app);
  }

  /// It is there before the first node is, so that the network does not move between two clicks.
  float strip_height(App&) override { return 124; }

  void strip(App& app) override {
    const auto* solution = with_arrivals(app);
    if (!solution) return caption("Each priority node's arrival will show here, against the plain route's.");
    plot("Arrival timeline", arrival_timeline(app.network(), *solution, labels_, false), {0, 0});
  }

  void draw(App& app, Drawing& drawing) override {
    const std::vector<std::string> names = app.request().get(priority::kPriority);
    labels_ = {app.network(), names};
    if (const auto* solution = with_arrivals(app)) {
      draw_legs(app.network(), *solution, labels_, drawing);
    } else {
      plain_->draw(app, drawing);
    }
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
    const auto* solution = with_arrivals(app);
    if (!solution || hit.node == kNoNode) return;
    const std::vector<NodeId>& nodes = solution->priority;
    const auto found = std::find(nodes.begin(), nodes.end(), hit.node);
    if (found == nodes.end()) return;
    lines.push_back("First reached after " +
                    quantity(solution->arrivals[found - nodes.begin()], solution->unit));
  }

  void exports(App& app) override {
    plain_->exports(app);
    const auto* solution = with_arrivals(app);
    if (solution && row("The arrival timeline", ".svg")) {
      app.platform().save_file(
          {app.file_name("-arrivals.svg"),
           plot_svg(arrival_timeline(app.network(), *solution, labels_, true), {720, 200})});
    }
  }

  /// For all that this problem shares with the plain route.
  std::unique_ptr<Problem> plain_ = route_problem();
  PlaceLabels labels_;
};

}  // namespace

std::unique_ptr<Problem> priority_problem() { return std::make_unique<PriorityView>(); }

}  // namespace arcwalk::ui

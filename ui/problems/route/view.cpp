// The postman's route: the shortest walk that covers every street.

#include <algorithm>

#include "canvas/canvas.hpp"
#include "problems/controls.hpp"
#include "problems/route/solution.hpp"
#include "problems/turns.hpp"
#include "problems/vehicle.hpp"
#include "problems/walks.hpp"

namespace arcwalk::ui {
namespace {

bool is_among(const std::vector<EdgeId>& in_order, EdgeId edge) {
  return std::binary_search(in_order.begin(), in_order.end(), edge);
}

class RouteView final : public Problem {
  Info info() const override {
    return {"route", "Cover every street",
            "The Chinese postman problem: the shortest route that walks each street at least once."};
  }

  Request adopt(const Document& document) const override {
    const Request request = with_vehicle_of(
        document, Request().with_those_of(document.request,
                                          {&kDepot, &kDepotAt, &kEnd, &kReachable, &kAlpha, &kRules}));
    // The map may have been read anew, for a vehicle that has other streets.
    return with_turns_that_fit(request, *document.network);
  }

  std::vector<Example> examples() const override {
    return {
        {"zhang-peng-table2.csv", "Uncertain streets",
         "Each length is a zigzag variable Z(least, likely, most). The best route changes at α = 0.5. From "
         "Zhang and Peng (2012), Table 2."},
        {"zhang-peng-example3.csv", "The classic postman",
         "Two nodes have an odd degree, so the shortest path between them is walked twice. From Zhang and "
         "Peng (2012), Example 3."},
        {"seven-bridges.csv", "The bridges of Königsberg",
         "Euler showed that no walk crosses each of the seven exactly once. A round trip takes nine "
         "crossings."},
        {"two-rings.csv", "Two rings",
         "One bridge joins two rings. Let the route end anywhere, and it need not cross back."},
        {"one-way-block.csv", "One-way streets",
         "Where some streets are one-way, the route must go round the block to reach them."},
        {"park-trails.csv", "Optional paths",
         "Only the two loops must be walked. The route picks the best of the paths between them."},
    };
  }

  void options(App& app) override {
    ends_control(app);
    reachable_control(app);
    search_control(app);
    alpha_control(app);
  }

  void details(App& app) override { steps_table(app); }

  void draw(App& app, Drawing& drawing) override {
    const auto* solution = app.solution<route::Solution>();
    if (!solution) return;
    draw_plan(solution->plan, drawing);
    draw_ends(app.network(), solution->plan, drawing);
    std::vector<EdgeId> others = solution->left_out;
    std::erase_if(others, [&](EdgeId edge) {
      return is_among(solution->left_out_by_barriers, edge) || is_among(solution->left_out_by_turns, edge);
    });
    const auto dashed = Drawing::Highlight::Style::dashed;
    drawing.highlights.push_back({others, palette().left_out, dashed, "Left out"});
    drawing.highlights.push_back(
        {solution->left_out_by_barriers, palette().warning, dashed, "Behind a barrier"});
    drawing.highlights.push_back({solution->left_out_by_turns, palette().error, dashed, "No legal way"});
  }

  void click(App& app, const Hit& hit) override {
    set_node(app, kDepot, clicked_node(app, hit), "Move the depot");
  }

  std::string hint(App& app) override {
    if (app.network().edges.empty()) return {};
    return app.network().is_map ? "Click a street to start there" : "Click a node to start there";
  }

  void describe(App& app, const Hit& hit, std::vector<std::string>& lines) override {
    describe_passes(app, hit, lines);
    const auto* solution = app.solution<route::Solution>();
    if (!solution) return;
    if (!is_among(solution->left_out, hit.edge)) return;
    lines.emplace_back(is_among(solution->left_out_by_barriers, hit.edge) ? "Left out: a barrier cuts it off"
                       : is_among(solution->left_out_by_turns, hit.edge)
                           ? "Left out: the turn rules leave no way there and on"
                           : "Left out: there is no way there and on");
  }
  void exports(App& app) override { route_exports(app); }
};

}  // namespace

std::unique_ptr<Problem> route_problem() { return std::make_unique<RouteView>(); }

}  // namespace arcwalk::ui

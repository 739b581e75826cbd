#include "problems/route/legal/solve.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "model/numbers.hpp"
#include "model/verify.hpp"
#include "problems/precision.hpp"
#include "problems/route/legal/costing.hpp"
#include "problems/route/legal/order.hpp"
#include "problems/route/legal/reach.hpp"
#include "problems/route/legal/relaxation.hpp"
#include "problems/route/legal/rough.hpp"
#include "problems/route/legal/search.hpp"
#include "problems/route/legal/u_turns.hpp"
#include "problems/route/problem.hpp"
#include "problems/route/shortest_route.hpp"

namespace arcwalk::legal {
namespace {

/// From this size on, the route without rules takes long enough for a rough one to be shown first.
constexpr EdgeId kFewestEdgesToShowRough = 10'000;
/// The route without rules is proven up to this many edges.
constexpr EdgeId kMostEdgesToProveUnruled = 4'000;
constexpr double kQuickEffort = 0.15;

/// Where nearly all streets are required, the first prices are nearly the best, and more work gains little.
double effort_for(const RouteProblem& unruled) {
  const auto required = std::count(unruled.required.begin(), unruled.required.end(), true);
  return static_cast<double>(required) > 0.7 * static_cast<double>(unruled.required.size()) ? 0.25 : 1;
}

std::vector<bool> edges_owed(const Owed& owed) {
  std::vector<bool> edges(owed.edge_count());
  for (EdgeId edge = 0; edge < edges.size(); ++edge) edges[edge] = owed.passes_of_edge(edge) > 0;
  return edges;
}

class RuledSolver {
 public:
  RuledSolver(Call& call, const route::Options& options, const TurnRules& rules, Owed owed)
      : call_(call),
        network_(call.network),
        options_(options),
        rules_(rules),
        prices_(network_, rules),
        owed_(std::move(owed)),
        setup_(route::choose_streets(network_, options, weights_at(network_, options.alpha), call.workspace,
                                     edges_owed(owed_))),
        turns_(turn_graph_of(network_, rules)) {
    owed_.forgive(setup_.left_out);
    scaled_ = move_costs_of(turns_, setup_.problem.graph, setup_.usable_weights(), owed_);
    setup_.scale = static_cast<const Scale&>(scaled_);
    std::copy_n(scaled_.costs.begin(), setup_.problem.costs.size(), setup_.problem.costs.begin());
    narrow_to_reach();
  }

  route::Solution solve() {
    const Relaxation relaxation = relaxation_of(setup_.problem, owed_);
    BoundedWalk found = rules_.bind(network_) ? search_with_rules(relaxation) : search_without(relaxation);
    found.walk = with_fewer_u_turns(call_, setup_, rules_, owed_, std::move(found.walk));
    return solution_of(found);
  }

  QuickRoute solve_quickly() {
    is_quick_ = true;
    const Relaxation relaxation = relaxation_of(setup_.problem, owed_);
    BoundedWalk found = rules_.bind(network_) ? search_with_rules(relaxation) : search_without(relaxation);
    const Cost bound = unruled_ ? unruled_->lower_bound : rules_.bind(network_) ? 0 : found.lower_bound;
    return {std::move(found.walk), setup_.weight_of(bound)};
  }

 private:
  Reach reach_from_depot() {
    problem_.emplace(legal_problem(turns_, scaled_.costs, owed_, {setup_.problem.start, setup_.problem.end}));
    return keep_reachable(*problem_);
  }

  void narrow_to_reach() {
    Reach reach = reach_from_depot();
    // A map's default depot is meant to lie in its main part.
    if (reach.better_depot != kNoNode && network_.is_map && !options_.depot && !options_.depot_at) {
      setup_.problem.start = reach.better_depot;
      if (!options_.end) setup_.problem.end = reach.better_depot;
      reach = reach_from_depot();
    }
    if (!reach.has_route) {
      throw Error(ErrorCode::no_solution, "The turn rules leave no way " + setup_.ends_in_words(network_) +
                                              ". Choose another depot or end, or allow more turns.");
    }
    if (reach.left_out.empty()) return;
    std::string advice;
    if (reach.better_depot != kNoNode) advice = route::advice_on_depot(network_, reach.better_depot);
    const auto is_owed_more = [&](EdgeId edge) { return owed_.passes_of_edge(edge) > 1; };
    if (std::any_of(reach.left_out.begin(), reach.left_out.end(), is_owed_more))
      advice += options_.both_sides
                    ? " With --both-sides, a street counts only if both its directions can be covered."
                    : " A street counts only if it can get all its passes.";
    if (!reach.is_proven) advice += " The search for a route that covers more was cut short.";
    const bool has_rules = rules_.bind(network_);
    route::leave_out(
        network_, options_, reach.left_out,
        {has_rules ? "legal route" : "route",
         has_rules ? "the turn rules leave no way there and on, or none that also covers the rest"
                   : "there is no way back for another pass",
         has_rules ? "Allow more turns" : "Ask for fewer passes", advice, true},
        setup_);
    owed_.forgive(reach.left_out);
    if (has_rules) left_out_by_turns_ = std::move(reach.left_out);
  }

  Search usual_search() const {
    Search search{call_.progress, options_.seed_or_default()};
    search.is_heard = [this] { return call_.wants_interim(); };
    search.effort = is_quick_ ? kQuickEffort : 1;
    search.may_cut = !is_quick_;
    return search;
  }

  void show(const BoundedWalk& found) const {
    call_.offer([&] { return solution_of(found); });
  }

  BoundedWalk search_without(const Relaxation& relaxation) const {
    Search search = usual_search();
    search.on_improved = [&](const BoundedWalk& found) { show(relaxation.in_network(found)); };
    return relaxation.in_network(shortest_route(relaxation.problem, search));
  }

  BoundedWalk search_with_rules(const Relaxation& relaxation) {
    const bool is_large = network_.edges.size() >= kFewestEdgesToShowRough;
    if (is_large && call_.wants_interim()) {
      const Itinerary rough = hasty_itinerary(*problem_, services_like(*problem_, {}), call_.progress);
      show({walk_of(*problem_, rough.counts, setup_.problem.turn_cost), rough.cost,
            least_service_cost(*problem_)});
    }
    Search search = usual_search();
    search.on_improved = [&](const BoundedWalk& found) { show(found); };
    if (is_large && call_.progress.should_stop())
      return search_legal_route(*problem_, setup_.problem, {}, search);

    // The route without rules gets half of any time limit.
    Progress share = call_.progress;
    if (const std::optional<double> limit = share.time_limit())
      share.set_time_limit((*limit - share.elapsed()) / 2);
    Search quick{share, options_.seed_or_default(), search.effort * effort_for(relaxation.problem)};
    quick.may_cut = search.may_cut && relaxation.problem.graph.edge_count() <= kMostEdgesToProveUnruled;
    const BoundedWalk unruled = shortest_route(relaxation.problem, quick);
    unruled_ = relaxation.in_network(unruled);
    const Start start{unruled_->walk, relaxation.bridges_of(unruled.walk), unruled.lower_bound};
    return search_legal_route(*problem_, setup_.problem, start, search);
  }

  void own_up_to_rounding(route::Solution& solution) const {
    const ArcWeights weights = setup_.usable_weights();
    double heaviest = 0;
    for (const double weight : weights) heaviest = std::max(heaviest, std::isinf(weight) ? 0 : weight);
    const auto is_heavier = [&](const TurnGraph::Turn& turn) { return turn.price > heaviest; };
    if (std::none_of(turns_.turns.begin(), turns_.turns.end(), is_heavier))
      return give_up_proof(network_, weights, solution);
    solution.optimal = false;
    solution.warnings.emplace_back(
        "Some turn costs too much to be compared exactly with the streets, so a better answer may exist. "
        "Lower its cost, or forbid it.");
  }

  route::Solution solution_of(const BoundedWalk& found) const {
    route::Solution solution = route::solution_with(setup_, covering_route(found.walk, owed_));
    solution.left_out_by_turns = left_out_by_turns_;
    const double length = solution.cost;
    solution.turn_cost = tidy(prices_.of_walk(found.walk));
    solution.cost = tidy(length + solution.turn_cost);
    if (unruled_) {
      // A legal route is one without rules too.
      solution.unruled = {std::min(length, total_weight(setup_.weights, unruled_->walk.arcs)),
                          unruled_->optimal()};
    }

    // Where the route ends, the search may have paid for a turn that is never made.
    const double rounding = 2 * scaled_.rounding * static_cast<double>(found.walk.arcs.size());
    const bool is_as_reckoned = solution.cost <= setup_.weight_of(found.cost) * (1 + 1e-12) + rounding;
    confirm(is_as_reckoned || !std::isinf(scaled_.ceiling), "the total is wrong");
    solution.optimal = found.optimal() && is_as_reckoned;
    if (!scaled_.faithful || !is_as_reckoned) own_up_to_rounding(solution);
    route::take_bound(setup_.weight_of(found.lower_bound), solution);
    return solution;
  }

  Call& call_;
  const Network& network_;
  const route::Options& options_;
  const TurnRules& rules_;
  TurnPrices prices_;
  Owed owed_;
  route::Setup setup_;
  TurnGraph turns_;
  MoveCosts scaled_;
  std::optional<LegalProblem> problem_;
  std::vector<EdgeId> left_out_by_turns_;
  std::optional<BoundedWalk> unruled_;
  bool is_quick_ = false;
};

}  // namespace

route::Solution solve_by_rules(Call& call, const route::Options& options, const TurnRules& rules, Owed owed) {
  return RuledSolver(call, options, rules, std::move(owed)).solve();
}

QuickRoute quick_route(Call& call, const route::Options& options, const TurnRules& rules, Owed owed) {
  return RuledSolver(call, options, rules, std::move(owed)).solve_quickly();
}

}  // namespace arcwalk::legal

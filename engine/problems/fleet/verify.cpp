// Walks each route again with the user's own numbers, and keeps its own clock and its own load.

#include "model/verify.hpp"

#include <algorithm>

#include "model/numbers.hpp"
#include "problems/fleet/problem.hpp"
#include "problems/fleet/terms.hpp"
#include "problems/route/problem.hpp"

namespace arcwalk::fleet {
namespace {

bool is_within(double amount, std::optional<double> limit) {
  return !limit || amount <= *limit * (1 + 2 * kLimitTolerance);
}

void verify_refills(const Network& network, const Options& options, const Terms& terms, const Route& route,
                    std::span<const std::uint32_t> refills) {
  confirm(std::is_sorted(refills.begin(), refills.end()), "the refills are out of order");
  for (const std::uint32_t steps : refills) {
    confirm(steps > 0 && steps <= route.steps.size(), "a refill lies off its route");
    const NodeId node = network.head(route.steps[steps - 1].arc);
    confirm(std::find(terms.refills.begin(), terms.refills.end(), node) != terms.refills.end(),
            "a vehicle refills where it cannot");
  }
  if (!options.tips || route.steps.empty()) return;
  confirm(!refills.empty() && refills.back() > route.serving_steps().back(), "a vehicle goes home loaded");
}

void verify_loads(const Options& options, const Terms& terms, const Route& route, const Figures& figures,
                  std::optional<double> capacity) {
  Sum carried;
  Sum served;
  std::uint32_t priority = 0;
  for (std::uint32_t place = 0; place < route.steps.size(); ++place) {
    if (std::binary_search(figures.refills.begin(), figures.refills.end(), place)) carried = {};
    if (!route.steps[place].serves) continue;
    const Duty& duty = terms.duties[route.steps[place].edge()];
    carried += value_at(duty.demand, options.alpha);
    served += value_at(duty.demand, options.alpha);
    confirm(is_within(carried.value(), capacity), "a vehicle is overloaded");
    confirm(duty.priority >= priority, "a vehicle serves a class out of turn");
    priority = duty.priority;
  }
  verify_total(figures.load, served.value());
}

void verify_cost(const Network& network, const Options& options, const Terms& terms, const Route& route,
                 const Figures& figures) {
  Sum cost;
  for (const Step step : route.steps) cost += value_at(terms.weight(network, step), options.alpha);
  cost += verify_turns(network, route, terms.rules);
  const std::size_t trips = figures.refills.size() + (options.tips || route.steps.empty() ? 0 : 1);
  cost += static_cast<double>(trips) * options.trip_cost.value_or(0);
  verify_total(figures.cost, cost.value());
  confirm(is_within(cost.value(), options.shift), "a route outlasts the shift");
}

}  // namespace

void Problem::verify(const Network& network, const Options& options, const Solution& solution) const {
  const Terms terms = terms_of(network, options);
  const std::vector<Route>& routes = solution.plan.routes;
  route::verify_cover(network, options, solution.plan, solution.left_out, terms.owed);
  confirm(routes.size() <= options.most_vehicles().value_or(routes.size()), "there are too many routes");
  confirm(routes.size() == solution.figures.size(), "a route lacks its figures");
  Sum total;
  double longest = 0;
  for (std::size_t index = 0; index < routes.size(); ++index) {
    const Figures& figures = solution.figures[index];
    confirm(routes[index].start == solution.depot, "a route begins off the depot");
    confirm(routes[index].steps.empty() || !routes[index].serving_steps().empty(), "a route serves nothing");
    verify_refills(network, options, terms, routes[index], figures.refills);
    verify_loads(options, terms, routes[index], figures, options.capacity_of(index));
    verify_cost(network, options, terms, routes[index], figures);
    total += figures.cost;
    longest = std::max(longest, figures.cost);
  }
  verify_total(solution.cost, total.value());
  verify_total(solution.longest, longest);
  confirm(solution.lower_bound <= (options.balance ? solution.longest : solution.cost),
          "the lower bound is above the cost");
}

}  // namespace arcwalk::fleet

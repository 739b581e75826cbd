#include "model/verify.hpp"

#include <algorithm>
#include <cmath>

#include "model/numbers.hpp"

namespace arcwalk {

void confirm(bool holds, std::string_view fault) {
  if (holds) return;
  throw Error(ErrorCode::internal, "Arcwalk's own check rejected its answer: " + std::string(fault) +
                                       ". This is a bug: please report it with the file and the options.");
}

void verify_route(const Network& network, const Route& route, Ends ends) {
  confirm(ends.from == kNoNode || route.start == ends.from, "the walk begins at the wrong node");
  NodeId at = route.start;
  for (const Step step : route.steps) {
    confirm(step.edge() < network.edges.size() && network.tail(step.arc) == at, "the walk jumps");
    confirm(network.passable(step.arc), "the walk takes a closed street, or a one-way street the wrong way");
    at = network.head(step.arc);
  }
  confirm(ends.to == kNoNode || at == ends.to, "the walk ends at the wrong node");
}

void verify_plan(const Network& network, const Plan& plan, Ends ends, std::span<const EdgeId> left_out) {
  verify_plan(network, plan, ends, left_out, required_edges_of(network));
}

void verify_plan(const Network& network, const Plan& plan, Ends ends, std::span<const EdgeId> left_out,
                 Owed owed) {
  owed.forgive(left_out);
  for (const Route& route : plan.routes) {
    verify_route(network, route, ends);
    for (const Step step : route.steps)
      confirm(!step.serves || owed.pay(step.arc), "an edge is served twice, or without need");
  }
  confirm(owed.is_paid(), "the walk misses an edge");
}

double verify_turns(const Network& network, const Route& route, const TurnRules& rules) {
  if (!rules.bind(network)) return 0;
  const Walk walk = route.walk();
  confirm(!rules.obeys_map || broken_restrictions(network, walk).empty(),
          "the walk breaks a turn restriction");
  const double price = TurnPrices(network, rules).of_walk(walk);
  confirm(price != kBanned, "the walk makes a forbidden turn");
  return price;
}

double weight_of(const Network& network, std::span<const Step> steps, std::optional<double> alpha) {
  Sum total;
  for (const Step step : steps) {
    const Weight& weight = network.weight(step.arc);
    total += alpha ? weight.inverse(*alpha) : weight.expected();
  }
  return total.value();
}

void verify_total(double claimed, double recomputed, double rounding) {
  confirm(std::abs(claimed - recomputed) <= rounding + 1e-12 * recomputed, "the total is wrong");
}

}  // namespace arcwalk

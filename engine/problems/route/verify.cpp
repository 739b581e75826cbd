#include "model/verify.hpp"

#include "problems/route/problem.hpp"

namespace arcwalk::route {
namespace {

/// True when a node is the one that an end's option names, if that names one.
bool fits_end(const Network& network, NodeId node, const std::optional<std::string>& value) {
  if (!value || value == "any") return true;
  const std::string& name = network.nodes[node].name;
  return name == value || (name == "any" && value == "=any");
}

}  // namespace

void verify_cover(const Network& network, const CoverOptions& options, const Plan& plan,
                  std::span<const EdgeId> left_out, std::optional<Owed> owed) {
  verify_plan(network, plan, {kNoNode, kNoNode}, left_out,
              owed ? std::move(*owed) : Owed(required_edges_of(network)));
  const bool is_closed = !options.end && options.depot != "any";
  for (const Route& route : plan.routes) {
    const NodeId end = route.end(network);
    confirm(fits_end(network, route.start, options.depot), "the walk begins at the wrong node");
    confirm(is_closed ? end == route.start : fits_end(network, end, options.end),
            "the walk ends at the wrong node");
  }
}

void verify_solution(const Network& network, const CoverOptions& options, const Solution& solution,
                     std::optional<Owed> owed) {
  verify_cover(network, options, solution.plan, solution.left_out, std::move(owed));
  verify_total(solution.cost, weight_of(network, solution.route().steps, options.alpha) + solution.turn_cost);
  verify_total(solution.required_length + solution.repeated_length + solution.turn_cost, solution.cost);
  confirm(solution.lower_bound <= solution.cost, "the lower bound is above the cost");
}

void Problem::verify(const Network& network, const Options& options, const Solution& solution) const {
  verify_solution(network, options, solution, Owed(network, options.both_sides));
  verify_total(solution.turn_cost,
               verify_turns(network, solution.route(), options.turning.rules_for(network)));
}

}  // namespace arcwalk::route

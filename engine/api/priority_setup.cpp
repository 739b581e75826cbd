#include "api/priority_setup.hpp"

#include <fmt/core.h>

#include <set>

#include "postman/priority/completion.hpp"

namespace arcwalk::api {
namespace {

constexpr std::size_t kMostPriorityNodes = 1000;
constexpr double kGreatestDelayCost = 1e9;

void check_nodes(const std::vector<std::string>& names) {
  if (names.size() > kMostPriorityNodes) {
    throw Error(ErrorCode::too_large,
                fmt::format("--priority names {} nodes, and takes {} at most. Keep the most urgent.",
                            names.size(), kMostPriorityNodes));
  }
  std::set<std::string_view> seen;
  for (const std::string& name : names) {
    if (seen.insert(name).second) continue;
    throw Error(ErrorCode::bad_input, "--priority repeats node " + in_quotes(name) +
                                          ". Only the first visit to a node counts, so name it once.");
  }
}

void check_delay_costs(const Request& request) {
  if (request.method == "paper") {
    throw Error(ErrorCode::bad_usage,
                "--delay-costs and --method paper cannot be used together: the paper's method knows no delay "
                "costs. Leave one out.");
  }
  if (request.delay_costs.size() != request.priority.size()) {
    throw Error(ErrorCode::bad_input,
                fmt::format("--delay-costs gives {} for {}. Give one for each, in the same order.",
                            count_of(request.delay_costs.size(), "cost"),
                            count_of(request.priority.size(), "priority node")));
  }
  for (std::size_t rank = 0; rank < request.priority.size(); ++rank) {
    const double delay = request.delay_costs[rank];
    if (delay >= 0 && delay <= kGreatestDelayCost) continue;
    throw Error(ErrorCode::bad_input,
                fmt::format("--delay-costs is {} for node {}, and must be from 0 to 10^9.",
                            exact_number(delay), in_quotes(request.priority[rank])));
  }
}

}  // namespace

void check_priority_options(const Request& request) {
  if (request.verb != Verb::route) return;
  if (request.priority.empty() && !request.delay_costs.empty()) {
    throw Error(ErrorCode::bad_usage,
                "--delay-costs prices the wait of priority nodes. Name them with --priority.");
  }
  if (request.priority.empty() && request.method == "paper") {
    throw Error(
        ErrorCode::bad_usage,
        "For route, --method paper is Kramberger and Žerovnik's way to reach priority nodes. Name them with "
        "--priority, or leave it out.");
  }
  check_nodes(request.priority);
  if (!request.delay_costs.empty()) check_delay_costs(request);
}

priority::Problem set_up_priorities(const Network& network, const Request& request,
                                    const PostmanSetup& setup) {
  priority::Problem problem{setup.problem, {}, request.delay_costs};
  for (const std::string& name : request.priority)
    problem.nodes.push_back(node_named(network, name, "priority node"));
  if (priority::off_the_way(problem.route, problem.nodes).empty()) return problem;

  // The arcs that a plain route has no use for may lead to such a node.
  problem.route.costs = scale_to_costs(setup.weights).costs;
  if (const NodeId node = priority::first_out_of_reach(problem.route, problem.nodes); node != kNoNode) {
    throw Error(
        ErrorCode::no_solution,
        fmt::format("Priority node {} is unreachable: the route has no way there, or no way on from there. "
                    "Connect it, or take it out of --priority.",
                    in_quotes(network.nodes[node].name)));
  }
  return problem;
}

}  // namespace arcwalk::api

#include "problems/priority/problem.hpp"

#include <fmt/core.h>

#include <set>

namespace arcwalk::priority {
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

void check_delay_costs(const Options& options) {
  if (options.method == Method::paper) {
    throw Error(ErrorCode::bad_usage,
                "--delay-costs and --method paper cannot be used together: the paper's method knows no delay "
                "costs. Leave one out.");
  }
  if (options.delay_costs.size() != options.priority.size()) {
    throw Error(ErrorCode::bad_input,
                fmt::format("--delay-costs gives {} for {}. Give one for each, in the same order.",
                            count_of(options.delay_costs.size(), "cost"),
                            count_of(options.priority.size(), "priority node")));
  }
  for (std::size_t rank = 0; rank < options.priority.size(); ++rank) {
    const double delay = options.delay_costs[rank];
    if (delay >= 0 && delay <= kGreatestDelayCost) continue;
    throw Error(ErrorCode::bad_input,
                fmt::format("--delay-costs is {} for node {}, and must be from 0 to 10^9.",
                            exact_number(delay), in_quotes(options.priority[rank])));
  }
}

}  // namespace

const arcwalk::Problem& problem() {
  static const Problem kProblem;
  return kProblem;
}

Problem::Info Problem::info() const {
  Info shared = route::Problem().info();
  shared.name = "priority";
  shared.keeps_turn_rules = false;
  return shared;
}

void Options::check() const {
  turning.check();
  if (turning.adds_rules() || both_sides) {
    throw Error(ErrorCode::bad_usage,
                "--priority and --delay-costs cannot be used with --turns, --u-turns, --turn-costs or "
                "--both-sides: the search for "
                "early arrivals knows none of them. Leave one out.");
  }
  if (priority.empty()) {
    throw Error(ErrorCode::bad_usage,
                "--delay-costs prices the wait of priority nodes. Name them with --priority.");
  }
  check_nodes(priority);
  if (!delay_costs.empty()) check_delay_costs(*this);
}

io::Export Problem::write(const Network& network, const Options& options, const Solution& solution,
                          std::string_view name) const {
  return route::write_plan(network, options, solution, name);
}

}  // namespace arcwalk::priority

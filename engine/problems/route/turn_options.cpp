#include "problems/route/turn_options.hpp"

#include <fast_float/fast_float.h>

#include "io/tables/turn_file.hpp"

namespace arcwalk::route {
namespace {

void check_turn_cost(double cost, const OptionSpec& option) {
  if (cost >= 0 && std::isfinite(cost)) return;
  throw Error(ErrorCode::bad_input, option.flag() + " is " + short_number(cost) +
                                        ". A turn costs 0 or more, in the unit of the weights.");
}

}  // namespace

std::optional<double> TurnOptions::u_turn_cost() const {
  if (!u_turns || u_turns == "allow" || u_turns == "dead-ends") return std::nullopt;
  double cost = 0;
  const char* const end = u_turns->data() + u_turns->size();
  const auto parsed = fast_float::from_chars(u_turns->data(), end, cost);
  if (parsed.ec != std::errc() || parsed.ptr != end)
    throw Error(ErrorCode::bad_usage,
                "--u-turns takes allow, dead-ends or a cost, not " + in_quotes(*u_turns) + ".");
  check_turn_cost(cost, kUTurns);
  return cost;
}

void TurnOptions::check() const {
  u_turn_cost();
  if (!turn_costs.empty() && turn_costs.size() != 2)
    throw Error(ErrorCode::bad_usage, "--turn-costs takes two costs, for left and for right, such as 30,10.");
  for (const double cost : turn_costs) check_turn_cost(cost, kTurnCosts);
  if (keep && turn_costs.empty())
    throw Error(ErrorCode::bad_usage,
                "--keep says which of the --turn-costs a U-turn has. Add those, or leave it out.");
}

bool TurnOptions::adds_rules() const {
  return !ignore_turns && (turns || (u_turns && u_turns != "allow") || !turn_costs.empty());
}

TurnRules TurnOptions::rules_for(const Network& network) const {
  if (ignore_turns) return {.obeys_map = false};
  TurnRules rules{.u_turns_only_at_dead_ends = u_turns == "dead-ends",
                  .u_turn = u_turn_cost(),
                  .keeps_left = keeps_left(network)};
  if (turns) rules.listed = io::read_turns(*turns, network);
  if (turn_costs.empty()) return rules;
  if (!has_positions(network)) {
    throw input_error(
        network.source, 0,
        "--turn-costs needs the nodes' positions, to tell left from right. Add --nodes, or list the "
        "turns with --turns.");
  }
  rules.left = turn_costs[0];
  rules.right = turn_costs[1];
  return rules;
}

}  // namespace arcwalk::route

#pragma once

// The options that say how a vehicle may turn, for every problem that keeps turn rules.

#include "model/turn_rules.hpp"
#include "problems/common_options.hpp"

namespace arcwalk::route {

inline constexpr FileOption kTurnFile{
    {.name = "turns",
     .placeholder = "FILE",
     .help = "Price or forbid turns, by a table from,via,to,cost whose cost may be no.",
     .refers = Refers::turns,
     .is_binding = true}};

inline constexpr TextOption kUTurns{
    {.name = "u_turns",
     .placeholder = "allow|dead-ends|COST",
     .help = "Allow U-turns (the default), allow them only at dead ends, or give each a cost.",
     .is_binding = true,
     .may_be_number = true}};

inline constexpr Option<std::vector<double>> kTurnCosts{
    {.name = "turn_costs",
     .placeholder = "LEFT,RIGHT",
     .help = "The costs of a left and of a right turn. A U-turn costs as the one that crosses the traffic.",
     .is_binding = true}};

enum class Side : std::uint8_t { left, right };

inline constexpr Option<std::optional<Side>> kKeep{
    {.name = "keep",
     .placeholder = "left|right",
     .help = "The side of the road that traffic keeps to (default: as a map's roundabouts show, or else "
             "right)."}};

struct TurnOptions {
  std::optional<File> turns;
  std::optional<std::string> u_turns;
  std::vector<double> turn_costs;
  std::optional<Side> keep;
  bool ignore_turns = false;

  void list(OptionList& add) {
    add(kTurnFile, turns);
    add(kUTurns, u_turns);
    add(kTurnCosts, turn_costs);
    add(kKeep, keep);
    add(kIgnoreTurns, ignore_turns);
  }

  /// Throws bad_usage for a value of the wrong form, and bad_input for a cost below 0.
  void check() const;
  /// Nothing unless `u_turns` is a number.
  std::optional<double> u_turn_cost() const;
  bool keeps_left(const Network& network) const { return keep ? keep == Side::left : network.keeps_left; }
  /// True when some option bans or prices turns, and is not ignored.
  bool adds_rules() const;
  /// Throws bad_input for a wrong turn file, and for costs by angle where the nodes have no positions.
  TurnRules rules_for(const Network& network) const;
};

}  // namespace arcwalk::route

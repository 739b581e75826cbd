#pragma once

#include <string>
#include <vector>

#include "model/network.hpp"

namespace arcwalk {

/// How long a kilometre of one class of road takes: the zigzag Z(pace × low, pace, pace × high).
struct PaceRule {
  /// The value in the rules' column that this rule is for, or "*" for every other value.
  std::string value;
  /// Minutes a kilometre, as likely beaten as missed.
  double pace = 12;
  /// The best case as a factor of the pace, within [0, 1].
  double low = 1;
  /// The worst case as a factor of the pace, 1 or more.
  double high = 1;

  bool operator==(const PaceRule&) const = default;
};

/// Turns lengths into uncertain times.
struct PaceRules {
  /// An attribute of the edges, or "name".
  std::string column = "highway";
  std::vector<PaceRule> rules;

  bool operator==(const PaceRules&) const = default;
};

/// Throws bad_input, without a place, unless pace > 0 and 0 ≤ low ≤ 1 ≤ high.
void check_pace_rule(const PaceRule& rule);

/// The values that the edges have in a column, the one with the most length first.
/// Throws bad_input, listing the columns, when there is no such column.
std::vector<std::string> column_values(const Network& network, std::string_view column);

/// A starting point to edit: a walker's pace, and a spread by road class, for each value in a column.
PaceRules suggested_pace_rules(const Network& network, std::string_view column);

/// The network with each length in metres replaced by a zigzag time in seconds.
/// Throws bad_input when an edge has no rule or is uncertain already.
Network with_pace_rules(const Network& network, const PaceRules& rules);

}  // namespace arcwalk

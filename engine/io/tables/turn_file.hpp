#pragma once

// A table of turns, with the columns from, via, to and cost. The cost is in the unit of the weights, or is
// "no".

#include <optional>
#include <string>
#include <vector>

#include "arcwalk/file.hpp"
#include "model/turn_rules.hpp"

namespace arcwalk::io {

/// A row as it is written, whatever the network.
struct TurnRow {
  std::string from;
  std::string via;
  std::string to;
  /// kBanned for "no".
  double price = 0;
  std::uint32_t line = 0;
};

/// Throws bad_input, naming the line.
std::vector<TurnRow> read_turn_rows(const File& file);
File write_turn_rows(const std::vector<TurnRow>& rows, std::string name);

/// Throws bad_input, naming the line, for a row whose nodes are not joined by edges, or that gives a turn a
/// second, different cost.
std::vector<ListedTurn> read_turns(const File& file, const Network& network);

/// The file without the rows that name turns which the network does not have. Nothing when no row is left.
std::optional<File> turns_that_fit(const File& file, const Network& network);

}  // namespace arcwalk::io

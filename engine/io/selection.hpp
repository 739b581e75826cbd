#pragma once

// Choosing streets by their tags or columns: --cover, --optional and --closed. They change what a route owes
// an edge and nothing else, so the edges keep their numbers.

#include "io/read.hpp"

namespace arcwalk::io {

/// The column in which a map says that a way is a "sidewalk", "crossing", "driveway", "parking_aisle" or the
/// rim of a "square".
inline constexpr std::string_view kUseColumn = "use";

/// The columns that --optional and --closed name, which a reader must carry along. Throws bad_usage for a
/// selection that is badly written.
std::vector<std::string> selected_columns(const ReadOptions& options);

/// The pavements, crossings, driveways and parking aisles, by the network's columns.
std::vector<EdgeId> side_ways_of(const Network& network);

/// Makes the selected edges optional or closed, and notes each value that selects nothing.
/// Throws a fault for a column that the network does not have.
void select_streets(const ReadOptions& options, Network& network);

}  // namespace arcwalk::io

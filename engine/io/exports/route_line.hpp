#pragma once

#include <string>
#include <vector>

#include "io/exports/write.hpp"

namespace arcwalk::io {

/// "Route through town.osm", for the title of a file.
std::string route_title(const Network& network);

/// The title of one of a plan's routes: as above when it is alone, and otherwise "Route 2 of 5" or "Vehicle
/// 2".
std::string route_title(const Network& network, const PlanToWrite& content, std::size_t index);

/// The points that a route passes, in order, following each street's shape.
struct RouteLine {
  std::vector<Point> points;
  /// For each point, whether it is a node.
  std::vector<bool> is_node;
};

/// Every node of the route must have a position.
RouteLine route_line(const Network& network, const Route& route);

/// Cuts a line of longitudes and latitudes into stages of at most `metres`, each starting where the last
/// ended. A stage ends at a junction if there is one in its last tenth.
/// Throws bad_usage when that gives an absurd number of stages.
std::vector<std::vector<Point>> stages_of(const RouteLine& line, double metres);

}  // namespace arcwalk::io

#pragma once

// Both writers need a position for each node that they write. Positions on a plane are written as they
// are, with a null "crs", which says that they are not longitudes and latitudes.

#include <string>

#include "io/write.hpp"

namespace arcwalk::io {

/// A LineString for each edge, which `read_geojson` reads back edge for edge.
std::string write_network_geojson(const Network& network);

/// One LineString for the whole route.
std::string write_route_geojson(const Network& network, const RouteToWrite& route);

}  // namespace arcwalk::io

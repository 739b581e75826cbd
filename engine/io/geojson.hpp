#pragma once

#include "io/json_text.hpp"
#include "io/read.hpp"

namespace arcwalk::io {

bool is_geojson(const Json& json);

/// The network that the lines make, joined wherever they share a point. A file that Arcwalk wrote is read
/// back edge for edge. One made from OpenStreetMap follows the profile, as a map does.
Network read_geojson(const Json& json, const ReadOptions& options, Progress& progress);

}  // namespace arcwalk::io

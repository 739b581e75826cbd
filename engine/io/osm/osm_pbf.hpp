#pragma once

// OpenStreetMap's binary format: blocks of Protocol Buffers, each packed with zlib.

#include <string_view>

#include "io/read.hpp"
#include "model/network.hpp"
#include "model/progress.hpp"

namespace arcwalk::io {

bool is_osm_pbf(std::string_view bytes);

Network read_osm_pbf(std::string_view bytes, const ReadOptions& options, Progress& progress);

}  // namespace arcwalk::io

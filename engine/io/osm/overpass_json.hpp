#pragma once

#include "io/read.hpp"
#include "io/text/json_text.hpp"
#include "model/network.hpp"
#include "model/progress.hpp"

namespace arcwalk::io {

bool is_overpass_json(const Json& json);

/// The streets in a reply of Overpass or the OpenStreetMap API, with node elements or with `out geom`.
Network read_overpass_json(const Json& json, const ReadOptions& options, Progress& progress);

}  // namespace arcwalk::io

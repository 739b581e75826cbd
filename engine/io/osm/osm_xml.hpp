#pragma once

#include "io/read.hpp"
#include "io/text/xml.hpp"
#include "model/network.hpp"
#include "model/progress.hpp"

namespace arcwalk::io {

/// The streets in an <osm> document, from the OpenStreetMap API, JOSM or Overpass.
Network read_osm_xml(XmlDocument& document, const ReadOptions& options, Progress& progress);

}  // namespace arcwalk::io

#pragma once

// Turns OpenStreetMap's restrictions, which name ways, into a network's, which name edges.
//
// Ways are matched by the ids of their nodes, and not by the network's junctions. So where a barrier or a gap
// in the file has cut a restriction's ways apart, its edges do not join up. A ban then binds nobody, and an
// `only` rule leaves no way on, which is as it is on the ground.

#include <cstdint>
#include <unordered_map>
#include <vector>

#include "io/osm/osm_tags.hpp"
#include "model/network.hpp"

namespace arcwalk::io {

using OsmId = std::int64_t;

struct OsmRestriction {
  OsmId id = 0;
  TurnRule rule = TurnRule::none;
  std::vector<OsmId> from_ways;
  std::vector<OsmId> to_ways;
  /// A sound one has one via node, or else via ways, in any order.
  std::vector<OsmId> via_nodes;
  std::vector<OsmId> via_ways;
};

/// What became of a way.
struct WayEdges {
  OsmId first_node = 0;
  OsmId last_node = 0;
  /// From its first node to its last. There is at least one.
  std::vector<EdgeId> edges;
};

/// A network's parts by their ids in the map.
struct OsmIds {
  std::unordered_map<OsmId, WayEdges> ways;
  /// One for each node of the network.
  std::vector<OsmId> nodes;
};

/// Adds the restrictions to the network, and a note on those that had to be skipped.
void add_restrictions(const std::vector<OsmRestriction>& restrictions, const OsmIds& ids, Network& network);

}  // namespace arcwalk::io

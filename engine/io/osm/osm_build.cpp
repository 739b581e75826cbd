// The second half of OsmMap: from the elements that it has collected to a network.

#include <fmt/core.h>

#include <algorithm>
#include <unordered_set>
#include <utility>

#include "io/fault.hpp"
#include "io/network_facts.hpp"
#include "io/osm/osm_barriers.hpp"
#include "io/osm/osm_map.hpp"
#include "model/geometry.hpp"

namespace arcwalk::io {
namespace {

/// "3 ways (such as way 17)", or nothing where there are none.
void add_count(const std::vector<OsmId>& ids, std::string_view noun, std::string_view element,
               std::vector<std::string>& counts) {
  if (ids.empty()) return;
  counts.push_back(fmt::format("{} ({}{} {})", count_of(ids.size(), noun), ids.size() > 1 ? "such as " : "",
                               element, ids.front()));
}

}  // namespace

void OsmMap::adopt_bare_ways() {
  for (Way& way : bare_ways_) {
    const auto rim = rims_.find(way.id);
    if (has_way_tags_ && rim == rims_.end()) continue;
    way.street = rim != rims_.end() ? rim->second : street_of(way.id, {}, {true, true});
    ways_.push_back(std::move(way));
  }
  bare_ways_ = {};
}

void OsmMap::sort_nodes() {
  const auto by_id = [](const OsmNode& a, const OsmNode& b) { return a.id < b.id; };
  if (!std::is_sorted(nodes_.begin(), nodes_.end(), by_id))
    std::stable_sort(nodes_.begin(), nodes_.end(), by_id);
}

PointId OsmMap::point_of(OsmId node) const {
  // Of a node that is given twice, this always finds the first.
  const auto found = std::lower_bound(nodes_.begin(), nodes_.end(), node,
                                      [](const OsmNode& other, OsmId wanted) { return other.id < wanted; });
  return found != nodes_.end() && found->id == node ? static_cast<PointId>(found - nodes_.begin()) : kNoPoint;
}

OsmMap::Lines OsmMap::lines_of_ways(BarrierCutter& barriers) const {
  Lines made;
  std::unordered_set<OsmId> seen;
  for (const Way& way : ways_) {
    if (!seen.insert(way.id).second) continue;
    std::vector<PointId> stretch;
    const auto end_stretch = [&] { barriers.cut({std::exchange(stretch, {}), way.street}, made.lines); };
    bool has_gap = false;
    for (const OsmId node : way.nodes) {
      const PointId point = point_of(node);
      has_gap = has_gap || point == kNoPoint;
      point == kNoPoint ? end_stretch() : stretch.push_back(point);
    }
    end_stretch();
    made.ways_with_gaps += has_gap ? 1 : 0;
    made.way_of_line.resize(made.lines.size(), &way);
  }
  return made;
}

std::unordered_map<OsmId, WayEdges> OsmMap::restricted_ways(const Lines& lines,
                                                            std::span<const EdgeId> first_edges) const {
  std::unordered_set<OsmId> named;
  for (const OsmRestriction& restriction : restrictions_) {
    for (const auto* ways : {&restriction.from_ways, &restriction.via_ways, &restriction.to_ways})
      named.insert(ways->begin(), ways->end());
  }
  std::unordered_map<OsmId, WayEdges> found;
  for (std::size_t line = 0; line < lines.way_of_line.size(); ++line) {
    const Way& way = *lines.way_of_line[line];
    if (!named.contains(way.id)) continue;
    std::vector<EdgeId>& edges =
        found.try_emplace(way.id, WayEdges{way.nodes.front(), way.nodes.back()}).first->second.edges;
    // A line that is one-way backward has been turned round.
    const EdgeId count = first_edges[line + 1] - first_edges[line];
    for (EdgeId i = 0; i < count; ++i)
      edges.push_back(first_edges[line] + (way.street.backward ? count - 1 - i : i));
  }
  return found;
}

bool OsmMap::roundabouts_run_clockwise() const {
  int lead = 0;
  for (const Way& way : ways_) {
    if (!way.is_roundabout) continue;
    std::vector<Point> line;
    for (const OsmId node : way.nodes) {
      if (const PointId point = point_of(node); point != kNoPoint) line.push_back(nodes_[point].position);
    }
    const double area = area_to_the_left(line);
    if (area != 0) lead += (area < 0) != way.street.backward ? 1 : -1;
  }
  return lead > 0;
}

Error OsmMap::no_streets() const {
  if (!ways_.empty()) {
    return fault(
        "the map's streets come without their nodes. In Overpass, end the query with out geom; or "
        "with (._;>;); out;");
  }
  if (highways_ == 0) return fault("the map has no way that is tagged highway. Export an area with streets.");
  return fault("none of the map's " + count_of(highways_, "street") +
               " is open to this profile. Choose another with --profile, such as any.");
}

void OsmMap::add_notes(const Lines& lines, const BarrierCutter& barriers) {
  std::vector<std::string>& notes = network_.notes;
  if (!has_way_tags_)
    notes.emplace_back("The ways have no tags, so each is taken as a two-way street, whatever the profile.");
  if (lines.ways_with_gaps > 0) {
    notes.push_back("The file lacks some nodes of " + count_of(lines.ways_with_gaps, "way") +
                    ", so those stretches are not in the network.");
  }
  if (barriers.cuts_made() > 0) {
    notes.push_back("There is no way through " + count_of(barriers.cuts_made(), "barrier") +
                    ", such as a bollard or a locked gate. Each side is covered up to it.");
  }
  std::vector<std::string> timed;
  add_count(timed_ways_, "street", "way", timed);
  add_count(timed_barriers_, "barrier", "node", timed);
  add_count(timed_turns_, "turn", "relation", timed);
  if (timed.empty()) return;
  notes.push_back("Access is conditional or seasonal at " + list_of(timed) +
                  ". Each is taken as it is when no condition holds, so check them before you set out.");
}

Network OsmMap::build() && {
  adopt_bare_ways();
  sort_nodes();
  std::vector<bool> is_barrier(nodes_.size());
  for (const OsmId barrier : barriers_) is_barrier[point_of(barrier)] = true;
  BarrierCutter barriers(std::move(is_barrier));
  Lines lines = lines_of_ways(barriers);
  std::vector<Point> points(barriers.point_count());
  for (PointId point = 0; point < points.size(); ++point)
    points[point] = nodes_[barriers.original(point)].position;

  network_.geographic = network_.is_map = true;
  network_.unit = Unit::metres;
  network_.credit = kOsmCredit;
  network_.keeps_left = roundabouts_run_clockwise();
  std::vector<PointId> point_of_node;
  const auto name_node = [&](PointId point) {
    point_of_node.push_back(point);
    return node_name(barriers.original(point)) + barriers.suffix(point);
  };
  const std::vector<EdgeId> first_edges = add_lines(points, std::move(lines.lines), name_node, network_);
  if (network_.edges.empty()) throw no_streets();
  const auto has_use = [&](const Edge& edge) {
    return !edge.attribute(network_.attribute_names.size() - 1).empty();
  };
  if (!selects_by_use_ && std::none_of(network_.edges.begin(), network_.edges.end(), has_use))
    network_.attribute_names.pop_back();

  OsmIds ids{restricted_ways(lines, first_edges), {}};
  for (NodeId node = 0; node < point_of_node.size(); ++node) {
    ids.nodes.push_back(nodes_[barriers.original(point_of_node[node])].id);
    network_.nodes[node].is_barrier = barriers.is_barrier(point_of_node[node]);
  }
  add_notes(lines, barriers);
  add_restrictions(restrictions_, ids, network_);
  return std::move(network_);
}

}  // namespace arcwalk::io

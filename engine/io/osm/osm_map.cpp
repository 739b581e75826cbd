#include "io/osm/osm_map.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "io/fault.hpp"
#include "io/selection.hpp"
#include "io/text/coordinates.hpp"
#include "io/text/strings.hpp"
#include "io/text/unicode.hpp"
#include "model/limits.hpp"

namespace arcwalk::io {
namespace {

/// Made-up ids start far above any real one.
constexpr OsmId kFirstUnnamed = OsmId{1} << 62;
/// Stands for a node of which the file gives neither id nor position.
constexpr OsmId kUnknownNode = std::numeric_limits<OsmId>::min();

std::string tag_text(Tags tags, std::string_view key) {
  const std::string_view value = tag_value(tags, key);
  // OpenStreetMap allows 255 characters, which may take four bytes each.
  return valid_utf8(value.substr(0, kNameLength.most));
}

/// The place of "osm_way" among the attributes.
constexpr std::size_t kWayColumn = 1;

}  // namespace

OsmMap::OsmMap(const ReadOptions& options) : profile_(profile_named(options.profile)) {
  std::vector<std::string>& columns = network_.attribute_names;
  columns = {"highway", "osm_way", "surface"};
  for (const std::string& key : selected_columns(options)) {
    selects_by_use_ = selects_by_use_ || key == kUseColumn;
    if (!is_one_of(key, {"name", kUseColumn}) &&
        std::find(columns.begin(), columns.end(), key) == columns.end())
      columns.push_back(key);
  }
  // It comes last, so that a map with no such ways can do without it.
  columns.emplace_back(kUseColumn);
}

Street OsmMap::street_of(OsmId way, Tags tags, Passage passage) {
  Street street;
  street.edge.oneway = passage.forward != passage.backward;
  street.edge.service = is_link_only(tags, profile_) ? Service::optional : Service::required;
  street.backward = !passage.forward;
  EdgeDetails& details = street.edge.edit_details();
  details.name = tag_text(tags, tag_value(tags, "name").empty() ? "ref" : "name");
  std::vector<std::string>& values = details.attributes;
  values.reserve(network_.attribute_names.size());
  for (const std::string& key : network_.attribute_names) values.push_back(tag_text(tags, key));
  values[kWayColumn] = std::to_string(way);
  values.back() = use_of(tags);
  while (values.back().empty()) values.pop_back();
  carried_.add(street.edge);
  return street;
}

void OsmMap::add_node(OsmId id, Point position, Tags tags) {
  if (!fits_degrees(position)) {
    throw fault(
        fmt::format("node {} is at latitude {}, longitude {}, which is not on Earth. Get the map again.", id,
                    position.y, position.x));
  }
  check_limit(kMapPoints, nodes_.size() + 1);
  nodes_.push_back({id, position});
  if (tag_value(tags, "barrier").empty()) return;
  if (is_barrier_to(tags, profile_)) barriers_.push_back(id);
  if (varies_with_time(tags, profile_)) timed_barriers_.push_back(id);
}

void OsmMap::add_way(OsmId id, std::span<const WayNode> nodes, Tags tags) {
  has_way_tags_ = has_way_tags_ || !tags.empty();
  const bool is_highway = !tag_value(tags, "highway").empty();
  highways_ += is_highway ? 1 : 0;
  if (is_highway && varies_with_time(tags, profile_)) timed_ways_.push_back(id);
  const Passage passage = passage_of(tags, profile_);
  if (!passage.is_open() && !tags.empty()) return;
  way_nodes_ += nodes.size();
  check_limit(kMapPoints, way_nodes_);
  check_limit(kEdges, ways_.size() + bare_ways_.size() + 1);
  Way way{id, {}, {}, tag_value(tags, "junction") == "roundabout"};
  if (!tags.empty()) way.street = street_of(id, tags, passage);
  way.nodes.reserve(nodes.size());
  for (const WayNode& node : nodes) way.nodes.push_back(id_of(node));
  (tags.empty() ? bare_ways_ : ways_).push_back(std::move(way));
}

OsmId OsmMap::id_of(const WayNode& node) {
  if (!node.position) return node.id.value_or(kUnknownNode);
  const Point at = *node.position;
  const OsmId next = kFirstUnnamed + static_cast<OsmId>(unnamed_.size());
  const OsmId id = node.id ? *node.id : unnamed_.try_emplace({at.x, at.y}, next).first->second;
  add_node(id, at);
  return id;
}

void OsmMap::add_relation(OsmId id, std::span<const OsmMember> members, Tags tags) {
  if (tag_value(tags, "type").starts_with("restriction") && varies_with_time(tags, profile_))
    timed_turns_.push_back(id);
  if (const TurnRule rule = turn_rule_of(tags, profile_); rule != TurnRule::none)
    add_restriction(id, members, rule);
  if (!is_link_only(tags, profile_) || !passage_of(tags, profile_).is_open()) return;
  for (const OsmMember& member : members) {
    if (member.is_way && !rims_.contains(member.id))
      rims_[member.id] = street_of(member.id, tags, {true, true});
  }
}

void OsmMap::add_restriction(OsmId id, std::span<const OsmMember> members, TurnRule rule) {
  check_limit(kEdges, restrictions_.size() + 1);
  OsmRestriction& restriction = restrictions_.emplace_back(OsmRestriction{id, rule});
  for (const OsmMember& member : members) {
    if (member.role == "via" && !member.is_way) restriction.via_nodes.push_back(member.id);
    if (!member.is_way) continue;
    if (member.role == "via") restriction.via_ways.push_back(member.id);
    if (member.role == "from") restriction.from_ways.push_back(member.id);
    if (member.role == "to") restriction.to_ways.push_back(member.id);
  }
}

void OsmMap::add_remark(std::string_view remark) {
  constexpr std::size_t kLongest = 200;
  const std::string shown = valid_utf8(trimmed(remark).substr(0, kLongest));
  if (shown.empty()) return;
  if (contains(lower_case(shown), "error")) {
    throw fault(
        "Overpass stopped early, so the map is incomplete. Ask for a smaller area, or try again "
        "later. Its remark: " +
        shown);
  }
  if (network_.notes.empty()) network_.notes.push_back("Overpass remarks: " + shown);
}

std::string OsmMap::node_name(PointId point) const {
  const OsmId id = nodes_[point].id;
  return id < kFirstUnnamed ? std::to_string(id) : "p" + std::to_string(id - kFirstUnnamed + 1);
}

}  // namespace arcwalk::io

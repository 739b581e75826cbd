#include "io/osm/overpass_json.hpp"

#include <nlohmann/json.hpp>

#include "io/fault.hpp"
#include "io/osm/osm_map.hpp"

namespace arcwalk::io {
namespace {

OsmId id_in(const Json& json) {
  if (json.is_number_integer()) return json.get<OsmId>();
  if (const std::optional<OsmId> id = plain_integer(text_of(json))) return *id;
  throw fault("an id is missing or is not a whole number. Download the map again.");
}

std::optional<Point> position_of(const Json& json) {
  const Json& latitude = member(json, "lat");
  const Json& longitude = member(json, "lon");
  if (latitude.is_null() && longitude.is_null()) return std::nullopt;
  return Point{number_of(longitude, "lon"), number_of(latitude, "lat")};
}

std::vector<Tag> tags_of(const Json& element) {
  std::vector<Tag> tags;
  const Json& object = member(element, "tags");
  if (!object.is_object()) return tags;
  for (const auto& [key, value] : object.get_ref<const Json::object_t&>())
    tags.push_back({key, text_of(value)});
  return tags;
}

void read_way(const Json& way, OsmMap& map) {
  const std::span<const Json> ids = items_of(way, "nodes");
  const std::span<const Json> geometry = items_of(way, "geometry");
  if (!ids.empty() && !geometry.empty() && ids.size() != geometry.size()) {
    throw fault("its nodes and its geometry differ in length. Download the map again.");
  }
  std::vector<WayNode> nodes(std::max(ids.size(), geometry.size()));
  for (std::size_t i = 0; i < ids.size(); ++i) nodes[i].id = id_in(ids[i]);
  for (std::size_t i = 0; i < geometry.size(); ++i) nodes[i].position = position_of(geometry[i]);
  map.add_way(id_in(member(way, "id")), nodes, tags_of(way));
}

void read_relation(const Json& relation, OsmMap& map) {
  std::vector<OsmMember> members;
  for (const Json& part : items_of(relation, "members")) {
    const std::string_view type = text_of(member(part, "type"));
    if (type == "relation") continue;
    members.push_back({type == "way", id_in(member(part, "ref")), text_of(member(part, "role"))});
  }
  const Json& id = member(relation, "id");
  map.add_relation(id.is_null() ? 0 : id_in(id), members, tags_of(relation));
}

void read_element(const Json& element, OsmMap& map) {
  const std::string_view type = text_of(member(element, "type"));
  if (type == "node") {
    if (const std::optional<Point> at = position_of(element))
      map.add_node(id_in(member(element, "id")), *at, tags_of(element));
  } else if (type == "way") {
    read_way(element, map);
  } else if (type == "relation") {
    read_relation(element, map);
  } else if (type != "area" && type != "count") {
    throw fault("its type is " + in_quotes(type) + ", not node, way or relation. Download the map again.");
  }
}

}  // namespace

bool is_overpass_json(const Json& json) { return member(json, "elements").is_array(); }

Network read_overpass_json(const Json& json, const ReadOptions& options, Progress& progress) {
  OsmMap map(options);
  map.add_remark(text_of(member(json, "remark")));
  for_each_item(json, "elements", "element", [&](const Json& element) {
    progress.throw_if_cancelled();
    read_element(element, map);
  });
  return std::move(map).build();
}

}  // namespace arcwalk::io

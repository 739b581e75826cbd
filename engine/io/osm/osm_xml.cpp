#include "io/osm/osm_xml.hpp"

#include <fmt/core.h>

#include "io/fault.hpp"
#include "io/osm/osm_map.hpp"

namespace arcwalk::io {
namespace {

OsmId id_in(pugi::xml_node element, const char* attribute) {
  if (const std::optional<OsmId> id = plain_integer(trimmed(attribute_of(element, attribute)))) return *id;
  throw fault(fmt::format("a <{}> has {} as its {}, which must be a whole number. Export the map again.",
                          element.name(), in_quotes(attribute_of(element, attribute)), attribute));
}

std::optional<Point> position_of(pugi::xml_node element) {
  const std::string_view latitude = trimmed(attribute_of(element, "lat"));
  const std::string_view longitude = trimmed(attribute_of(element, "lon"));
  if (latitude.empty() && longitude.empty()) return std::nullopt;
  return Point{parse_number(longitude, DecimalMark::point, "a node's lon"),
               parse_number(latitude, DecimalMark::point, "a node's lat")};
}

std::vector<Tag> tags_of(pugi::xml_node element) {
  std::vector<Tag> tags;
  for (const pugi::xml_node tag : element.children("tag")) {
    tags.push_back({attribute_of(tag, "k"), attribute_of(tag, "v")});
  }
  return tags;
}

void read_way(pugi::xml_node way, OsmMap& map) {
  std::vector<WayNode> nodes;
  for (const pugi::xml_node node : way.children("nd")) {
    nodes.push_back({std::nullopt, position_of(node)});
    if (!node.attribute("ref").empty()) nodes.back().id = id_in(node, "ref");
  }
  map.add_way(id_in(way, "id"), nodes, tags_of(way));
}

void read_relation(pugi::xml_node relation, OsmMap& map) {
  std::vector<OsmMember> members;
  for (const pugi::xml_node member : relation.children("member")) {
    const std::string_view type = attribute_of(member, "type");
    if (type != "relation")
      members.push_back({type == "way", id_in(member, "ref"), attribute_of(member, "role")});
  }
  map.add_relation(relation.attribute("id").as_llong(), members, tags_of(relation));
}

/// A file with history holds every version of an object, of which only the last is the map of today.
class LatestVersions {
 public:
  explicit LatestVersions(pugi::xml_node root) {
    // History comes sorted by id, so versions of one object stand side by side.
    bool has_history = false;
    for (const pugi::xml_node element : root.children()) {
      const pugi::xml_node next = element.next_sibling();
      has_history = has_history || (attribute_of(element, "id") == attribute_of(next, "id") &&
                                    attribute_of(element, "version") != attribute_of(next, "version"));
    }
    for (const pugi::xml_node element : has_history ? root.children() : pugi::xml_node().children()) {
      long long& latest = latest_[key_of(element)];
      latest = std::max(latest, element.attribute("version").as_llong());
    }
  }

  bool is_outdated(pugi::xml_node element) const {
    return !latest_.empty() && element.attribute("version").as_llong() < latest_.at(key_of(element));
  }

 private:
  using Key = std::pair<std::string_view, std::string_view>;

  static Key key_of(pugi::xml_node element) { return {element.name(), attribute_of(element, "id")}; }

  std::map<Key, long long> latest_;
};

void read_element(pugi::xml_node element, OsmMap& map) {
  if (attribute_of(element, "action") == "delete" || attribute_of(element, "visible") == "false") return;
  const std::string_view name = element.name();
  if (name == "node") {
    if (const std::optional<Point> position = position_of(element))
      map.add_node(id_in(element, "id"), *position, tags_of(element));
  } else if (name == "way") {
    read_way(element, map);
  } else if (name == "relation") {
    read_relation(element, map);
  } else if (name == "remark") {
    map.add_remark(element.child_value());
  } else if (name == "error") {
    throw fault("the server stopped early, so the map is incomplete. Export a smaller area.");
  }
}

}  // namespace

Network read_osm_xml(XmlDocument& document, const ReadOptions& options, Progress& progress) {
  OsmMap map(options);
  const LatestVersions versions(document.root());
  std::size_t outdated = 0;
  for (const pugi::xml_node element : document.root().children()) {
    progress.throw_if_cancelled();
    if (versions.is_outdated(element)) {
      ++outdated;
    } else {
      at_line(document.line_of(element), [&] { read_element(element, map); });
    }
  }
  Network network = std::move(map).build();
  if (outdated > 0)
    network.notes.push_back("The file has history. Skipped " + count_of(outdated, "older version") +
                            " of its objects.");
  return network;
}

}  // namespace arcwalk::io

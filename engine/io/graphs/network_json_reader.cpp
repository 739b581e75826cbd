#include <nlohmann/json.hpp>

#include <unordered_map>

#include "io/graphs/network_json.hpp"
#include "io/network_facts.hpp"
#include "io/tables/street_row.hpp"
#include "io/text/coordinates.hpp"
#include "io/text/strings.hpp"
#include "io/text/weight_cell.hpp"
#include "model/limits.hpp"

namespace arcwalk::io {
namespace {

std::string_view string_in(const Json& json, std::string_view what) {
  if (!json.is_null() && !json.is_string()) throw fault(in_quotes(what) + " must be a string, in quotes.");
  return text_of(json);
}

std::string_view string_at(const Json& object, std::string_view key) {
  return string_in(member(object, key), key);
}

std::string_view name_at(const Json& object, std::string_view key) {
  const std::string_view name = string_at(object, key);
  check_name(name);
  return name;
}

std::vector<std::string> strings_at(const Json& object, std::string_view key) {
  std::vector<std::string> strings;
  for (const Json& item : items_of(object, key)) strings.emplace_back(string_in(item, key));
  return strings;
}

Point pair_in(const Json& json, std::string_view what) {
  if (!json.is_array() || json.size() != 2)
    throw fault(std::string(what) + " must be a list of two numbers.");
  return {number_of(json[0], what), number_of(json[1], what)};
}

Weight weight_in(const Json& json) {
  return json.is_number() ? Weight::crisp(json.get<double>()) : parse_weight(string_in(json, "weight"));
}

Service service_named(std::string_view name) {
  if (name.empty() || name == "required") return Service::required;
  if (name == "optional") return Service::optional;
  if (name == "closed") return Service::closed;
  throw fault("the service is " + in_quotes(name) + ". Write required, optional or closed.");
}

Interval within_zero_and_one(Interval range, std::string_view what) {
  if (0 <= range.low && range.low <= range.high && range.high <= 1) return range;
  throw fault(std::string(what) + " must lie within 0 and 1, the low bound first.");
}

class NetworkReader {
 public:
  Network read(const Json& json) && {
    read_facts(json);
    check_limit(kNodes, items_of(json, "nodes").size());
    check_limit(kEdges, items_of(json, "edges").size());
    ids_.reserve(items_of(json, "nodes").size());
    network_.nodes.reserve(items_of(json, "nodes").size());
    network_.edges.reserve(items_of(json, "edges").size());
    for_each_item(json, "nodes", "node", [&](const Json& node) { read_node(node); });
    for_each_item(json, "edges", "edge", [&](const Json& edge) { read_edge(edge); });
    for_each_item(json, "turn_restrictions", "turn restriction",
                  [&](const Json& turn) { read_restriction(turn); });
    return std::move(network_);
  }

 private:
  void read_facts(const Json& json) {
    check_format_version(number_of(member(json, "format"), "the format"));
    network_.source = string_at(json, "source");
    network_.geographic = flag_of(member(json, "geographic"), "geographic");
    network_.is_map = flag_of(member(json, "is_map"), "is_map");
    network_.keeps_left = flag_of(member(json, "keeps_left"), "keeps_left");
    network_.unit = unit_with_symbol(string_at(json, "unit"));
    network_.credit = string_at(json, "credit");
    network_.notes = strings_at(json, "notes");
    network_.attribute_names = strings_at(json, "attribute_names");
    check_limit(kColumns, network_.attribute_names.size());
  }

  Point point_in(const Json& json) const {
    const Point point = pair_in(json, "a position");
    if (!network_.geographic || fits_degrees(point)) return point;
    throw fault("a position is not on Earth. Write [longitude, latitude], or set \"geographic\" to false.");
  }

  void read_node(const Json& json) {
    const std::string_view name = name_at(json, "id");
    if (name.empty() || !ids_.emplace(name, network_.nodes.size()).second) {
      throw fault("its id " + in_quotes(name) + " is empty or taken. Give each node its own.");
    }
    network_.nodes.push_back({std::string(name), std::nullopt, flag_of(member(json, "barrier"), "barrier")});
    if (const Json& at = member(json, "position"); !at.is_null())
      network_.nodes.back().position = point_in(at);
  }

  NodeId node_at(const Json& object, std::string_view key) const {
    const std::string_view name = string_at(object, key);
    const auto found = ids_.find(name);
    if (found != ids_.end()) return found->second;
    throw fault(std::string(key) + " is " + in_quotes(name) +
                ", which is not among the nodes. Add it to them.");
  }

  void read_edge(const Json& json) {
    const NodeId from = node_at(json, "from");
    Edge edge(from, node_at(json, "to"));
    edge.weight = weight_in(member(json, "weight"));
    edge.oneway = flag_of(member(json, "oneway"), "oneway");
    edge.service = service_named(string_at(json, "service"));
    EdgeDetails details = details_in(json);
    if (details != edge.details()) edge.edit_details() = std::move(details);
    add_edge(network_, std::move(edge));
  }

  EdgeDetails details_in(const Json& json) const {
    if (json.contains("required")) throw fault(R"(write "service": "optional" in place of "required".)");
    EdgeDetails details;
    details.name = name_at(json, "name");
    if (const Json& back = member(json, "reverse_weight"); !back.is_null())
      details.reverse_weight = weight_in(back);
    if (const Json& p = member(json, "p"); !p.is_null()) {
      details.chance = within_zero_and_one({number_of(p, "p"), 1}, "p").low;
    }
    if (const Json& range = member(json, "reliability"); !range.is_null()) {
      const Point bounds = pair_in(range, "the reliability");
      details.reliability = within_zero_and_one({bounds.x, bounds.y}, "the reliability");
    }
    for (const Json& point : items_of(json, "shape")) details.shape.push_back(point_in(point));
    details.attributes = strings_at(json, "attributes");
    if (details.attributes.size() > network_.attribute_names.size()) {
      throw fault("it has more attributes than there are attribute_names. Name each.");
    }
    return details;
  }

  void read_restriction(const Json& json) {
    TurnRestriction restriction{{}, node_at(json, "via"), flag_of(member(json, "only"), "only")};
    for (const Json& edge : items_of(json, "edges")) {
      if (!edge.is_number_integer() || edge.get<std::uint64_t>() >= network_.edges.size()) {
        throw fault("it names an edge that is not there. Edges count from 0.");
      }
      restriction.edges.push_back(edge.get<EdgeId>());
    }
    if (restriction.edges.size() < 2) throw fault("it needs the edge arrived on and the edge left on.");
    network_.turn_restrictions.push_back(std::move(restriction));
  }

  Network network_;
  /// Its keys point into the JSON.
  std::unordered_map<std::string_view, NodeId> ids_;
};

}  // namespace

bool is_network_json(const Json& json) { return text_of(member(json, "type")) == "arcwalk-network"; }

Network network_from_json(const Json& json) {
  if (!is_network_json(json)) throw fault(R"(this is not a network: it lacks "type": "arcwalk-network".)");
  return NetworkReader().read(json);
}

}  // namespace arcwalk::io

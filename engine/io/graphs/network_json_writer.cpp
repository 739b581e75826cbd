#include <nlohmann/json.hpp>

#include "io/graphs/network_json.hpp"
#include "io/network_facts.hpp"

namespace arcwalk::io {
namespace {

/// Whole numbers are written without ".0".
Json number_json(double value) {
  constexpr double kExactUpTo = 9e15;
  const bool whole = std::abs(value) < kExactUpTo && value == std::trunc(value);
  return whole ? Json(static_cast<std::int64_t>(value)) : Json(value);
}

Json pair_json(double first, double second) { return Json::array({number_json(first), number_json(second)}); }

Json weight_json(const Weight& weight) {
  return weight.kind() == Weight::Kind::crisp ? number_json(weight.expected()) : Json(to_string(weight));
}

Json facts_json(const Network& network) {
  Json json = Json::object();
  json["type"] = "arcwalk-network";
  json["format"] = kNetworkFormat;
  json["source"] = without_folders(network.source);
  json["geographic"] = network.geographic;
  json["is_map"] = network.is_map;
  if (network.keeps_left) json["keeps_left"] = true;
  json["unit"] = unit_symbol(network.unit);
  json["credit"] = network.credit;
  json["notes"] = network.notes;
  json["attribute_names"] = network.attribute_names;
  return json;
}

Json node_json(const Network& network, std::size_t index) {
  const Node& node = network.nodes[index];
  Json json = Json::object();
  json["id"] = node.name;
  if (node.position) json["position"] = pair_json(node.position->x, node.position->y);
  if (node.is_barrier) json["barrier"] = true;
  return json;
}

Json edge_json(const Network& network, std::size_t index) {
  const Edge& edge = network.edges[index];
  const EdgeDetails& details = edge.details();
  Json json = Json::object();
  json.get_ref<Json::object_t&>().reserve(4);
  json["from"] = network.nodes[edge.from].name;
  json["to"] = network.nodes[edge.to].name;
  json["weight"] = weight_json(edge.weight);
  if (edge.oneway) json["oneway"] = true;
  if (edge.service != Service::required)
    json["service"] = edge.service == Service::closed ? "closed" : "optional";
  if (!details.name.empty()) json["name"] = details.name;
  if (details.reverse_weight) json["reverse_weight"] = weight_json(*details.reverse_weight);
  if (details.chance) json["p"] = number_json(*details.chance);
  if (details.reliability)
    json["reliability"] = pair_json(details.reliability->low, details.reliability->high);
  if (!details.attributes.empty()) json["attributes"] = details.attributes;
  for (const Point point : details.shape) json["shape"].push_back(pair_json(point.x, point.y));
  return json;
}

Json restriction_json(const Network& network, std::size_t index) {
  const TurnRestriction& restriction = network.turn_restrictions[index];
  Json json = Json::object();
  json["edges"] = restriction.edges;
  json["via"] = network.nodes[restriction.via].name;
  json["only"] = restriction.only;
  return json;
}

struct List {
  const char* key;
  std::size_t size;
  Json (*item)(const Network&, std::size_t);
};

std::array<List, 3> lists_of(const Network& network) {
  return {{{"nodes", network.nodes.size(), node_json},
           {"edges", network.edges.size(), edge_json},
           {"turn_restrictions", network.turn_restrictions.size(), restriction_json}}};
}

std::string compact_text(const Json& json) {
  return json.dump(-1, ' ', false, Json::error_handler_t::replace);
}

}  // namespace

Json network_to_json(const Network& network) {
  Json json = facts_json(network);
  // An object copies its members as it grows, so it gets all its keys before the long lists.
  for (const List& list : lists_of(network)) json[list.key] = Json::array();
  for (const List& list : lists_of(network)) {
    Json& items = json[list.key];
    for (std::size_t i = 0; i < list.size; ++i) items.push_back(list.item(network, i));
  }
  return json;
}

std::string write_network_json(const Network& network) {
  std::string text = compact_text(facts_json(network));
  text.pop_back();
  for (const List& list : lists_of(network)) {
    text.append(",\n\"").append(list.key).append("\":[");
    for (std::size_t i = 0; i < list.size; ++i) {
      text.append(i == 0 ? "\n" : ",\n").append(compact_text(list.item(network, i)));
    }
    text += ']';
  }
  text += "}\n";
  return text;
}

}  // namespace arcwalk::io

#include "api/json.hpp"

#include <nlohmann/json.hpp>

namespace arcwalk::api {

std::string to_text(const Json& json) { return json.dump(-1, ' ', false, Json::error_handler_t::replace); }

Json error_json(const std::exception& error) {
  if (const auto* ours = dynamic_cast<const Error*>(&error)) {
    return {{"code", to_string(ours->code())},
            {"message", ours->what()},
            {"line", ours->line() == 0 ? Json() : Json(ours->line())}};
  }
  if (dynamic_cast<const std::bad_alloc*>(&error) != nullptr) {
    return error_json(
        Error(ErrorCode::too_large, "There is not enough memory for this. Try a smaller network."));
  }
  return error_json(Error(ErrorCode::internal, std::string("Arcwalk failed: ") + error.what()));
}

Json walk_json(const Network& network, const Walk& walk) {
  Json::array_t nodes;
  Json::array_t edges;
  nodes.reserve(walk.arcs.size() + 1);
  edges.reserve(walk.arcs.size());
  nodes.emplace_back(network.nodes[walk.start].name);
  for (const Arc arc : walk.arcs) {
    nodes.emplace_back(network.nodes[network.head(arc)].name);
    edges.emplace_back(arc.edge());
  }
  Json json = {{"nodes", nullptr}, {"edges", nullptr}};
  json["nodes"] = std::move(nodes);
  json["edges"] = std::move(edges);
  return json;
}

Walk walk_from_json(const Network& network, const Json& json) {
  const auto require = [](bool holds) {
    if (!holds)
      throw Error(ErrorCode::bad_input, "The walk is not one of this network. Solve the network again.");
  };
  require(json.is_object() && json.contains("nodes") && json.contains("edges"));
  const Json& nodes = json["nodes"];
  const Json& edges = json["edges"];
  require(nodes.is_array() && edges.is_array() && nodes.size() == edges.size() + 1 && nodes[0].is_string());
  Walk walk{node_named(network, nodes[0].get_ref<const std::string&>(), "start"), {}};
  NodeId at = walk.start;
  for (const Json& edge : edges) {
    require(edge.is_number_integer() && edge.get<std::uint64_t>() < network.edges.size());
    Arc arc = Arc::along(edge.get<EdgeId>());
    // Both arcs of a loop leave the node. A solver takes the cheaper one.
    const auto back_is_cheaper = [&] {
      return network.head(arc) == at && network.passable(arc.flipped()) &&
             network.weight(arc.flipped()).expected() < network.weight(arc).expected();
    };
    if (network.tail(arc) != at || back_is_cheaper()) arc = arc.flipped();
    require(network.tail(arc) == at);
    at = network.head(arc);
    walk.arcs.push_back(arc);
  }
  return walk;
}

}  // namespace arcwalk::api

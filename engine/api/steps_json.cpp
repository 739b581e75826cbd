#include <nlohmann/json.hpp>

#include <algorithm>

#include "api/steps.hpp"

namespace arcwalk::api {
namespace {

using lesson::Role;
using Texts = std::vector<std::string>;

/// In the order of lesson::Role.
constexpr std::string_view kRoles[] = {"done", "current", "option", "barred", "extra", "start", "part"};

std::string_view role_name(Role role) { return kRoles[static_cast<std::size_t>(role)]; }

Role role_of(const Json& mark) {
  const auto* found = std::find(std::begin(kRoles), std::end(kRoles), mark.at("role").get<std::string>());
  return found == std::end(kRoles) ? Role::done : static_cast<Role>(found - std::begin(kRoles));
}

template <class Item, class Convert>
Json array_of(const std::vector<Item>& items, const Convert& convert) {
  Json::array_t array;
  array.reserve(items.size());
  for (const Item& item : items) array.push_back(convert(item));
  return array;
}

Json table_json(const lesson::Table& table) {
  return {{"title", table.title}, {"headers", table.headers}, {"rows", table.rows}, {"marked", table.marked}};
}

Json step_json(const Network& network, lesson::Step step) {
  std::erase_if(step.edges, [](const lesson::MarkedEdges& mark) { return mark.edges.empty(); });
  std::erase_if(step.walks, [](const lesson::MarkedWalk& mark) { return mark.walk.arcs.empty(); });
  const auto edges_json = [](const lesson::MarkedEdges& mark) -> Json {
    return {{"role", role_name(mark.role)}, {"legend", mark.legend}, {"edges", mark.edges}};
  };
  const auto marked_walk_json = [&](const lesson::MarkedWalk& mark) -> Json {
    return {{"role", role_name(mark.role)}, {"legend", mark.legend}, {"walk", walk_json(network, mark.walk)}};
  };
  const auto node_json = [&](const lesson::MarkedNode& mark) -> Json {
    return {{"role", role_name(mark.role)}, {"node", network.nodes[mark.node].name}, {"note", mark.note}};
  };
  return {{"line", step.line},
          {"title", step.title},
          {"why", step.why},
          {"tables", array_of(step.tables, table_json)},
          {"edges", array_of(step.edges, edges_json)},
          {"walks", array_of(step.walks, marked_walk_json)},
          {"nodes", array_of(step.nodes, node_json)},
          {"edge_texts", step.edge_texts}};
}

lesson::Step step_from_json(const Network& network, const Json& json) {
  const auto text = [](const Json& object, const char* key) { return object.at(key).get<std::string>(); };
  lesson::Step step{json.at("line").get<std::size_t>(), text(json, "title"), text(json, "why")};
  for (const Json& table : json.at("tables")) {
    step.tables.push_back({text(table, "title"), table.at("headers").get<Texts>(),
                           table.at("rows").get<std::vector<Texts>>(),
                           table.at("marked").get<std::vector<std::size_t>>()});
  }
  for (const Json& mark : json.at("edges")) {
    step.edges.push_back({role_of(mark), text(mark, "legend"), mark.at("edges").get<std::vector<EdgeId>>()});
  }
  for (const Json& mark : json.at("walks")) {
    step.walks.push_back({role_of(mark), text(mark, "legend"), walk_from_json(network, mark.at("walk"))});
  }
  for (const Json& mark : json.at("nodes")) {
    step.nodes.push_back(
        {role_of(mark), node_named(network, text(mark, "node"), "marked node"), text(mark, "note")});
  }
  step.edge_texts = json.at("edge_texts").get<Texts>();
  return step;
}

}  // namespace

void add_steps(const Network& network, const lesson::Steps& steps, Json& result) {
  result["steps_title"] = steps.title;
  result["steps_summarised"] = steps.summarised;
  result["pseudocode"] = steps.pseudocode;
  result["steps"] = array_of(steps.steps, [&](const lesson::Step& step) { return step_json(network, step); });
}

lesson::Steps steps_from_json(const Network& network, const Json& result) {
  lesson::Steps steps{result.at("steps_title").get<std::string>(),
                      result.at("pseudocode").get<Texts>(),
                      {},
                      result.at("steps_summarised").get<bool>()};
  for (const Json& step : result.at("steps")) steps.steps.push_back(step_from_json(network, step));
  return steps;
}

}  // namespace arcwalk::api

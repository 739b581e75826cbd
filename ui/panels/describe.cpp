#include "panels/describe.hpp"

#include <algorithm>

#include "app/app.hpp"
#include "canvas/canvas.hpp"

namespace arcwalk::ui {
namespace {

constexpr std::size_t kMostAttributes = 6;

std::vector<std::string> describe_node(const Network& network, NodeId node) {
  std::size_t degree = 0;
  for (const Edge& edge : network.edges) degree += (edge.from == node) + (edge.to == node);
  return {network.nodes[node].name,
          "Degree " + std::to_string(degree) + (degree % 2 == 0 ? ", even" : ", odd")};
}

std::vector<std::string> describe_edge(const Network& network, EdgeId id) {
  const Edge& edge = network.edges[id];
  const EdgeDetails& details = edge.details();
  std::vector<std::string> lines{!network.is_map        ? edge_label(network, id)
                                 : details.name.empty() ? "Unnamed street"
                                                        : details.name};
  lines.push_back((network.unit == Unit::metres ? "Length: " : "Weight: ") +
                  weight_text(edge.weight, network.unit));
  if (!edge.weight.is_certain())
    lines.push_back("Expected: " + quantity(edge.weight.expected(), network.unit));
  if (details.reverse_weight)
    lines.push_back("The other way: " + weight_text(*details.reverse_weight, network.unit));
  if (details.chance) lines.push_back("Chance of service: " + short_number(*details.chance));
  if (details.reliability) lines.push_back("Reliability: " + quantity(*details.reliability, Unit::none));
  if (edge.oneway) lines.emplace_back("One-way");
  if (edge.service != Service::required)
    lines.emplace_back(edge.service == Service::closed ? "Closed" : "Optional");
  for (std::size_t column = 0; column < std::min(network.attribute_names.size(), kMostAttributes); ++column) {
    const std::string_view value = edge.attribute(column);
    if (!value.empty())
      lines.push_back(network.attribute_names[column] + ": " + std::string(value.substr(0, 200)));
  }
  return lines;
}

}  // namespace

std::string weight_text(const Weight& weight, Unit unit) {
  return weight.kind() == Weight::Kind::crisp ? quantity(weight.expected(), unit) : to_string(weight);
}

std::vector<std::string> describe(App& app, const Hit& hit) {
  std::vector<std::string> lines =
      hit.node != kNoNode ? describe_node(app.network(), hit.node) : describe_edge(app.network(), hit.edge);
  for (const auto& feature : app.registry().features) feature->describe(app, hit, lines);
  app.view().describe(app, hit, lines);
  return lines;
}

}  // namespace arcwalk::ui

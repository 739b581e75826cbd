#include "io/write.hpp"

namespace arcwalk::io {
namespace {

std::string cell(std::string_view text) {
  if (text.find_first_of(",\"\n") == std::string_view::npos) return std::string(text);
  std::string quoted = "\"";
  for (const char letter : text) quoted.append(letter == '"' ? 2 : 1, letter);
  return quoted + "\"";
}

std::string ends(const Network& network, Arc arc) {
  return cell(network.nodes[network.tail(arc)].name) + "," + cell(network.nodes[network.head(arc)].name);
}

void require_csv(std::string_view name) {
  if (!name.ends_with(".csv")) throw Error(ErrorCode::bad_usage, "End the file's name with .csv.");
}

}  // namespace

File write_network(const Network& network, std::string_view name) {
  require_csv(name);
  std::string text = "from,to,weight\n";
  for (EdgeId edge = 0; edge < network.edges.size(); ++edge) {
    text += ends(network, Arc::along(edge)) + "," + cell(to_string(network.edges[edge].weight)) + "\n";
  }
  return {std::string(name), text};
}

File write_route(const Network& network, const RouteToWrite& route, std::string_view name) {
  require_csv(name);
  std::string text = "step,from,to,edge,cost\n";
  for (std::size_t i = 0; i < route.walk.arcs.size(); ++i) {
    const Arc arc = route.walk.arcs[i];
    text += std::to_string(i + 1) + "," + ends(network, arc) + "," + std::to_string(arc.edge()) + "," +
            exact_number(route.costs[i]) + "\n";
  }
  return {std::string(name), text};
}

}  // namespace arcwalk::io

#include "oracle/port_gadget.hpp"

#include <lemon/matching.h>
#include <lemon/smart_graph.h>

namespace arcwalk::test {

struct PortGadget::Ports {
  using Graph = lemon::SmartGraph;
  using Gains = Graph::EdgeMap<std::int64_t>;

  Graph graph;
  Gains gains{graph};

  void link(Graph::Node a, Graph::Node b, std::int64_t cost) { gains.set(graph.addEdge(a, b), -cost); }

  void add_clique(const std::vector<Graph::Node>& ports, std::size_t first) {
    for (std::size_t i = first; i < ports.size(); ++i) {
      for (std::size_t j = first; j < i; ++j) link(ports[i], ports[j], 0);
    }
  }

  /// A hub becomes a tree of small cliques, since one clique would be quadratic.
  void add_node(std::vector<Graph::Node> ports) {
    constexpr std::size_t kLargestClique = 12;
    std::size_t first = 0;
    for (; ports.size() - first > kLargestClique; first += 3) {
      const Graph::Node near = graph.addNode();
      add_clique({ports[first], ports[first + 1], ports[first + 2], near}, 0);
      ports.push_back(graph.addNode());
      link(near, ports.back(), 0);
    }
    add_clique(ports, first);
  }
};

PortGadget::PortGadget(std::uint32_t node_count, const std::vector<Edge>& edges,
                       const std::vector<std::uint32_t>& terminals)
    : ports_(std::make_unique<Ports>()) {
  std::vector<std::vector<Ports::Graph::Node>> at(node_count);
  for (const Edge& edge : edges) {
    if (edge.from == edge.to) continue;
    at[edge.from].push_back(ports_->graph.addNode());
    at[edge.to].push_back(ports_->graph.addNode());
    ports_->link(at[edge.from].back(), at[edge.to].back(), edge.cost);
  }
  std::vector<bool> is_terminal(node_count);
  for (const std::uint32_t terminal : terminals) is_terminal[terminal] = true;
  for (std::uint32_t node = 0; node < node_count; ++node) {
    if ((at[node].size() % 2 != 0) != is_terminal[node]) at[node].push_back(ports_->graph.addNode());
    ports_->add_node(std::move(at[node]));
  }
}

PortGadget::~PortGadget() = default;

std::optional<std::int64_t> PortGadget::match() const {
  // A terminal with no edges has one port and no links, so it fails here too.
  lemon::MaxWeightedPerfectMatching<Ports::Graph, Ports::Gains> matching(ports_->graph, ports_->gains);
  if (!matching.run()) return std::nullopt;
  return -matching.matchingWeight();
}

}  // namespace arcwalk::test

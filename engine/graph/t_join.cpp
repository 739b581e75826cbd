#include "graph/t_join.hpp"

#include <algorithm>

#include "graph/disjoint_sets.hpp"
#include "graph/lemon/perfect_matching.hpp"
#include "model/error.hpp"

// A T-join is a perfect matching of a gadget graph. Each edge has a port at either end, and is in the
// join when its two ports are matched to each other. A node's other ports match among themselves at
// no cost, which they can exactly when the node's degree in the join has the right parity.

namespace arcwalk {
namespace {

void require_even_parts(const Graph& graph, std::span<const Cost> costs, std::span<const NodeId> terminals) {
  DisjointSets parts(graph.node_count());
  for (EdgeId edge = 0; edge < graph.edge_count(); ++edge) {
    if (costs[edge] != kForbidden) parts.unite(graph.ends(edge).from, graph.ends(edge).to);
  }
  std::vector<bool> odd(graph.node_count());
  for (const NodeId terminal : terminals) odd[parts.find(terminal)].flip();
  if (std::find(odd.begin(), odd.end(), true) != odd.end()) {
    throw Error(ErrorCode::no_solution, "The odd nodes cannot all be paired: some cannot reach each other.");
  }
}

struct Gadget {
  std::uint32_t port_count = 0;
  std::vector<MatchingEdge> links;

  void add_clique(std::span<const std::uint32_t> ports) {
    for (std::size_t i = 0; i < ports.size(); ++i) {
      for (std::size_t j = 0; j < i; ++j) links.push_back({ports[i], ports[j], 0});
    }
  }

  /// Lets any even number of `ports` match inside. A large node becomes a tree of small ones, since
  /// one clique would be quadratic.
  void add_node(std::vector<std::uint32_t>& ports) {
    constexpr std::size_t kLargestClique = 6;
    std::size_t first = 0;
    for (; ports.size() - first > kLargestClique; first += 3) {
      const std::uint32_t near = port_count++;
      const std::uint32_t far = port_count++;
      const std::uint32_t group[] = {ports[first], ports[first + 1], ports[first + 2], near};
      add_clique(group);
      links.push_back({near, far, 0});
      ports.push_back(far);
    }
    add_clique(std::span(ports).subspan(first));
  }
};

}  // namespace

std::vector<EdgeId> minimum_t_join(const Graph& graph, std::span<const Cost> costs,
                                   std::span<const NodeId> terminals, Progress& progress) {
  require_even_parts(graph, costs, terminals);
  if (terminals.empty()) return {};

  Gadget gadget;
  std::vector<EdgeId> usable;
  std::vector<std::uint32_t> port_of(graph.arc_count(), kNoNode);
  for (EdgeId edge = 0; edge < graph.edge_count(); ++edge) {
    if (costs[edge] == kForbidden || graph.ends(edge).from == graph.ends(edge).to) continue;
    usable.push_back(edge);
    gadget.links.push_back({gadget.port_count, gadget.port_count + 1, costs[edge]});
    port_of[Arc::along(edge).index] = gadget.port_count++;
    port_of[Arc::against(edge).index] = gadget.port_count++;
  }
  std::vector<bool> is_terminal(graph.node_count());
  for (const NodeId terminal : terminals) is_terminal[terminal] = true;
  std::vector<std::uint32_t> ports;
  for (NodeId node = 0; node < graph.node_count(); ++node) {
    ports.clear();
    for (const Arc arc : graph.out(node)) {
      if (port_of[arc.index] != kNoNode) ports.push_back(port_of[arc.index]);
    }
    if ((ports.size() % 2 != 0) != is_terminal[node]) ports.push_back(gadget.port_count++);
    gadget.add_node(ports);
  }

  progress.throw_if_cancelled();
  const std::vector<bool> matched = minimum_perfect_matching(gadget.port_count, gadget.links);
  std::vector<EdgeId> join;
  for (std::size_t i = 0; i < usable.size(); ++i) {
    if (matched[i]) join.push_back(usable[i]);
  }
  return join;
}

struct TJoinSolver::State {
  const Graph& graph;
};

TJoinSolver::TJoinSolver(const Graph& graph) : state_(new State{graph}) {}
TJoinSolver::TJoinSolver(TJoinSolver&&) noexcept = default;
TJoinSolver& TJoinSolver::operator=(TJoinSolver&&) noexcept = default;
TJoinSolver::~TJoinSolver() = default;

std::vector<EdgeId> TJoinSolver::solve(std::span<const Cost> costs, std::span<const NodeId> terminals,
                                       Progress& progress) {
  return minimum_t_join(state_->graph, costs, terminals, progress);
}

}  // namespace arcwalk

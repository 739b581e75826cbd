#include "graph/lemon/min_cost_flow.hpp"

#include <lemon/network_simplex.h>
#include <lemon/smart_graph.h>

namespace arcwalk {
namespace {

using Digraph = lemon::SmartDigraph;

/// A LEMON map whose value for a node or an arc is a function of its number.
template <class Function>
struct ByNumber {
  Function function;

  template <class Item>
  auto operator[](Item item) const {
    return function(Digraph::id(item));
  }
};
template <class Function>
ByNumber(Function) -> ByNumber<Function>;

}  // namespace

std::optional<Flow> minimum_cost_flow(const std::vector<int>& supplies, const std::vector<FlowArc>& arcs) {
  const auto node = [](std::size_t number) { return Digraph::nodeFromId(static_cast<int>(number)); };
  Digraph graph;
  graph.reserveNode(static_cast<int>(supplies.size()));
  graph.reserveArc(static_cast<int>(arcs.size()));
  for (std::size_t i = 0; i < supplies.size(); ++i) graph.addNode();
  for (const FlowArc& arc : arcs) graph.addArc(node(arc.from), node(arc.to));

  lemon::NetworkSimplex<Digraph, int, std::int64_t> simplex(graph);
  simplex.supplyMap(ByNumber{[&](int i) { return supplies[i]; }})
      .costMap(ByNumber{[&](int i) { return arcs[i].cost; }})
      .upperMap(ByNumber{[&](int i) { return arcs[i].capacity; }});
  if (simplex.run() != decltype(simplex)::OPTIMAL) return std::nullopt;

  Flow flow{std::vector<int>(arcs.size()), std::vector<std::int64_t>(supplies.size())};
  for (std::size_t i = 0; i < arcs.size(); ++i)
    flow.amounts[i] = simplex.flow(Digraph::arcFromId(static_cast<int>(i)));
  for (std::size_t i = 0; i < supplies.size(); ++i) flow.potentials[i] = simplex.potential(node(i));
  return flow;
}

}  // namespace arcwalk

#include "graph/flow.hpp"

#include <algorithm>
#include <numeric>

#include "graph/incremental_flow.hpp"
#include "graph/shortest_paths.hpp"
#include "model/random.hpp"

namespace arcwalk {
namespace {

/// Up to this many arcs, the simplex takes a few hundredths of a second.
constexpr std::size_t kMostArcsUnwatched = 20'000;
/// How many nodes are close by.
constexpr std::size_t kNeighbourhood = 200;
/// Each round keeps one hub in this many.
constexpr std::size_t kThinning = 6;

std::vector<Ends> ends_of(const std::vector<FlowArc>& arcs) {
  std::vector<Ends> ends;
  ends.reserve(arcs.size());
  for (const FlowArc& arc : arcs) ends.push_back({arc.from, arc.to});
  return ends;
}

/// Each arc of the problem is an edge of `graph_`: along it more flow is sent, and against it flow is taken
/// back.
class HastyFlow {
 public:
  HastyFlow(const std::vector<int>& supplies, const std::vector<FlowArc>& arcs, std::vector<int>& amounts)
      : arcs_(arcs),
        amounts_(amounts),
        graph_(supplies.size(), ends_of(arcs)),
        excess_(supplies),
        link_(supplies.size()) {
    for (EdgeId edge = 0; edge < arcs.size(); ++edge) {
      excess_[arcs[edge].from] -= amounts[edge];
      excess_[arcs[edge].to] += amounts[edge];
    }
  }

  bool run() {
    std::vector<NodeId> nodes(excess_.size());
    std::iota(nodes.begin(), nodes.end(), 0);
    Random(1).shuffle(nodes);
    for (const NodeId node : nodes) send_from(node, kNeighbourhood);
    std::erase_if(nodes, [&](NodeId node) { return excess_[node] == 0; });
    for (std::size_t hubs = nodes.size(); hubs > 1;) {
      hubs = (hubs + kThinning - 1) / kThinning;
      for (const int sign : {1, -1}) gather(std::span(nodes).first(hubs), sign);
    }
    // Something is left only where the network is not strongly connected.
    return std::all_of(nodes.begin(), nodes.end(),
                       [&](NodeId node) { return send_from(node, excess_.size()); });
  }

 private:
  int room(Arc arc) const {
    return arc.reversed() ? amounts_[arc.edge()] : arcs_[arc.edge()].capacity - amounts_[arc.edge()];
  }

  void push(Arc arc, int amount) {
    amounts_[arc.edge()] += arc.reversed() ? -amount : amount;
    excess_[graph_.tail(arc)] -= amount;
    excess_[graph_.head(arc)] += amount;
  }

  /// A breadth-first search over the arcs with room, of about `most` nodes. kNoNode when it finds no deficit.
  NodeId deficit_near(NodeId source, std::size_t most) {
    for (const NodeId node : reached_) link_[node] = kNoArc;
    reached_ = {source};
    for (std::size_t next = 0; next < std::min(reached_.size(), most); ++next) {
      for (const Arc arc : graph_.out(reached_[next])) {
        const NodeId head = graph_.head(arc);
        if (head == source || link_[head] != kNoArc || room(arc) == 0) continue;
        link_[head] = arc;
        reached_.push_back(head);
        if (excess_[head] < 0) return head;
      }
    }
    return kNoNode;
  }

  /// True when the node has no excess left.
  bool send_from(NodeId source, std::size_t most) {
    while (excess_[source] > 0) {
      const NodeId sink = deficit_near(source, most);
      if (sink == kNoNode) return false;
      int amount = std::min(excess_[source], -excess_[sink]);
      for (NodeId at = sink; at != source; at = graph_.tail(link_[at]))
        amount = std::min(amount, room(link_[at]));
      for (NodeId at = sink; at != source; at = graph_.tail(link_[at])) push(link_[at], amount);
    }
    return true;
  }

  /// Moves every excess (1) or every deficit (−1) to its nearest hub, over unlimited arcs. It cancels
  /// whatever it meets on the way.
  void gather(std::span<const NodeId> hubs, int sign) {
    // The search starts at the hubs, so an excess travels against it.
    std::vector<Cost> costs(graph_.arc_count(), kForbidden);
    for (EdgeId edge = 0; edge < arcs_.size(); ++edge) {
      if (arcs_[edge].capacity == FlowArc::kUnlimited)
        costs[(sign > 0 ? Arc::against(edge) : Arc::along(edge)).index] = arcs_[edge].cost;
    }
    ShortestPaths paths(graph_, costs);
    for (const NodeId hub : hubs) paths.add_source(hub);
    std::vector<NodeId> order;
    for (NodeId node = paths.settle_next(); node != kNoNode; node = paths.settle_next())
      order.push_back(node);
    for (auto node = order.rbegin(); node != order.rend(); ++node) {
      const Arc link = paths.link(*node);
      if (link != kNoArc && sign * excess_[*node] > 0) push(Arc::along(link.edge()), sign * excess_[*node]);
    }
  }

  const std::vector<FlowArc>& arcs_;
  std::vector<int>& amounts_;
  Graph graph_;
  std::vector<int> excess_;
  /// Of the latest search for a deficit.
  std::vector<Arc> link_;
  std::vector<NodeId> reached_;
};

}  // namespace

bool balance_in_haste(const std::vector<int>& supplies, const std::vector<FlowArc>& arcs,
                      std::vector<int>& amounts) {
  return HastyFlow(supplies, arcs, amounts).run();
}

std::optional<Flow> minimum_cost_flow(const std::vector<int>& supplies, const std::vector<FlowArc>& arcs,
                                      const Progress& progress) {
  if (arcs.size() <= kMostArcsUnwatched) return flow_by_simplex(supplies, arcs);
  IncrementalFlow solver(supplies, arcs);
  Flow flow{std::vector<int>(arcs.size()), {}, !progress.should_stop() && solver.settle(progress)};
  for (EdgeId arc = 0; arc < arcs.size(); ++arc) flow.amounts[arc] = solver.amount(arc);
  if (flow.is_cheapest) flow.potentials = solver.potentials();
  if (!flow.is_cheapest && !balance_in_haste(supplies, arcs, flow.amounts)) return std::nullopt;
  return flow;
}

}  // namespace arcwalk

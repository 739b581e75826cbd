#pragma once

// A minimum-cost flow that is mended after each change, by successive shortest paths.
//
// Each node has a potential, and an arc's *reduced cost* is its cost plus the potential at its tail, less
// that at its head. No arc with room has a reduced cost below 0, so the flow is always the cheapest for the
// supplies that it meets. What is not yet met is an excess at some nodes and a deficit at others. Sending an
// excess to the nearest deficit, by reduced costs, and lowering the potentials of the nodes that were nearer,
// keeps all that true.
//
// On streets the nearest deficit is nearly always close by, so a change costs a few dozen nodes whatever the
// size of the network. It can also be taken back, which lets a search try one.

#include <span>
#include <vector>

#include "graph/cost.hpp"
#include "graph/lemon/min_cost_flow.hpp"
#include "model/progress.hpp"

namespace arcwalk {

class IncrementalFlow {
 public:
  /// As for `flow_by_simplex`. An arc that costs kForbidden is never used. The flow is not yet settled.
  IncrementalFlow(std::vector<int> supplies, std::span<const FlowArc> arcs);

  int amount(EdgeId arc) const { return least_[arc] + ways_[way_of_[2 * arc + 1]].room; }
  Cost reduced_cost(EdgeId arc) const;
  /// What the amounts cost.
  Cost cost() const { return cost_; }
  /// With that of `origin` at 0.
  std::vector<Cost> potentials(NodeId origin = 0) const;
  /// The nodes that all searches have settled: a measure of time that is the same on every machine.
  std::uint64_t work() const { return work_; }

  /// Sets the least that an unlimited arc must carry, which is 0 at first.
  void set_least(EdgeId arc, int least);

  /// Meets all supplies. False when that is impossible, or `progress` says to stop.
  bool settle(const Progress& progress);
  /// The same after a small change. It gives up, and must be taken back, as soon as the cost is sure to end
  /// above `most_cost`, or one search has settled `most_nodes`.
  bool settle_nearby(Cost most_cost, std::size_t most_nodes);

  /// A state to come back to. The flow must be settled.
  struct Mark {
    std::size_t arcs = 0;
    std::size_t potentials = 0;
    Cost cost = 0;
  };
  Mark mark();
  void take_back(Mark mark);
  /// Forgets all marks.
  void keep();

  struct ArcChange {
    EdgeId arc = 0;
    int amount_before = 0;
    int least_before = 0;
  };
  /// In order, so an arc may be there several times.
  std::span<const ArcChange> changes_since(Mark mark) const { return std::span(arc_log_).subspan(mark.arcs); }

 private:
  /// An arc as seen from one end: forward with what it can still take, or backward with what it can give up.
  struct Way {
    NodeId head = 0;
    int room = 0;
    Cost cost = 0;
  };
  struct Node {
    /// Only differences count, so all may drift and wrap around together.
    std::uint64_t potential = 0;
    Cost distance = 0;
    std::uint32_t stamp = 0;
    /// The way by which the latest search came, as 2 × its arc, plus 1 if backward.
    std::uint32_t link = 0;
  };

  Cost reduced(NodeId tail, const Way& way) const {
    return way.cost + static_cast<Cost>(nodes_[tail].potential - nodes_[way.head].potential);
  }
  NodeId tail_of(std::uint32_t link) const { return ways_[way_of_[link ^ 1]].head; }

  void log(EdgeId arc);
  void add_excess(NodeId node, int amount);
  void push(std::uint32_t link, int amount);

  void begin_search();
  void add_source(NodeId node);
  NodeId settle_next(Cost farthest);
  NodeId nearest_deficit(NodeId source, Cost farthest, std::size_t most_nodes);
  void lower_potentials(Cost reach);
  void augment(NodeId source, NodeId deficit);
  void drop_settled_sources();
  bool send_to_neighbours(std::size_t most_nodes, const Progress& progress);
  bool level_all();
  void send_along_level_ways();

  std::vector<std::uint32_t> first_way_;
  std::vector<Way> ways_;
  /// From a way's place in `ways_` to its link, and back.
  std::vector<std::uint32_t> link_of_;
  std::vector<std::uint32_t> way_of_;
  std::vector<int> least_;
  std::vector<Node> nodes_;
  std::vector<int> excess_;
  /// All nodes with an excess or a deficit, and perhaps others.
  std::vector<NodeId> unsettled_;
  Cost cost_ = 0;
  std::uint64_t work_ = 0;

  bool is_logging_ = false;
  std::vector<ArcChange> arc_log_;
  std::vector<std::pair<NodeId, std::uint64_t>> potential_log_;

  // Of the search in hand. Nodes as near as the last wait in a queue, since most reduced costs are 0.
  std::uint32_t stamp_ = 0;
  std::vector<NodeId> reached_;
  std::size_t settled_ = 0;
  std::vector<std::pair<Cost, NodeId>> heap_;
};

}  // namespace arcwalk

#include "graph/join/plan.hpp"

#include <algorithm>

namespace arcwalk::join {
namespace {

/// A graph that edges can be taken out of and moved in. Each node keeps its arcs in a run of slots.
class Planner {
 public:
  Planner(const Graph& graph, const std::vector<bool>& forbidden)
      : runs_(graph.node_count()), slot_of_(graph.arc_count()) {
    slots_.reserve(graph.arc_count());
    for (NodeId node = 0; node < graph.node_count(); ++node) {
      const auto first = static_cast<std::uint32_t>(slots_.size());
      for (const Arc arc : graph.out(node)) {
        if (forbidden[arc.edge()] || graph.head(arc) == node) continue;
        slot_of_[arc.index] = static_cast<std::uint32_t>(slots_.size());
        slots_.push_back({arc, graph.head(arc)});
      }
      runs_[node] = {first, static_cast<std::uint32_t>(slots_.size()) - first};
    }
  }

  void reduce() {
    plan_.steps.reserve(runs_.size());
    for (NodeId first = 0; first < runs_.size(); ++first) {
      merge_parallels(first);
      reduce_at(first);
      while (!waiting_.empty()) {
        const NodeId node = waiting_.back();
        waiting_.pop_back();
        reduce_at(node);
      }
    }
  }

  /// Makes each hub a tree of small nodes joined by free edges, so that a search which reaches it
  /// need not look at all its edges.
  void split_hubs() {
    constexpr std::uint32_t kGroup = 8;
    for (NodeId hub = 0; hub < runs_.size(); ++hub) {
      if (runs_[hub].count <= kLargestNode) continue;
      while (runs_[hub].count > kGroup) {
        const Run old = runs_[hub];
        runs_[hub].count = 0;
        for (std::uint32_t done = 0; done < old.count; done += kGroup) {
          branch_off(hub, {old.first + done, std::min(kGroup, old.count - done)});
        }
      }
    }
  }

  /// Numbers what is left, one compact patch after another.
  Plan finish() {
    plan_.node_count = runs_.size();
    plan_.edge_count = slot_of_.size() / 2;
    reserve_core();
    number_.assign(runs_.size(), kNoNode);
    for (NodeId root = 0; root < runs_.size(); ++root) {
      if (runs_[root].count > 0 && number_[root] == kNoNode) number_patches(root);
    }
    for (const NodeId node : plan_.node_of) {
      for (const Slot& slot : out(node)) {
        const NodeId head = number_[slot.head];
        const std::uint32_t place = slot_of_[slot.arc.flipped().index] - runs_[slot.head].first;
        plan_.core.arcs.push_back({0, head, plan_.core.first_arc[head] + place});
        plan_.edge_of.push_back(slot.arc.edge());
      }
    }
    return std::move(plan_);
  }

 private:
  struct Slot {
    Arc arc;
    NodeId head = 0;
  };
  struct Run {
    std::uint32_t first = 0;
    std::uint32_t count = 0;
  };

  /// Parallel edges between two larger nodes are left alone, since finding them would take quadratic time.
  static constexpr std::uint32_t kMostSearched = 16;
  /// A node with more edges than this is a hub.
  static constexpr std::uint32_t kLargestNode = 32;

  std::span<const Slot> out(NodeId node) const {
    return {slots_.data() + runs_[node].first, runs_[node].count};
  }

  void remove(NodeId tail, Arc arc) {
    Run& run = runs_[tail];
    const Slot last = slots_[run.first + --run.count];
    slots_[slot_of_[arc.index]] = last;
    slot_of_[last.arc.index] = slot_of_[arc.index];
    if (run.count == 1 || run.count == 2) waiting_.push_back(tail);
  }

  void merge_parallels(NodeId node) {
    if (runs_[node].count > kMostSearched) return;
    for (std::uint32_t i = runs_[node].count; i-- > 1;) merge_with_parallel(node, out(node)[i]);
  }

  /// Takes out the edge of `gone`, which leaves `node`, if another runs beside it.
  void merge_with_parallel(NodeId node, Slot gone) {
    for (const Slot kept : out(node)) {
      if (kept.head != gone.head || kept.arc == gone.arc) continue;
      plan_.steps.push_back({.gone = gone.arc.edge(), .kept = kept.arc.edge(), .rule = Step::Rule::parallel});
      remove(node, gone.arc);
      remove(gone.head, gone.arc.flipped());
      return;
    }
  }

  void reduce_at(NodeId node) {
    if (runs_[node].count == 2) merge_parallels(node);
    if (runs_[node].count == 2) merge_series(node);
    if (runs_[node].count == 1) cut_dead_end(node);
  }

  void cut_dead_end(NodeId node) {
    const Slot gone = out(node)[0];
    plan_.steps.push_back({.gone = gone.arc.edge(), .node = node, .gone_end = gone.head});
    runs_[node].count = 0;
    remove(gone.head, gone.arc.flipped());
  }

  void merge_series(NodeId node) {
    const Slot kept = out(node)[0];
    const Slot gone = out(node)[1];
    plan_.steps.push_back({gone.arc.edge(), kept.arc.edge(), node, gone.head, kept.head, Step::Rule::series});
    runs_[node].count = 0;
    slot_of_[kept.arc.index] = slot_of_[gone.arc.flipped().index];
    slots_[slot_of_[kept.arc.index]] = kept;
    slots_[slot_of_[kept.arc.flipped().index]].head = gone.head;
    if (runs_[gone.head].count <= kMostSearched) {
      merge_with_parallel(gone.head, kept);
    } else if (runs_[kept.head].count <= kMostSearched) {
      merge_with_parallel(kept.head, {kept.arc.flipped(), gone.head});
    }
  }

  /// Moves some of a hub's old slots to a new node, and adds an edge from the hub to it.
  void branch_off(NodeId hub, Run moved) {
    const auto branch = static_cast<NodeId>(runs_.size());
    const Arc down = Arc::along(static_cast<EdgeId>(slot_of_.size() / 2));
    slot_of_.resize(slot_of_.size() + 2);
    runs_.push_back({static_cast<std::uint32_t>(slots_.size()), 0});
    slots_.resize(slots_.size() + moved.count + 1);
    for (std::uint32_t i = 0; i < moved.count; ++i) {
      const Slot slot = slots_[moved.first + i];
      slots_[slot_of_[slot.arc.flipped().index]].head = branch;
      append(branch, slot);
    }
    append(branch, {down.flipped(), hub});
    append(hub, {down, branch});
  }

  void append(NodeId tail, Slot slot) {
    slot_of_[slot.arc.index] = runs_[tail].first + runs_[tail].count++;
    slots_[slot_of_[slot.arc.index]] = slot;
  }

  void reserve_core() {
    std::size_t nodes = 0;
    std::size_t arcs = 0;
    for (const Run& run : runs_) {
      nodes += run.count > 0 ? 1 : 0;
      arcs += run.count;
    }
    plan_.core.first_arc.reserve(nodes + 1);
    plan_.core.is_terminal.resize(nodes);
    plan_.core.arcs.reserve(arcs);
    plan_.node_of.reserve(nodes);
    plan_.edge_of.reserve(arcs);
  }

  void add_core_node(NodeId node) {
    number_[node] = plan_.core.node_count();
    plan_.node_of.push_back(node);
    plan_.core.first_arc.push_back(plan_.core.first_arc.back() + runs_[node].count);
  }

  /// Each patch is a breadth-first search cut short, and the nodes at its rim seed further patches.
  void number_patches(NodeId root) {
    constexpr std::size_t kPatchSize = 256;
    std::vector<NodeId> seeds{root};
    for (std::size_t next = 0; next < seeds.size(); ++next) {
      if (number_[seeds[next]] != kNoNode) continue;
      const std::size_t first = plan_.node_of.size();
      add_core_node(seeds[next]);
      for (std::size_t done = first; done < plan_.node_of.size(); ++done) {
        const bool full = plan_.node_of.size() - first >= kPatchSize;
        for (const Slot& slot : out(plan_.node_of[done])) {
          if (number_[slot.head] != kNoNode) continue;
          if (full) {
            seeds.push_back(slot.head);
          } else {
            add_core_node(slot.head);
          }
        }
      }
    }
  }

  Plan plan_;
  std::vector<Run> runs_;
  std::vector<Slot> slots_;
  /// Where each arc is in `slots_`.
  std::vector<std::uint32_t> slot_of_;
  /// Nodes that have lost an edge, so that a rule may apply to them now.
  std::vector<NodeId> waiting_;
  /// Each node's number in the core.
  std::vector<NodeId> number_;
};

}  // namespace

Plan plan_reduction(const Graph& graph, const std::vector<bool>& forbidden) {
  Planner planner(graph, forbidden);
  planner.reduce();
  planner.split_hubs();
  return planner.finish();
}

}  // namespace arcwalk::join

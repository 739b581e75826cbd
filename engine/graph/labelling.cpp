#include "graph/labelling.hpp"

#include <numeric>
#include <queue>
#include <utility>

#include "model/error.hpp"
#include "model/random.hpp"

namespace arcwalk {
namespace {

constexpr std::uint32_t kNoEntry = ~0U;
constexpr std::size_t kMostLabelEntries = 60'000'000;
/// How many sampled trees pass through an average node.
constexpr std::size_t kTreesPerNode = 12;

struct Reached {
  NodeId node;
  /// The place in the tree of the node before it.
  std::uint32_t parent;
  Cost distance;
};

class Labeller {
 public:
  Labeller(const Graph& graph, std::span<const Cost> costs)
      : graph_(graph),
        costs_(costs),
        symmetric_(costs_alike_both_ways(costs)),
        distance_(graph.node_count(), kForbidden),
        parent_(distance_.size()),
        via_hub_(distance_.size(), kForbidden) {
    labels_.arriving.resize(distance_.size());
    if (!symmetric_) labels_.leaving.resize(distance_.size());
  }

  /// The shortest paths from `root`, or to it, that pass no hub yet. Parents come before their children.
  const std::vector<Reached>& open_paths(NodeId root, bool backward) {
    const HubLabel& own = side(!backward)[root];
    for (std::size_t i = 0; i < own.hubs.size(); ++i) via_hub_[own.hubs[i]] = own.distances[i];
    tree_.clear();
    reach(root, kNoEntry, 0);
    while (!open_.empty()) {
      const auto [distance, node] = open_.top();
      open_.pop();
      if (distance != distance_[node] || has_hub(side(backward)[node], distance)) continue;
      for (const Arc arc : graph_.out(node)) {
        reach(graph_.head(arc), static_cast<std::uint32_t>(tree_.size()),
              distance + costs_[(backward ? arc.flipped() : arc).index]);
      }
      tree_.push_back({node, parent_[node], distance});
    }
    for (const NodeId node : touched_) distance_[node] = kForbidden;
    touched_.clear();
    for (const std::uint32_t hub : own.hubs) via_hub_[hub] = kForbidden;
    return tree_;
  }

  void add_hub(NodeId hub) {
    spread(hub, false);
    if (!symmetric_) spread(hub, true);
    ++rank_;
    if (entries_ <= kMostLabelEntries) return;
    throw Error(ErrorCode::too_large,
                "The network is too large for this problem: its distances would take more than a "
                "gigabyte. Split it into districts of up to about 200,000 edges.");
  }

  HubLabels take() { return std::move(labels_); }

 private:
  std::vector<HubLabel>& side(bool backward) {
    return backward && !symmetric_ ? labels_.leaving : labels_.arriving;
  }

  void reach(NodeId node, std::uint32_t parent, Cost distance) {
    if (distance >= distance_[node]) return;
    if (distance_[node] == kForbidden) touched_.push_back(node);
    distance_[node] = distance;
    parent_[node] = parent;
    open_.emplace(distance, node);
  }

  /// The latest hubs are the nearest, and so the likeliest.
  bool has_hub(const HubLabel& label, Cost distance) const {
    for (std::size_t i = label.hubs.size(); i-- > 0;) {
      if (via_hub_[label.hubs[i]] + label.distances[i] <= distance) return true;
    }
    return false;
  }

  void spread(NodeId hub, bool backward) {
    for (const Reached& reached : open_paths(hub, backward)) {
      HubLabel& label = side(backward)[reached.node];
      label.hubs.push_back(rank_);
      label.distances.push_back(reached.distance);
      ++entries_;
    }
  }

  using Open = std::pair<Cost, NodeId>;

  const Graph& graph_;
  std::span<const Cost> costs_;
  bool symmetric_;
  HubLabels labels_;
  std::uint32_t rank_ = 0;
  std::size_t entries_ = 0;
  std::vector<Cost> distance_;
  std::vector<std::uint32_t> parent_;
  std::vector<Cost> via_hub_;
  std::vector<NodeId> touched_;
  std::vector<Reached> tree_;
  std::priority_queue<Open, std::vector<Open>, std::greater<>> open_;
};

/// Sampled trees, which count for each node the paths through it that have no hub.
class PathSample {
 public:
  explicit PathSample(std::size_t node_count) : score_(node_count), first_of_node_(node_count, kNoEntry) {}

  std::size_t open_paths() const { return open_paths_; }
  std::uint32_t score(NodeId node) const { return score_[node]; }

  void add(const std::vector<Reached>& tree) {
    const auto base = static_cast<std::uint32_t>(entries_.size());
    const auto cap = static_cast<std::uint32_t>(tree.size() / 8 + 2);
    for (const Reached& reached : tree) {
      const auto index = static_cast<std::uint32_t>(entries_.size());
      Entry entry{reached.node, cap, std::exchange(first_of_node_[reached.node], index)};
      if (reached.parent != kNoEntry) {
        entry.parent = base + reached.parent;
        entry.sibling = std::exchange(entries_[entry.parent].child, index);
      }
      entries_.push_back(entry);
    }
    for (std::size_t index = entries_.size(); index-- > base;) {
      Entry& entry = entries_[index];
      set_paths(entry, entry.paths + 1);
      if (entry.parent != kNoEntry)
        set_paths(entries_[entry.parent], entries_[entry.parent].paths + entry.paths);
    }
    open_paths_ += tree.size();
  }

  void remove_paths_through(NodeId node) {
    for (std::uint32_t index = first_of_node_[node]; index != kNoEntry;
         index = entries_[index].next_of_node) {
      const std::uint32_t paths = entries_[index].paths;
      if (paths == 0) continue;
      open_paths_ -= paths;
      for (std::uint32_t above = entries_[index].parent; above != kNoEntry; above = entries_[above].parent) {
        set_paths(entries_[above], entries_[above].paths - paths);
      }
      clear_subtree(index);
    }
  }

 private:
  struct Entry {
    NodeId node;
    /// The most that one tree adds to a score. Without it, the roots would look like the best hubs.
    std::uint32_t cap;
    std::uint32_t next_of_node;
    std::uint32_t parent = kNoEntry;
    std::uint32_t child = kNoEntry;
    std::uint32_t sibling = kNoEntry;
    std::uint32_t paths = 0;
  };

  void set_paths(Entry& entry, std::uint32_t paths) {
    score_[entry.node] += std::min(paths, entry.cap) - std::min(entry.paths, entry.cap);
    entry.paths = paths;
  }

  void clear_subtree(std::uint32_t top) {
    for (stack_.push_back(top); !stack_.empty();) {
      Entry& entry = entries_[stack_.back()];
      stack_.pop_back();
      set_paths(entry, 0);
      for (std::uint32_t child = entry.child; child != kNoEntry; child = entries_[child].sibling) {
        if (entries_[child].paths > 0) stack_.push_back(child);
      }
    }
  }

  std::vector<Entry> entries_;
  std::vector<std::uint32_t> score_;
  std::vector<std::uint32_t> first_of_node_;
  std::vector<std::uint32_t> stack_;
  std::size_t open_paths_ = 0;
};

/// Makes hubs of the best of `waiting` until three quarters of a fresh sample's paths have one.
/// Returns the nodes that still wait.
std::vector<NodeId> add_best_hubs(Labeller& labeller, std::span<const NodeId> waiting, std::size_t node_count,
                                  const Progress& progress) {
  PathSample sample(node_count);
  std::size_t roots = 0;
  while (roots < waiting.size() && sample.open_paths() < kTreesPerNode * waiting.size()) {
    sample.add(labeller.open_paths(waiting[roots++], false));
  }
  const bool is_last = roots == waiting.size();
  const std::size_t enough = sample.open_paths() / 4;

  std::priority_queue<std::pair<std::uint32_t, NodeId>> best;
  for (const NodeId node : waiting) best.emplace(sample.score(node), node);
  while (!best.empty() && (is_last || sample.open_paths() > enough)) {
    const auto [score, node] = best.top();
    best.pop();
    if (score != sample.score(node)) {
      best.emplace(sample.score(node), node);
      continue;
    }
    if (score > kTreesPerNode * kTreesPerNode) progress.throw_if_cancelled();
    labeller.add_hub(node);
    sample.remove_paths_through(node);
  }
  std::vector<NodeId> rest;
  for (; !best.empty(); best.pop()) rest.push_back(best.top().second);
  return rest;
}

}  // namespace

HubLabels label_nodes(const Graph& graph, std::span<const Cost> costs, Progress& progress) {
  const std::size_t node_count = graph.node_count();
  Labeller labeller(graph, costs);
  Random random(1);
  std::vector<NodeId> waiting(node_count);
  std::iota(waiting.begin(), waiting.end(), 0);
  for (double round = 0; !waiting.empty(); ++round) {
    progress.report("Measuring distances", round / (round + 3));
    progress.throw_if_cancelled();
    random.shuffle(waiting);
    waiting = add_best_hubs(labeller, waiting, node_count, progress);
  }
  return labeller.take();
}

}  // namespace arcwalk

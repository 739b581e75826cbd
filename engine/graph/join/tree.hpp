#pragma once

#include <vector>

#include "graph/join/events.hpp"
#include "graph/join/odd_sets.hpp"

namespace arcwalk::join {

/// Edmonds' search for an augmenting path, on the odd sets of a T-join.
///
/// The tree starts at an exposed set. From there it alternates between inner sets, reached by tight
/// edges, and their mates, which are outer like the root. Outer values rise and inner values fall with
/// time, until an edge to another exposed set is tight. Flipping the path to it then matches both.
class AlternatingTree {
 public:
  enum class Outcome : std::uint8_t {
    matched,
    paused,    ///< The budget ran out. The root is still exposed, and the values reached are kept.
    stranded,  ///< No other exposed set can be reached, so there is no join.
  };

  explicit AlternatingTree(OddSets& sets) : sets_(sets), core_(sets.core()) {}

  /// Searches from the exposed set around `root`, and pauses once it has looked at more nodes than
  /// its `budget` allows.
  Outcome search(NodeId root, std::uint64_t budget);

  /// How many nodes the last search looked at.
  std::uint64_t work() const { return work_; }

 private:
  Outcome run();
  std::uint64_t allowance() const;
  void on_arc_event(const Event& event);
  void on_set_event(const Event& event);

  void absorb(SetId outer, ArcId arc);
  void grow(SetId reached, ArcId entry);
  void shrink(ArcId arc);
  SetId climb_to_common_ancestor(SetId from_tail, SetId from_head);
  void expand_cycle(SetId cycle);
  void expand_star(SetId star);
  void free_star(SetId star);
  void augment(ArcId arc);

  void enlist(SetId set, Role role);
  void make_inner(SetId set, ArcId entry);
  void schedule(const Event& event);
  void scan_node(NodeId node);
  void scan_outer(SetId set);
  void scan_freed(SetId set);

  OddSets& sets_;
  const Core& core_;
  EventQueue events_;
  Cost now_ = 0;
  /// The first arc to an exposed set that will be tight. No later event matters.
  Event goal_;
  std::uint64_t work_ = 0;
  std::uint64_t budget_ = 0;
  /// An outer set was too large to scan within the budget, so time must not move on.
  bool overrun_ = false;
  /// Every node that has led a set of the tree.
  std::vector<NodeId> leaders_;

  // Kept between calls only to save allocations.
  std::vector<SetId> children_;
  std::vector<ArcId> ring_;
  std::vector<SetId> paths_[2];
};

}  // namespace arcwalk::join

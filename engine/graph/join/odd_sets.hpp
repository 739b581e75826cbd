#pragma once

// The dual of the T-join problem gives each set of nodes with an odd number of terminals a value of 0
// or more, so that the sets which an edge leaves add up to at most its length. An edge with nothing to
// spare is tight. A join is a cheapest one when its edges are tight and just one of them leaves each
// set that has a value.
//
// The sets are nested, and there are two kinds. A *star* is a centre node with smaller sets tied to it
// by tight edges; a terminal alone is a star with none. A *cycle* is Edmonds' blossom: an odd number
// of sets in a ring of tight edges. Wherever the join leaves either kind, those edges complete it inside.

#include <span>
#include <vector>

#include "graph/join/core.hpp"

namespace arcwalk::join {

/// A star has the number of its centre. Cycles are numbered after the nodes.
using SetId = std::uint32_t;

/// What a top-level set, or a node in no set, is doing.
enum class Role : std::uint8_t {
  bare,     ///< A node in no set. It is not a terminal, and the join does not touch it.
  exposed,  ///< No edge of the join leaves the set yet.
  matched,  ///< Its `link` is in the join and leads to its mate.
  outer,    ///< In the alternating tree, where its value rises with time.
  inner,    ///< In the alternating tree, where its value falls with time.
};

/// A node's *potential* is the total value of the sets around it. To change that for a whole top-level
/// set at once, it is split into the node's `offset` and the `level` of the set's *leader*, one of its
/// nodes. A new set takes the leader of its largest child, so that only the others' nodes are touched.
struct Member {
  Cost offset = 0;
  NodeId leader = 0;
  /// The nodes of a set follow each other in this list, from its leader on.
  NodeId next = kNone;

  // These count only in a leader. One that has stepped down keeps its last level, for its return.

  /// In the alternating tree this is the level at time 0, to which `rate` times the time is added.
  Cost level = 0;
  SetId top = 0;
  Role role = Role::bare;
  std::int8_t rate = 0;
  bool marked = false;
};

struct OddSet {
  /// The leader's level when the set's own value is 0.
  Cost floor = 0;
  /// An arc that leaves the set: at the top level to its mate, in a star to the centre, and in a cycle
  /// to the next child.
  ArcId link = kNone;
  /// For an inner set, the arc to its parent in the alternating tree.
  ArcId entry = kNone;
  SetId parent = kNone;
  SetId first_child = kNone;
  SetId sibling = kNone;
  NodeId leader = 0;
  NodeId last = 0;
  std::uint32_t size = 1;
};

/// The nested sets, their values, and the matching of the top-level ones.
class OddSets {
 public:
  /// Each terminal is an exposed set of value 0. The core must outlive this.
  explicit OddSets(const Core& core);

  const Core& core() const { return core_; }
  /// One more than the greatest set number.
  SetId capacity() const { return static_cast<SetId>(sets_.size()); }
  bool is_star(SetId set) const { return set < members_.size(); }

  OddSet& operator[](SetId set) { return sets_[set]; }
  const OddSet& operator[](SetId set) const { return sets_[set]; }
  Member& member(NodeId node) { return members_[node]; }
  const Member& member(NodeId node) const { return members_[node]; }
  Member& leader_of(SetId set) { return members_[sets_[set].leader]; }
  const Member& leader_of(SetId set) const { return members_[sets_[set].leader]; }

  /// The top-level set around a node. For a bare node it is the node's own number.
  SetId top(NodeId node) const { return members_[members_[node].leader].top; }
  SetId top_at_head(ArcId arc) const { return top(core_.head(arc)); }
  SetId top_at_tail(ArcId arc) const { return top(core_.tail(arc)); }
  Role role_at(NodeId node) const { return members_[members_[node].leader].role; }

  // In the alternating tree, these three give the figure for time 0.
  Cost potential(NodeId node) const { return members_[node].offset + members_[members_[node].leader].level; }
  /// What an arc between two top-level sets has to spare.
  Cost slack(NodeId tail, ArcId arc) const {
    return core_.arcs[arc].length - potential(tail) - potential(core_.head(arc));
  }
  Cost value(SetId set) const {
    const SetId parent = sets_[set].parent;
    const bool leads_parent = parent != kNone && sets_[parent].leader == sets_[set].leader;
    return (leads_parent ? sets_[parent].floor : leader_of(set).level) - sets_[set].floor;
  }

  /// Calls `visit` with each node of a set.
  template <class Visit>
  void for_each_node(SetId set, Visit&& visit) const {
    NodeId node = sets_[set].leader;
    for (std::uint32_t left = sets_[set].size; left > 0; --left, node = members_[node].next) visit(node);
  }

  /// Gives a top-level set a role from time `now` on.
  void set_role(SetId set, Role role, Cost now = 0) {
    Member& leader = leader_of(set);
    const std::int8_t rate = role == Role::outer ? 1 : role == Role::inner ? -1 : 0;
    leader.level += (leader.rate - rate) * now;
    leader.rate = rate;
    leader.role = role;
  }

  /// Makes mates of the top-level sets at the ends of an arc, without a change of role.
  void link(SetId at_tail, ArcId arc, SetId at_head) {
    sets_[at_tail].link = arc;
    sets_[at_head].link = core_.twin(arc);
  }

  SetId new_cycle();
  /// Lets the number of a cycle that is gone be used again.
  void release(SetId cycle) { spare_cycles_.push_back(cycle); }

  /// Makes `set`, a new cycle or the number of a node in no set, from top-level sets whose links are
  /// in place. Its value is 0, and its link and role are for the caller to give.
  void wrap(SetId set, std::span<const SetId> children, Cost now);

  /// Takes apart a top-level set of value 0 and lists its `children`, which keep their links and have
  /// the role `matched`. A star's centre is left bare, even if it is a terminal.
  void unwrap(SetId set, std::vector<SetId>& children, Cost now);

  /// Puts every node on its own with potential 0, but leaves the records of the sets for `wrap` to reuse.
  void scatter();

  /// Makes a node that is in no set an exposed star if it is a terminal, and otherwise bare.
  void stand_alone(NodeId node);

 private:
  /// Gives the nodes of a set another leader, and adds `shift` to their offsets.
  void move_nodes(SetId set, NodeId leader, Cost shift);

  const Core& core_;
  std::vector<Member> members_;
  std::vector<OddSet> sets_;
  std::vector<SetId> spare_cycles_;
};

}  // namespace arcwalk::join

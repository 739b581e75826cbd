#include "graph/join/tree.hpp"

#include <algorithm>
#include <cassert>

namespace arcwalk::join {

AlternatingTree::Outcome AlternatingTree::search(NodeId root, std::uint64_t budget) {
  events_.clear();
  leaders_.clear();
  now_ = 0;
  goal_ = {kForbidden};
  work_ = 0;
  budget_ = budget;
  overrun_ = false;
  enlist(sets_.top(root), Role::outer);
  scan_outer(sets_.top(root));

  const Outcome outcome = run();
  for (const NodeId node : leaders_) {
    const Member& leader = sets_.member(node);
    if (leader.rate != 0) sets_.set_role(leader.top, Role::matched, now_);
  }
  if (outcome != Outcome::matched) sets_.set_role(sets_.top(root), Role::exposed);
  return outcome;
}

AlternatingTree::Outcome AlternatingTree::run() {
  while (!overrun_ && now_ < goal_.time && !events_.empty()) {
    const Event event = events_.pop();
    if (event.time >= goal_.time) break;
    if (work_ > allowance()) return Outcome::paused;
    if (event.arc == kNone) {
      on_set_event(event);
    } else {
      on_arc_event(event);
    }
  }
  if (overrun_) return Outcome::paused;
  if (goal_.arc == kNone) return Outcome::stranded;
  now_ = goal_.time;
  augment(goal_.arc);
  return Outcome::matched;
}

/// With a goal in sight, finishing is likely to cost less than growing the tree again later.
std::uint64_t AlternatingTree::allowance() const {
  constexpr std::uint64_t kOverdraft = 4;
  return goal_.arc == kNone ? budget_ : kOverdraft * budget_;
}

// Events are never withdrawn. One that no longer holds is dropped here, since whatever changed its
// time scheduled another.
void AlternatingTree::on_arc_event(const Event& event) {
  const Member& near = sets_.member(sets_.member(event.subject).leader);
  const Member& far = sets_.member(sets_.member(core_.head(event.arc)).leader);
  if (&near == &far || far.role == Role::inner) return;
  if (sets_.slack(event.subject, event.arc) != (near.rate + far.rate) * event.time) return;
  now_ = event.time;
  if (far.role == Role::matched) {
    grow(far.top, core_.twin(event.arc));
  } else if (far.role == Role::bare) {
    absorb(near.top, event.arc);
  } else {
    shrink(event.arc);
  }
}

void AlternatingTree::on_set_event(const Event& event) {
  const SetId set = event.subject;
  const Member& leader = sets_.leader_of(set);
  if (leader.top != set || leader.role != Role::inner || sets_.value(set) != event.time) return;
  now_ = event.time;
  if (sets_.is_star(set)) {
    expand_star(set);
  } else {
    expand_cycle(set);
  }
}

/// Makes a star of the bare node that an outer set has reached, with that set as its one child.
void AlternatingTree::absorb(SetId outer, ArcId arc) {
  const NodeId centre = core_.head(arc);
  sets_[centre].link = sets_[outer].link;
  sets_[outer].link = arc;
  sets_.wrap(centre, {&outer, 1}, now_);
  scan_node(centre);
}

void AlternatingTree::grow(SetId reached, ArcId entry) {
  make_inner(reached, entry);
  const SetId mate = sets_.top_at_head(sets_[reached].link);
  enlist(mate, Role::outer);
  scan_outer(mate);
}

/// Makes one outer set of the odd cycle that an arc between two outer sets closes.
void AlternatingTree::shrink(ArcId arc) {
  const SetId base = climb_to_common_ancestor(sets_.top_at_tail(arc), sets_.top_at_head(arc));
  const auto arc_upward = [&](const std::vector<SetId>& path, std::size_t i) {
    return i % 2 == 0 ? sets_[path[i]].link : sets_[path[i]].entry;
  };
  const SetId cycle = sets_.new_cycle();
  sets_[cycle].link = sets_[base].link;

  // The ring runs down from the base to the arc's tail, and from its head up again.
  children_.assign(1, base);
  for (std::size_t i = paths_[0].size(); i-- > 0;) {
    sets_[children_.back()].link = core_.twin(arc_upward(paths_[0], i));
    children_.push_back(paths_[0][i]);
  }
  sets_[children_.back()].link = arc;
  for (std::size_t i = 0; i < paths_[1].size(); ++i) {
    sets_[paths_[1][i]].link = arc_upward(paths_[1], i);
    children_.push_back(paths_[1][i]);
  }
  sets_.wrap(cycle, children_, now_);
  enlist(cycle, Role::outer);
  for (const std::vector<SetId>& path : paths_) {
    for (std::size_t i = 1; i < path.size(); i += 2) scan_outer(path[i]);
  }
}

/// Leaves in `paths_` the sets from each start up to the ancestor, without it: outer and inner by turns.
/// The two sides climb in step, so that the work is in proportion to the cycle and not to the tree.
SetId AlternatingTree::climb_to_common_ancestor(SetId from_tail, SetId from_head) {
  SetId at[] = {from_tail, from_head};
  for (std::vector<SetId>& path : paths_) path.clear();
  std::size_t side = 0;
  while (!sets_.leader_of(at[side]).marked) {
    const SetId outer = at[side];
    sets_.leader_of(outer).marked = true;
    paths_[side].push_back(outer);
    at[side] = kNone;
    if (sets_[outer].link != kNone) {
      const SetId inner = sets_.top_at_head(sets_[outer].link);
      paths_[side].push_back(inner);
      at[side] = sets_.top_at_head(sets_[inner].entry);
    }
    if (at[1 - side] != kNone) side = 1 - side;
  }
  for (const std::vector<SetId>& path : paths_) {
    for (const SetId set : path) sets_.leader_of(set).marked = false;
  }
  std::vector<SetId>& overshot = paths_[1 - side];
  overshot.erase(std::find(overshot.begin(), overshot.end(), at[side]), overshot.end());
  return at[side];
}

/// Replaces an inner cycle by the even path around it from its entry to its link. The other children
/// pair up and leave the tree.
void AlternatingTree::expand_cycle(SetId cycle) {
  ArcId entry = sets_[cycle].entry;
  const ArcId link = sets_[cycle].link;
  sets_.unwrap(cycle, children_, now_);
  const auto holder = [&](ArcId arc) {
    return std::find(children_.begin(), children_.end(), sets_.top_at_tail(arc));
  };
  std::rotate(children_.begin(), holder(entry), children_.end());
  auto end = static_cast<std::size_t>(holder(link) - children_.begin());
  ring_.clear();
  for (const SetId child : children_) ring_.push_back(sets_[child].link);
  if (end % 2 != 0) {
    end = children_.size() - end;
    std::reverse(children_.begin() + 1, children_.end());
    std::reverse(ring_.begin(), ring_.end());
    for (ArcId& arc : ring_) arc = core_.twin(arc);
  }

  for (std::size_t i = 0; i < end; i += 2) {
    sets_.link(children_[i], ring_[i], children_[i + 1]);
    make_inner(children_[i], entry);
    enlist(children_[i + 1], Role::outer);
    entry = core_.twin(ring_[i + 1]);
  }
  sets_[children_[end]].link = link;
  make_inner(children_[end], entry);
  for (std::size_t i = end + 1; i < children_.size(); i += 2)
    sets_.link(children_[i], ring_[i], children_[i + 1]);
  for (std::size_t i = end + 1; i < children_.size(); ++i) scan_freed(children_[i]);
  for (std::size_t i = 1; i < end; i += 2) scan_outer(children_[i]);
}

/// Replaces an inner star. Where the tree passes through its centre, that becomes an outer star: a
/// child that holds the entry or the link stays inner beside it, and where the centre itself holds one,
/// the outer set at the other end of that arc becomes a child.
void AlternatingTree::expand_star(SetId star) {
  const ArcId entry = sets_[star].entry;
  const ArcId link = sets_[star].link;
  sets_.unwrap(star, children_, now_);
  const SetId above = sets_.top_at_tail(entry);
  const SetId below = sets_.top_at_tail(link);
  std::erase_if(children_, [&](SetId child) { return child == above || child == below; });
  if (above == below && above != star) {
    sets_[above].link = link;
    make_inner(above, entry);
    free_star(star);
    return;
  }

  const std::size_t unscanned = children_.size();
  if (above == star) {
    const SetId parent = sets_.top_at_head(entry);
    sets_[star].link = sets_[parent].link;
    sets_[parent].link = core_.twin(entry);
    children_.push_back(parent);
  } else {
    sets_.link(above, sets_[above].link, star);
    make_inner(above, entry);
  }
  if (below == star) {
    children_.push_back(sets_.top_at_head(link));
  } else {
    make_inner(below, sets_[below].link);
    sets_[below].link = link;
  }
  sets_.wrap(star, children_, now_);
  enlist(star, Role::outer);
  scan_node(star);
  for (std::size_t i = 0; i < unscanned; ++i) scan_outer(children_[i]);
}

/// Lets a centre and its remaining `children_` leave the tree, as a smaller star matched to one of them.
void AlternatingTree::free_star(SetId star) {
  if (!children_.empty()) {
    const SetId mate = children_.back();
    children_.pop_back();
    sets_.link(mate, sets_[mate].link, star);
    sets_.wrap(star, children_, now_);
    sets_.set_role(star, Role::matched);
    scan_freed(mate);
  }
  scan_freed(star);
}

/// Flips the path from the root along `arc` to an exposed set.
void AlternatingTree::augment(ArcId arc) {
  SetId below = sets_.top_at_head(arc);
  sets_.set_role(below, Role::matched);
  for (;;) {
    const SetId outer = sets_.top_at_tail(arc);
    const ArcId upward = sets_[outer].link;
    sets_.link(outer, arc, below);
    if (upward == kNone) return;
    below = sets_.top_at_head(upward);
    arc = core_.twin(sets_[below].entry);
  }
}

void AlternatingTree::enlist(SetId set, Role role) {
  leaders_.push_back(sets_[set].leader);
  sets_.set_role(set, role, now_);
}

void AlternatingTree::make_inner(SetId set, ArcId entry) {
  sets_[set].entry = entry;
  enlist(set, Role::inner);
  schedule({sets_.value(set), set, kNone});
}

inline void AlternatingTree::schedule(const Event& event) {
  assert(event.time >= now_);
  events_.push_if(event.time < goal_.time, event);
}

/// Schedules the arcs that leave a node which has just become outer.
void AlternatingTree::scan_node(NodeId node) {
  ++work_;
  const NodeId own_leader = sets_.member(node).leader;
  const Cost potential = sets_.potential(node);
  for (ArcId arc = core_.first_arc[node], end = core_.first_arc[node + 1]; arc < end; ++arc) {
    const Member& head = sets_.member(core_.head(arc));
    const Member& leader = sets_.member(head.leader);
    const Cost slack = core_.arcs[arc].length - potential - head.offset - leader.level;
    // Between two outer sets the slack is even, and closes from both ends.
    const Event event{slack >> (leader.role == Role::outer ? 1 : 0), node, arc};
    // One `&` after another, as a branch on any of these would be mispredicted half of the time.
    const bool wanted =
        (head.leader != own_leader) & (leader.role != Role::inner) & (event.time < goal_.time);
    if (wanted & (leader.role == Role::exposed)) {
      goal_ = event;
    } else {
      events_.push_if(wanted, event);
    }
  }
}

void AlternatingTree::scan_outer(SetId set) {
  overrun_ = overrun_ || sets_[set].size > allowance();
  if (overrun_) return;
  sets_.for_each_node(set, [&](NodeId node) { scan_node(node); });
}

/// Schedules the arcs from outer sets to one that has just left the tree.
void AlternatingTree::scan_freed(SetId set) {
  work_ += sets_[set].size;
  sets_.for_each_node(set, [&](NodeId node) {
    for (ArcId arc = core_.first_arc[node]; arc < core_.first_arc[node + 1]; ++arc) {
      const NodeId head = core_.head(arc);
      if (sets_.role_at(head) == Role::outer) schedule({sets_.slack(node, arc), head, core_.twin(arc)});
    }
  });
}

}  // namespace arcwalk::join

#include "graph/join/odd_sets.hpp"

#include <algorithm>
#include <cassert>

namespace arcwalk::join {

OddSets::OddSets(const Core& core) : core_(core), members_(core.node_count()) {
  // A cycle has three children or more, so there are at most half as many cycles as nodes.
  sets_.reserve(members_.size() + members_.size() / 2);
  sets_.resize(members_.size());
  for (NodeId node = 0; node < members_.size(); ++node) stand_alone(node);
}

SetId OddSets::new_cycle() {
  if (spare_cycles_.empty()) {
    sets_.emplace_back();
    return capacity() - 1;
  }
  const SetId cycle = spare_cycles_.back();
  spare_cycles_.pop_back();
  sets_[cycle] = {};
  return cycle;
}

void OddSets::wrap(SetId set, std::span<const SetId> children, Cost now) {
  if (children.empty()) return;
  const SetId largest = *std::max_element(children.begin(), children.end(),
                                          [&](SetId a, SetId b) { return sets_[a].size < sets_[b].size; });
  OddSet& whole = sets_[set];
  Member& leader = leader_of(largest);
  leader.top = set;
  whole.floor = leader.level + leader.rate * now;
  whole.first_child = children.front();
  whole.leader = sets_[largest].leader;
  whole.last = sets_[largest].last;
  whole.size = sets_[largest].size;
  const auto append = [&](NodeId first, NodeId last, std::uint32_t count) {
    members_[whole.last].next = first;
    whole.last = last;
    whole.size += count;
  };

  for (std::size_t i = 0; i < children.size(); ++i) {
    OddSet& child = sets_[children[i]];
    child.parent = set;
    child.sibling = i + 1 < children.size() ? children[i + 1] : kNone;
    if (children[i] == largest) continue;
    set_role(children[i], Role::matched, now);
    move_nodes(children[i], whole.leader, members_[child.leader].level - whole.floor);
    append(child.leader, child.last, child.size);
  }
  if (is_star(set)) {
    members_[set].leader = whole.leader;
    members_[set].offset = -whole.floor;
    append(set, set, 1);
  }
}

void OddSets::unwrap(SetId set, std::vector<SetId>& children, Cost now) {
  set_role(set, Role::matched, now);
  assert(value(set) == 0);
  const OddSet& whole = sets_[set];
  children.clear();
  for (SetId id = whole.first_child; id != kNone; id = sets_[id].sibling) {
    children.push_back(id);
    OddSet& child = sets_[id];
    child.parent = kNone;
    members_[child.leader].top = id;
    if (child.leader != whole.leader)
      move_nodes(id, child.leader, whole.floor - members_[child.leader].level);
  }
  if (is_star(set)) {
    stand_alone(set);
    members_[set].role = Role::bare;
  } else {
    release(set);
  }
}

void OddSets::scatter() {
  for (NodeId node = 0; node < members_.size(); ++node) members_[node] = {.leader = node, .top = node};
}

void OddSets::stand_alone(NodeId node) {
  Member& member = members_[node];
  member = {.leader = node, .top = node, .role = core_.is_terminal[node] != 0 ? Role::exposed : Role::bare};
  sets_[node] = {.leader = node, .last = node};
}

void OddSets::move_nodes(SetId set, NodeId leader, Cost shift) {
  for_each_node(set, [&](NodeId node) {
    members_[node].leader = leader;
    members_[node].offset += shift;
  });
}

}  // namespace arcwalk::join

#include "graph/join/warm_start.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace arcwalk::join {
namespace {

class Refit {
 public:
  explicit Refit(OddSets& sets) : sets_(sets), core_(sets.core()) {}

  /// Builds the sets again, children first. One that stays at the top level keeps its old value, grown
  /// with the lengths, and has its exit for a link.
  void rebuild(const Solution& last, double growth) {
    std::vector<Cost> values(last.sets.size());
    for (std::size_t i = 0; i < values.size(); ++i) {
      const auto most = static_cast<double>(core_.arcs[last.exits[i]].length);
      values[i] = static_cast<Cost>(std::min(static_cast<double>(sets_.value(last.sets[i])) * growth, most));
    }
    sets_.scatter();
    std::vector<std::uint8_t> broken(sets_.capacity());
    for (std::size_t i = values.size(); i-- > 0;) {
      const SetId set = last.sets[i];
      if (broken[set] == 0 && restore(set)) {
        sets_.leader_of(set).level += values[i];
        sets_.leader_of(set).role = Role::matched;
        continue;
      }
      broken[set] = 1;
      if (sets_[set].parent != kNone) broken[sets_[set].parent] = 1;
    }
    for (std::size_t i = 0; i < values.size(); ++i) {
      const SetId set = last.sets[i];
      if (broken[set] != 0) {
        discard(set);
      } else if (sets_[set].parent == kNone || broken[sets_[set].parent] != 0) {
        sets_[set].parent = kNone;
        sets_[set].link = last.exits[i];
        tops_.push_back(set);
      }
    }
    for (NodeId node = 0; node < core_.node_count(); ++node) {
      if (core_.is_terminal[node] != 0 && sets_.role_at(node) == Role::bare) sets_.stand_alone(node);
    }
  }

  /// Shares the slack of each matched edge between its two ends, whatever that does to other edges.
  void tighten_links() {
    for (const SetId set : tops_) {
      const SetId mate = mate_of(set);
      if (mate == kNone || mate < set) continue;
      add_value(set, link_slack(set) / 2);
      add_value(mate, link_slack(set));
      add_value(set, link_slack(set));
    }
  }

  void relieve_overdrawn_edges() {
    for (NodeId node = 0; node < core_.node_count(); ++node) {
      for (ArcId arc = core_.first_arc[node]; arc < core_.first_arc[node + 1]; ++arc) {
        if (is_overdrawn(node, arc)) relieve(node, arc);
      }
    }
  }

  /// Gives slack that a matched edge has gained to whichever end has room, and failing that parts them.
  void settle_matching() {
    for (const SetId set : tops_) {
      if (sets_.leader_of(set).top != set || sets_.leader_of(set).role != Role::matched) continue;
      const SetId mate = mate_of(set);
      if (mate != kNone && link_slack(set) > 0) add_value(set, room(set));
      if (mate != kNone && link_slack(set) > 0) add_value(mate, room(mate));
      if (mate == kNone || link_slack(set) > 0) expose(set);
    }
  }

 private:
  Cost link_slack(SetId set) const { return sets_.slack(core_.tail(sets_[set].link), sets_[set].link); }

  bool is_overdrawn(NodeId tail, ArcId arc) const {
    const bool apart = sets_.member(tail).leader != sets_.member(core_.head(arc)).leader;
    return (apart ? sets_.slack(tail, arc) : 0) < 0;
  }

  /// The value of a set that is at the top level for now, whatever its record says of its parent.
  Cost top_value(SetId set) const { return sets_.leader_of(set).level - sets_[set].floor; }

  /// Changes the value of a top-level set, but not to below 0.
  void add_value(SetId set, Cost change) { sets_.leader_of(set).level += std::max(change, -top_value(set)); }

  SetId mate_of(SetId set) const {
    const SetId other = sets_.top_at_head(sets_[set].link);
    return sets_[other].link == core_.twin(sets_[set].link) ? other : kNone;
  }

  /// How far the value of a top-level set can rise.
  Cost room(SetId set) const {
    Cost least = kForbidden;
    sets_.for_each_node(set, [&](NodeId node) {
      for (ArcId arc = core_.first_arc[node]; arc < core_.first_arc[node + 1]; ++arc) {
        if (sets_.top_at_head(arc) != set) least = std::min(least, sets_.slack(node, arc));
      }
    });
    return least;
  }

  void expose(SetId set) {
    sets_[set].link = kNone;
    sets_.set_role(set, Role::exposed);
  }

  void discard(SetId set) {
    if (sets_.is_star(set)) {
      sets_.stand_alone(set);
    } else {
      sets_.release(set);
    }
  }

  /// Wraps a set's children again, if their links can be made tight.
  bool restore(SetId set) {
    children_.clear();
    for (SetId child = sets_[set].first_child; child != kNone; child = sets_[child].sibling) {
      children_.push_back(child);
    }
    if (sets_.is_star(set) && (children_.size() + core_.is_terminal[set]) % 2 == 0) return false;
    if (children_.empty()) return true;
    if (!tighten_children(set) || has_overdrawn_edge_inside(set)) return false;
    sets_.wrap(set, children_, 0);
    return true;
  }

  bool tighten_children(SetId set) {
    changes_.clear();
    for (const SetId child : children_) changes_.push_back(link_slack(child));
    if (!sets_.is_star(set)) {
      // Around an odd ring, x[i] + x[i + 1] = slack[i] has one solution, and x[0] is half the
      // alternating sum. That sum is even, as the potentials within a child are all odd or all even.
      Cost change = 0;
      for (const Cost slack : changes_) {
        change = slack - change;
        if (std::abs(change) > kForbidden) return false;
      }
      change /= 2;
      for (Cost& slack : changes_) {
        const Cost next = slack - change;
        slack = change;
        change = next;
      }
    }
    for (std::size_t i = 0; i < children_.size(); ++i) {
      if (top_value(children_[i]) + changes_[i] < 0) return false;
    }
    for (std::size_t i = 0; i < children_.size(); ++i) add_value(children_[i], changes_[i]);
    return true;
  }

  /// Each edge between two parts of a set has an end outside its largest child, so that one is skipped.
  bool has_overdrawn_edge_inside(SetId set) const {
    bool found = false;
    const auto check = [&](NodeId node) {
      for (ArcId arc = core_.first_arc[node]; arc < core_.first_arc[node + 1]; ++arc) {
        if (is_overdrawn(node, arc) && sets_[sets_.top_at_head(arc)].parent == set) found = true;
      }
    };
    for (const SetId child : children_) {
      if (sets_[child].leader != sets_[set].leader) sets_.for_each_node(child, check);
    }
    if (sets_.is_star(set)) check(set);
    return found;
  }

  /// Lowers the values at the ends of an arc, and takes sets apart where that is not enough.
  void relieve(NodeId tail, ArcId arc) {
    const NodeId head = core_.head(arc);
    for (;;) {
      for (const NodeId end : {head, tail}) add_value(sets_.top(end), sets_.slack(tail, arc));
      if (sets_.slack(tail, arc) >= 0) return;
      const SetId set = sets_.top(sets_.potential(tail) > sets_.potential(head) ? tail : head);
      sets_.unwrap(set, children_, 0);
      for (const SetId child : children_) expose(child);
      if (sets_.is_star(set)) sets_.stand_alone(set);
    }
  }

  OddSets& sets_;
  const Core& core_;
  /// The sets that `rebuild` left at the top level.
  std::vector<SetId> tops_;
  std::vector<SetId> children_;
  std::vector<Cost> changes_;
};

}  // namespace

std::vector<Cost> sample_lengths(const Core& core) {
  constexpr std::size_t kSamples = 256;
  const std::size_t stride = core.arcs.size() / kSamples + 1;
  std::vector<Cost> sample;
  for (std::size_t arc = 0; arc < core.arcs.size(); arc += stride) sample.push_back(core.arcs[arc].length);
  return sample;
}

std::optional<double> common_growth(std::span<const Cost> before, std::span<const Cost> after) {
  constexpr double kGreatestDrift = 0.1;
  const auto old_total = static_cast<double>(std::accumulate(before.begin(), before.end(), Cost{0}));
  const auto new_total = static_cast<double>(std::accumulate(after.begin(), after.end(), Cost{0}));
  if (old_total == 0) return std::nullopt;
  const double growth = new_total / old_total;
  double drift = 0;
  for (std::size_t i = 0; i < before.size(); ++i) {
    drift += std::abs(static_cast<double>(after[i]) - growth * static_cast<double>(before[i]));
  }
  return drift <= kGreatestDrift * new_total ? std::optional(growth) : std::nullopt;
}

void warm_start(OddSets& sets, const Solution& last, double growth) {
  Refit refit(sets);
  refit.rebuild(last, growth);
  refit.tighten_links();
  refit.relieve_overdrawn_edges();
  refit.settle_matching();
}

}  // namespace arcwalk::join

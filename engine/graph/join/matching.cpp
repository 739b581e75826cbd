#include "graph/join/matching.hpp"

#include <algorithm>
#include <cmath>

#include "graph/join/tree.hpp"

namespace arcwalk::join {
namespace {

constexpr std::uint64_t kFirstBudget = 2;
constexpr std::uint64_t kBudgetGrowth = 8;
constexpr std::uint64_t kWorkBetweenReports = 1 << 14;

bool leads(const OddSets& sets, NodeId node) { return sets.member(node).leader == node; }

/// Each round takes a similar time and leaves a similar share of the roots, hence the logarithm.
void report(Progress& progress, std::size_t exposed, std::size_t at_first) {
  progress.throw_if_cancelled();
  progress.report("Pairing the odd nodes", 1 - std::log1p(exposed) / std::log1p(at_first));
}

struct Exit {
  SetId set;
  ArcId arc;
};

/// The join leaves `set` through its child `base`, or with kNone through its centre. Adds the exits
/// that follow for the other children.
void add_other_exits(const OddSets& sets, SetId set, SetId base, std::vector<Exit>& exits) {
  if (sets.is_star(set)) {
    for (SetId child = sets[set].first_child; child != kNone; child = sets[child].sibling) {
      if (child != base) exits.push_back({child, sets[child].link});
    }
    return;
  }
  const auto next = [&](SetId child) {
    return sets[child].sibling == kNone ? sets[set].first_child : sets[child].sibling;
  };
  for (SetId child = next(base); child != base; child = next(next(child))) {
    exits.push_back({child, sets[child].link});
    exits.push_back({next(child), sets.core().twin(sets[child].link)});
  }
}

}  // namespace

void raise_terminals(OddSets& sets) {
  const Core& core = sets.core();
  for (NodeId node = 0; node < core.node_count(); ++node) {
    if (core.is_terminal[node] == 0) continue;
    Cost room = kForbidden;
    for (ArcId arc = core.first_arc[node]; arc < core.first_arc[node + 1]; ++arc) {
      room = std::min(room, core.arcs[arc].length >> core.is_terminal[core.head(arc)]);
    }
    sets.member(node).level = room;
  }
}

bool match_exposed_sets(OddSets& sets, Progress& progress) {
  std::vector<NodeId> roots;
  for (NodeId node = 0; node < sets.core().node_count(); ++node) {
    if (sets.member(node).role == Role::exposed && leads(sets, node)) roots.push_back(node);
  }
  const std::size_t at_first = roots.size();
  std::size_t exposed = at_first;
  std::uint64_t work = 0;
  AlternatingTree tree(sets);
  for (std::uint64_t budget = kFirstBudget; exposed > 0; budget *= kBudgetGrowth) {
    for (const NodeId root : roots) {
      if (sets.role_at(root) != Role::exposed) continue;
      const AlternatingTree::Outcome outcome = tree.search(root, budget);
      if (outcome == AlternatingTree::Outcome::stranded) return false;
      if (outcome == AlternatingTree::Outcome::matched) exposed -= 2;
      work += tree.work();
      if (work < kWorkBetweenReports) continue;
      work = 0;
      report(progress, exposed, at_first);
    }
    std::erase_if(roots, [&](NodeId root) { return sets.role_at(root) != Role::exposed; });
  }
  return true;
}

Solution read_solution(const OddSets& sets) {
  Solution solution;
  solution.sets.reserve(sets.capacity());
  solution.exits.reserve(sets.capacity());
  std::vector<Exit> waiting;
  for (NodeId node = 0; node < sets.core().node_count(); ++node) {
    if (!leads(sets, node) || sets.member(node).role == Role::bare) continue;
    waiting.push_back({sets.top(node), sets[sets.top(node)].link});
    while (!waiting.empty()) {
      const Exit exit = waiting.back();
      waiting.pop_back();
      // The same arc leaves every set from the star of its tail up to this one.
      const auto first = static_cast<std::ptrdiff_t>(solution.sets.size());
      for (SetId set = sets.core().tail(exit.arc), base = kNone; base != exit.set; set = sets[base].parent) {
        solution.sets.push_back(set);
        solution.exits.push_back(exit.arc);
        add_other_exits(sets, set, base, waiting);
        base = set;
      }
      std::reverse(solution.sets.begin() + first, solution.sets.end());
    }
  }
  return solution;
}

}  // namespace arcwalk::join

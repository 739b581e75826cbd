#include "problems/route/legal/reach.hpp"

#include <algorithm>
#include <numeric>

#include "graph/components.hpp"

namespace arcwalk::legal {
namespace {

/// The steps of branch and bound: some hundredths of a second.
constexpr std::size_t kMostSearchSteps = 3'000'000;

/// A task's cost, with a little more so that one that costs nothing counts too.
using Worth = Cost;

/// The parts of the turn graph, in an order in which every move between two leads onward.
class PartGraph {
 public:
  explicit PartGraph(const LegalProblem& whole) : problem(whole) {
    Components found = strong_components(problem.graph, problem.costs);
    of = std::move(found.of);
    exits.resize(found.count);
    tasks_inside.resize(found.count);
    for (MoveId move = 0; move < problem.move_count(); ++move) {
      if (problem.is_usable(move) && left_by(move) != entered_by(move)) exits[left_by(move)].push_back(move);
    }
    for (std::uint32_t task = 0; task < problem.tasks.size(); ++task) {
      Cost least = kForbidden;
      for (const MoveId move : problem.tasks[task].moves) {
        least = std::min(least, problem.cost(move));
        std::vector<std::uint32_t>& inside = tasks_inside[left_by(move)];
        if (left_by(move) == entered_by(move) && (inside.empty() || inside.back() != task))
          inside.push_back(task);
      }
      worth.push_back(least == kForbidden ? 0 : least + 1);
    }
    find_those_on_the_way();
  }

  std::uint32_t count() const { return static_cast<std::uint32_t>(exits.size()); }
  std::uint32_t left_by(MoveId move) const { return of[problem.graph.ends(move).from]; }
  std::uint32_t entered_by(MoveId move) const { return of[problem.graph.ends(move).to]; }
  bool is_passable(MoveId move) const {
    return is_on_the_way[left_by(move)] && is_on_the_way[entered_by(move)];
  }

  Worth worth_inside(std::uint32_t part) const {
    Worth total = 0;
    for (const std::uint32_t task : tasks_inside[part]) total += worth[task];
    return total;
  }

  const LegalProblem& problem;
  std::vector<std::uint32_t> of;
  /// Only those that lead on to the sink.
  std::vector<std::vector<MoveId>> exits;
  std::vector<std::vector<std::uint32_t>> tasks_inside;
  std::vector<Worth> worth;
  std::vector<bool> is_on_the_way;

 private:
  void find_those_on_the_way() {
    std::vector<bool> leads_to_sink(count());
    leads_to_sink[of[problem.sink]] = true;
    for (std::uint32_t part = count(); part-- > 0;) {
      std::erase_if(exits[part], [&](MoveId move) { return !leads_to_sink[entered_by(move)]; });
      if (!exits[part].empty()) leads_to_sink[part] = true;
    }
    is_on_the_way.resize(count());
    is_on_the_way[of[problem.source]] = leads_to_sink[of[problem.source]];
    for (std::uint32_t part = 0; part < count(); ++part) {
      if (!is_on_the_way[part]) continue;
      for (const MoveId move : exits[part]) is_on_the_way[entered_by(move)] = true;
    }
  }
};

/// The moves from part to part, from the source to the sink.
using Chain = std::vector<MoveId>;

/// Adds up what a chain covers, as it grows and shrinks.
class Tally {
 public:
  explicit Tally(const PartGraph& parts) : parts_(parts), passes_(parts.worth.size()) {}

  /// Counts a move and the part that it enters, with `sign` 1, or takes them off again, with −1.
  void count(MoveId move, int sign) {
    if (const std::uint32_t task = parts_.problem.task_of[move]; task != kNoTask) add(task, sign);
    for (const std::uint32_t task : parts_.tasks_inside[parts_.entered_by(move)])
      add(task, sign * parts_.problem.tasks[task].passes);
  }

  bool covers(std::uint32_t task) const { return passes_[task] >= parts_.problem.tasks[task].passes; }
  Worth worth() const { return worth_; }
  std::size_t steps = 0;

 private:
  void add(std::uint32_t task, int passes) {
    worth_ -= covers(task) ? parts_.worth[task] : 0;
    passes_[task] += passes;
    worth_ += covers(task) ? parts_.worth[task] : 0;
    ++steps;
  }

  const PartGraph& parts_;
  std::vector<int> passes_;
  Worth worth_ = 0;
};

Tally tally_of(const PartGraph& parts, const Chain& chain) {
  Tally tally(parts);
  for (const MoveId move : chain) tally.count(move, 1);
  return tally;
}

/// The part with the most to cover: of all, or of those on the way from the source to the sink.
std::uint32_t richest_part(const PartGraph& parts, bool on_the_way) {
  std::uint32_t richest = parts.of[parts.problem.source];
  Worth most = 0;
  for (std::uint32_t part = 0; part < parts.count(); ++part) {
    const Worth worth = on_the_way && !parts.is_on_the_way[part] ? 0 : parts.worth_inside(part);
    if (worth > most) richest = part;
    most = std::max(most, worth);
  }
  return richest;
}

/// The longest path through the parts, where a task of the richest part counts only there.
Chain first_chain(const PartGraph& parts) {
  const LegalProblem& problem = parts.problem;
  const std::uint32_t richest = richest_part(parts, true);
  std::vector<Worth> worth = parts.worth;
  for (const std::uint32_t task : parts.tasks_inside[richest]) worth[task] = 0;
  std::vector<Worth> ahead(parts.count());
  std::vector<MoveId> next(parts.count(), kNoEdge);
  for (std::uint32_t part = parts.count(); part-- > 0;) {
    for (const MoveId move : parts.exits[part]) {
      const std::uint32_t task = problem.task_of[move];
      const bool does_task = task != kNoTask && problem.tasks[task].passes == 1;
      const Worth onward = ahead[parts.entered_by(move)] + (does_task ? worth[task] : 0);
      if (next[part] != kNoEdge && onward <= ahead[part]) continue;
      next[part] = move;
      ahead[part] = onward;
    }
    for (const std::uint32_t task : parts.tasks_inside[part])
      ahead[part] += part == richest ? parts.worth[task] : worth[task];
  }
  Chain chain;
  for (MoveId move = next[parts.of[problem.source]]; move != kNoEdge; move = next[parts.entered_by(move)])
    chain.push_back(move);
  return chain;
}

/// Depth first through the parts. A task is lost once the chain is past the last part from which it can be
/// done.
class ChainSearch {
 public:
  explicit ChainSearch(const PartGraph& parts) : parts_(parts), tally_(parts), due_in_(parts.count()) {
    for (std::uint32_t task = 0; task < parts.worth.size(); ++task) {
      std::optional<std::uint32_t> last;
      for (const MoveId move : parts.problem.tasks[task].moves) {
        if (parts.is_passable(move)) last = std::max(last.value_or(0), parts.left_by(move));
      }
      if (!last) continue;
      due_in_[*last].push_back(task);
      within_reach_ += parts.worth[task];
    }
  }

  /// True when it has shown that no chain is worth more than `best` is by then.
  bool improve(Chain& best) {
    Worth least_loss = within_reach_ - tally_of(parts_, best).worth();
    Chain chain;
    std::vector<Stop> stops{{parts_.of[parts_.problem.source]}};
    while (!stops.empty() && least_loss > 0) {
      if (++tally_.steps > kMostSearchSteps) return false;
      Stop& stop = stops.back();
      if (stop.tried == parts_.exits[stop.part].size() || stop.loss >= least_loss) {
        stops.pop_back();
        if (!chain.empty()) tally_.count(chain.back(), -1);
        chain.resize(stops.empty() ? 0 : stops.size() - 1);
        continue;
      }
      chain.push_back(parts_.exits[stop.part][stop.tried++]);
      tally_.count(chain.back(), 1);
      const std::uint32_t part = parts_.entered_by(chain.back());
      stops.push_back({part, 0, stop.loss + loss_between(stop.part, part)});
      if (part != parts_.of[parts_.problem.sink] || stops.back().loss >= least_loss) continue;
      least_loss = stops.back().loss;
      best = chain;
    }
    return true;
  }

 private:
  struct Stop {
    std::uint32_t part = 0;
    std::size_t tried = 0;
    Worth loss = 0;
  };

  Worth loss_between(std::uint32_t first, std::uint32_t end) {
    Worth loss = 0;
    for (std::uint32_t part = first; part < end; ++part) {
      tally_.steps += 1 + due_in_[part].size();
      for (const std::uint32_t task : due_in_[part]) loss += tally_.covers(task) ? 0 : parts_.worth[task];
    }
    return loss;
  }

  const PartGraph& parts_;
  Tally tally_;
  std::vector<std::vector<std::uint32_t>> due_in_;
  Worth within_reach_ = 0;
};

/// Forbids the links by which a route would start after some task, or end before it.
void forbid_hopeless_links(const PartGraph& parts, LegalProblem& problem) {
  std::uint32_t latest_start = parts.count();
  std::uint32_t earliest_end = 0;
  for (const Task& task : problem.tasks) {
    std::uint32_t last_chance = 0;
    std::uint32_t first_chance = parts.count();
    for (const MoveId move : task.moves) {
      last_chance = std::max(last_chance, parts.left_by(move));
      first_chance = std::min(first_chance, parts.entered_by(move));
    }
    latest_start = std::min(latest_start, last_chance);
    earliest_end = std::max(earliest_end, first_chance);
  }
  for (auto link = static_cast<MoveId>(problem.turns.moves.size()); link < problem.move_count(); ++link) {
    const bool starts = problem.graph.ends(link).from == problem.source;
    if (starts ? parts.entered_by(link) > latest_start : parts.left_by(link) < earliest_end)
      problem.costs[Arc::along(link).index] = kForbidden;
  }
}

/// Forbids, in `chain_costs`, each move by which a flow could get past a part or a move that the chain needs.
void keep_to_chain(const PartGraph& parts, const Chain& chain, LegalProblem& problem) {
  // A task that no part of the chain holds is done on the way from one to the next.
  std::vector<bool> is_on_chain(parts.count());
  std::vector<bool> is_held(problem.tasks.size());
  for (const MoveId move : chain) is_on_chain[parts.entered_by(move)] = true;
  std::vector<std::uint32_t> visits_before(parts.count() + 1);
  const auto must_visit = [&](std::uint32_t part) { visits_before[part + 1] = 1; };
  for (MoveId move = 0; move < problem.move_count(); ++move) {
    const std::uint32_t part = parts.left_by(move);
    if (problem.task_of[move] == kNoTask || part != parts.entered_by(move) || !is_on_chain[part]) continue;
    is_held[problem.task_of[move]] = true;
    must_visit(part);
  }
  std::vector<MoveId> only_exit(parts.count(), kNoEdge);
  for (const MoveId move : chain) {
    if (problem.task_of[move] == kNoTask || is_held[problem.task_of[move]]) continue;
    must_visit(parts.left_by(move));
    only_exit[parts.left_by(move)] = move;
  }
  std::partial_sum(visits_before.begin(), visits_before.end(), visits_before.begin());
  problem.chain_costs = problem.costs;
  for (MoveId move = 0; move < problem.move_count(); ++move) {
    const std::uint32_t from = parts.left_by(move);
    const std::uint32_t to = parts.entered_by(move);
    const bool bypasses = from < to && (visits_before[to] > visits_before[from + 1] ||
                                        (only_exit[from] != kNoEdge && only_exit[from] != move));
    if (bypasses) problem.chain_costs[Arc::along(move).index] = kForbidden;
  }
  // Moves that need no visit are no place to do a task.
  problem.serves.assign(problem.move_count(), false);
  for (MoveId move = 0; move < problem.move_count(); ++move) {
    const std::uint32_t from = parts.left_by(move);
    problem.serves[move] = problem.task_of[move] != kNoTask &&
                           (from == parts.entered_by(move) ? is_on_chain[from] : only_exit[from] == move);
  }
}

NodeId junction_of_richest_part(const PartGraph& parts, Worth covered) {
  const LegalProblem& problem = parts.problem;
  const std::uint32_t richest = richest_part(parts, false);
  if (parts.worth_inside(richest) <= covered) return kNoNode;
  const std::vector<MoveId>& moves = problem.tasks[parts.tasks_inside[richest].front()].moves;
  const MoveId inside =
      *std::find_if(moves.begin(), moves.end(), [&](MoveId move) { return parts.left_by(move) == richest; });
  return problem.turns.junctions[problem.graph.ends(inside).from];
}

}  // namespace

Reach keep_reachable(LegalProblem& problem) {
  const PartGraph parts(problem);
  Reach reach{parts.is_on_the_way[parts.of[problem.source]]};
  if (!reach.has_route) return reach;
  Chain chain = first_chain(parts);
  reach.is_proven = ChainSearch(parts).improve(chain);
  const Tally tally = tally_of(parts, chain);
  reach.better_depot = junction_of_richest_part(parts, tally.worth());

  std::vector<bool> is_kept(problem.turns.arcs.size() / 2 + 1, true);
  for (std::uint32_t task = 0; task < problem.tasks.size(); ++task) {
    const EdgeId edge = problem.tasks[task].edge;
    if (tally.covers(task) || !is_kept[edge]) continue;
    is_kept[edge] = false;
    reach.left_out.push_back(edge);
  }
  for (MoveId move = 0; move < problem.move_count(); ++move) {
    if (!parts.is_passable(move)) problem.costs[Arc::along(move).index] = kForbidden;
  }
  problem.keep_tasks(is_kept);
  forbid_hopeless_links(parts, problem);
  keep_to_chain(parts, chain, problem);
  problem.parts = parts.of;
  return reach;
}

}  // namespace arcwalk::legal

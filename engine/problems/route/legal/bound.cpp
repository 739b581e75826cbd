#include "problems/route/legal/bound.hpp"

#include <algorithm>
#include <numeric>

#include "graph/incremental_flow.hpp"
#include "graph/t_join.hpp"
#include "problems/route/undirected.hpp"

namespace arcwalk::legal {
namespace {

/// A pass is this many units of flow.
constexpr int kShares = 16;
/// The rounds whose potentials count.
constexpr int kRounds = 4;

/// True when a task has one move, or two that are each other's reverse.
bool is_reversible(const LegalProblem& problem, const Task& task) {
  return task.moves.size() == 1 || !problem.is_at_a_rule(task);
}

/// The flow in which each pass is shared out among the moves of its task.
class SharedFlow {
 public:
  SharedFlow(const LegalProblem& problem, const Counts& counts)
      : problem_(problem), shares_(problem.move_count()), flow_(flow_for(problem)) {
    for (const Task& task : problem.tasks) {
      if (is_reversible(problem, task)) continue;
      by_hand_.push_back(&task);
      auto sharers =
          std::count_if(task.moves.begin(), task.moves.end(), [&](MoveId move) { return counts[move] > 0; });
      int left = kShares * task.passes;
      for (const MoveId move : task.moves) {
        if (counts[move] > 0) left -= shares_[move] = left / static_cast<int>(sharers--);
      }
    }
  }

  /// The potentials for the shares as they are. Nothing when there is no time, or those shares have no flow.
  std::optional<std::vector<Cost>> solve(const Progress& progress) {
    for (const Task* task : by_hand_) {
      for (const MoveId move : task->moves) flow_.set_least(move, shares_[move]);
    }
    return flow_.settle(progress) ? std::optional(flow_.potentials(problem_.source)) : std::nullopt;
  }

  /// Shifts so many shares of each task from its dearest move to its cheapest.
  void shift(int shares) {
    for (const Task* task : by_hand_) {
      MoveId cheapest = kNoEdge;
      MoveId dearest = kNoEdge;
      for (const MoveId move : task->moves) {
        if (!problem_.serves[move] || !problem_.can_come_back(move)) continue;
        const Cost cost = flow_.reduced_cost(move);
        if (cheapest == kNoEdge || cost < flow_.reduced_cost(cheapest)) cheapest = move;
        if (shares_[move] > 0 && (dearest == kNoEdge || cost > flow_.reduced_cost(dearest))) dearest = move;
      }
      if (dearest == kNoEdge || flow_.reduced_cost(dearest) == flow_.reduced_cost(cheapest)) continue;
      const int shifted = std::min(shares, shares_[dearest]);
      shares_[dearest] -= shifted;
      shares_[cheapest] += shifted;
    }
  }

 private:
  /// Turning a share round moves two units, at half the difference in cost each.
  static IncrementalFlow flow_for(const LegalProblem& problem) {
    std::vector<int> supplies(problem.graph.node_count());
    const auto owe = [&](Ends ends, int shares) {
      supplies[ends.from] -= shares;
      supplies[ends.to] += shares;
    };
    owe({problem.sink, problem.source}, kShares);
    std::vector<FlowArc> arcs;
    for (MoveId move = 0; move < problem.move_count(); ++move)
      arcs.push_back({problem.graph.ends(move).from, problem.graph.ends(move).to, problem.cost(move)});
    for (const Task& task : problem.tasks) {
      if (!is_reversible(problem, task)) continue;
      const Ends ends = problem.graph.ends(task.moves.front());
      owe(ends, kShares * task.passes);
      const Cost difference = problem.cost(task.moves.back()) - problem.cost(task.moves.front());
      if (task.moves.size() == 2)
        arcs.push_back({ends.to, ends.from, difference / 2, 2 * kShares * task.passes});
    }
    return {std::move(supplies), arcs};
  }

  const LegalProblem& problem_;
  std::vector<const Task*> by_hand_;
  std::vector<int> shares_;
  IncrementalFlow flow_;
};

/// Rounding the mean down keeps every reduced cost at 0 or more, since the costs are whole.
std::vector<Cost> mean_of(std::vector<Cost> sums) {
  for (Cost& sum : sums) sum = (sum - (sum < 0 ? kRounds - 1 : 0)) / kRounds;
  return sums;
}

/// A route takes just one link of a free end. A toll on each, which the bound gets back, keeps the join from
/// using the links as a short cut.
void charge_toll(const LegalProblem& problem, const Crossings& crossings, PricedBound& priced) {
  std::vector<Cost> streets_alone = priced.reduced_costs;
  streets_alone.resize(problem.turns.moves.size());
  streets_alone.resize(problem.move_count(), kForbidden);
  std::vector<NodeId> odd = crossings.odd_nodes();
  std::erase_if(odd, [&](NodeId node) { return node + 2 >= crossings.graph.node_count(); });
  if (odd.empty()) return;
  const Cost toll = 2 * radius_above(crossings.graph, crossings.least_of(streets_alone), odd);
  for (auto link = static_cast<MoveId>(problem.turns.moves.size()); link < problem.move_count(); ++link)
    priced.reduced_costs[link] += problem.is_usable(link) ? toll : 0;
  for (const NodeId end : {problem.ends.from, problem.ends.to}) priced.bound -= end == kNoNode ? toll : 0;
}

/// The cheapest turn by which a route can leave a place, or enter it. A pass there needs no turn.
Cost least_turn_at(const LegalProblem& problem, PlaceId place, bool leaving) {
  Cost least = kForbidden;
  for (const Arc arc : problem.graph.out(place)) {
    const MoveId move = arc.edge();
    if (arc.reversed() != leaving && move < problem.turns.moves.size() && problem.is_usable(move))
      least = std::min(least, problem.turns.is_state(move) ? 0 : problem.cost(move));
  }
  return least;
}

}  // namespace

Cost least_turn_costs(const LegalProblem& problem) {
  const TurnGraph& turns = problem.turns;
  if (turns.turns.empty()) return 0;
  std::vector<Cost> after(turns.junctions.size());
  std::vector<Cost> before(turns.junctions.size());
  for (PlaceId place = 0; place < after.size(); ++place) {
    after[place] = least_turn_at(problem, place, true);
    before[place] = least_turn_at(problem, place, false);
  }
  // For each junction: the dearest of the turns that its tasks need, and their sum.
  std::vector<Cost> dearest(turns.junctions.size());
  std::vector<Cost> total(turns.junctions.size());
  for (const Task& task : problem.tasks) {
    const Ends first = turns.moves[task.moves.front()];
    for (const NodeId junction : {turns.junctions[first.from], turns.junctions[first.to]}) {
      Cost least = kForbidden;
      for (const MoveId move : task.moves) {
        const auto [from, to] = turns.moves[move];
        if (turns.junctions[from] == junction) least = std::min(least, before[from]);
        if (turns.junctions[to] == junction) least = std::min(least, after[to]);
      }
      if (least == kForbidden) continue;
      dearest[junction] = std::max(dearest[junction], least);
      total[junction] += task.passes * least;
    }
  }
  for (NodeId junction = 0; junction < total.size(); ++junction)
    total[junction] = std::max(dearest[junction], total[junction] / 2);
  // A route has no turn where it starts or ends.
  for (const NodeId end : {problem.ends.from, problem.ends.to}) {
    if (end != kNoNode) total[end] = 0;
  }
  for (const NodeId end : {problem.ends.from, problem.ends.to}) {
    if (end == kNoNode) *std::max_element(total.begin(), total.end()) = 0;
  }
  return std::accumulate(total.begin(), total.end(), Cost{0});
}

PricedBound bound_by_potentials(const LegalProblem& problem, const Crossings& crossings, const Counts& counts,
                                Progress& progress) {
  SharedFlow flow(problem, counts);
  std::vector<Cost> sums(problem.graph.node_count());
  // The first rounds only find their way, and do not count.
  for (int round = 0; round < 2 * kRounds; ++round) {
    const std::optional<std::vector<Cost>> potentials = flow.solve(progress);
    if (!potentials) return {};
    for (PlaceId place = 0; round >= kRounds && place < sums.size(); ++place)
      sums[place] += (*potentials)[place];
    flow.shift(std::max(1, kShares / (4 + round)));
  }
  const std::vector<Cost> potentials = mean_of(std::move(sums));

  PricedBound priced{potentials[problem.sink] - potentials[problem.source],
                     std::vector<Cost>(problem.move_count(), kForbidden)};
  for (MoveId move = 0; move < problem.move_count(); ++move) {
    const Ends ends = problem.graph.ends(move);
    if (problem.is_usable(move))
      priced.reduced_costs[move] = problem.cost(move) + potentials[ends.from] - potentials[ends.to];
  }
  for (const Task& task : problem.tasks) {
    Cost least = kForbidden;
    for (const MoveId move : task.moves) least = std::min(least, priced.reduced_costs[move]);
    priced.bound += task.passes * least;
  }
  // Lower costs leave the bound true, and the join needs a total that cannot overflow.
  for (MoveId move = 0; move < problem.move_count(); ++move) {
    Cost& cost = priced.reduced_costs[move];
    if (problem.is_usable(move))
      cost = std::min(cost, 2 * problem.cost(move) + kGreatestTotalCost / problem.move_count());
  }
  if (problem.ends.from == kNoNode || problem.ends.to == kNoNode) charge_toll(problem, crossings, priced);
  const std::vector<Cost> least = crossings.least_of(priced.reduced_costs);
  for (const EdgeId edge : minimum_t_join(crossings.graph, least, crossings.odd_nodes(), progress))
    priced.bound += least[edge];
  return priced;
}

}  // namespace arcwalk::legal

#include "problems/route/legal/order.hpp"

#include "graph/shortest_paths.hpp"

namespace arcwalk::legal {
namespace {

class RingTurner {
 public:
  RingTurner(const LegalProblem& problem, Counts& counts)
      : problem_(problem),
        counts_(counts),
        lengths_(problem.costs.size(), kForbidden),
        paths_(problem.graph, lengths_) {
    for (MoveId move = 0; problem.turns.is_state(move); ++move) update(move);
  }

  /// Turns round a short ring through a pass, if that leaves fewer streets passed both ways.
  bool turn_ring_through(Arc pass) {
    constexpr int kMostPlaces = 400;
    const MoveId move = pass.index;
    if (!is_reversible(move) || counts_[move] != 1 || counts_[move ^ 1] == 0) return false;
    const Ends ends = problem_.graph.ends(move);
    lengths_[Arc::along(move ^ 1).index] = kForbidden;
    paths_.clear();
    paths_.add_source(ends.to);
    PlaceId place = ends.to;
    for (int seen = 0; seen < kMostPlaces && place != kNoNode && place != ends.from; ++seen)
      place = paths_.settle_next();
    update(move ^ 1);
    if (place != ends.from || ends.from == ends.to) return false;
    std::vector<Arc> ring = paths_.path(place);
    ring.push_back(Arc::along(move));
    for (const Arc step : ring) {
      --counts_[step.edge()];
      ++counts_[step.edge() ^ 1];
      update(step.edge());
      update(step.edge() ^ 1);
    }
    return true;
  }

 private:
  /// A base state and its opposite are numbered as their arcs, so they differ in the last bit.
  bool is_reversible(MoveId move) const {
    const TurnGraph& turns = problem_.turns;
    if (turns.arcs[move].index != move || !problem_.is_usable(move)) return false;
    const MoveId back = move ^ 1;
    return turns.moves[move].from == turns.moves[back].to && turns.moves[move].to == turns.moves[back].from &&
           problem_.cost(move) == problem_.cost(back) && problem_.task_of[move] == problem_.task_of[back];
  }

  /// A ring may take a pass unless turning it would leave its street newly passed both ways.
  void update(MoveId move) {
    const bool may_turn =
        is_reversible(move) && counts_[move] > 0 && (counts_[move] == 1 || counts_[move ^ 1] > 0);
    lengths_[Arc::along(move).index] = may_turn ? 1 : kForbidden;
  }

  const LegalProblem& problem_;
  Counts& counts_;
  std::vector<Cost> lengths_;
  ShortestPaths paths_;
};

}  // namespace

Walk walk_of(const LegalProblem& problem, const Counts& counts, const TurnCost& turn_cost) {
  const TurnGraph& turns = problem.turns;
  std::vector<Arc> passes;
  for (MoveId move = 0; move < counts.size(); ++move)
    passes.insert(passes.end(), counts[move], Arc::along(move));
  const TurnCost between_moves = [&](Arc arriving, Arc leaving) {
    if (!turns.is_state(arriving.edge()) || !turns.is_state(leaving.edge())) return 0;
    const Arc from = turns.arcs[arriving.edge()];
    const Arc to = turns.arcs[leaving.edge()];
    return turn_cost ? turn_cost(from, to) : to == from.flipped() ? kUTurnCost : 0;
  };
  const std::vector<Arc> moves =
      euler_walk(problem.graph, passes, Passes::as_directed, {problem.source, problem.sink}, between_moves);
  Walk walk{turns.junctions[problem.graph.head(moves.front())], {}};
  for (const Arc move : moves) {
    if (turns.is_state(move.edge())) walk.arcs.push_back(turns.arcs[move.edge()]);
  }
  return walk;
}

Walk smooth_walk_of(const LegalProblem& problem, Counts counts, const TurnCost& turn_cost) {
  constexpr int kMostRounds = 4;
  Walk best = walk_of(problem, counts, turn_cost);
  RingTurner rings(problem, counts);
  Walk walk = best;
  for (int round = 0; round < kMostRounds; ++round) {
    bool has_turned = false;
    for (std::size_t i = 1; i < walk.arcs.size(); ++i) {
      if (walk.arcs[i] != walk.arcs[i - 1].flipped()) continue;
      if (rings.turn_ring_through(walk.arcs[i]) || rings.turn_ring_through(walk.arcs[i - 1]))
        has_turned = true;
    }
    if (!has_turned) break;
    walk = walk_of(problem, counts, turn_cost);
    if (count_u_turns(walk) < count_u_turns(best)) best = walk;
  }
  return best;
}

}  // namespace arcwalk::legal

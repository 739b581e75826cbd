#include "problems/route/legal/draft.hpp"

#include <algorithm>

namespace arcwalk::legal {
namespace {

constexpr int kMostTiesPerChange = 2;
/// A stretch reaches fewer passes than this each way.
constexpr int kLongest = 8;

IncrementalFlow flow_of(const LegalProblem& problem, std::span<const Cost> costs) {
  std::vector<int> supplies(problem.graph.node_count());
  ++supplies[problem.source];
  --supplies[problem.sink];
  std::vector<FlowArc> arcs;
  arcs.reserve(costs.size());
  for (MoveId move = 0; move < costs.size(); ++move) {
    const Ends ends = problem.graph.ends(move);
    arcs.push_back({ends.from, ends.to, problem.is_on_chain(move) ? costs[move] : kForbidden});
  }
  return {std::move(supplies), arcs};
}

}  // namespace

Draft::Draft(const LegalProblem& problem, std::span<const Cost> costs, Random& random)
    : problem_(problem),
      random_(random),
      flow_(flow_of(problem, costs)),
      services_(costs.size()),
      is_tied_(costs.size()),
      is_listed_(costs.size()),
      paths_(problem.graph, problem.chain_costs),
      seen_(problem.graph.node_count()),
      wanted_(problem.graph.node_count()) {}

Counts Draft::counts() const {
  Counts counts(services_.size());
  for (MoveId move = 0; move < counts.size(); ++move) counts[move] = flow_.amount(move);
  return counts;
}

std::vector<MoveId> Draft::ties() const {
  std::vector<MoveId> ties = ties_;
  std::erase_if(ties, [&](MoveId move) { return !is_tied_[move]; });
  return ties;
}

void Draft::set_duties(MoveId move, int services, bool is_tied) {
  if (services == services_[move] && is_tied == is_tied_[move]) return;
  duty_log_.push_back({move, services_[move], is_tied_[move]});
  services_[move] = services;
  is_tied_[move] = is_tied;
  flow_.set_least(move, std::max(services, is_tied ? 1 : 0));
}

void Draft::take_back(Mark mark) {
  for (; duty_log_.size() > mark.duties; duty_log_.pop_back()) {
    const auto [move, services, is_tied] = duty_log_.back();
    services_[move] = services;
    is_tied_[move] = is_tied;
  }
  flow_.take_back(mark.flow);
}

void Draft::keep() {
  for (const DutyChange& change : duty_log_) {
    if (!is_tied_[change.move] || is_listed_[change.move]) continue;
    is_listed_[change.move] = true;
    ties_.push_back(change.move);
  }
  duty_log_.clear();
  flow_.keep();
}

bool Draft::adopt(const Counts& services, std::span<const MoveId> ties, const Progress& progress) {
  std::vector<bool> is_tied(services.size());
  for (const MoveId move : ties) is_tied[move] = true;
  for (MoveId move = 0; move < services.size(); ++move) set_duties(move, services[move], is_tied[move]);
  keep();
  work_ += services.size() / 8;
  return flow_.settle(progress) && join_pieces(progress);
}

bool Draft::hand_over(MoveId move) {
  const std::vector<MoveId>& moves = problem_.tasks[problem_.task_of[move]].moves;
  const std::size_t first = moves.size() > 2 ? random_.below(moves.size()) : 0;
  for (std::size_t i = 0; i < moves.size() && problem_.can_come_back(move); ++i) {
    const MoveId other = moves[(first + i) % moves.size()];
    if (other == move || !problem_.serves[other] || !problem_.can_come_back(other)) continue;
    set_duties(move, services_[move] - 1, false);
    set_duties(other, services_[other] + 1, is_tied_[other]);
    return true;
  }
  return false;
}

MoveId Draft::random_move_at(PlaceId place, bool leaving) {
  MoveId chosen = kNoEdge;
  std::uint32_t count = 0;
  for (const Arc arc : problem_.graph.out(place)) {
    if (arc.reversed() == leaving || flow_.amount(arc.edge()) == 0) continue;
    if (++count == 1 || random_.below(count) == 0) chosen = arc.edge();
  }
  return chosen;
}

/// Lists the moves of the flow after `move`, or before it, up to so many passes or one that cannot be turned.
void Draft::extend_stretch(MoveId move, bool forward, std::uint32_t length) {
  while (true) {
    const Ends ends = problem_.graph.ends(move);
    move = random_move_at(forward ? ends.to : ends.from, forward);
    ++work_;
    if (move == kNoEdge || std::find(stretch_.begin(), stretch_.end(), move) != stretch_.end()) return;
    if (problem_.turns.is_state(move)) {
      if (length-- == 0 || !problem_.is_usable(problem_.turns.arcs[move].flipped().index)) return;
    }
    stretch_.push_back(move);
  }
}

bool Draft::try_turning(std::uint32_t task, Cost allowance) {
  const std::vector<MoveId>& moves = problem_.tasks[task].moves;
  std::size_t chosen = random_.below(moves.size());
  while (services_[moves[chosen]] == 0) chosen = (chosen + 1) % moves.size();
  stretch_ = {moves[chosen]};
  for (const bool forward : {true, false})
    extend_stretch(moves[chosen], forward, random_.below(1 + random_.below(kLongest)));

  // A move that only gets a service here must not hand it on again.
  std::erase_if(stretch_, [&](MoveId move) { return services_[move] == 0 && !is_tied_[move]; });
  const Mark start = mark();
  for (const MoveId move : stretch_) {
    untie(move);
    if (services_[move] > 0) hand_over(move);
  }
  return conclude(start, start.flow.cost + allowance);
}

bool Draft::try_untying(Cost allowance) {
  if (ties_.empty()) return false;
  MoveId& move = ties_[random_.below(ties_.size())];
  if (!is_tied_[move]) {
    is_listed_[move] = false;
    move = ties_.back();
    ties_.pop_back();
    return false;
  }
  // A tie is often one of a row.
  stretch_ = {move};
  for (const bool forward : {true, false}) {
    for (MoveId at = move; at != kNoEdge;) {
      const Ends ends = problem_.graph.ends(at);
      at = kNoEdge;
      for (const Arc arc : problem_.graph.out(forward ? ends.to : ends.from)) {
        const bool is_new =
            is_tied_[arc.edge()] && std::find(stretch_.begin(), stretch_.end(), arc.edge()) == stretch_.end();
        if (arc.reversed() != forward && is_new) at = arc.edge();
      }
      if (at != kNoEdge) stretch_.push_back(at);
    }
  }
  const Mark start = mark();
  for (const MoveId tie : stretch_) untie(tie);
  return conclude(start, start.flow.cost + allowance);
}

/// Mends the flow after a change, and keeps the result if it hangs together and costs no more than
/// `most_cost`.
bool Draft::conclude(Mark start, Cost most_cost) {
  work_ += 4;
  bool holds = flow_.settle_nearby(most_cost, kNearbyNodes);
  for (int ties = 0; holds; ++ties) {
    const std::vector<PlaceId> piece = stray_piece_since(start);
    if (piece.empty()) break;
    holds = ties < kMostTiesPerChange && tie_on(piece, most_cost, kNearbyNodes);
  }
  if (!holds) take_back(start);
  keep();
  return holds;
}

}  // namespace arcwalk::legal

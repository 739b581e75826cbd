#pragma once

// A route that can be changed a little at a time.
//
// Once it is settled on which move each pass of a task is done, the cheapest counts that balance are a flow.
// So a draft holds just these *services*, and a flow that follows them. The flow may fall into pieces, which
// a few *ties* hold together: moves that it has to make, though they serve nothing.
//
// A change turns a stretch of the route round, or drops a tie. The flow then finds the best repeats and turns
// for what is left, and any piece that comes loose is tied on again. All that touches only the places nearby.

#include "graph/incremental_flow.hpp"
#include "graph/shortest_paths.hpp"
#include "model/random.hpp"
#include "problems/route/legal/legal_problem.hpp"

namespace arcwalk::legal {

class Draft {
 public:
  /// The flow works at `costs`, one for each move, which may break the problem's own ties.
  Draft(const LegalProblem& problem, std::span<const Cost> costs, Random& random);

  /// Takes new services and ties, and joins the flow's pieces. False when `progress` says to stop first,
  /// after which the draft is of no more use.
  bool adopt(const Counts& services, std::span<const MoveId> ties, const Progress& progress);
  /// Ties on the pieces that are too large for a change to have seen.
  bool join_pieces(const Progress& progress);

  /// Tries to turn round a stretch through a pass of this task. Keeps it if that adds no more than
  /// `allowance`.
  bool try_turning(std::uint32_t task, Cost allowance);
  /// The same, for doing without one of the ties.
  bool try_untying(Cost allowance);

  /// At the draft's own costs.
  Cost cost() const { return flow_.cost(); }
  std::size_t tie_count() const { return ties_.size(); }
  std::uint64_t work() const { return flow_.work() + work_; }
  Counts counts() const;
  const Counts& services() const { return services_; }
  std::vector<MoveId> ties() const;

 private:
  /// How far the flow may search after a change.
  static constexpr std::size_t kNearbyNodes = 150;

  struct Mark {
    IncrementalFlow::Mark flow;
    std::size_t duties = 0;
  };
  struct DutyChange {
    MoveId move = 0;
    int services = 0;
    bool is_tied = false;
  };

  Mark mark() { return {flow_.mark(), duty_log_.size()}; }
  void take_back(Mark mark);
  void keep();
  void set_duties(MoveId move, int services, bool is_tied);
  void untie(MoveId move) { set_duties(move, services_[move], false); }
  /// Moves one of a move's services to another move of its task: the other direction if it can.
  bool hand_over(MoveId move);

  /// A random move of the flow that leaves a place, or that enters it. kNoEdge when there is none.
  MoveId random_move_at(PlaceId place, bool leaving);
  void extend_stretch(MoveId move, bool forward, std::uint32_t length);
  bool conclude(Mark start, Cost most_cost);

  /// The places of the flow's piece at a place, if they are at most `most`, need joining, and lack the
  /// source. With `goals`, it also gives up once it has found that many places that are wanted.
  std::vector<PlaceId> stray_piece_at(PlaceId place, std::size_t most, std::size_t goals = 0);
  std::vector<PlaceId> stray_piece_since(Mark start);
  bool is_in_flow(PlaceId place) const;
  std::vector<std::vector<MoveId>> ways_out_of(std::span<const PlaceId> piece);
  bool turn_round_piece(std::span<const PlaceId> piece);
  bool tie_on(std::span<const PlaceId> piece, Cost most_cost, std::size_t most_nodes, bool may_turn = true);

  const LegalProblem& problem_;
  Random& random_;
  IncrementalFlow flow_;
  Counts services_;
  std::vector<bool> is_tied_;
  /// Every tied move, and perhaps some that no longer are.
  std::vector<MoveId> ties_;
  std::vector<bool> is_listed_;
  std::vector<DutyChange> duty_log_;
  std::uint64_t work_ = 0;

  ShortestPaths paths_;
  /// Places are marked as seen, or as still to be found, with a stamp that is new for each search.
  std::vector<std::uint64_t> seen_;
  std::vector<std::uint64_t> wanted_;
  std::uint64_t stamp_ = 0;
  std::uint64_t wanted_stamp_ = 0;
  std::vector<PlaceId> queue_;
  std::vector<MoveId> stretch_;
};

}  // namespace arcwalk::legal

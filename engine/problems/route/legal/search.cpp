#include "problems/route/legal/search.hpp"

#include <cmath>

#include "problems/route/legal/bound.hpp"
#include "problems/route/legal/draft.hpp"
#include "problems/route/legal/order.hpp"
#include "problems/route/legal/proof/proof.hpp"
#include "problems/route/legal/rough.hpp"

namespace arcwalk::legal {
namespace {

/// Up to this many moves, a first route is finished whatever the time limit.
constexpr MoveId kMostMovesUnwatched = 20'000;

/// The draft's work, in places settled: for each spot at which the rules bite, and the most, which takes
/// about a second. Where cuts follow, their relaxations are the better guide, and each gets a share of that
/// work.
constexpr double kWorkPerSpot = 10'000;
constexpr double kMostWork = 15e6;
constexpr double kShareBeforeCuts = 0.05;
constexpr double kSharePerRelaxation = 0.02;
/// The most that a change may add at first, as a share of what a street typically costs.
constexpr double kHeat = 0.3;
constexpr double kHeatNearRelaxation = 0.05;

/// The work of branch and cut without a time limit, and how many moves have a first relaxation of a second.
constexpr double kUsualSecondsOfCuts = 2;
constexpr double kMovesCutInASecond = 11'000;
/// The bound by potentials is weak where more than this share of the two-way streets touch a rule.
constexpr double kFewAtRules = 0.3;
/// On a city it takes as long as all the rest, which is too long for a bound that is this close already.
constexpr MoveId kMovesOfACity = 100'000;
constexpr double kCloseEnough = 0.985;

/// The costs at which the draft works: of two routes that cost the same, it likes the one with fewer U-turns.
std::vector<Cost> drafting_costs(const LegalProblem& problem, Cost factor) {
  std::vector<Cost> costs(problem.move_count(), kForbidden);
  for (MoveId move = 0; move < costs.size(); ++move) {
    if (problem.is_usable(move))
      costs[move] = factor * problem.cost(move) + (problem.turns.is_u_turn(move) ? 1 : 0);
  }
  return costs;
}

/// Costs of many digits can spare none for that choice, and there one unit is too small to matter.
Cost drafting_factor(const LegalProblem& problem) {
  constexpr Cost kFactor = 64;
  double total = 0;
  for (MoveId move = 0; move < problem.move_count(); ++move)
    total += problem.is_usable(move) ? static_cast<double>(problem.cost(move)) : 0;
  return total * kFactor * problem.move_count() < 0.01 * kGreatestRouteCost ? kFactor : 1;
}

/// The bridges that a flow can be tied to: those in a part that it is sure to visit.
std::vector<MoveId> ties_for(const LegalProblem& problem, const Counts& services,
                             std::span<const Arc> bridges) {
  const auto part_of = [&](MoveId move) { return problem.parts[problem.graph.ends(move).from]; };
  std::vector<bool> is_visited(problem.graph.node_count());
  for (MoveId move = 0; move < services.size(); ++move) {
    if (services[move] > 0) is_visited[part_of(move)] = true;
  }
  std::vector<MoveId> ties;
  for (const Arc bridge : bridges) {
    const MoveId move = bridge.index;
    if (problem.is_usable(move) && problem.can_come_back(move) && is_visited[part_of(move)])
      ties.push_back(move);
  }
  return ties;
}

class LegalSearcher {
 public:
  LegalSearcher(const LegalProblem& problem, const RouteProblem& streets, const Search& search)
      : problem_(problem),
        streets_(streets),
        search_(search),
        random_(search.seed),
        factor_(drafting_factor(problem)),
        bound_(least_service_cost(problem)),
        typical_cost_(static_cast<double>(factor_ * bound_) / static_cast<double>(problem.tasks.size() + 1)) {
    for (std::uint32_t task = 0; task < problem.tasks.size(); ++task) {
      if (problem.tasks[task].moves.size() < 2) continue;
      turnable_.push_back(task);
      if (problem.is_at_a_rule(problem.tasks[task])) at_rules_.push_back(task);
    }
  }

  BoundedWalk run(const Start& start) {
    bound_ = std::max(bound_, start.bound) + least_turn_costs(problem_);
    make_legal(start);
    const bool cuts = are_cuts_worth_trying();
    anneal(cuts ? kShareBeforeCuts : 1, kHeat);
    if (!is_over()) raise_bound(cuts);
    if (cuts) anneal_from_best(kHeat);
    while (!is_over() && runs_to_limit() && !turnable_.empty()) anneal_from_best(kHeat * random_.uniform());
    return result(smooth_walk_of(problem_, best_.counts, streets_.turn_cost));
  }

 private:
  bool is_large() const { return problem_.move_count() > kMostMovesUnwatched; }
  bool is_over() const { return bound_ >= best_.cost || !draft_ || search_.progress.should_stop(); }
  bool runs_to_limit() const { return search_.progress.time_limit() && search_.effort >= 1; }
  const Progress& progress_of_drafts() const { return is_large() ? search_.progress : unhurried_; }

  bool are_cuts_worth_trying() const {
    const double seconds =
        runs_to_limit() ? *search_.progress.time_limit() / 2 : kUsualSecondsOfCuts * search_.effort;
    return search_.may_cut && problem_.move_count() <= kMovesCutInASecond * std::sqrt(seconds);
  }

  BoundedWalk result(Walk walk) const { return {std::move(walk), best_.cost, std::min(bound_, best_.cost)}; }

  void announce() const {
    if (search_.on_improved && (!search_.is_heard || search_.is_heard()))
      search_.on_improved(result(walk_of(problem_, best_.counts, streets_.turn_cost)));
  }

  void offer(Itinerary itinerary) {
    if (itinerary.cost >= best_.cost) return;
    best_ = std::move(itinerary);
    announce();
  }

  void make_legal(const Start& start) {
    const Counts services = services_like(problem_, start.walk);
    draft_.emplace(problem_, drafting_costs(problem_, factor_), random_);
    if (progress_of_drafts().should_stop()) draft_.reset();
    adopt(services, ties_for(problem_, services, start.bridges));
    if (best_.cost == kForbidden) offer(hasty_itinerary(problem_, services, search_.progress));
  }

  /// A draft that has run out of time is given up.
  void adopt(const Counts& services, std::span<const MoveId> ties) {
    if (draft_ && draft_->adopt(services, ties, progress_of_drafts())) return take_draft(true);
    draft_.reset();
  }

  /// Keeps the draft's route if it is the best that a draft has been. If `joins`, pieces are joined by
  /// detours.
  void take_draft(bool joins) {
    if (draft_->cost() >= best_draft_.cost) return;
    Itinerary found = as_itinerary(problem_, draft_->counts());
    if (found.cost != kForbidden) {
      best_draft_ = {draft_->services(), draft_->ties(), draft_->cost()};
    } else if (joins) {
      found = joined_by_detours(problem_, draft_->counts());
    }
    // At the same cost, it has fewer U-turns.
    if (found.cost == best_.cost) best_.counts = found.counts;
    offer(std::move(found));
  }

  void anneal_from_best(double heat) {
    if (is_over()) return;
    if (const SavedDraft saved = best_draft_; saved.cost != kForbidden) adopt(saved.services, saved.ties);
    anneal(1, heat);
  }

  /// Spends a share of the usual work on changes, which may add less and less to the cost.
  void anneal(double share, double heat) {
    if (is_over()) return;
    const auto spots = static_cast<double>(at_rules_.size() + draft_->tie_count() + 1);
    const double work = share * search_.effort * std::min(kMostWork, kWorkPerSpot * spots);
    // Each stage ends with a look at the whole route.
    const int stages = static_cast<int>(std::clamp(work / (20.0 * problem_.move_count()), 2.0, 32.0));
    for (int stage = 1; stage <= stages && !is_over(); ++stage) {
      const double done = static_cast<double>(stage) / stages;
      try_changes(work / stages, heat * (1 - done) * typical_cost_);
      if (!draft_->join_pieces(progress_of_drafts())) return draft_.reset();
      take_draft(true);
      if (share == 1) search_.progress.report("Keeping the turn rules", done);
    }
  }

  void try_changes(double work, double most_allowance) {
    constexpr std::uint64_t kTriesBetweenPolls = 256;
    const std::uint64_t end = draft_->work() + static_cast<std::uint64_t>(work);
    for (std::uint64_t tries = 1; draft_->work() + tries < end; ++tries) {
      if (tries % kTriesBetweenPolls == 0 && is_over()) return;
      const double draw = random_.uniform();
      const auto allowance = static_cast<Cost>(most_allowance * draw * draw * draw);
      const std::size_t ties = draft_->tie_count();
      if (turnable_.empty() || random_.below(4 * ties + at_rules_.size() + 1) < ties) {
        draft_->try_untying(allowance);
      } else {
        const std::vector<std::uint32_t>& tasks =
            at_rules_.empty() || random_.chance(0.1) ? turnable_ : at_rules_;
        draft_->try_turning(tasks[random_.below(tasks.size())], allowance);
      }
      if (!is_large()) take_draft(false);
    }
  }

  /// Serves where a relaxation does, and where that is of two minds, mostly as the best route does.
  void look_near(std::span<const double> counts) {
    Counts services(problem_.move_count());
    for (const Task& task : problem_.tasks) {
      for (int pass = 0; pass < task.passes; ++pass) {
        MoveId chosen = kNoEdge;
        double most = 0;
        for (const MoveId move : task.moves) {
          if (!problem_.serves[move] || (services[move] > 0 && !problem_.can_come_back(move))) continue;
          const double bias = best_.counts[move] > services[move] ? 0.2 : 0;
          const double share = counts[move] - services[move] + bias + 0.1 * random_.uniform();
          if (chosen != kNoEdge && share <= most) continue;
          chosen = move;
          most = share;
        }
        ++services[chosen];
      }
    }
    adopt(services, {});
    anneal(kSharePerRelaxation, kHeatNearRelaxation);
  }

  void raise_bound(bool cuts) {
    const bool rules_are_few =
        static_cast<double>(at_rules_.size()) <= kFewAtRules * static_cast<double>(turnable_.size());
    const bool is_close_enough =
        problem_.move_count() > kMovesOfACity && !runs_to_limit() &&
        static_cast<double>(bound_) >= kCloseEnough * static_cast<double>(best_.cost);
    if (!cuts && (!rules_are_few || is_close_enough)) return;
    const Crossings crossings = crossings_of(problem_, streets_.graph);
    const PricedBound priced = rules_are_few
                                   ? bound_by_potentials(problem_, crossings, best_.counts, search_.progress)
                                   : PricedBound();
    const auto on_bound = [&](Cost bound) {
      bound_ = std::max(bound_, bound);
      announce();
    };
    on_bound(priced.bound);
    if (!cuts || is_over()) return;
    const Prover prover{best_, [&](Itinerary found) { offer(std::move(found)); },
                        [&](std::span<const double> counts) { look_near(counts); }, on_bound};
    const std::optional<double> seconds =
        runs_to_limit() ? std::nullopt : std::optional(kUsualSecondsOfCuts * search_.effort);
    bound_ = prove_by_cuts(problem_, crossings, {bound_, priced.reduced_costs}, prover,
                           {search_.progress, "Proving the route", seconds});
  }

  struct SavedDraft {
    Counts services;
    std::vector<MoveId> ties;
    Cost cost = kForbidden;
  };

  const LegalProblem& problem_;
  const RouteProblem& streets_;
  const Search& search_;
  Random random_;
  const Progress unhurried_;
  Cost factor_;
  Itinerary best_;
  Cost bound_;

  /// The tasks that have a choice of moves, and those of them that touch a junction with rules.
  std::vector<std::uint32_t> turnable_;
  std::vector<std::uint32_t> at_rules_;
  double typical_cost_;
  std::optional<Draft> draft_;
  SavedDraft best_draft_;
};

}  // namespace

Cost least_service_cost(const LegalProblem& problem) {
  Cost total = 0;
  for (const Task& task : problem.tasks) {
    Cost least = kForbidden;
    for (const MoveId move : task.moves) least = std::min(least, problem.cost(move));
    total += task.passes * least;
  }
  return total;
}

BoundedWalk search_legal_route(const LegalProblem& problem, const RouteProblem& streets, const Start& start,
                               const Search& search) {
  return LegalSearcher(problem, streets, search).run(start);
}

}  // namespace arcwalk::legal

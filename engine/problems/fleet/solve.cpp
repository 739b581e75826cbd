#include "model/verify.hpp"
#include "problems/fleet/bound/bounds.hpp"
#include "problems/fleet/problem.hpp"
#include "problems/fleet/refusal.hpp"
#include "problems/fleet/search/exact.hpp"
#include "problems/fleet/search/search.hpp"
#include "problems/fleet/textbook.hpp"

namespace arcwalk::fleet {
namespace {

/// The rounds of a search without a time limit: so many for each task, up to some seconds' worth.
constexpr double kRoundsPerTask = 4'000;
constexpr double kMostUsualRounds = 400'000;
/// The work of the bound by cuts, and the most of a time limit that it gets.
constexpr double kUsualSecondsOfCuts = 0.3;
constexpr double kShareForCuts = 0.04;
/// Where weights were rounded, a plan this close to its bound counts as proven, as a route would.
constexpr double kRoundingOfTotals = 1e-7;

class Solver {
 public:
  Solver(Call& call, const Options& options)
      : call_(call),
        progress_(call.progress),
        options_(options),
        workshop_(call.network, options, call.progress, call.workspace),
        ground_(workshop_.ground),
        units_(workshop_.setup.instance.cost_units) {}

  Solution solve() {
    if (is_small_enough_to_enumerate(ground_.instance)) return solve_exactly();
    giant_ = giant_tour(workshop_.setup, ground_, progress_);
    bounds_.emplace(workshop_.setup, giant_.least_weight, progress_);
    const std::size_t vehicles = ground_.limits.vehicles;
    if (vehicles != 0 &&
        std::max(bounds_->fewest_vehicles_by_load(), bounds_->fewest_vehicles_by_work()) > vehicles)
      refuse(false);
    Record record(ground_);
    if (options_.heuristic) {
      record.offer(by_textbook());
    } else {
      record = search_tours(ground_, workshop_.tracer, giant_, effort(), progress_,
                            [&](const Record& best) { return hear(best); });
    }
    if (!record.has_plan()) {
      progress_.throw_if_cancelled();
      // The search by which more vehicles are advised gets its turn, so that such advice holds.
      const std::optional<Tours> any = any_plan_for(vehicles);
      if (!any) refuse(false);
      record.offer(*any);
    }
    // A cancelled search keeps its plan, with the bound that it has.
    Progress unhurried;
    if (options_.balance) bounds_->hold_longest(record.standing().longest, unhurried);
    if (options_.balance || !has_cut_) cut(record);
    return solution_of(record);
  }

 private:
  double usual_rounds() const {
    return std::min(kMostUsualRounds, kRoundsPerTask * ground_.instance.task_count());
  }

  Effort effort() const {
    Effort effort{options_.rounds, static_cast<std::size_t>(options_.threads.value_or(1)),
                  options_.seed_or_default()};
    if (!effort.rounds && !progress_.time_limit()) effort.rounds = usual_rounds();
    return effort;
  }

  Tours by_textbook() {
    Tours tours = textbook_tours(workshop_, *options_.heuristic, progress_);
    const std::size_t vehicles = ground_.limits.vehicles;
    const bool is_missing = tours.empty() && ground_.instance.task_count() > 0;
    if (!is_missing && (vehicles == 0 || tours.size() <= vehicles) &&
        standing_of(ground_, tours).is_feasible())
      return tours;
    throw no_plan(workshop_.setup, {.enough = vehicles != 0 && tours.size() > vehicles ? tours.size() : 0});
  }

  Solution solve_exactly() {
    const std::optional<Tours> best = exact_tours(ground_, progress_);
    if (!best) {
      bounds_.emplace(workshop_.setup, 0, progress_);
      refuse(true);
    }
    const Standing optimum = standing_of(ground_, *best);
    const Tours tours = options_.heuristic ? by_textbook() : *best;
    Solution solution = workshop_.solution_of(tours);
    if (!is_faithful()) bounds_.emplace(workshop_.setup, 0, progress_);
    is_faithful() ? judge(optimum.total, optimum.longest, solution)
                  : judge(bounds_->total(), bounds_->longest(), solution);
    return solution;
  }

  bool is_faithful() const {
    return units_.is_faithful() && (options_.capacity.empty() || ground_.instance.load_units.is_faithful());
  }

  bool meets(double own, Cost bound) const {
    return own <= units_.value(bound) * (1 + (units_.is_exact() ? 1e-13 : kRoundingOfTotals));
  }

  /// Sets the status and the lower bound, from bounds on the total and on the longest route.
  void judge(Cost total, Cost longest, Solution& solution) const {
    const double own = options_.balance ? solution.longest : solution.cost;
    const Cost bound = options_.balance ? longest : total;
    solution.optimal = meets(own, bound) && meets(solution.cost, total);
    solution.lower_bound = meets(own, bound) ? own : units_.value(bound);
    if (!solution.optimal && !is_faithful())
      solution.warnings.emplace_back(
          "Some weights or demands lie too far apart to be compared exactly, so a better plan may exist.");
  }

  Solution solution_of(const Record& record) {
    confirm(bounds_->total() <= record.standing().total && bounds_->longest() <= record.standing().longest,
            "the lower bound is above the cost");
    Solution solution = workshop_.solution_of(record.tours());
    judge(bounds_->total(), bounds_->longest(), solution);
    return solution;
  }

  bool is_proven(const Standing& standing) const {
    return meets(units_.value(standing.total), bounds_->total()) &&
           (!options_.balance || meets(units_.value(standing.longest), bounds_->longest()));
  }

  void cut(const Record& record) {
    has_cut_ = true;
    const std::optional<double> limit = options_.rounds ? std::nullopt : progress_.time_limit();
    if (!progress_.should_stop())
      bounds_->raise_by_cuts(record.standing().total, limit ? kShareForCuts * *limit : kUsualSecondsOfCuts,
                             progress_);
  }

  /// Shows a better plan, and says whether the search is worth going on with.
  bool hear(const Record& record) {
    if (!record.has_plan()) return true;
    const std::pair now(record.standing().total, record.standing().longest);
    if (now != shown_ && call_.wants_interim()) {
      shown_ = now;
      call_.offer([&] { return solution_of(record); });
    }
    if (!has_cut_) cut(record);
    return !is_proven(record.standing());
  }

  /// A brief search, which wants no more than to keep the limits. Added vehicles are of the largest kind.
  std::optional<Tours> any_plan_for(std::size_t vehicles) {
    Ground ground = ground_;
    ground.border_price = 0;
    ground.limits.vehicles = vehicles;
    if (!ground.limits.are_alike())
      ground.limits.capacities.resize(vehicles, ground.limits.greatest_capacity());
    ground.limits.balance = false;
    Progress untimed = progress_;
    untimed.set_time_limit({});
    if (is_small_enough_to_enumerate(ground.instance)) return exact_tours(ground, untimed);
    constexpr double kShareOfUsualRounds = 0.15;
    const Effort brief{kShareOfUsualRounds * usual_rounds(), 1, options_.seed_or_default()};
    const Record found = search_tours(ground, workshop_.tracer, giant_, brief, untimed,
                                      [](const Record& best) { return !best.has_plan(); });
    return found.has_plan() ? std::optional(found.tours()) : std::nullopt;
  }

  /// Adds vehicles, in ever larger steps, until a brief search finds a plan.
  [[noreturn]] void refuse(bool is_exhausted) {
    Shortage shortage{bounds_->fewest_vehicles_by_load(), bounds_->fewest_vehicles_by_work(), is_exhausted};
    const std::size_t vehicles = ground_.limits.vehicles;
    const std::size_t fewest = std::max({vehicles + 1, shortage.fewest_by_load, shortage.fewest_by_work});
    const std::size_t most = vehicles == 0 ? 0 : vehicles + ground_.instance.task_count();
    for (std::size_t tried = fewest; shortage.enough == 0 && tried <= most;
         tried += is_exhausted ? 1 : 1 + (tried - fewest) / 2) {
      if (any_plan_for(tried)) shortage.enough = tried;
      progress_.throw_if_cancelled();
    }
    throw no_plan(workshop_.setup, shortage);
  }

  Call& call_;
  Progress& progress_;
  const Options& options_;
  Workshop workshop_;
  const Ground& ground_;
  const Units& units_;
  GiantTour giant_;
  std::optional<Bounds> bounds_;
  bool has_cut_ = false;
  std::pair<Cost, Cost> shown_{-1, -1};
};

}  // namespace

Solution Problem::solve(Call& call, const Options& options) const {
  Solution solution = Solver(call, options).solve();
  if (options.balance && !options.most_vehicles())
    solution.warnings.emplace_back(
        "With no number of vehicles, balancing takes as many as shorten the longest route. Set one with "
        "--vehicles.");
  if (options.turning.ignore_turns)
    solution.warnings.emplace_back(
        "All turn rules are ignored, as --ignore-turns asks, so the routes may not be legal.");
  return solution;
}

}  // namespace arcwalk::fleet

#include "problems/fleet/search/team.hpp"

#include <deque>
#include <future>
#include <utility>

#include "problems/fleet/search/anneal.hpp"

namespace arcwalk::fleet {
namespace {

/// Only to choose the first temperature under a time limit.
constexpr double kRoundsPerSecond = 150'000;
constexpr double kRoundsInLongestStage = 15'000;
constexpr double kFewestStages = 50;
constexpr double kShareBetweenComparisons = 0.05;
/// A plan is dealt out where each annealer gets at least so much.
constexpr std::size_t kFewestRoutesEach = 4;
constexpr std::size_t kFewestTasksEach = 500;

/// Sorts tours into `count` groups of neighbours, with about as many tasks in each.
void deal_out(const Ground& ground, Tours tours, std::size_t count, Random& random,
              std::vector<Tours>& groups) {
  if (count == 1 || tours.empty()) {
    groups.push_back(std::move(tours));
    groups.resize(groups.size() + count - 1);
    return;
  }
  const auto some_spot = [&](const Tour& tour) {
    return ground.instance.ways[tour.ways[tour.ways.size() / 2]].from;
  };
  const Spot pivot = some_spot(tours[random.below(tours.size())]);
  std::vector<std::pair<Cost, std::size_t>> by_distance;
  std::size_t tasks = 0;
  for (std::size_t index = 0; index < tours.size(); ++index) {
    by_distance.emplace_back(ground.gaps.between(pivot, some_spot(tours[index])), index);
    tasks += tours[index].ways.size();
  }
  std::sort(by_distance.begin(), by_distance.end());
  Tours near;
  Tours far;
  std::size_t taken = 0;
  for (const auto& [distance, index] : by_distance) {
    const std::size_t size = tours[index].ways.size();
    ((2 * taken + size) * count <= 2 * tasks * (count / 2) ? near : far).push_back(std::move(tours[index]));
    taken += size;
  }
  deal_out(ground, std::move(near), count / 2, random, groups);
  deal_out(ground, std::move(far), count - count / 2, random, groups);
}

class Team {
 public:
  Team(const Ground& ground, const Tours& start, const Effort& effort, Progress& progress, Record& record)
      : ground_(ground),
        effort_(effort),
        progress_(progress),
        record_(record),
        began_(progress.elapsed()),
        random_(effort.seed),
        whole_(start) {
    const auto is_used = [](const Tour& tour) { return !tour.ways.empty(); };
    const auto routes = static_cast<std::size_t>(std::count_if(start.begin(), start.end(), is_used));
    deals_out_ = effort.threads > 1 && routes >= kFewestRoutesEach * effort.threads &&
                 ground.instance.task_count() >= kFewestTasksEach * effort.threads;
    planned_rounds_ =
        effort.rounds ? *effort.rounds : kRoundsPerSecond * (progress.time_limit().value() - began_);
    const double rounds_on_plan = planned_rounds_ * static_cast<double>(deals_out_ ? effort.threads : 1);
    for (std::size_t member = 0; member < effort.threads; ++member)
      members_.emplace_back(ground, start, rounds_on_plan, random_.next());
  }

  double done() const { return done_after(rounds_); }

  void run_stage() {
    if (deals_out_) deal();
    const double length = std::min(kRoundsInLongestStage, planned_rounds_ / kFewestStages);
    const auto run = [&](Member& member) {
      member.rounds = 0;
      do {
        member.rounds += static_cast<double>(member.annealer.run_epoch(done_after(rounds_ + member.rounds)));
      } while (member.rounds < length && done_after(rounds_ + member.rounds) < 1);
    };
    std::vector<std::future<void>> others;
    for (std::size_t member = 1; member < members_.size(); ++member) {
#ifdef __EMSCRIPTEN__
      run(members_[member]);
#else
      others.push_back(
          std::async(std::launch::async | std::launch::deferred, run, std::ref(members_[member])));
#endif
    }
    run(members_.front());
    for (std::future<void>& other : others) other.get();
    rounds_ += members_.front().rounds;
    deals_out_ ? gather() : compare();
  }

 private:
  struct Member {
    Member(const Ground& shared, const Tours& start, double planned_rounds, std::uint64_t seed)
        : ground(shared), annealer(ground, start, planned_rounds, seed) {}

    /// With the vehicles that it has been dealt.
    Ground ground;
    Annealer annealer;
    double rounds = 0;
  };

  /// A time limit that would cut a number of rounds short cools the search in time.
  double done_after(double rounds) const {
    double done = effort_.rounds ? (rounds + 1) / (*effort_.rounds + 1) : 0;
    if (const std::optional<double> limit = progress_.time_limit()) {
      const double by_clock = *limit > began_ ? (progress_.elapsed() - began_) / (*limit - began_) : 1;
      done = std::max(done, effort_.rounds ? 2 * by_clock - 1 : by_clock);
    }
    return std::min(done, 1.0);
  }

  void deal() {
    const auto used_end = std::stable_partition(whole_.begin(), whole_.end(),
                                                [](const Tour& tour) { return !tour.ways.empty(); });
    Tours idle(used_end, whole_.end());
    whole_.erase(used_end, whole_.end());
    if (ground_.limits.are_alike())
      idle.resize(ground_.limits.vehicles == 0 ? 0 : ground_.limits.vehicles - whole_.size());
    std::vector<Tours> groups;
    deal_out(ground_, std::exchange(whole_, {}), members_.size(), random_, groups);
    std::size_t next = random_.below(groups.size());
    for (Tour& tour : idle) groups[next++ % groups.size()].push_back(std::move(tour));
    for (std::size_t member = 0; member < members_.size(); ++member) {
      if (ground_.limits.vehicles != 0)
        members_[member].ground.limits.vehicles = std::max<std::size_t>(1, groups[member].size());
      members_[member].annealer.adopt(std::move(groups[member]));
    }
  }

  void gather() {
    Tours best;
    for (const Member& member : members_) {
      const Tours& own = member.annealer.tours();
      const Tours& own_best = member.annealer.record().tours();
      whole_.insert(whole_.end(), own.begin(), own.end());
      best.insert(best.end(), own_best.begin(), own_best.end());
    }
    record_.offer(best);
  }

  void compare() {
    for (const Member& member : members_) record_.offer(member.annealer.record().tours());
    if (members_.size() == 1 || done() < next_comparison_) return;
    next_comparison_ = done() + kShareBetweenComparisons;
    const auto is_ahead = [&judge = members_.front().annealer](const Member& a, const Member& b) {
      return judge.energy_of(a.annealer.tours()) < judge.energy_of(b.annealer.tours());
    };
    const auto [leader, last] = std::minmax_element(members_.begin(), members_.end(), is_ahead);
    last->annealer.adopt(leader->annealer.tours());
  }

  const Ground& ground_;
  const Effort& effort_;
  Progress& progress_;
  Record& record_;
  double began_;
  Random random_;
  /// The plan in hand, while it is not dealt out.
  Tours whole_;
  bool deals_out_ = false;
  double planned_rounds_ = 0;
  double rounds_ = 0;
  double next_comparison_ = 0;
  std::deque<Member> members_;
};

}  // namespace

void anneal(const Ground& ground, const Tours& start, const Effort& effort, Progress& progress,
            Record& record, const StageHandler& goes_on) {
  Team team(ground, start, effort, progress, record);
  while (team.done() < 1 && !progress.should_stop() && goes_on(record)) {
    progress.report("Improving the plan", team.done());
    team.run_stage();
  }
}

}  // namespace arcwalk::fleet

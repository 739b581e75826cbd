#include "problems/fleet/search/anneal.hpp"

#include <utility>

#include "problems/fleet/model/paths.hpp"
#include "problems/fleet/search/settle.hpp"

namespace arcwalk::fleet {
namespace {

/// The first temperature in typical steps, and the natural logarithm of how far it falls.
constexpr double kHeat = 1.5;
constexpr double kCooling = 3.5;
/// A search with fewer rounds for each task starts cooler, since it could not mend what the heat spoils.
constexpr double kRoundsPerTaskForFullHeat = 30;
/// One with several times so many gains more by cooling again than by cooling more slowly. Later cycles
/// leave out this much of the cooling.
constexpr double kRoundsPerTaskInCycle = 2500;
constexpr double kCoolingSkipped = 0.8;

constexpr std::uint64_t kFewestRoundsInEpoch = 200;
constexpr std::uint64_t kMostRoundsInEpoch = 20'000;
/// Long routes have more to gain from exchanges.
constexpr std::uint64_t kExchangesPerRound = 5;
constexpr std::uint64_t kExchangesPerRoundIfLong = 14;
constexpr std::size_t kTasksOfLongRoute = 100;

/// The prices of the limits start at this many times what a unit of load or time usually costs. They then
/// move, at this rate an epoch, towards where this share of the rounds keep the limits.
constexpr double kFirstPrice = 10;
constexpr double kPriceRate = 0.02;
constexpr double kShareFeasible = 0.45;
/// A search of few epochs moves them faster, so that they can cover this natural logarithm in all.
constexpr double kPriceRange = 20;
constexpr double kMostPriceRate = 0.6;
/// So does one in which no round has kept a limit for this share of the search.
constexpr double kPatience = 0.02;
constexpr double kHaste = 5;
/// It gets dearer to break the limits of a vehicle that stays over them, so the surplus wanders on until it
/// finds room.
constexpr double kStrainRise = 1.15;
constexpr double kStrainKept = 0.98;
constexpr double kMostStrain = 1000;

/// With --balance: how far above the level a route pays twice for more work, at first and as a share of the
/// longest, and the natural logarithm of how far that narrows. Later the search also treats the record as a
/// shift to be beaten. Its last part holds the longest route, and shortens the others.
constexpr double kFirstLeeway = 0.4;
constexpr double kNarrowing = 5;
constexpr double kShareForLevelling = 0.6;
constexpr double kShareForTheLongest = 0.9;

/// A route below this share of the longest has time to spare.
constexpr double kSlackShare = 0.85;

constexpr double kChanceOfSpareRefill = 0.4;

/// Nearly e to the power of `exponent`, by steps that round alike on every machine.
double growth(double exponent) {
  constexpr int kSquarings = 8;
  double power = 1 + exponent / (1 << kSquarings);
  for (int step = 0; step < kSquarings; ++step) power *= power;
  return power;
}

}  // namespace

Annealer::Annealer(const Ground& ground, Tours start, double planned_rounds, std::uint64_t seed)
    : ground_(ground), random_(seed), tours_(std::move(start)) {
  const Standing standing = record_.offer(tours_);
  const Instance& instance = ground.instance;
  double demand = 1;
  for (const Task& task : instance.tasks) demand += static_cast<double>(task.demand);
  usual_overload_price_ = (static_cast<double>(std::min(standing.total, kNoPath)) + 1) / demand;
  prices_ = {
      .overload = kFirstPrice * usual_overload_price_, .overtime = kFirstPrice, .shift = ground.limits.shift};
  if (ground.limits.balance) longest_round_trip_ = longest_round_trip(instance);
  const double rounds_per_task = std::max(planned_rounds, 0.0) / std::max(1U, instance.task_count());
  if (!ground.limits.balance) cycles_ = std::max(1.0, std::floor(rounds_per_task / kRoundsPerTaskInCycle));
  hottest_ = kHeat * ground.neighbours.typical_step() *
             std::min(1.0, std::sqrt(rounds_per_task / kRoundsPerTaskForFullHeat));
}

void Annealer::adopt(Tours tours) {
  tours_ = std::move(tours);
  record_ = Record(ground_);
  record_.offer(tours_);
}

double Annealer::energy_of(const Tours& tours) const {
  double energy = 0;
  for (const Tour& tour : tours)
    energy += prices_.of_route(ground_.cost_of(tour.ways), 1) +
              prices_.overload * static_cast<double>(ground_.overload_of(tour));
  return energy;
}

double Annealer::temperature_at(double done) const {
  const double cycle = std::min(std::floor(done * cycles_), cycles_ - 1);
  const double skipped = cycle == 0 ? 0 : kCoolingSkipped;
  return hottest_ * growth(-skipped - (kCooling - skipped) * (done * cycles_ - cycle));
}

void Annealer::keep_an_idle_vehicle() {
  if (!ground_.limits.are_alike()) return;
  std::erase_if(tours_, [](const Tour& tour) { return tour.ways.empty(); });
  if (ground_.limits.vehicles == 0 || tours_.size() < ground_.limits.vehicles) tours_.emplace_back();
}

/// The level is where the routes would pay twice for more work, on average. It closes in on the longest route
/// as the search goes on.
void Annealer::set_level(double done) {
  if (record_.has_plan() &&
      (done >= kShareForTheLongest || record_.standing().longest <= longest_round_trip_)) {
    if (!std::exchange(is_polishing_, true)) {
      tours_ = record_.tours();
      prices_.overtime = std::max(prices_.overtime, kFirstPrice);
    }
    prices_.level = kNoLimit;
    prices_.slack_below = 0;
    prices_.shift = record_.standing().longest;
    return;
  }
  prices_.shift = done >= kShareForLevelling && record_.has_plan() ? record_.standing().longest - 1
                                                                   : ground_.limits.shift;
  std::vector<double> costs;
  for (const Tour& tour : tours_) costs.push_back(static_cast<double>(ground_.cost_of(tour.ways)));
  if (costs.empty()) return;
  std::sort(costs.begin(), costs.end(), std::greater<>());
  const double leeway = kFirstLeeway * std::max(costs.front(), 1.0) * growth(-kNarrowing * done);
  double above = -leeway * static_cast<double>(costs.size());
  double level = 0;
  for (std::size_t count = 1; count <= costs.size(); ++count) {
    level = (above += costs[count - 1]) / static_cast<double>(count);
    if (count < costs.size() && level >= costs[count]) break;
  }
  prices_.level = static_cast<Cost>(level);
  prices_.slack_below = static_cast<Cost>(kSlackShare * costs.front());
  prices_.steepness = 1 / (2 * leeway);
}

void Annealer::adapt_prices(const Tally& tally, double done) {
  const double step =
      std::clamp(kPriceRange * (done - std::exchange(last_done_, done)), kPriceRate, kMostPriceRate);
  const auto adapt = [&](double& price, double& last_kept, std::uint64_t kept, double usual) {
    const double share = static_cast<double>(kept) / static_cast<double>(tally.rounds);
    if (kept > 0) last_kept = done;
    const double haste = done - last_kept > kPatience ? kHaste : 1;
    price = std::clamp(price * (1 + haste * step * (kShareFeasible - share)), 1e-2 * usual, 1e9 * usual);
  };
  if (tally.rounds == 0) return;
  adapt(prices_.overload, last_within_capacity_, tally.within_capacity, usual_overload_price_);
  // A record that is to be beaten is no limit, so failing at it is no cause for haste.
  if (prices_.shift < ground_.limits.shift && !is_polishing_) last_within_shift_ = done;
  if (prices_.shift != kNoLimit) adapt(prices_.overtime, last_within_shift_, tally.within_shift, 1);
  for (Tour& tour : tours_) {
    const bool is_over = ground_.overload_of(tour) > 0 || (ground_.limits.shift != kNoLimit &&
                                                           ground_.cost_of(tour.ways) > ground_.limits.shift);
    tour.strain = std::min((1 + (tour.strain - 1) * kStrainKept) * (is_over ? kStrainRise : 1), kMostStrain);
  }
}

/// A round cannot add a refill, and settling adds only those that suit the order as it is. So now and then a
/// route gets one that it does not need. If the rounds find no use for it, the next epoch takes it out.
void Annealer::add_spare_refill() {
  std::vector<WayId>& ways = tours_[random_.below(tours_.size())].ways;
  if (ways.empty()) return;
  const Task& refill = ground_.instance.refill();
  const WayId way = refill.first_way + random_.below(refill.end_way - refill.first_way);
  const std::array<std::size_t, 4> places{0, ways.size(), random_.below(ways.size()),
                                          random_.below(ways.size())};
  std::pair best{kNoLimit, std::size_t{0}};
  for (const std::size_t place : std::span(places).subspan(random_.below(places.size()))) {
    const Spot tail = place == 0 ? kStart : ground_.instance.ways[ways[place - 1]].to;
    const Spot head = place == ways.size() ? kFinish : ground_.instance.ways[ways[place]].from;
    const Spot spot = ground_.instance.ways[way].from;
    best = std::min(best, {ground_.gaps.between(tail, spot) + ground_.gaps.between(spot, head) -
                               ground_.gaps.between(tail, head),
                           place});
  }
  if (best.first < kNoPath / 2) ways.insert(ways.begin() + static_cast<std::ptrdiff_t>(best.second), way);
}

std::uint64_t Annealer::run_epoch(double done) {
  const Instance& instance = ground_.instance;
  if (ground_.limits.balance) set_level(done);
  keep_an_idle_vehicle();
  const double temperature = temperature_at(done);
  const auto rounds =
      std::clamp<std::uint64_t>(instance.task_count() / 2, kFewestRoundsInEpoch, kMostRoundsInEpoch);
  const auto is_long = [](const Tour& tour) { return tour.ways.size() >= kTasksOfLongRoute; };
  const bool are_long =
      2 * static_cast<std::size_t>(std::count_if(tours_.begin(), tours_.end(), is_long)) >= tours_.size();
  exchanger_.run(tours_, prices_, temperature,
                 rounds * (are_long ? kExchangesPerRoundIfLong : kExchangesPerRound));
  for (Tour& tour : tours_) {
    if (instance.has_refills()) place_refills(ground_, prices_.of_overload(tour), tour);
    choose_ways(ground_, tour.ways);
  }
  if (instance.has_refills() && !tours_.empty() && random_.chance(kChanceOfSpareRefill * (1 - done)))
    add_spare_refill();
  adapt_prices(rebuilder_.run(tours_, prices_, temperature, rounds, record_), done);
  record_.offer(tours_);
  return rounds;
}

}  // namespace arcwalk::fleet

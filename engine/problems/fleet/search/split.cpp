#include "problems/fleet/search/split.hpp"

#include <deque>
#include <functional>
#include <numeric>

#include "problems/fleet/search/settle.hpp"

namespace arcwalk::fleet {
namespace {

/// Gives each vehicle in turn as much of the order as it can take, the largest vehicle first.
class Filler {
 public:
  Filler(const Ground& ground, std::span<const WayId> order) : ground_(ground), order_(order) {
    const std::vector<Cost>& capacities = ground.limits.capacities;
    vehicles_.resize(capacities.size());
    std::iota(vehicles_.begin(), vehicles_.end(), 0);
    std::stable_sort(vehicles_.begin(), vehicles_.end(),
                     [&](std::uint32_t a, std::uint32_t b) { return capacities[a] > capacities[b]; });
  }

  /// Each capacity counts `stretch` times. Nothing when the vehicles run out.
  std::optional<Tours> fill(double stretch, double most_cost) const {
    Tours tours;
    for (std::size_t next = 0; next < order_.size();) {
      if (ground_.limits.vehicles != 0 && tours.size() == ground_.limits.vehicles) return std::nullopt;
      Tour& tour = tours.emplace_back(Tour{vehicles_[ground_.limits.are_alike() ? 0 : tours.size()], {}});
      fill(tour, stretch * (static_cast<double>(ground_.limits.capacity_of(tour)) + 0.5), most_cost, next);
    }
    while (tours.size() < vehicles_.size() && !ground_.limits.are_alike())
      tours.push_back({vehicles_[tours.size()], {}});
    return tours;
  }

 private:
  void fill(Tour& tour, double capacity, double most_cost, std::size_t& next) const {
    const Instance& instance = ground_.instance;
    const Gaps& gaps = ground_.gaps;
    Spot at = kStart;
    Cost cost = 0;
    for (Cost load = 0; next < order_.size(); ++next) {
      const Way& way = instance.ways[order_[next]];
      const Cost demand = instance.tasks[way.task].demand;
      const bool must_refill = !tour.ways.empty() && static_cast<double>(load + demand) > capacity;
      if (must_refill && !instance.has_refills()) return;
      const Refill refill = must_refill ? cheapest_refill(ground_, at, way.from) : Refill();
      cost += gaps.between(at, way.from) + refill.detour + way.cost;
      if (!tour.ways.empty() && static_cast<double>(cost + gaps.between(way.to, kFinish)) > most_cost) return;
      if (must_refill) tour.ways.push_back(refill.way);
      tour.ways.push_back(order_[next]);
      load = (must_refill ? 0 : load) + demand;
      at = way.to;
    }
  }

  const Ground& ground_;
  std::span<const WayId> order_;
  std::vector<std::uint32_t> vehicles_;
};

/// About the least number from `low` on that `suffices`. Some number must.
double least_that(double low, const std::function<bool(double)>& suffices) {
  constexpr int kHalvings = 16;
  double high = low;
  while (!suffices(high)) high = 2 * (low = high) + 1;
  for (int halving = 0; halving < kHalvings && low < high; ++halving) {
    const double middle = (low + high) / 2;
    (suffices(middle) ? high : low) = middle;
  }
  return high;
}

}  // namespace

/// A route's cost is a part that depends on its first task plus one that depends on its last. So a queue of
/// the beginnings that may yet be cheapest finds each cut at once (Vidal, 2016).
std::vector<Cut> cheapest_cuts(const Ground& ground, std::span<const WayId> order) {
  struct Beginning {
    std::size_t place = 0;
    Cost load_before = 0;
    /// A route from here costs this much more than the order does up to the route's end.
    Cost lead = 0;
  };
  const Instance& instance = ground.instance;
  std::vector<Cut> cuts(1);
  std::deque<Beginning> open;
  const auto promise = [&](const Beginning& from) { return cuts[from.place].cost + from.lead; };
  Cost along = 0;
  Cost load = 0;
  for (std::size_t place = 0; place < order.size(); ++place) {
    const Way& way = instance.ways[order[place]];
    if (place > 0) along += ground.gaps.between(instance.ways[order[place - 1]].to, way.from);
    const Beginning here{place, load, ground.gaps.between(kStart, way.from) - along};
    while (!open.empty() && promise(open.back()) > promise(here)) open.pop_back();
    open.push_back(here);
    along += way.cost;
    load += instance.tasks[way.task].demand;
    const Cost home = along + ground.gaps.between(way.to, kFinish);
    const auto fits = [&](const Beginning& from) {
      return load - from.load_before <= ground.limits.capacities[0] &&
             from.lead + home <= ground.limits.shift;
    };
    while (open.size() > 1 && !fits(open.front())) open.pop_front();
    cuts.push_back({promise(open.front()) + home, open.front().place});
  }
  return cuts;
}

Tours tours_between(std::span<const Cut> cuts, std::span<const WayId> order) {
  Tours tours;
  for (std::size_t end = cuts.size() - 1; end > 0; end = cuts[end].before) {
    const std::span<const WayId> ways = order.first(end).subspan(cuts[end].before);
    tours.push_back({0, {ways.begin(), ways.end()}});
  }
  std::reverse(tours.begin(), tours.end());
  return tours;
}

Tours split(const Ground& ground, std::span<const WayId> order) {
  const Limits& limits = ground.limits;
  if (limits.are_alike() && !ground.instance.has_refills() && !(limits.balance && limits.vehicles != 0)) {
    Tours tours = tours_between(cheapest_cuts(ground, order), order);
    if (limits.vehicles == 0 || tours.size() <= limits.vehicles) return tours;
  }
  const Filler filler(ground, order);
  const double shift = static_cast<double>(limits.shift) + 0.5;
  const double stretch =
      least_that(1, [&](double tried) { return filler.fill(tried, tried * shift).has_value(); });
  double most_cost = stretch * shift;
  if (limits.balance && limits.vehicles != 0)
    most_cost = std::min(most_cost, least_that(0, [&](double tried) {
                           return tried >= stretch * shift || filler.fill(stretch, tried);
                         }));
  return filler.fill(stretch, most_cost).value();
}

}  // namespace arcwalk::fleet

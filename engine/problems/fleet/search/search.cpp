#include "problems/fleet/search/search.hpp"

#include "problems/fleet/search/districts.hpp"
#include "problems/fleet/search/split.hpp"

namespace arcwalk::fleet {
namespace {

void append(std::vector<WayId>& order, std::span<const WayId> more) {
  order.insert(order.end(), more.begin(), more.end());
}

std::size_t count_used(const Tours& tours) {
  return static_cast<std::size_t>(
      std::count_if(tours.begin(), tours.end(), [](const Tour& tour) { return !tour.ways.empty(); }));
}

/// Plans to start from, the most promising last. They may break limits.
std::vector<Tours> first_plans(const Ground& ground, Tracer& tracer, const GiantTour& giant,
                               const Progress& progress) {
  std::vector<WayId> whole = giant.whole();
  std::vector<Tours> plans{split(ground, whole)};
  if (ground.limits.balance && ground.limits.are_alike()) {
    // With vehicles enough, no route need be longer than the way to the farthest street and back.
    Ground ample = ground;
    ample.limits = {ground.limits.capacities, 0,
                    std::min(ground.limits.shift, longest_round_trip(ground.instance))};
    Tours tours = split(ample, whole);
    if (ground.limits.vehicles == 0 || tours.size() <= ground.limits.vehicles) return {std::move(tours)};
  }
  const std::size_t count = count_used(plans.front());
  const bool has_classes = giant.orders.size() > 1;
  if (count < 2 || (ground.border_price == 0 && !has_classes)) return plans;

  // Vehicle i takes district i of each class.
  Tours tours = plans.front();
  for (Tour& tour : tours) tour.ways.clear();
  for (const std::vector<WayId>& order : giant.orders) {
    const std::vector<std::vector<WayId>> districts = districts_of(ground, tracer, order, count, progress);
    for (std::size_t index = 0; index < count; ++index) append(tours[index].ways, districts[index]);
  }
  if (!has_classes && !ground.limits.balance) {
    whole.clear();
    for (const Tour& tour : tours) append(whole, tour.ways);
    tours = split(ground, whole);
  }
  plans.push_back(std::move(tours));
  return plans;
}

}  // namespace

Record search_tours(const Ground& ground, Tracer& tracer, const GiantTour& giant, const Effort& effort,
                    Progress& progress, const StageHandler& goes_on) {
  Record record(ground);
  const std::vector<Tours> plans = first_plans(ground, tracer, giant, progress);
  for (const Tours& tours : plans) record.offer(tours);
  anneal(ground, plans.back(), effort, progress, record, goes_on);
  return record;
}

}  // namespace arcwalk::fleet

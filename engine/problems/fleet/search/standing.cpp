#include "problems/fleet/search/standing.hpp"

#include <tuple>
#include <utility>

namespace arcwalk::fleet {
namespace {

std::int64_t borders_of(const Ground& ground, const Tours& tours) {
  const Instance& instance = ground.instance;
  constexpr std::uint32_t kAbsent = ~0U;
  std::vector<std::uint32_t> owners(instance.tasks.size(), kAbsent);
  for (std::uint32_t tour = 0; tour < tours.size(); ++tour) {
    for (const WayId way : tours[tour].ways) owners[instance.ways[way].task] = tour;
  }
  std::int64_t sides = 0;
  for (TaskId task = 0; task < instance.task_count(); ++task) {
    if (owners[task] == kAbsent) continue;
    for (const TaskId other : ground.neighbours.touching(task))
      sides += owners[other] != kAbsent && owners[other] != owners[task] ? 1 : 0;
  }
  return sides / 2;
}

}  // namespace

Cost Ground::cost_of(std::span<const WayId> ways) const {
  Cost cost = 0;
  Spot at = kStart;
  for (const WayId id : ways) {
    const Way& way = instance.ways[id];
    cost += gaps.between(at, way.from) + way.cost;
    at = way.to;
  }
  return cost + gaps.between(at, kFinish);
}

Cost Ground::overload_of(const Tour& tour) const {
  const Cost capacity = limits.capacity_of(tour);
  Cost overload = 0;
  Cost load = 0;
  for (const WayId way : tour.ways) {
    if (instance.is_refill(way)) overload += excess(std::exchange(load, 0), capacity);
    load += instance.task_of(way).demand;
  }
  return overload + excess(load, capacity);
}

Standing standing_of(const Ground& ground, const Tours& tours) {
  const Instance& instance = ground.instance;
  Standing standing;
  for (const Tour& tour : tours) {
    const Cost cost = ground.cost_of(tour.ways);
    standing.total += cost;
    standing.longest = std::max(standing.longest, cost);
    standing.overtime += excess(cost, ground.limits.shift);
    standing.overload += ground.overload_of(tour);
    for (std::size_t place = 0; cost >= kNoPath && place <= tour.ways.size(); ++place) {
      const Spot tail = place == 0 ? kStart : instance.ways[tour.ways[place - 1]].to;
      const Spot head = place == tour.ways.size() ? kFinish : instance.ways[tour.ways[place]].from;
      standing.jumps += ground.gaps.between(tail, head) == kNoPath ? 1 : 0;
    }
  }
  if (ground.border_price > 0) standing.borders = borders_of(ground, tours);
  return standing;
}

bool Record::would_take(const Standing& standing) const {
  const auto merit = [&](const Standing& of) {
    return std::tuple(of.jumps, of.overload, of.overtime, ground_->limits.balance ? of.longest : 0,
                      of.total + static_cast<Cost>(ground_->border_price * static_cast<double>(of.borders)));
  };
  return is_empty_ || merit(standing) < merit(standing_);
}

Standing Record::offer(const Tours& tours) {
  const Standing standing = standing_of(*ground_, tours);
  if (would_take(standing)) {
    is_empty_ = false;
    tours_ = tours;
    standing_ = standing;
  }
  return standing;
}

}  // namespace arcwalk::fleet

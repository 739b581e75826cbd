#include "problems/fleet/search/settle.hpp"

#include <deque>
#include <utility>

namespace arcwalk::fleet {

Refill cheapest_refill(const Ground& ground, Spot tail, Spot head) {
  const Task& refill = ground.instance.refill();
  const Gaps::Row out = ground.gaps.from(tail);
  const Gaps::Row in = ground.gaps.into(head);
  Refill best{kNoLimit, refill.first_way};
  for (WayId id = refill.first_way; id < refill.end_way; ++id) {
    const Way& way = ground.instance.ways[id];
    const Cost detour = out[way.from] + way.cost + in[way.to] - out[head];
    if (detour < best.detour) best = {detour, id};
  }
  return best;
}

void choose_ways(const Ground& ground, std::vector<WayId>& ways) {
  struct Choice {
    WayId way;
    Spot to;
    std::uint32_t before;
    Cost cost;
  };
  const Instance& instance = ground.instance;
  std::vector<Choice> choices{{0, kStart, 0, 0}};
  choices.reserve(2 * ways.size() + 1);
  std::size_t first = 0;
  std::size_t end = 1;
  const auto best_before = [&](Spot head) {
    Choice best{0, 0, 0, std::numeric_limits<Cost>::max()};
    for (std::size_t before = first; before < end; ++before) {
      const Cost cost = choices[before].cost + ground.gaps.between(choices[before].to, head);
      if (cost < best.cost) best = {0, 0, static_cast<std::uint32_t>(before), cost};
    }
    return best;
  };
  const auto add = [&](WayId id) {
    const Way& way = instance.ways[id];
    const Choice best = best_before(way.from);
    choices.push_back({id, way.to, best.before, best.cost + way.cost});
  };
  for (const WayId held : ways) {
    // The way in hand comes first, and so wins a tie.
    add(held);
    const Task& task = instance.task_of(held);
    for (WayId id = task.first_way; id < task.end_way; ++id) {
      if (id != held) add(id);
    }
    first = std::exchange(end, choices.size());
  }
  std::size_t choice = best_before(kFinish).before;
  for (std::size_t place = ways.size(); place-- > 0; choice = choices[choice].before)
    ways[place] = choices[choice].way;
}

/// A trip begins at some cut and ends at a later one. Of the cuts from which it keeps the capacity, a queue
/// holds those that may yet be cheapest. All earlier cuts pay the same price for more load, so one will do.
void place_refills(const Ground& ground, double overload_price, Tour& tour) {
  const Instance& instance = ground.instance;
  std::vector<WayId> ways = std::move(tour.ways);
  std::erase_if(ways, [&](WayId way) { return instance.is_refill(way); });
  const Cost capacity = ground.limits.capacity_of(tour);
  struct Stop {
    Cost load = 0;
    double cost = 0;
    std::size_t before = 0;
    WayId refill = 0;
  };
  std::vector<Stop> cuts(ways.size() + 1);
  std::deque<std::size_t> fitting{0};
  std::optional<std::size_t> overloaded;
  for (std::size_t end = 1; end < cuts.size(); ++end) {
    Stop& cut = cuts[end];
    cut.load = cuts[end - 1].load + instance.task_of(ways[end - 1]).demand;
    const auto cost_from = [&](std::size_t begin) {
      return cuts[begin].cost +
             overload_price * static_cast<double>(excess(cut.load - cuts[begin].load, capacity));
    };
    for (; !fitting.empty() && cut.load - cuts[fitting.front()].load > capacity; fitting.pop_front()) {
      if (!overloaded || cost_from(fitting.front()) <= cost_from(*overloaded)) overloaded = fitting.front();
    }
    const bool fits =
        !fitting.empty() && (!overloaded || cost_from(fitting.front()) <= cost_from(*overloaded));
    cut.before = fits ? fitting.front() : overloaded.value_or(0);
    cut.cost = cost_from(cut.before);
    if (end == ways.size()) break;
    const Refill refill =
        cheapest_refill(ground, instance.ways[ways[end - 1]].to, instance.ways[ways[end]].from);
    cut.cost += static_cast<double>(refill.detour);
    cut.refill = refill.way;
    while (!fitting.empty() && cuts[fitting.back()].cost > cut.cost) fitting.pop_back();
    fitting.push_back(end);
  }
  tour.ways.clear();
  for (std::size_t end = ways.size(); end > 0; end = cuts[end].before) {
    if (end < ways.size()) tour.ways.push_back(cuts[end].refill);
    for (std::size_t place = end; place-- > cuts[end].before;) tour.ways.push_back(ways[place]);
  }
  std::reverse(tour.ways.begin(), tour.ways.end());
}

}  // namespace arcwalk::fleet

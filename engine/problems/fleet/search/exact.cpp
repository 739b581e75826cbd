#include "problems/fleet/search/exact.hpp"

#include <functional>
#include <map>
#include <utility>

#include "problems/fleet/search/settle.hpp"

namespace arcwalk::fleet {
namespace {

/// A bit for each task.
using TaskSet = std::uint32_t;

constexpr TaskId kMostTasks = 12;
constexpr TaskId kMostTasksWithRefills = 10;
constexpr std::size_t kMostWays = 48;

/// The cheapest route of one vehicle for each set of tasks.
class SingleRoutes {
 public:
  SingleRoutes(const Ground& ground, Cost capacity)
      : ground_(ground),
        instance_(ground.instance),
        capacity_(capacity),
        way_count_(instance_.refill().first_way),
        best_(TaskSet{1} << instance_.task_count(), {kNoLimit, 0}),
        fronts_(best_.size() * way_count_) {
    best_[0].first = 0;
    labels_.emplace_back();
    extend(0, 0);
    for (TaskSet set = 1; set < best_.size(); ++set) {
      for (WayId way = 0; way < way_count_; ++way) {
        for (const std::uint32_t label : std::exchange(fronts_[set * way_count_ + way], {})) {
          finish(set, label);
          extend(set, label);
        }
      }
    }
  }

  /// kNoLimit where no route keeps the limits.
  Cost cost(TaskSet set) const { return best_[set].first; }

  std::vector<WayId> ways(TaskSet set) const {
    std::vector<WayId> ways;
    for (std::uint32_t label = best_[set].second; label != 0; label = labels_[label].before) {
      ways.push_back(labels_[label].way);
      if (labels_[label].refill) ways.push_back(*labels_[label].refill);
    }
    std::reverse(ways.begin(), ways.end());
    return ways;
  }

 private:
  /// The beginning of a route. Of those with the same tasks and last way, one is dropped when another has no
  /// more cost and no more load.
  struct Label {
    Cost cost = 0;
    /// Since the last refill.
    Cost load = 0;
    std::uint32_t before = 0;
    WayId way = 0;
    /// Before that way.
    std::optional<WayId> refill;
  };

  void finish(TaskSet set, std::uint32_t label) {
    const Cost gap = ground_.gaps.between(instance_.ways[labels_[label].way].to, kFinish);
    const Cost cost = labels_[label].cost + gap;
    if (gap != kNoPath && cost <= ground_.limits.shift && cost < best_[set].first) best_[set] = {cost, label};
  }

  void extend(TaskSet set, std::uint32_t before) {
    const Label last = labels_[before];
    const Spot at = set == 0 ? kStart : instance_.ways[last.way].to;
    const std::uint32_t rank = set == 0 ? 0 : instance_.task_of(last.way).rank;
    for (WayId id = 0; id < way_count_; ++id) {
      const Way& way = instance_.ways[id];
      const Task& task = instance_.tasks[way.task];
      const TaskSet more = set | TaskSet{1} << way.task;
      if (more == set || task.rank < rank) continue;
      const Cost gap = ground_.gaps.between(at, way.from);
      if (gap == kNoPath) continue;
      const Cost cost = last.cost + gap + way.cost;
      add(more, {cost, last.load + task.demand, before, id, std::nullopt});
      if (set == 0 || !instance_.has_refills()) continue;
      const Refill refill = cheapest_refill(ground_, at, way.from);
      if (gap + refill.detour < kNoPath)
        add(more, {cost + refill.detour, task.demand, before, id, refill.way});
    }
  }

  void add(TaskSet set, const Label& label) {
    if (label.load > capacity_ || label.cost > ground_.limits.shift) return;
    std::vector<std::uint32_t>& front = fronts_[set * way_count_ + label.way];
    const auto beats = [](const Label& a, const Label& b) { return a.cost <= b.cost && a.load <= b.load; };
    if (std::any_of(front.begin(), front.end(),
                    [&](std::uint32_t other) { return beats(labels_[other], label); }))
      return;
    std::erase_if(front, [&](std::uint32_t other) { return beats(label, labels_[other]); });
    front.push_back(static_cast<std::uint32_t>(labels_.size()));
    labels_.push_back(label);
  }

  const Ground& ground_;
  const Instance& instance_;
  Cost capacity_;
  WayId way_count_;
  /// For each set: the cost, and the label that it ends with.
  std::vector<std::pair<Cost, std::uint32_t>> best_;
  std::vector<std::vector<std::uint32_t>> fronts_;
  std::vector<Label> labels_;
};

struct Sharing {
  Cost cost = kNoLimit;
  /// For each vehicle.
  std::vector<TaskSet> shares;
};

/// The sharing for which `combine` of the routes' costs is least, with no route above `longest`.
template <class Combine>
Sharing best_sharing(std::span<const SingleRoutes* const> vehicles, TaskSet all, Cost longest,
                     Combine combine) {
  std::vector<Cost> costs(all + 1, kNoLimit);
  costs[0] = 0;
  std::vector<std::vector<TaskSet>> taken;
  for (const SingleRoutes* vehicle : vehicles) {
    std::vector<TaskSet>& takes = taken.emplace_back(all + 1);
    for (TaskSet set = all; set > 0; --set) {
      for (TaskSet share = set; share > 0; share = (share - 1) & set) {
        if (vehicle->cost(share) > longest || costs[set ^ share] == kNoLimit) continue;
        const Cost cost = combine(costs[set ^ share], vehicle->cost(share));
        if (cost >= costs[set]) continue;
        costs[set] = cost;
        takes[set] = share;
      }
    }
  }
  Sharing sharing{costs[all], std::vector<TaskSet>(vehicles.size())};
  for (std::size_t vehicle = vehicles.size(); vehicle-- > 0;)
    all ^= sharing.shares[vehicle] = taken[vehicle][all];
  return sharing;
}

}  // namespace

bool is_small_enough_to_enumerate(const Instance& instance) {
  return instance.task_count() <= (instance.has_refills() ? kMostTasksWithRefills : kMostTasks) &&
         instance.refill().first_way <= kMostWays;
}

std::optional<Tours> exact_tours(const Ground& ground, const Progress& progress) {
  const Limits& limits = ground.limits;
  const TaskId tasks = ground.instance.task_count();
  // There is no use for more vehicles than tasks, and then the largest will do.
  Tours tours(limits.vehicles == 0 ? tasks : limits.vehicles);
  for (std::uint32_t vehicle = 0; vehicle < tours.size(); ++vehicle) tours[vehicle].vehicle = vehicle;
  std::stable_sort(tours.begin(), tours.end(), [&](const Tour& a, const Tour& b) {
    return limits.capacity_of(a) > limits.capacity_of(b);
  });
  tours.resize(std::min<std::size_t>(tours.size(), tasks));

  std::map<Cost, SingleRoutes> by_capacity;
  std::vector<const SingleRoutes*> vehicles;
  for (const Tour& tour : tours) {
    progress.throw_if_cancelled();
    vehicles.push_back(
        &by_capacity.try_emplace(limits.capacity_of(tour), ground, limits.capacity_of(tour)).first->second);
  }
  const TaskSet all = (TaskSet{1} << tasks) - 1;
  Cost longest = kNoLimit - 1;
  if (limits.balance)
    longest = std::min(
        longest, best_sharing(vehicles, all, longest, [](Cost a, Cost b) { return std::max(a, b); }).cost);
  const Sharing sharing = best_sharing(vehicles, all, longest, std::plus<>());
  if (sharing.cost == kNoLimit) return std::nullopt;
  for (std::size_t index = 0; index < tours.size(); ++index)
    tours[index].ways = vehicles[index]->ways(sharing.shares[index]);
  return tours;
}

}  // namespace arcwalk::fleet

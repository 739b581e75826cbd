#include "problems/fleet/textbook.hpp"

#include <utility>

#include "problems/fleet/search/giant_tour.hpp"
#include "problems/fleet/search/split.hpp"

namespace arcwalk::fleet {
namespace {

class Scanner {
 public:
  explicit Scanner(const Ground& ground)
      : ground_(ground),
        instance_(ground.instance),
        search_(instance_.graph, instance_.costs),
        ways_from_(instance_.graph.node_count()),
        is_served_(instance_.task_count()),
        left_of_rank_(instance_.rank_count) {
    for (WayId way = 0; way < instance_.refill().first_way; ++way)
      ways_from_[instance_.places[instance_.ways[way].from]].push_back(way);
    for (TaskId task = 0; task < instance_.task_count(); ++task) ++left_of_rank_[instance_.tasks[task].rank];
  }

  bool is_done() const { return rank_ == instance_.rank_count || instance_.task_count() == 0; }

  Tour next_tour() {
    Tour tour;
    at_ = kStart;
    cost_ = load_ = 0;
    while (const std::optional<WayId> id = is_done() ? std::nullopt : nearest_way()) {
      const Way& way = instance_.ways[*id];
      tour.ways.push_back(*id);
      cost_ += ground_.gaps.between(std::exchange(at_, way.to), way.from) + way.cost;
      load_ += instance_.tasks[way.task].demand;
      is_served_[way.task] = true;
      if (--left_of_rank_[rank_] == 0) ++rank_;
    }
    return tour;
  }

 private:
  Cost home_from(WayId way) const { return ground_.gaps.between(instance_.ways[way].to, kFinish); }

  bool fits(WayId id) const {
    const Way& way = instance_.ways[id];
    const Task& task = instance_.tasks[way.task];
    if (is_served_[way.task] || task.rank != rank_ || load_ + task.demand > ground_.limits.capacities[0])
      return false;
    return cost_ + ground_.gaps.between(at_, way.from) + way.cost + home_from(id) <= ground_.limits.shift;
  }

  std::optional<WayId> nearest_way() {
    search_.clear();
    for (const NodeId place : at_ == kStart ? instance_.depot_places : std::vector{instance_.places[at_]})
      search_.add_source(place);
    const Cost sign = 2 * load_ < ground_.limits.capacities[0] ? -1 : 1;
    std::optional<WayId> best;
    Cost distance = kForbidden;
    for (NodeId place = search_.settle_next(); place != kNoNode && search_.distance(place) <= distance;
         place = search_.settle_next()) {
      for (const WayId way : ways_from_[place]) {
        if (!fits(way) || (best && sign * home_from(way) >= sign * home_from(*best))) continue;
        best = way;
        distance = search_.distance(place);
      }
    }
    return best;
  }

  const Ground& ground_;
  const Instance& instance_;
  ShortestPaths search_;
  /// For each place.
  std::vector<std::vector<WayId>> ways_from_;
  std::vector<bool> is_served_;
  std::vector<std::size_t> left_of_rank_;
  std::uint32_t rank_ = 0;
  Spot at_ = kStart;
  Cost cost_ = 0;
  Cost load_ = 0;
};

}  // namespace

Tours scan_paths(const Workshop& workshop, const Progress& progress) {
  Scanner scanner(workshop.ground);
  Tours tours;
  while (!scanner.is_done()) {
    progress.throw_if_cancelled();
    if (tours.emplace_back(scanner.next_tour()).ways.empty()) return {};
  }
  return tours;
}

std::vector<WayId> postman_order(const Workshop& workshop, const Progress& progress) {
  // With no time limit the order is the same each time, so the steps can show the very one that was cut.
  Progress untimed;
  untimed.is_cancelled = progress.is_cancelled;
  return giant_tour(workshop.setup, workshop.ground, untimed).whole();
}

Tours textbook_tours(const Workshop& workshop, Heuristic heuristic, const Progress& progress) {
  if (heuristic == Heuristic::scanning) return scan_paths(workshop, progress);
  const std::vector<WayId> order = postman_order(workshop, progress);
  return tours_between(cheapest_cuts(workshop.ground, order), order);
}

}  // namespace arcwalk::fleet

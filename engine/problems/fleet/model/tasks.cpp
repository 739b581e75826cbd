#include "problems/fleet/model/tasks.hpp"

#include "graph/locality.hpp"

namespace arcwalk::fleet {
namespace {

class TaskMaker {
 public:
  explicit TaskMaker(Setup& setup)
      : setup_(setup), instance_(setup.instance), spots_(instance_.graph.node_count(), kStart) {}

  void make() {
    instance_.tasks.clear();
    instance_.ways.clear();
    instance_.places.assign(2, kNoNode);
    const std::vector<NodeId> order = nodes_by_locality(instance_.graph);
    const std::vector<std::vector<Arc>> usable = usable_arcs();
    number_spots(order, usable);
    std::vector<bool> is_made(setup_.network.edges.size());
    for (const NodeId place : order) {
      for (const Arc arc : instance_.graph.out(place)) {
        const Arc street = instance_.streets[arc.index];
        if (street == kNoArc || is_made[street.edge()]) continue;
        is_made[street.edge()] = true;
        add_tasks(street.edge(), usable[street.edge()]);
      }
    }
    add_refill();
    rank_tasks();
  }

 private:
  /// For each edge that is owed something.
  std::vector<std::vector<Arc>> usable_arcs() const {
    const DepotPaths paths(instance_, instance_.costs);
    std::vector<std::vector<Arc>> usable(setup_.network.edges.size());
    for (Arc arc{0}; arc.index < instance_.costs.size(); ++arc.index) {
      const Arc street = instance_.streets[arc.index];
      if (street == kNoArc || setup_.terms.owed.passes(street) == 0) continue;
      const Cost dearest = std::max({paths.out_to(instance_.graph.tail(arc)), instance_.costs[arc.index],
                                     paths.home_from(instance_.graph.head(arc))});
      if (dearest != kForbidden) usable[street.edge()].push_back(arc);
    }
    return usable;
  }

  void number_spots(std::span<const NodeId> order, const std::vector<std::vector<Arc>>& usable) {
    std::vector<bool> is_spot(order.size());
    for (const NodeId place : instance_.refill_places) is_spot[place] = true;
    for (const std::vector<Arc>& arcs : usable) {
      for (const Arc arc : arcs)
        is_spot[instance_.graph.tail(arc)] = is_spot[instance_.graph.head(arc)] = true;
    }
    for (const NodeId place : order) {
      if (!is_spot[place]) continue;
      spots_[place] = static_cast<Spot>(instance_.places.size());
      instance_.places.push_back(place);
    }
  }

  void add_tasks(EdgeId edge, std::span<const Arc> arcs) {
    const Owed& owed = setup_.terms.owed;
    for (const Arc side : {Arc::along(edge), Arc::against(edge)}) {
      if (side.reversed() && !owed.has_sides(edge)) return;
      for (std::uint32_t pass = 0; pass < owed.passes(side); ++pass) {
        const WayId first = way_count();
        for (const Arc arc : arcs) {
          const Arc street = instance_.streets[arc.index];
          if (owed.has_sides(edge) && street != side) continue;
          add_way(instance_.graph.tail(arc), instance_.graph.head(arc),
                  instance_.cost_units.above(setup_.service_weight_of(street)), arc);
        }
        if (way_count() == first + 2)
          std::swap(instance_.ways[first].reverse, instance_.ways[first + 1].reverse);
        instance_.tasks.push_back({instance_.load_units.above(setup_.demand_of(edge)),
                                   setup_.terms.duties[edge].priority, first, way_count(), edge});
      }
    }
  }

  void add_refill() {
    const auto has_two_ways = [](const Task& task) { return task.end_way == task.first_way + 2; };
    instance_.is_reversible = costs_alike_both_ways(instance_.costs) &&
                              std::all_of(instance_.tasks.begin(), instance_.tasks.end(), has_two_ways);
    const WayId first = way_count();
    for (const NodeId place : instance_.refill_places) add_way(place, place, instance_.trip_cost, kNoArc);
    instance_.tasks.push_back({0, 0, first, way_count()});
  }

  void add_way(NodeId from, NodeId to, Cost cost, Arc arc) {
    instance_.ways.push_back(
        {spots_[from], spots_[to], cost, static_cast<TaskId>(instance_.tasks.size()), way_count(), arc});
  }

  /// The tasks have their priorities for ranks so far.
  void rank_tasks() {
    const std::span<Task> tasks = std::span(instance_.tasks).first(instance_.task_count());
    std::vector<std::uint32_t> priorities;
    for (const Task& task : tasks) priorities.push_back(task.rank);
    std::sort(priorities.begin(), priorities.end());
    priorities.erase(std::unique(priorities.begin(), priorities.end()), priorities.end());
    for (Task& task : tasks)
      task.rank = static_cast<std::uint32_t>(
          std::lower_bound(priorities.begin(), priorities.end(), task.rank) - priorities.begin());
    instance_.rank_count = std::max<std::uint32_t>(1, priorities.size());
  }

  WayId way_count() const { return static_cast<WayId>(instance_.ways.size()); }

  Setup& setup_;
  Instance& instance_;
  /// For each place.
  std::vector<Spot> spots_;
};

}  // namespace

void make_tasks(Setup& setup) { TaskMaker(setup).make(); }

}  // namespace arcwalk::fleet

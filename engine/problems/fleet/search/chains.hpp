#pragma once

// Tours as linked lists, so that taking a task out or putting it in costs the same in a route of any length.
// The totals are kept up to date, and a journal takes back all changes since the last `keep`.
//
// A *link* is a task, under its own number, or else a route's start, its finish or one of its refills. A
// *gap* is named by the link before it.

#include "problems/fleet/search/standing.hpp"

namespace arcwalk::fleet {

using LinkId = std::uint32_t;

class Chains {
 public:
  static constexpr std::uint32_t kAbsent = ~0U;

  struct Link {
    LinkId previous = 0;
    LinkId next = 0;
    Spot from = 0;
    Spot to = 0;
    WayId way = 0;
    /// That of the gap after it. kAbsent for a task that is in no tour.
    std::uint32_t trip = kAbsent;
    /// The distance to the next link.
    Cost gap = 0;
  };

  struct Trip {
    Cost load = 0;
    Cost capacity = 0;
    double overload_price = 0;
    std::uint32_t route = 0;
    std::uint32_t size = 0;
    /// The links on either side of its tasks.
    LinkId opening = 0;
    LinkId closing = 0;
  };

  explicit Chains(const Ground& ground)
      : ground_(ground), task_count_(ground.instance.task_count()), links_(task_count_) {}

  /// The tours may hold only some of the tasks.
  void load(const Tours& tours, const Prices& prices);
  /// `tours` must be those that were loaded.
  void store(Tours& tours) const;

  const Link& operator[](LinkId link) const { return links_[link]; }
  bool is_task(LinkId link) const { return link < task_count_; }
  std::span<const Trip> trips() const { return trips_; }
  /// What so much more cost would add to a route's energy.
  double rise_by(std::uint32_t route, Cost added) const {
    return prices_.of_route(costs_[route] + added, strains_[route]) -
           prices_.of_route(costs_[route], strains_[route]);
  }
  LinkId start_of(std::uint32_t route) const { return starts_[route]; }
  /// How many of the tasks that touch this one are in other routes than that.
  int borders_in(TaskId task, std::uint32_t route) const;

  /// By how much the energy has risen since the last `keep`.
  double rise() const { return rise_; }
  /// Without its jumps, and with `longest` left for `longest()`.
  const Standing& standing() const { return standing_; }
  Cost longest() const { return *std::max_element(costs_.begin(), costs_.end()); }

  /// Takes out the tasks from `first` to `last`, which follow each other in one trip.
  void remove(LinkId first, LinkId last);
  void insert(WayId way, LinkId gap);
  void keep();
  void take_back();

 private:
  Link& edit(LinkId link);
  void add_to_trip(std::uint32_t trip, Cost demand, int tasks, Cost cost);
  void count_borders(TaskId task, std::uint32_t route, int sign);
  LinkId add_boundary(Spot from, Spot to, WayId way);

  const Ground& ground_;
  TaskId task_count_;
  Prices prices_;
  std::vector<Link> links_;
  std::vector<Trip> trips_;
  std::vector<Cost> costs_;
  std::vector<double> strains_;
  std::vector<LinkId> starts_;
  Standing standing_;
  double rise_ = 0;

  struct TripChange {
    std::uint32_t trip;
    int tasks;
    Cost demand;
    Cost cost;
  };
  std::vector<std::pair<LinkId, Link>> old_links_;
  std::vector<TripChange> trip_changes_;
  Standing old_standing_;
};

}  // namespace arcwalk::fleet

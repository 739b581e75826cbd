#pragma once

// The changes that ruin and recreate cannot make, since they move long stretches whole: two routes swap their
// tails or a stretch each, or one route reverses a stretch or swaps two.
//
// Each cuts beside two tasks that are near each other, and states the new routes as a few slices of the old
// ones. Running totals price a slice at once, so only a change that is made takes time.

#include <array>

#include "problems/fleet/search/focus.hpp"
#include "problems/fleet/search/standing.hpp"

namespace arcwalk::fleet {

class Exchanger {
 public:
  /// Both must outlive it.
  Exchanger(const Ground& ground, Random& random)
      : ground_(ground), instance_(ground.instance), random_(random) {}

  /// Tries changes by the rule of annealing, for about as long as so many `tries` take that are turned down.
  void run(Tours& tours, const Prices& prices, double temperature, std::uint64_t tries);

 private:
  /// The ways of a route from `begin` up to `end`.
  struct Slice {
    std::uint32_t route = 0;
    std::uint32_t begin = 0;
    std::uint32_t end = 0;
    bool is_reversed = false;
  };
  /// What a route is to become.
  struct Recipe {
    std::uint32_t route = 0;
    std::array<Slice, 4> slices;
  };
  struct Totals {
    /// For each way, the cost from the first one's beginning to its own; and the load before it.
    std::vector<Cost> costs;
    std::vector<Cost> loads;
    /// The places of its refills.
    std::vector<std::uint32_t> refills;
    double energy = 0;
  };
  /// A place in a route: that of a way, or of the cut before it.
  struct Seat {
    std::uint32_t route = ~0U;
    std::uint32_t place = 0;
  };

  const std::vector<WayId>& ways_of(std::uint32_t route) const { return (*tours_)[route].ways; }
  Slice head(Seat cut) const { return {cut.route, 0, cut.place}; }
  Slice tail(Seat cut) const {
    return {cut.route, cut.place, static_cast<std::uint32_t>(ways_of(cut.route).size())};
  }

  void add_up(std::uint32_t route);
  Seat cut_beside(TaskId task);
  std::optional<Seat> cut_near(Seat cut, std::uint32_t route);
  Seat cut_between_trips();
  void try_one();
  void try_handing_over();
  void try_within(Seat first, Seat second);
  void try_between(Seat first, Seat second);
  void try_swapping(Seat first, std::uint32_t first_end, Seat second, std::uint32_t second_end);
  void try_recipes(std::span<const Recipe> recipes);

  Cost cost_of(const Recipe& recipe) const;
  Cost overload_of(const Recipe& recipe) const;
  double route_energy(std::uint32_t route, Cost cost) const {
    return prices_.of_route(cost, (*tours_)[route].strain);
  }
  double overload_energy(const Recipe& recipe) const {
    return prices_.of_overload((*tours_)[recipe.route]) * static_cast<double>(overload_of(recipe));
  }
  bool keeps_class_order(const Recipe& recipe) const;
  int added_borders(std::span<const Recipe> recipes);
  void carry_out(std::span<const Recipe> recipes);

  const Ground& ground_;
  const Instance& instance_;
  Random& random_;
  Tours* tours_ = nullptr;
  Prices prices_;
  double temperature_ = 0;
  std::uint64_t work_ = 0;
  std::vector<Totals> totals_;
  /// For each task.
  std::vector<Seat> seats_;
  Focus focus_;
  std::array<std::vector<WayId>, 2> scratch_;
};

}  // namespace arcwalk::fleet

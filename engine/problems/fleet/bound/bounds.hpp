#pragma once

// The best of the bounds, in the instance's own units.

#include "problems/fleet/bound/crossings.hpp"

namespace arcwalk::fleet {

class Bounds {
 public:
  /// `postman_weight` is a bound on any closed walk that passes all the streets. The setup must outlive it.
  Bounds(const Setup& setup, double postman_weight, Progress& progress);

  /// On the total of any plan that keeps the limits, and has no route above the `longest` told of.
  Cost total() const { return total_; }
  /// On the longest route of any plan that keeps the limits.
  Cost longest() const;

  /// Some plan has no longer route. With --balance, only those that do as well are of interest.
  void hold_longest(Cost longest, Progress& progress);
  /// Spends about so many seconds on `bound_by_cuts`. `best` is the total of a plan.
  void raise_by_cuts(Cost best, double seconds, Progress& progress);

  std::size_t fewest_vehicles_by_load() const;
  std::size_t fewest_vehicles_by_work() const;

 private:
  const Setup& setup_;
  Crossings crossings_;
  Limits limits_;
  Cost total_ = 0;
  Cost longest_trip_ = 0;
};

}  // namespace arcwalk::fleet

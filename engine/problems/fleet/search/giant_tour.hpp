#pragma once

// Where the search begins: with the postman's tour, cut into routes. A city that is started from scratch
// stays far too long, since no small change can pair its odd junctions as the matching does.

#include "problems/fleet/model/setup.hpp"
#include "problems/fleet/search/standing.hpp"

namespace arcwalk::fleet {

struct GiantTour {
  /// For each class, all its tasks in the order of one good tour.
  std::vector<std::vector<WayId>> orders;
  /// No closed walk that passes all the streets weighs less. 0 where that is not known.
  double least_weight = 0;

  /// One class after another.
  std::vector<WayId> whole() const;
};

GiantTour giant_tour(const Setup& setup, const Ground& ground, const Progress& progress);

}  // namespace arcwalk::fleet

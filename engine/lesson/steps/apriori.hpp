#pragma once

// The expected length of a tour, by Mohan, Gendreau and Rousseau's formulas. The search that found the tour
// has no steps worth watching, so these only evaluate it.

#include "lesson/steps/postman.hpp"
#include "postman/apriori/demand.hpp"

namespace arcwalk::lesson {

struct SolvedTour {
  /// The walk of a full day.
  SolvedRoute day;
  /// The weight of one unit of the problem's costs.
  double unit = 1;
  std::vector<Arc> tour;
  apriori::Demand demand;
  /// L⁰, L¹, …; for a long tour only the first ones.
  std::vector<double> terms;
  /// The expected length when 0, 1, … edges are present; empty for a long tour.
  std::vector<double> by_count;
  double expected = 0;
};

Steps apriori_steps(const SolvedTour& solved);

}  // namespace arcwalk::lesson

#pragma once

// The search for a plan that is too large to enumerate.
//
//   giant_tour.hpp        orders the tasks, and split.hpp and districts.hpp cut that into first plans.
//   team.hpp, anneal.hpp  improve them, through rebuild.hpp, exchange.hpp and settle.hpp.
//   standing.hpp          says which plan is best.

#include "problems/fleet/search/giant_tour.hpp"
#include "problems/fleet/search/team.hpp"

namespace arcwalk::fleet {

/// The best tours found. They break a limit where none were found that keep all.
Record search_tours(const Ground& ground, Tracer& tracer, const GiantTour& giant, const Effort& effort,
                    Progress& progress, const StageHandler& goes_on);

}  // namespace arcwalk::fleet

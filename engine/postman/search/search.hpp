#pragma once

#include "postman/problem.hpp"

namespace arcwalk::search {

/// The best route found for any problem, with a true lower bound. It is exact at once where a flow
/// answers the problem, as it does a directed one. Otherwise it raises a Lagrangian bound, makes circuits
/// from the relaxed answers, and on a small network closes the gap by branching.
Route search_route(const RouteProblem& problem, const Search& search);

}  // namespace arcwalk::search

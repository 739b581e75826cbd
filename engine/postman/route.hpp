#pragma once

#include "postman/problem.hpp"

namespace arcwalk {

/// The best route found, with a true lower bound. The problem must have been through `keep_coverable`.
Route shortest_route(const RouteProblem& problem, const Search& search);

}  // namespace arcwalk

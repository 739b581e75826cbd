#pragma once

// The route where turns have rules, or a street is owed more than one pass.
//
//   costing.hpp        gives streets and turns one scale.
//   legal_problem.hpp  states the problem on the turn graph.
//   reach.hpp          finds what a legal route can cover.
//   relaxation.hpp     solves it without the rules, for a bound and for the directions of the streets.
//   search.hpp         makes that route legal, improves it and proves it.
//   u_turns.hpp        chooses among the routes that cost the same.

#include "model/owed.hpp"
#include "problems/call.hpp"
#include "problems/route/options.hpp"
#include "problems/route/solution.hpp"

namespace arcwalk::legal {

/// Throws as `route::choose_streets` does, also where it is the rules that leave no route.
route::Solution solve_by_rules(Call& call, const route::Options& options, const TurnRules& rules, Owed owed);

/// For a problem that only starts from a route.
struct QuickRoute {
  Walk walk;
  /// No closed walk that pays what is owed weighs less, whatever its turns.
  double unruled_bound = 0;
};

/// A good route by a small and fixed amount of work, without branch and cut.
QuickRoute quick_route(Call& call, const route::Options& options, const TurnRules& rules, Owed owed);

}  // namespace arcwalk::legal

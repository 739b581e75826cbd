#pragma once

// What `tree`, `path` and `reliable` have in common.

#include "api/verbs.hpp"
#include "interval/labelling.hpp"

namespace arcwalk::api {

/// The nodes of `--from` and `--to`. Throws bad_usage when one is missing, bad_input when one is unknown.
Ends ends_asked(const Network& network, const Request& request);

/// How the request combines the intervals of edges.
Combine combination_of(const Request& request);

/// The no_solution Error for ends that no route joins, with the reason.
Error no_route_error(const Network& network, Ends ends);

/// `[low, high]`.
Json interval_json(Interval range);

/// "costs 5", or "costs [3, 7], which is 5±2", with the verb that suits the unit.
std::string cost_in_words(Interval range, Unit unit);

/// Adds `interval`, `optimum_range` and `max_regret`, and their sentences. `noun` is what was chosen.
void add_standing(Answer& answer, const Standing& standing, Unit unit, std::string_view noun);

/// The label of each node that has one, in the order in which they became permanent.
Json labels_json(const Network& network, const Labelling& labelling, const ArcBounds& bounds, Combine how);

}  // namespace arcwalk::api

#pragma once

// From a request to a problem for the postman's solvers. `route`, `sweep` and `apriori` all begin here.

#include <string>
#include <vector>

#include "api/request.hpp"
#include "api/workspace.hpp"
#include "model/criterion.hpp"
#include "postman/problem.hpp"

namespace arcwalk::api {

struct PostmanSetup {
  ArcWeights weights;
  /// The weight of one unit of the problem's costs, and the most by which a weight was rounded.
  double unit = 1;
  double rounding = 0;
  /// With its ends chosen, and narrowed to what a route can cover.
  RouteProblem problem;
  std::vector<EdgeId> left_out;
  std::vector<std::string> warnings;
};

/// Throws bad_input for an unknown depot or end. Throws no_solution when the end cannot be reached, or
/// when required edges cannot be covered and neither the request nor the network lets them be left out.
PostmanSetup set_up_postman(const Network& network, const Request& request, ArcWeights weights,
                            Workspace* workspace = nullptr);

/// Throws an internal Error unless the walk has the problem's ends and covers all that is not left out.
void verify_route(const Network& network, const PostmanSetup& setup, const Walk& walk);

/// The `walk` of a result. JSON does not say which way a loop is walked: it is the cheaper at `weights`.
Walk walk_in_result(const Network& network, const ArcWeights& weights, const Json& result);

/// A cost for a headline: as a person would say it and, where that differs, in the unit of the results.
std::string in_words_and_digits(double cost, Unit unit);

}  // namespace arcwalk::api

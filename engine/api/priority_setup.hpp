#pragma once

// From a request with priority nodes to their problem.

#include "api/postman_setup.hpp"
#include "postman/priority/problem.hpp"

namespace arcwalk::api {

/// Throws bad_usage for --delay-costs or --method paper without --priority, and bad_input for a repeated
/// node, a delay cost out of range, or a count of them that does not match.
void check_priority_options(const Request& request);

/// Throws bad_input for an unknown priority node, and no_solution for one that no route can pass.
priority::Problem set_up_priorities(const Network& network, const Request& request,
                                    const PostmanSetup& setup);

}  // namespace arcwalk::api

#pragma once

// From the results of the postman's verbs to their steps.

#include "api/steps.hpp"

namespace arcwalk::api {

/// With priorities or without.
lesson::Steps route_steps(const Network& network, const Request& request, const Json& result);

lesson::Steps sweep_steps(const Network& network, const Json& result);

lesson::Steps apriori_steps(const Network& network, const Request& request, const Json& result);

}  // namespace arcwalk::api

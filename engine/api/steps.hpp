#pragma once

#include "api/request.hpp"
#include "lesson/steps/steps.hpp"

namespace arcwalk::api {

/// The working behind a result of `solve` on this network and request, ending in that very answer.
/// The request need not have asked for steps. Its pace rules, if any, must be applied to the network.
lesson::Steps steps_of(const Network& network, const Request& request, const Json& result);

/// Adds the fields of docs/steps.md to a result.
void add_steps(const Network& network, const lesson::Steps& steps, Json& result);

/// The reverse of `add_steps`.
lesson::Steps steps_from_json(const Network& network, const Json& result);

}  // namespace arcwalk::api

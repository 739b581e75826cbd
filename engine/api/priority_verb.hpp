#pragma once

#include "api/postman_setup.hpp"
#include "api/verbs.hpp"

namespace arcwalk::api {

/// The verb `route` when the request has priority nodes.
Answer solve_with_priorities(Call& call, const PostmanSetup& setup);

}  // namespace arcwalk::api

#pragma once

#include "api/postman_setup.hpp"
#include "api/verbs.hpp"

namespace arcwalk::api {

Answer solve_route(Call& call);

/// Verifies a route, and gives the fields, sentences and warnings that every kind of route has.
Answer route_answer(const Call& call, const PostmanSetup& setup, const Route& route);

/// Writes the `walk` of a result.
File write_route(const Network& network, const Request& request, const Json& result, std::string_view name);

}  // namespace arcwalk::api

#pragma once

#include "api/verbs.hpp"

namespace arcwalk::api {

Answer solve_apriori(Call& call);

/// Writes the tour as CSV, and in the formats of a route the walk of a full day.
File write_apriori(const Network& network, const Request& request, const Json& result, std::string_view name);

}  // namespace arcwalk::api

#pragma once

#include "api/verbs.hpp"

namespace arcwalk::api {

Answer solve_sweep(Call& call);

/// The segments as CSV or, for a name that ends in ".table.csv", the nine rows of Zhang and Peng's Table 5.
File write_sweep(const Network& network, const Request& request, const Json& result, std::string_view name);

}  // namespace arcwalk::api

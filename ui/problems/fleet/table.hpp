#pragma once

#include "problems/fleet/solution.hpp"
#include "problems/request.hpp"

namespace arcwalk::ui {

/// A row for each of `routes`, with the columns that tell something for this request. Gives the route that
/// was clicked, if any.
std::optional<std::size_t> vehicles_table(const fleet::Solution& solution, const Request& request,
                                          std::span<const std::size_t> routes,
                                          std::optional<std::size_t> chosen);

}  // namespace arcwalk::ui

#pragma once

#include <span>
#include <string>

#include "model/plan.hpp"

namespace arcwalk::io {

/// A figure for a printed page: the route over the streets around it, in black where it serves and dashed
/// where it passes. `refills` holds the number of steps before each. Empty for a network without positions.
std::string route_picture(const Network& network, const Route& route, std::span<const std::uint32_t> refills);

}  // namespace arcwalk::io

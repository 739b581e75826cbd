#pragma once

// What the report, the exports and the app all call things.

#include "problems/fleet/options.hpp"
#include "problems/fleet/solution.hpp"

namespace arcwalk::fleet {

/// "Vehicle 1" for route 0.
std::string vehicle_name(std::size_t route);

/// "class 2", or by road class "main roads".
std::string class_name(const Options& options, std::uint32_t priority);

/// A belief to three decimals, never rounded up.
std::string belief_text(double belief);

/// "12.4 km, with a load of 950 of 1000 in 2 trips."
std::string figures_in_words(const Route& route, const Figures& figures, Unit unit);

}  // namespace arcwalk::fleet

#pragma once

// What each vehicle does when, if all leave together.

#include "kit/plot.hpp"
#include "problems/fleet/options.hpp"
#include "problems/fleet/solution.hpp"

namespace arcwalk::ui {

/// The first seven stay apart for every common kind of colour blindness. Later ones differ in lightness.
Color vehicle_color(std::size_t route);

/// For each route, when each of its steps ends.
using StepTimes = std::vector<std::vector<double>>;

/// A row for each of `routes`, from the top: solid where it serves, and thin where it passes.
Plot fleet_timeline(const fleet::Solution& solution, const fleet::Options& options, const StepTimes& times,
                    std::span<const std::size_t> routes);

/// The place among those `routes` of the row at a height of the plot.
std::size_t timeline_row(double height, std::size_t rows);

}  // namespace arcwalk::ui

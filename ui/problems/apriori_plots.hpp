#pragma once

#include <optional>

#include "app/outcome.hpp"
#include "kit/plot.hpp"

namespace arcwalk::ui {

/// The expected length against p, for the answer's tour and for the plain one.
Plot expected_length_plot(const Answer& answer, Unit unit);

/// A histogram of the answer's simulated days, with the formula's value and the length of the day on show.
Plot days_plot(const Answer& answer, Unit unit, std::optional<double> today);

}  // namespace arcwalk::ui

#pragma once

#include "app/app.hpp"

namespace arcwalk::ui {

/// The vehicles and their limits, with all else behind a fold.
void fleet_controls(App& app);

}  // namespace arcwalk::ui

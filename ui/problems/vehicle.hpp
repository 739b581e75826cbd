#pragma once

// Who travels, and by what rules.

#include "app/app.hpp"

namespace arcwalk::ui {

inline constexpr const char* kTurnTool = "Turn rules";

/// Whether the problem in hand keeps turn rules.
bool keeps_turn_rules(App& app);

/// Presets in a user's words, which set a map's profile and its U-turns, with their settings behind a fold.
/// It shows on a map, beside the tool for turn rules, and wherever such a setting is in use.
void vehicle_control(App& app);

/// `request` with those options of the document's own that say how the vehicle turns and what it owes.
Request with_vehicle_of(const Document& document, const Request& request);

}  // namespace arcwalk::ui

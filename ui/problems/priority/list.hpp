#pragma once

// The list of priority nodes, as the user edits it.

#include "app/app.hpp"
#include "problems/priority/labels.hpp"

namespace arcwalk::ui {

/// Adds the node to the end of the list, or takes it off if it is there.
void toggle_priority(App& app, const std::string& name);

/// The list with its order or its delay costs, and the choice of method.
void priority_controls(App& app, const PlaceLabels& labels);

}  // namespace arcwalk::ui

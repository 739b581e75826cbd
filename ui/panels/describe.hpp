#pragma once

#include <string>
#include <vector>

#include "app/extensions.hpp"

namespace arcwalk::ui {

/// The tooltip of a node or an edge: what the network says of it, and then the features and the view.
std::vector<std::string> describe(App& app, const Hit& hit);

/// A weight for a person: "120 m" when it is certain, otherwise as it is typed.
std::string weight_text(const Weight& weight, Unit unit);

}  // namespace arcwalk::ui

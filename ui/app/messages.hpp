#pragma once

#include <string>

namespace arcwalk::ui {

/// A message of the engine, with the command line's flags replaced by the app's controls.
std::string in_app_words(std::string message);

}  // namespace arcwalk::ui

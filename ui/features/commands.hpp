#pragma once

// Keys, and the buttons of the top bar.

#include <imgui_internal.h>

#include "kit/widgets.hpp"
#include "panels/panels.hpp"

namespace arcwalk::ui {

/// True when a key is pressed without Ctrl, ⌘ or Alt, and no field or dialog has the keyboard.
inline bool plain_key(ImGuiKey key) {
  const ImGuiIO& io = ImGui::GetIO();
  return ImGui::IsKeyPressed(key) && !io.KeyCtrl && !io.KeySuper && !io.KeyAlt && keys_are_free();
}

/// A button of the top bar, which does without its label in a narrow window.
inline bool bar_button(std::string_view label, const char* icon) {
  constexpr float kRoomForLabels = 1200;
  if (ImGui::GetIO().DisplaySize.x < kRoomForLabels) return icon_button(icon, label);
  return button(label, {icon, Emphasis::quiet});
}

}  // namespace arcwalk::ui

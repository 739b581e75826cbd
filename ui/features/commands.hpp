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

/// A window this wide has room for every label of the top bar.
inline constexpr float kWideWindow = 1220;

/// A button of the top bar, which does without its label in a window narrower than `room`.
inline bool bar_button(std::string_view label, const char* icon, float room = 1020) {
  if (ImGui::GetIO().DisplaySize.x < room) return icon_button(icon, label);
  return button(label, {icon, Emphasis::quiet});
}

}  // namespace arcwalk::ui

#include "editor/entry.hpp"

#include <utility>

#include "app/messages.hpp"
#include "kit/painter.hpp"
#include "model/error.hpp"

namespace arcwalk::ui {

void Entry::field(const std::string& name, const std::string& value, const char* hint, float width,
                  Apply apply) {
  if (name == focus_) {
    ImGui::SetKeyboardFocusHere();
    focus_.clear();
  }
  std::string text = name == name_ ? text_ : value;
  if (text_field(name, text, hint, width)) {
    if (name != name_) error_.clear();
    name_ = name;
    text_ = text;
    apply_ = std::move(apply);
  }
  if (name != name_) return;
  is_active_ = ImGui::IsItemActive();
  if (!error_.empty())
    ScreenPainter().rectangle({ImGui::GetItemRectMin(), ImGui::GetItemRectMax()}, 6, 0, {palette().error, 2});
  if (ImGui::IsKeyPressed(ImGuiKey_Escape) || (text == value && !is_active_)) discard();
}

void Entry::update() {
  if (std::exchange(is_active_, false) || !apply_) return;
  try {
    std::exchange(apply_, nullptr)(std::string(text_));
    discard();
  } catch (const Error& error) {
    error_ = sentence_of(error);
    if (enter_was_pressed()) focus_ = name_;
  }
}

void Entry::discard() {
  name_.clear();
  error_.clear();
  apply_ = nullptr;
}

std::string sentence_of(const std::exception& error) {
  std::string text = in_app_words(error.what());
  if (text[0] >= 'a' && text[0] <= 'z' && (text[0] == 'a' || text[1] != ' '))
    text[0] = static_cast<char>(text[0] - 'a' + 'A');
  return text;
}

bool enter_was_pressed() {
  return ImGui::IsKeyPressed(ImGuiKey_Enter, false) || ImGui::IsKeyPressed(ImGuiKey_KeypadEnter, false);
}

}  // namespace arcwalk::ui

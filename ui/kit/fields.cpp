#include <imgui_internal.h>
#include <imgui_stdlib.h>

#include <algorithm>
#include <cstdlib>

#include "kit/areas.hpp"
#include "kit/painter.hpp"
#include "kit/widgets.hpp"
#include "model/numbers.hpp"
#include "model/wording.hpp"

namespace arcwalk::ui {
namespace {

constexpr float kKnob = 8;

/// -1, 0 or 1 for the arrow key that was pressed on the focused item, which keeps the focus.
int arrow_key() {
  if (!ImGui::IsItemFocused()) return 0;
  const ImGuiID id = ImGui::GetItemID();
  ImGui::SetKeyOwner(ImGuiKey_LeftArrow, id);
  ImGui::SetKeyOwner(ImGuiKey_RightArrow, id);
  const int direction =
      ImGui::IsKeyPressed(ImGuiKey_RightArrow, id) - ImGui::IsKeyPressed(ImGuiKey_LeftArrow, id);
  if (direction != 0) ImGui::NavMoveRequestCancel();
  return direction;
}

}  // namespace

bool slider(std::string_view name, double& value, const Range& range, float width) {
  const Pressable area = pressable(name, {width, kControlHeight});
  const float left = area.box.min.x + kKnob;
  const float right = area.box.max.x - kKnob;
  const double span = range.high - range.low;
  const double before = value;
  const bool dragged = area.held && ImGui::IsMouseDown(ImGuiMouseButton_Left);
  if (const int direction = arrow_key(); dragged || direction != 0) {
    value = dragged ? range.low + span * (ImGui::GetMousePos().x - left) / (right - left)
                    : value + direction * (range.step > 0 ? range.step : span / 100);
    if (range.step > 0) value = tidy(std::round(value / range.step) * range.step);
    value = std::clamp(value, range.low, range.high);
  }
  // A sideways drag belongs to the slider, not to the panel that a finger could scroll.
  if (dragged) ImGui::SetKeyOwner(ImGuiKey_MouseWheelY, ImGui::GetItemID());

  const float share = span > 0 ? std::clamp(static_cast<float>((value - range.low) / span), 0.0F, 1.0F) : 0;
  const ImVec2 knob{left + share * (right - left), area.box.centre().y};
  ScreenPainter painter;
  painter.rectangle({{left, knob.y - 2}, {right, knob.y + 2}}, 2, palette().field_hover, {});
  painter.rectangle({{left, knob.y - 2}, {knob.x, knob.y + 2}}, 2, palette().accent, {});
  painter.circle(knob, area.hovered || area.held ? kKnob : kKnob - 1, palette().accent, {});
  return value != before;
}

bool text_field(std::string_view name, std::string& text, const char* hint, float width) {
  ImGui::PushID(ImHashData(name.data(), name.size()));
  ImGui::SetNextItemWidth(width < 0 ? ImGui::GetContentRegionAvail().x : width);
  const bool changed = ImGui::InputTextWithHint("##text", hint, &text, ImGuiInputTextFlags_AutoSelectAll);
  ImGui::PopID();
  name_item(name);
  const Box box{ImGui::GetItemRectMin(), ImGui::GetItemRectMax()};
  name_text(text, box);
  if (ImGui::IsItemActive()) ScreenPainter().rectangle(box, 6, 0, {palette().accent, 1.5F});
  return changed;
}

bool number_field(std::string_view name, double& value, float width) {
  // One field is edited at a time, and this is what has been typed into it.
  static std::string typed;
  std::string text = short_number(value);
  // Typing the old value again is no change to ImGui, and yet it is what stands in the field.
  if (text_field(name, text, "", width) || (ImGui::IsItemActive() && !ImGui::IsItemActivated())) typed = text;
  if (!ImGui::IsItemDeactivatedAfterEdit()) return false;
  std::replace(typed.begin(), typed.end(), ',', '.');
  char* end = nullptr;
  const double number = std::strtod(typed.c_str(), &end);
  if (end == typed.c_str() || typed.find_first_not_of(' ', end - typed.c_str()) != typed.npos) return false;
  if (!std::isfinite(number)) return false;
  value = number;
  return true;
}

}  // namespace arcwalk::ui

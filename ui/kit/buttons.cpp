#include <imgui_internal.h>

#include "kit/areas.hpp"
#include "kit/painter.hpp"
#include "kit/text.hpp"
#include "kit/widgets.hpp"

namespace arcwalk::ui {
namespace {

constexpr float kRounding = 6;

/// Paints a button's ground, and returns the colour for what stands on it.
Color paint_ground(const Pressable& area, Emphasis emphasis) {
  const Palette& colors = palette();
  Color ground = area.hovered ? colors.field_hover : colors.field;
  if (emphasis == Emphasis::quiet) ground = area.hovered ? with_alpha(colors.street, 0.25F) : 0;
  if (emphasis == Emphasis::primary) ground = mix(colors.accent, colors.text, area.hovered ? 0.15F : 0);
  ScreenPainter().rectangle(area.box, kRounding, ground, {});
  return emphasis == Emphasis::primary ? colors.on_accent : colors.text;
}

}  // namespace

Pressable pressable(std::string_view name, ImVec2 size) {
  if (size.x < 0) size.x = ImGui::GetContentRegionAvail().x;
  const ImVec2 at = ImGui::GetCursorScreenPos();
  Pressable area{{at, at + size}};
  if (ImGui::GetCurrentWindow()->SkipItems) return area;
  const ImGuiID id = ImHashData(name.data(), name.size(), ImGui::GetCurrentWindow()->IDStack.back());
  const ImRect bounds(area.box.min, area.box.max);
  name_widget(name, area.box);
  ImGui::ItemSize(size);
  if (!ImGui::ItemAdd(bounds, id)) return area;
  area.pressed = ImGui::ButtonBehavior(bounds, id, &area.hovered, &area.held);
  ImGui::RenderNavHighlight(bounds, id);
  if (area.hovered) ImGui::SetMouseCursor(ImGuiMouseCursor_Hand);
  return area;
}

bool button(std::string_view label, const ButtonStyle& style) {
  const float icon_width = style.icon ? 22 : 0;
  const float content = icon_width + text_size(label).x;
  const Pressable area =
      pressable(label, {style.width != 0 ? style.width : std::ceil(content) + 22, kControlHeight});
  const TextStyle ink{paint_ground(area, style.emphasis), Font::body, {0, 0.5F}};
  const ImVec2 start{std::max(area.box.centre().x - content / 2, area.box.min.x + 4), area.box.centre().y};
  ScreenPainter painter;
  if (style.icon) painter.text(start + ImVec2(7, 0), style.icon, {ink.color, Font::body, kCentred});
  painter.text(start + ImVec2(icon_width, 0), shorten(label, area.box.width() - icon_width - 8), ink);
  return area.pressed;
}

bool icon_button(const char* icon, std::string_view name, Emphasis emphasis) {
  const Pressable area = pressable(name, {kControlHeight, kControlHeight});
  const Color ink = paint_ground(area, emphasis);
  ScreenPainter().text(area.box.centre(), icon, {ink, Font::body, kCentred});
  if (area.hovered && !area.held) tooltip(name);
  return area.pressed;
}

bool toggle(std::string_view label, bool& on) {
  const Pressable area = pressable(label, {kFill, 26});
  if (area.pressed) on = !on;
  const Box track = Box::around({area.box.max.x - 17, area.box.centre().y}, {34, 20});
  ScreenPainter painter;
  painter.text({area.box.min.x, track.centre().y}, shorten(label, area.box.width() - 40),
               {.anchor = {0, 0.5F}});
  painter.rectangle(track, 10, on ? palette().accent : palette().street, {});
  painter.circle(track.centre() + ImVec2(on ? 7 : -7, 0), 7.5F, palette().panel, {});
  return area.pressed;
}

bool segmented(std::initializer_list<std::string_view> options, int& chosen, std::string_view name) {
  const ImVec2 at = ImGui::GetCursorScreenPos();
  const float width = ImGui::GetContentRegionAvail().x;
  float spare = width;
  for (const std::string_view option : options) spare -= text_size(option).x;
  ScreenPainter painter;
  painter.rectangle({at, at + ImVec2(width, kControlHeight)}, kRounding, palette().field, {});
  const int before = chosen;
  int index = 0;
  for (const std::string_view option : options) {
    if (index > 0) ImGui::SameLine(0, 0);
    const Pressable area = pressable(std::string(name).append(name.empty() ? "" : ": ").append(option),
                                     {text_size(option).x + spare / options.size(), kControlHeight});
    if (area.pressed) chosen = index;
    const bool is_chosen = index++ == before;
    if (is_chosen) {
      painter.rectangle(area.box.grown(-2), kRounding - 1,
                        is_dark() ? palette().field_hover : palette().panel, {palette().border});
    }
    painter.text(area.box.centre(), option,
                 {is_chosen || area.hovered ? palette().text : palette().muted, Font::body, kCentred});
  }
  return chosen != before;
}

bool fold(std::string_view label, bool& is_open) {
  const Pressable area = pressable(label, {kFill, 26});
  if (area.pressed) is_open = !is_open;
  const Color ink = area.hovered ? palette().accent : palette().text;
  const ImVec2 start{area.box.min.x, area.box.centre().y};
  ScreenPainter painter;
  painter.arrowhead(start + ImVec2(5, 0), is_open ? ImVec2(0, 1) : ImVec2(1, 0), 9, ink);
  painter.text(start + ImVec2(17, 0), shorten(label, area.box.width() - 17), {ink, Font::body, {0, 0.5F}});
  return is_open;
}

bool row(std::string_view label, std::string_view detail, bool selected) {
  const Pressable area = pressable(label, {kFill, kControlHeight - 2});
  ScreenPainter painter;
  if (selected || area.hovered) {
    painter.rectangle(area.box, kRounding, selected ? with_alpha(palette().accent, 0.14F) : palette().field,
                      {});
  }
  const float middle = area.box.centre().y;
  const float room = area.box.width() - 20 - (detail.empty() ? 0 : text_size(detail, Font::small).x + 8);
  painter.text({area.box.min.x + 10, middle}, shorten(label, room),
               {selected ? palette().accent : palette().text, Font::body, {0, 0.5F}});
  painter.text({area.box.max.x - 10, middle}, detail, {palette().muted, Font::small, {1, 0.5F}});
  const ImGuiWindowFlags host = ImGui::GetCurrentWindow()->RootWindow->Flags;
  if (area.pressed && (host & ImGuiWindowFlags_Popup) && !(host & ImGuiWindowFlags_Modal))
    ImGui::CloseCurrentPopup();
  return area.pressed;
}

}  // namespace arcwalk::ui

#include <algorithm>

#include "kit/areas.hpp"
#include "kit/painter.hpp"
#include "kit/text.hpp"
#include "kit/widgets.hpp"
#include "look/icons.hpp"

namespace arcwalk::ui {
namespace {

constexpr float kLeading = 3;

Color color_of(Tone tone) {
  const Color colors[] = {palette().accent, palette().depot, palette().warning, palette().error};
  return colors[static_cast<int>(tone)];
}

const char* icon_of(Tone tone) {
  const char* icons[] = {icon::kInfo, icon::kCheck, icon::kWarning, icon::kError};
  return icons[static_cast<int>(tone)];
}

float height_of(std::size_t lines, Font face) {
  return std::max<std::size_t>(lines, 1) * (font(face)->FontSize + kLeading) - kLeading;
}

void paint_lines(ImVec2 at, std::span<const std::string_view> lines, Font face, Color color) {
  ScreenPainter painter;
  for (const std::string_view line : lines) {
    painter.text(at, line, {color, face});
    at.y += font(face)->FontSize + kLeading;
  }
}

/// Takes up room in the layout for something that shows `text`.
Box reserve(std::string_view text, ImVec2 size) {
  ImGui::Dummy(size);
  const Box box{ImGui::GetItemRectMin(), ImGui::GetItemRectMax()};
  name_text(text, box);
  return box;
}

void wrapped(std::string_view text, float width, Font face, Color color) {
  const std::vector<std::string_view> lines = wrap(text, width, face);
  const float used = lines.size() > 1 ? width : text_size(text, face).x;
  paint_lines(reserve(text, {used, height_of(lines.size(), face)}).min, lines, face, color);
}

}  // namespace

void paragraph(std::string_view text, Font face, Color color) {
  wrapped(text, ImGui::GetContentRegionAvail().x, face, color);
}

void caption(std::string_view text) { paragraph(text, Font::small, palette().muted); }

void section(std::string_view title) {
  const ImVec2 at = ImGui::GetCursorScreenPos();
  const float width = ImGui::GetContentRegionAvail().x;
  ScreenPainter().rectangle({at + ImVec2(0, 5), at + ImVec2(width, 6)}, 0, palette().border, {});
  ImGui::Dummy({width, 10});
  paragraph(title, Font::strong);
}

void fact(std::string_view label, std::string_view value) {
  const float width = ImGui::GetContentRegionAvail().x;
  const Box box = reserve(std::string(label) + ": " + std::string(value), {width, text_size(label).y});
  const std::string shown = shorten(value, std::max(width * 0.6F, width - text_size(label).x - 12));
  ScreenPainter painter;
  painter.text(box.min, shorten(label, width - text_size(shown).x - 8), {palette().muted});
  painter.text({box.max.x, box.min.y}, shown, {.anchor = {1, 0}});
}

bool notice(Tone tone, std::string_view text, bool closable) {
  const float width = ImGui::GetContentRegionAvail().x;
  const Font face = tone == Tone::error ? Font::body : Font::small;
  const std::vector<std::string_view> lines = wrap(text, width - (closable ? 66 : 42), face);
  const ImVec2 at = ImGui::GetCursorScreenPos();
  const ImVec2 size{width, height_of(lines.size(), face) + 20};
  ScreenPainter painter;
  painter.rectangle({at, at + size}, 8, with_alpha(color_of(tone), 0.11F), {});
  painter.text(at + ImVec2(11, 10), icon_of(tone), {color_of(tone), face});
  paint_lines(at + ImVec2(32, 10), lines, face, palette().text);
  bool closed = false;
  if (closable) {
    ImGui::SetCursorScreenPos(at + ImVec2(width - kControlHeight - 2, 2));
    closed = icon_button(icon::kClose, "Dismiss");
    ImGui::SetCursorScreenPos(at);
  }
  reserve(text, size);
  return closed;
}

void badge(Tone tone, std::string_view text) {
  const Box box = reserve(text, {text_size(text, Font::small).x + 38, 24});
  ScreenPainter painter;
  painter.rectangle(box, 12, with_alpha(color_of(tone), 0.13F), {});
  painter.text(box.min + ImVec2(16, 12), icon_of(tone), {color_of(tone), Font::small, kCentred});
  painter.text(box.min + ImVec2(27, 12), text,
               {mix(color_of(tone), palette().text, 0.2F), Font::small, {0, 0.5F}});
}

void progress_bar(double fraction, float width) {
  const Box box = reserve("Progress", {width < 0 ? ImGui::GetContentRegionAvail().x : width, 6});
  const float sweep = 0.35F * (1 + std::sin(static_cast<float>(ImGui::GetTime()) * 2));
  const float from = fraction > 0 ? 0 : sweep;
  const float to = fraction > 0 ? std::clamp(static_cast<float>(fraction), 0.03F, 1.0F) : sweep + 0.3F;
  ScreenPainter painter;
  painter.rectangle(box, 3, palette().field_hover, {});
  painter.rectangle({{box.min.x + from * box.width(), box.min.y}, {box.min.x + to * box.width(), box.max.y}},
                    3, palette().accent, {});
}

void tooltip(std::span<const std::string> lines) {
  ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, {10, 8});
  ImGui::PushStyleVar(ImGuiStyleVar_WindowRounding, 6);
  ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {0, 4});
  ImGui::PushStyleVar(ImGuiStyleVar_Alpha, 1);
  if (!lines.empty() && ImGui::BeginTooltip()) {
    for (const std::string& line : lines) {
      const bool is_title = lines.size() > 1 && &line == lines.data();
      wrapped(line, 280, is_title ? Font::strong : Font::small, palette().text);
    }
    ImGui::EndTooltip();
  }
  ImGui::PopStyleVar(4);
}

void tooltip(std::string_view text) {
  const std::string lines[] = {std::string(text)};
  tooltip(lines);
}

}  // namespace arcwalk::ui

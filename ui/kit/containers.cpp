#include <imgui_internal.h>

#include <algorithm>
#include <utility>

#include "kit/areas.hpp"
#include "kit/painter.hpp"
#include "kit/text.hpp"
#include "kit/widgets.hpp"
#include "look/icons.hpp"

namespace arcwalk::ui {
namespace {

constexpr ImGuiWindowFlags kFixed =
    ImGuiWindowFlags_NoTitleBar | ImGuiWindowFlags_NoResize | ImGuiWindowFlags_NoMove;

/// Lets a finger scroll the current window, even when it came down on a button.
void scroll_by_touch() {
  ImGuiContext& context = *ImGui::GetCurrentContext();
  const ImGuiIO& io = context.IO;
  if (io.MouseSource != ImGuiMouseSource_TouchScreen || ImGui::GetScrollMaxY() == 0) return;
  if (context.NavWindow != context.CurrentWindow || !ImGui::IsMouseDragging(ImGuiMouseButton_Left, 8)) return;
  if (context.ActiveId != 0 && ImGui::GetKeyOwner(ImGuiKey_MouseWheelY) == context.ActiveId) return;
  if (context.ActiveId == ImGui::GetWindowScrollbarID(context.CurrentWindow, ImGuiAxis_Y)) return;
  ImGui::ClearActiveID();
  ImGui::SetScrollY(ImGui::GetScrollY() - io.MouseDelta.y);
}

void fill_window(const std::function<void()>& content) {
  content();
  scroll_by_touch();
}

void dialog_title(const char* title, bool& open) {
  const float right = ImGui::GetContentRegionMax().x;
  const float top = ImGui::GetCursorPosY();
  paragraph(title, Font::headline);
  ImGui::SetCursorPos({right - kControlHeight, top - 4});
  if (icon_button(icon::kClose, "Close")) open = false;
}

/// Paints one row of a table, whose columns end at `ends`. Pointing at a cell that is cut shows all of it.
void paint_cells(const Box& box, std::span<const float> ends, Font face, Color color,
                 const std::function<std::string(std::size_t)>& cell) {
  float start = 0;
  for (std::size_t column = 0; column < ends.size(); start = ends[column++]) {
    const std::string text = cell(column);
    const ImVec2 at{box.min.x + start + 6, box.centre().y};
    const Box room{{at.x, box.min.y}, {box.min.x + ends[column], box.max.y}};
    const std::string shown = shorten(text, ends[column] - start - 8, face);
    ScreenPainter().text(at, shown, {color, face, {0, 0.5F}});
    name_text(text, room);
    if (shown != text && ImGui::IsWindowHovered() && ImGui::IsMouseHoveringRect(room.min, room.max))
      tooltip(text);
  }
}

/// Shares the width among the columns as a sample of the rows needs it.
std::vector<float> column_ends(const Table& content, float width) {
  std::vector<float> ends;
  float total = 0;
  for (std::size_t column = 0; column < content.headers.size(); ++column) {
    float widest = text_size(content.headers[column], Font::small).x;
    for (std::size_t left = content.rows; left > 0; left -= std::min(left, content.rows / 30 + 1)) {
      widest = std::max(widest, text_size(content.cell(left - 1, column), Font::small).x);
    }
    ends.push_back(total += std::min(widest, width * 0.45F) + 12);
  }
  for (float& end : ends) end *= width / total;
  return ends;
}

}  // namespace

void panel(const char* name, const Box& box, ImVec2 padding, const std::function<void()>& content) {
  // Panels are children of one window, so that Tab goes through them all.
  ImGui::SetNextWindowPos({0, 0});
  ImGui::SetNextWindowSize(ImGui::GetIO().DisplaySize + ImVec2(1, 1));
  ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, {0, 0});
  ImGui::Begin("panels", nullptr,
               kFixed | ImGuiWindowFlags_NoBackground | ImGuiWindowFlags_NoScrollbar |
                   ImGuiWindowFlags_NoScrollWithMouse | ImGuiWindowFlags_NoBringToFrontOnFocus);
  ImGui::SetCursorScreenPos(box.min);
  ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, padding);
  ImGui::PushStyleColor(ImGuiCol_ChildBg, palette().panel);
  ImGui::BeginChild(name, {std::max(box.width(), 4.0F), std::max(box.height(), 4.0F)},
                    ImGuiChildFlags_AlwaysUseWindowPadding, ImGuiWindowFlags_NavFlattened);
  ImGui::PopStyleColor();
  ImGui::PopStyleVar(2);
  fill_window(content);
  ImGui::EndChild();
  ImGui::SetScrollY(0);
  ImGui::End();
}

void menu(std::string_view name, bool open, float width, const std::function<void()>& content) {
  const ImVec2 screen = ImGui::GetIO().DisplaySize;
  const Box item{ImGui::GetItemRectMin(), ImGui::GetItemRectMax()};
  ImGui::PushID(ImHashData(name.data(), name.size()));
  if (open) ImGui::OpenPopup("menu");
  const bool upward = item.min.y > screen.y * 0.6F;
  ImGui::SetNextWindowPos(
      {std::min(item.min.x, screen.x - width - 8), upward ? item.min.y - 4 : item.max.y + 4},
      ImGuiCond_Always, {0, upward ? 1.0F : 0.0F});
  ImGui::SetNextWindowSizeConstraints({width, 0},
                                      {width, (upward ? item.min.y : screen.y - item.max.y) - 12});
  ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, {6, 6});
  ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {8, 2});
  if (ImGui::BeginPopup("menu", kFixed)) {
    // Dear ImGui would spend the first Escape on leaving a search field.
    const bool escapes = ImGui::IsKeyPressed(ImGuiKey_Escape) && ImGui::GetIO().WantTextInput;
    fill_window(content);
    if (escapes) ImGui::CloseCurrentPopup();
    ImGui::EndPopup();
  }
  ImGui::PopStyleVar(2);
  ImGui::PopID();
}

void dropdown(std::string_view name, std::string_view value, const std::function<void()>& content,
              float width) {
  const Pressable area = pressable(name, {width, kControlHeight});
  const float middle = area.box.centre().y;
  ScreenPainter painter;
  painter.rectangle(area.box, 6, area.hovered ? palette().field_hover : palette().field, {});
  painter.text({area.box.min.x + 10, middle}, shorten(value, area.box.width() - 38), {.anchor = {0, 0.5F}});
  const ImVec2 tip{area.box.max.x - 16, middle + 2};
  const ImVec2 chevron[] = {tip + ImVec2(-4, -4), tip, tip + ImVec2(4, -4)};
  painter.polyline(chevron, {palette().muted, 1.6F});
  name_text(value, area.box);
  menu(name, area.pressed, std::max(area.box.width(), 220.0F), content);
}

void dialog(const char* title, bool& open, ImVec2 size, const std::function<void()>& content) {
  if (open && !ImGui::IsPopupOpen(title)) ImGui::OpenPopup(title);
  const ImVec2 screen = ImGui::GetIO().DisplaySize;
  const ImVec2 most = screen - ImVec2(32, 32);
  const float width = std::min(size.x, most.x);
  ImGui::SetNextWindowPos(screen / 2, ImGuiCond_Always, kCentred);
  ImGui::SetNextWindowSizeConstraints({width, std::min(size.y, most.y)},
                                      {width, size.y > 0 ? std::min(size.y, most.y) : most.y});
  ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, {22, 20});
  ImGui::PushStyleVar(ImGuiStyleVar_WindowRounding, 12);
  const bool shown = ImGui::BeginPopupModal(title, nullptr, kFixed | ImGuiWindowFlags_AlwaysAutoResize);
  ImGui::PopStyleVar(2);
  if (!shown) return;
  // No fading in: an idle app draws no frames.
  ImGui::GetCurrentContext()->DimBgRatio = 1;
  const Box box{ImGui::GetWindowPos(), ImGui::GetWindowPos() + ImGui::GetWindowSize()};
  const bool on_top =
      ImGui::IsWindowFocused(ImGuiFocusedFlags_ChildWindows | ImGuiFocusedFlags_NoPopupHierarchy);
  const bool clicked_outside =
      ImGui::IsMouseClicked(ImGuiMouseButton_Left) && !box.contains(ImGui::GetMousePos());
  if (on_top && !ImGui::IsWindowAppearing() && (clicked_outside || ImGui::IsKeyPressed(ImGuiKey_Escape)))
    open = false;
  dialog_title(title, open);
  fill_window(content);
  if (!open) ImGui::CloseCurrentPopup();
  ImGui::EndPopup();
}

void long_list(const char* name, std::size_t count, float height,
               const std::function<void(std::size_t)>& item) {
  ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {8, 0});
  if (ImGui::BeginChild(name, {0, height}, ImGuiChildFlags_None, ImGuiWindowFlags_NavFlattened)) {
    ImGuiListClipper clipper;
    clipper.Begin(static_cast<int>(count));
    while (clipper.Step()) {
      for (int i = clipper.DisplayStart; i < clipper.DisplayEnd; ++i) {
        ImGui::PushID(i);
        item(i);
        ImGui::PopID();
      }
    }
    scroll_by_touch();
  }
  ImGui::EndChild();
  ImGui::PopStyleVar();
}

int table(const char* name, const Table& content) {
  constexpr float kRow = 26;
  const float width = ImGui::GetContentRegionAvail().x;
  const bool scrolls = content.rows > content.rows_in_sight;
  const std::vector<float> ends =
      column_ends(content, width - (scrolls ? ImGui::GetStyle().ScrollbarSize : 0));
  const ImVec2 at = ImGui::GetCursorScreenPos();
  paint_cells({at, at + ImVec2(width, kRow)}, ends, Font::small, palette().muted,
              [&](std::size_t column) { return std::string(content.headers[column]); });
  ScreenPainter().rectangle({at + ImVec2(0, kRow - 1), at + ImVec2(width, kRow)}, 0, palette().border, {});
  ImGui::SetCursorScreenPos(at + ImVec2(0, kRow));
  int clicked = -1;
  const float height = std::clamp<std::size_t>(content.rows, 1, content.rows_in_sight) * kRow;
  int& followed = *ImGui::GetStateStorage()->GetIntRef(ImGui::GetID(name), -1);
  if (std::exchange(followed, content.selected) != content.selected && content.selected >= 0) {
    ImGui::SetNextWindowScroll({-1, std::max(content.selected - std::floor(height / kRow / 2), 0.0F) * kRow});
  }
  long_list(name, content.rows, height, [&](std::size_t i) {
    const Pressable area = pressable(std::string(name) + " row " + std::to_string(i + 1), {kFill, kRow});
    const bool selected = static_cast<int>(i) == content.selected;
    if (area.pressed) clicked = static_cast<int>(i);
    if (selected || area.hovered) {
      ScreenPainter().rectangle(area.box, 4, selected ? with_alpha(palette().accent, 0.14F) : palette().field,
                                {});
    }
    if (content.swatch)
      ScreenPainter().rectangle({area.box.min + ImVec2(0, 4), area.box.min + ImVec2(4, kRow - 4)}, 2,
                                content.swatch(i), {});
    paint_cells(area.box, ends, Font::small, palette().text,
                [&](std::size_t column) { return content.cell(i, column); });
  });
  // A row that was clicked is in sight already.
  if (clicked >= 0) ImGui::GetStateStorage()->SetInt(ImGui::GetID(name), clicked);
  return clicked;
}

}  // namespace arcwalk::ui

// The pointer on the canvas, and the buttons and messages that lie over it.

#include <imgui_internal.h>

#include <utility>

#include "app/app.hpp"
#include "app/jobs.hpp"
#include "canvas/canvas.hpp"
#include "kit/areas.hpp"
#include "kit/text.hpp"
#include "look/icons.hpp"
#include "panels/describe.hpp"
#include "panels/panels.hpp"

namespace arcwalk::ui {
namespace {

constexpr float kMargin = 10;
constexpr double kZoomStep = 1.6;
/// A finger that rests this long asks for the tooltip, and does not click.
constexpr float kLongPressSeconds = 0.6F;

bool is_touch() { return ImGui::GetIO().MouseSource == ImGuiMouseSource_TouchScreen; }

void click(App& app, const Hit& hit) {
  if (app.node_pick) {
    if (hit.nearest_node == kNoNode) return;
    const auto picked = std::move(app.node_pick->picked);
    app.node_pick.reset();
    picked(hit.nearest_node);
  } else if (app.tool()) {
    app.tool()->click(app, hit);
  } else {
    app.view().click(app, hit);
  }
}

/// Acts on the pointer, and returns what it rests on.
Hit follow_pointer(App& app, const Box& view) {
  static bool tool_drags = false;
  const ImGuiIO& io = ImGui::GetIO();
  Canvas& canvas = app.canvas();
  ImGui::SetNextItemAllowOverlap();
  ImGui::PushItemFlag(ImGuiItemFlags_NoNav, true);
  ImGui::InvisibleButton("canvas", view.size(), ImGuiButtonFlags_MouseButtonMask_);
  ImGui::PopItemFlag();
  name_item("Canvas");
  const bool hovered = ImGui::IsItemHovered();
  const bool active = ImGui::IsItemActive();
  const bool released = ImGui::IsItemDeactivated() && ImGui::IsMouseReleased(ImGuiMouseButton_Left);
  if ((!hovered && !active && !released) || !ImGui::IsMousePosValid()) return {};

  const auto hit = [&] { return canvas.hit(io.MousePos, is_touch() ? 16 : 8); };
  const float slack = is_touch() ? 10 : 4;
  const bool moved = io.MouseDragMaxDistanceSqr[ImGuiMouseButton_Left] > slack * slack;
  const bool left = ImGui::IsMouseDown(ImGuiMouseButton_Left);
  if (hovered && io.MouseWheel != 0) canvas.zoom(std::pow(1.25, io.MouseWheel), io.MousePos);
  if (ImGui::IsItemActivated())
    tool_drags = left && app.tool() && !app.node_pick && app.tool()->press(app, hit());
  Tool* const dragging_tool = tool_drags ? app.tool() : nullptr;
  if (released) {
    const bool rested =
        is_touch() && ImGui::GetTime() - io.MouseClickedTime[ImGuiMouseButton_Left] > kLongPressSeconds;
    if (dragging_tool && moved) dragging_tool->release(app, hit());
    if (!moved && !rested) click(app, hit());
  } else if (active && dragging_tool) {
    if (moved) dragging_tool->drag(app, hit());
  } else if (active && (moved || !left)) {
    canvas.pan(io.MouseDelta);
    ImGui::SetMouseCursor(ImGuiMouseCursor_ResizeAll);
    return {};
  }
  return hit();
}

void follow_keys(App& app) {
  if (!keys_are_free()) return;
  Canvas& canvas = app.canvas();
  const ImVec2 middle = canvas.camera().view.centre();
  const auto pressed = [](ImGuiKey key) {
    return !ImGui::GetIO().KeyCtrl && !ImGui::GetIO().KeySuper && ImGui::IsKeyPressed(key);
  };
  if (pressed(ImGuiKey_Equal) || pressed(ImGuiKey_KeypadAdd)) canvas.zoom(kZoomStep, middle);
  if (pressed(ImGuiKey_Minus) || pressed(ImGuiKey_KeypadSubtract)) canvas.zoom(1 / kZoomStep, middle);
  if (pressed(ImGuiKey_F)) canvas.fit();
  if (!pressed(ImGuiKey_Escape)) return;
  if (app.node_pick) return app.node_pick.reset();
  if (app.tool()) return app.set_tool(nullptr);
  app.jobs().cancel();
}

void card(const Box& box) { ScreenPainter().rectangle(box, 8, palette().panel, {palette().border}); }

/// A card with a column of `count` buttons, which `button` draws by their number.
Box button_column(ImVec2 corner, std::size_t count, const std::function<void(std::size_t)>& button) {
  const Box box = Box{corner, corner + ImVec2(kControlHeight, count * kControlHeight)}.grown(2);
  card(box);
  for (std::size_t i = 0; i < count; ++i) {
    ImGui::SetCursorScreenPos(corner + ImVec2(0, i * kControlHeight));
    button(i);
  }
  return box;
}

Box zoom_buttons(Canvas& canvas, const Box& view) {
  return button_column(view.max - ImVec2(kControlHeight + kMargin + 2, 3 * kControlHeight + 30), 3,
                       [&](std::size_t i) {
                         if (i == 0 && icon_button(icon::kPlus, "Zoom in"))
                           canvas.zoom(kZoomStep, view.centre());
                         if (i == 1 && icon_button(icon::kMinus, "Zoom out"))
                           canvas.zoom(1 / kZoomStep, view.centre());
                         if (i == 2 && icon_button(icon::kFit, "Fit the network")) canvas.fit();
                       });
}

Box tool_buttons(App& app, const Box& view) {
  if (app.tool() && !app.tool()->is_available(app)) app.set_tool(nullptr);
  std::vector<Tool*> tools{nullptr};
  for (const auto& tool : app.registry().tools) {
    if (tool->is_available(app)) tools.push_back(tool.get());
  }
  if (tools.size() == 1) return {};
  return button_column(view.min + ImVec2(kMargin + 2, kMargin + 2), tools.size(), [&](std::size_t i) {
    const Tool::Info info = tools[i] ? tools[i]->info() : Tool::Info{"Look around", icon::kPointer};
    if (icon_button(info.icon, info.name, tools[i] == app.tool() ? Emphasis::primary : Emphasis::quiet))
      app.set_tool(tools[i]);
  });
}

/// Gives the boxes of its lines.
std::vector<Box> show_hint(App& app, const Box& view) {
  const bool waits = app.node_pick.has_value();
  const std::string hint = waits        ? app.node_pick->hint
                           : app.tool() ? app.tool()->info().hint
                                        : app.view().hint(app);
  ImVec2 at{view.centre().x, view.min.y + kMargin + 12};
  ScreenPainter painter;
  std::vector<Box> boxes;
  for (const std::string_view line : wrap(hint, view.width() - 130, Font::small)) {
    const Box box = Box::around(at, text_size(line, Font::small) + ImVec2(22, waits ? 10 : 4));
    painter.rectangle(box, 12, waits ? palette().accent : with_alpha(palette().canvas, 0.85F), {});
    painter.text(at, line, {waits ? palette().on_accent : palette().muted, Font::small, kCentred});
    at.y += box.height();
    boxes.push_back(box);
  }
  name_text(hint, Box::around(at, {1, 1}));
  return boxes;
}

/// What the engine is doing and a way to stop it. False while there is nothing to wait for.
bool show_progress(Jobs& jobs, const Box& view) {
  if (jobs.seconds_running() < 0.25) return false;
  const Box box =
      Box::around({view.centre().x, view.min.y + kMargin + 26}, {std::min(340.0F, view.width() - 110), 52});
  const float width = box.width() - 110;
  card(box);
  ScreenPainter().text(box.min + ImVec2(14, 11), shorten(jobs.progress().stage, width, Font::small),
                       {.font = Font::small});
  ImGui::SetCursorScreenPos(box.min + ImVec2(14, 33));
  progress_bar(jobs.progress().fraction, width);
  ImGui::SetCursorScreenPos({box.max.x - 82, box.min.y + 10});
  if (button("Cancel", {.width = 72})) jobs.cancel();
  return true;
}

}  // namespace

void canvas_panel(App& app) {
  const Box view{ImGui::GetWindowPos(), ImGui::GetWindowPos() + ImGui::GetWindowSize()};
  Canvas& canvas = app.canvas();
  canvas.set_view(view);
  follow_keys(app);
  const Hit pointed = follow_pointer(app, view);
  app.refresh_drawing();

  ScreenPainter painter;
  painter.rectangle(view, 0, palette().canvas, {});
  if (!canvas.show(pointed)) app.request_frame();
  if (pointed.nearest_node != kNoNode && !(app.tool() && ImGui::IsAnyMouseDown()))
    tooltip(describe(app, pointed));
  app.view().overlay(app, painter);
  if (app.tool()) app.tool()->overlay(app, painter);
  std::vector<Box> covered;
  if (!show_progress(app.jobs(), view)) covered = show_hint(app, view);
  covered.push_back(tool_buttons(app, view));
  covered.push_back(zoom_buttons(canvas, view));
  canvas.keep_clear(std::move(covered));
}

}  // namespace arcwalk::ui

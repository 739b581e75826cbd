// Large type and no top bar, for a projector.

#include <algorithm>
#include <utility>

#include "app/app.hpp"
#include "canvas/canvas.hpp"
#include "features/commands.hpp"
#include "look/icons.hpp"

namespace arcwalk::ui {
namespace {

/// The window is enlarged until it has only this much room, in points.
constexpr ImVec2 kLeastRoom{840, 470};
constexpr float kMostZoom = 4;

class Presenting final : public Feature {
  void toolbar(App&) override {
    toggles_ |= icon_button(icon::kPresent, "Present in large type");
    ImGui::SameLine();
  }

  void update(App& app) override {
    if (app.chrome.embedded) return;
    if (is_on_) {
      // With both panels, the window itself cuts the zoom down to what fits.
      if (!app.chrome.options) enlarge(app);
      buttons(app);
      app.chrome.options = shows_options_ || app.is_taken_over() || app.tool() != nullptr;
    }
    if (!std::exchange(toggles_, false) && !plain_key(ImGuiKey_P)) return;
    is_on_ = !is_on_;
    app.chrome = {.top_bar = !is_on_, .options = !is_on_};
    app.request_frame();
  }

  static void enlarge(App& app) {
    const ImVec2 room = ImGui::GetIO().DisplaySize * app.chrome.zoom / kLeastRoom;
    const float zoom = std::clamp(std::floor(std::min(room.x, room.y) * 20 + 0.01F) / 20, 1.0F, kMostZoom);
    if (std::exchange(app.chrome.zoom, zoom) != zoom) app.request_frame();
  }

  void buttons(App& app) {
    const Box& view = app.canvas().camera().view;
    ImGui::SetNextWindowPos({view.max.x - 10, view.min.y + 10}, ImGuiCond_Always, {1, 0});
    ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, {2, 2});
    ImGui::PushStyleVar(ImGuiStyleVar_WindowRounding, 8);
    ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {0, 0});
    ImGui::Begin("presenting", nullptr,
                 ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_NoMove | ImGuiWindowFlags_AlwaysAutoResize |
                     ImGuiWindowFlags_NoFocusOnAppearing);
    ImGui::PopStyleVar(2);
    toggles_ |= icon_button(icon::kClose, "Stop presenting");
    if (icon_button(icon::kSliders, "Options", app.chrome.options ? Emphasis::primary : Emphasis::quiet))
      shows_options_ = !shows_options_;
    ImGui::PopStyleVar();
    ImGui::End();
  }

  bool is_on_ = false;
  bool toggles_ = false;
  bool shows_options_ = false;
};

}  // namespace

std::unique_ptr<Feature> presenting_feature() { return std::make_unique<Presenting>(); }

}  // namespace arcwalk::ui

#include "app/app.hpp"
#include "kit/painter.hpp"
#include "kit/text.hpp"
#include "look/icons.hpp"
#include "panels/panels.hpp"

namespace arcwalk::ui {
namespace {

void logo() {
  const ImVec2 at = ImGui::GetCursorScreenPos() + ImVec2(4, 2);
  const ImVec2 corners[] = {at + ImVec2(7, 20), at + ImVec2(14, 8), at + ImVec2(21, 20), at + ImVec2(7, 20)};
  ScreenPainter painter;
  painter.rectangle({at, at + ImVec2(28, 28)}, 7, palette().accent, {});
  painter.polyline(corners, {palette().on_accent, 1.8F});
  for (const ImVec2 corner : corners) painter.circle(corner, 3, palette().on_accent, {});
  const bool named = ImGui::GetIO().DisplaySize.x >= 1100;
  if (named) painter.text(at + ImVec2(37, 14), "Arcwalk", {palette().text, Font::headline, {0, 0.5F}});
  ImGui::Dummy({named ? text_size("Arcwalk", Font::headline).x + 58 : 40, kControlHeight});
}

void open_button(App& app) {
  const bool shortcut = keys_are_free() && ImGui::IsKeyChordPressed(ImGuiMod_Shortcut | ImGuiKey_O);
  if (button("Open", {icon::kOpen, Emphasis::quiet}) || shortcut) {
    app.platform().pick_file([&app](File file) { app.open(std::move(file)); });
  }
}

void export_menu(App& app) {
  menu("Export", button("Export", {icon::kExport, Emphasis::primary}), 290, [&] {
    app.view().exports(app);
    for (const auto& feature : app.registry().features) feature->exports(app);
  });
}

}  // namespace

void top_bar(App& app) {
  constexpr float kRightWidth = 126;
  ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {4, 4});
  logo();
  ImGui::SameLine();
  open_button(app);
  ImGui::SameLine();
  for (const auto& feature : app.registry().features) feature->toolbar(app);
  ImGui::SetCursorPosX(std::max(ImGui::GetCursorPosX(), ImGui::GetContentRegionMax().x - kRightWidth));
  if (icon_button(is_dark() ? icon::kSun : icon::kMoon, is_dark() ? "Light theme" : "Dark theme"))
    app.set_dark(!is_dark());
  ImGui::SameLine();
  export_menu(app);
  ImGui::PopStyleVar();
}

}  // namespace arcwalk::ui

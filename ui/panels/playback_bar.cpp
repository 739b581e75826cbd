#include <fmt/core.h>

#include "app/app.hpp"
#include "canvas/canvas.hpp"
#include "kit/areas.hpp"
#include "kit/text.hpp"
#include "look/icons.hpp"
#include "panels/panels.hpp"

namespace arcwalk::ui {
namespace {

std::string speed_text(double speed) {
  return speed < 1 ? fmt::format("1/{:.0f}×", 1 / speed) : fmt::format("{:.0f}×", speed);
}

void speed_menu(Playback& playback, float width) {
  menu("Speed", button(speed_text(playback.speed) + " speed", {.emphasis = Emphasis::quiet, .width = width}),
       120, [&] {
         for (const double speed : {4.0, 2.0, 1.0, 1.0 / 2, 1.0 / 4, 1.0 / 16, 1.0 / 64}) {
           if (row(speed_text(speed), {}, speed == playback.speed)) playback.speed = speed;
         }
       });
}

std::string counter_text(const Playback& playback, double clock) {
  if (!playback.has_clock()) return fmt::format("{:.0f} / {}", std::ceil(clock), playback.steps().size());
  return playback.clock_unit() == Unit::none ? short_number(clock, 1)
                                             : quantity(clock, playback.clock_unit());
}

void step_counter(const Playback& playback, float width) {
  const std::string text = counter_text(playback, playback.clock());
  ImGui::Dummy({width, kControlHeight});
  const Box box{ImGui::GetItemRectMin(), ImGui::GetItemRectMax()};
  ScreenPainter().text({box.max.x, box.centre().y}, text, {palette().muted, Font::small, {1, 0.5F}});
  name_text(text, box);
}

/// True when the user has moved the position.
bool transport(Playback& playback) {
  // While the keyboard is moving between widgets, these keys are theirs.
  const auto key = [](ImGuiKey which) {
    return keys_are_free() && !ImGui::GetIO().NavVisible &&
           ImGui::IsKeyPressed(which, which != ImGuiKey_Space);
  };
  const double before = playback.position();
  const bool playing = playback.is_playing();
  if (icon_button(icon::kPrevious, "Step back") || key(ImGuiKey_Comma)) playback.seek(std::ceil(before) - 1);
  ImGui::SameLine();
  if (icon_button(playing ? icon::kPause : icon::kPlay, playing ? "Pause" : "Play", Emphasis::primary) ||
      key(ImGuiKey_Space)) {
    playing ? playback.pause() : playback.play();
  }
  ImGui::SameLine();
  if (icon_button(icon::kNext, "Step forward") || key(ImGuiKey_Period))
    playback.seek(playback.at_end() ? 1 : std::floor(before) + 1);
  return playback.position() != before;
}

}  // namespace

void playback_bar(App& app) {
  Canvas& canvas = app.canvas();
  Playback& playback = canvas.playback();
  // The first frame after a rest is as long as the rest was.
  playback.advance(canvas.scene(), std::min(ImGui::GetIO().DeltaTime, 0.25F));
  ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {4, 4});
  bool moved = transport(playback);

  const float counter_width = text_size(counter_text(playback, playback.last_time()), Font::small).x +
                              (playback.has_clock() ? 24 : 8);
  const float speed_width = playback.speed < 1 ? 104 : 80;
  double position = playback.clock();
  ImGui::SameLine();
  const float width = ImGui::GetContentRegionAvail().x - counter_width - speed_width - 8;
  if (slider("Playback", position, {0, playback.last_time()}, std::max(width, 40.0F))) {
    playback.set_clock(position);
    moved = true;
  }
  ImGui::SameLine();
  step_counter(playback, counter_width);
  ImGui::SameLine();
  speed_menu(playback, speed_width);
  ImGui::PopStyleVar();

  if (playback.is_playing()) app.request_frame();
  if (moved && !playback.at_end() && !playback.has_clock()) {
    const auto step = static_cast<std::size_t>(playback.position());
    canvas.reveal(canvas.scene().along(playback.steps()[step].arc, playback.position() - step));
  }
}

}  // namespace arcwalk::ui

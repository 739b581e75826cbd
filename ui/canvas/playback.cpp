#include "canvas/playback.hpp"

#include <algorithm>
#include <cmath>

namespace arcwalk::ui {

void Playback::load(const Scene& scene, const Drawing& drawing, const Strokes& strokes) {
  const bool was_under_way = has_clock() && !at_end();
  times_ = strokes.times();
  clock_unit_ = drawing.unit_of_times;
  if (has_clock()) {
    steps_ = passing_route({0, strokes.played()}).steps;
    return was_under_way ? move_clock(clock_) : set_clock(last_time());
  }
  std::vector<Step> steps;
  for (const Route& route : drawing.plan.routes)
    steps.insert(steps.end(), route.steps.begin(), route.steps.end());
  total_length_ = 0;
  for (const Step step : steps) total_length_ += scene.length(step.edge());
  if (steps == steps_) return;
  steps_ = std::move(steps);
  seek(static_cast<double>(steps_.size()));
}

void Playback::advance(const Scene& scene, double seconds) {
  if (!playing_) return;
  if (has_clock())
    return move_clock(clock_ + last_time() * speed * seconds / std::min(0.4 * steps_.size(), 40.0));
  double way = total_length_ * speed * seconds / std::min(0.9 * steps_.size(), 60.0);
  while (!at_end()) {
    const double step = std::floor(position_);
    const double length = scene.length(steps_[static_cast<std::size_t>(step)].edge());
    const double rest = (step + 1 - position_) * length;
    if (way < rest) {
      position_ += way / length;
      return;
    }
    way -= rest;
    position_ = step + 1;
  }
  playing_ = false;
}

void Playback::play() {
  if (at_end()) position_ = clock_ = 0;
  playing_ = !steps_.empty();
}

void Playback::seek(double position) {
  position_ = std::clamp(position, 0.0, static_cast<double>(steps_.size()));
  playing_ = false;
  if (has_clock()) clock_ = position_ < 1 ? 0 : times_[static_cast<std::size_t>(position_) - 1];
}

void Playback::move_clock(double time) {
  clock_ = std::clamp(time, 0.0, last_time());
  position_ = static_cast<double>(std::upper_bound(times_.begin(), times_.end(), clock_) - times_.begin());
  playing_ = playing_ && !at_end();
}

void Playback::set_clock(double time) {
  if (!has_clock()) return seek(time);
  playing_ = false;
  move_clock(time);
}

}  // namespace arcwalk::ui

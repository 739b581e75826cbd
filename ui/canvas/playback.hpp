#pragma once

#include "canvas/scene.hpp"
#include "canvas/strokes.hpp"

namespace arcwalk::ui {

/// How far along its plan the canvas has drawn.
class Playback {
 public:
  /// Stops at the end of the drawing's plan, unless it has these steps already. Routes that run at the same
  /// time keep their clock instead, so that they can be watched while the plan improves.
  void load(const Scene& scene, const Drawing& drawing, const Strokes& strokes);
  void advance(const Scene& scene, double seconds);

  const std::vector<Step>& steps() const { return steps_; }
  /// The number of steps walked, with a fraction.
  double position() const { return position_; }
  bool at_end() const { return position_ >= static_cast<double>(steps_.size()); }
  bool is_playing() const { return playing_; }

  /// True when several routes run at once. Their steps are then in the order in which they end.
  bool has_clock() const { return !times_.empty(); }
  /// The time on that clock, or without one the position.
  double clock() const { return has_clock() ? clock_ : position_; }
  double last_time() const { return has_clock() ? times_.back() : static_cast<double>(steps_.size()); }
  Unit clock_unit() const { return clock_unit_; }
  /// Pauses there.
  void set_clock(double time);

  /// From the start again, if it is at the end.
  void play();
  void pause() { playing_ = false; }
  /// Pauses there.
  void seek(double position);

  /// At 1, an edge takes about a second and a whole town a minute.
  double speed = 1;

 private:
  void move_clock(double time);

  std::vector<Step> steps_;
  std::vector<double> times_;
  double clock_ = 0;
  Unit clock_unit_ = Unit::none;
  double total_length_ = 0;
  double position_ = 0;
  bool playing_ = false;
};

}  // namespace arcwalk::ui

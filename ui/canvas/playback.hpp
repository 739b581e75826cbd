#pragma once

#include "canvas/scene.hpp"

namespace arcwalk::ui {

/// How far along its route the canvas has drawn.
class Playback {
 public:
  /// Stops at the end of these arcs, unless they are the ones that it has already.
  void load(const Scene& scene, const std::vector<Arc>& arcs);
  void advance(const Scene& scene, double seconds);

  const std::vector<Arc>& arcs() const { return arcs_; }
  /// The number of arcs walked, with a fraction.
  double position() const { return position_; }
  bool at_end() const { return position_ >= static_cast<double>(arcs_.size()); }
  bool is_playing() const { return playing_; }

  /// From the start again, if it is at the end.
  void play();
  void pause() { playing_ = false; }
  /// Pauses there.
  void seek(double position);

  /// At 1, an edge takes about a second and a whole town a minute.
  double speed = 1;

 private:
  std::vector<Arc> arcs_;
  double total_length_ = 0;
  double position_ = 0;
  bool playing_ = false;
};

}  // namespace arcwalk::ui

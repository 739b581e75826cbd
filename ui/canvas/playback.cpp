#include "canvas/playback.hpp"

#include <algorithm>
#include <cmath>

namespace arcwalk::ui {

void Playback::load(const Scene& scene, const std::vector<Arc>& arcs) {
  total_length_ = 0;
  for (const Arc arc : arcs) total_length_ += scene.length(arc.edge());
  if (arcs == arcs_) return;
  arcs_ = arcs;
  seek(static_cast<double>(arcs_.size()));
}

void Playback::advance(const Scene& scene, double seconds) {
  if (!playing_) return;
  double way = total_length_ * speed * seconds / std::min(0.9 * arcs_.size(), 60.0);
  while (!at_end()) {
    const double step = std::floor(position_);
    const double length = scene.length(arcs_[static_cast<std::size_t>(step)].edge());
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
  if (at_end()) position_ = 0;
  playing_ = !arcs_.empty();
}

void Playback::seek(double position) {
  position_ = std::clamp(position, 0.0, static_cast<double>(arcs_.size()));
  playing_ = false;
}

}  // namespace arcwalk::ui

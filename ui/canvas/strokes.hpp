#pragma once

#include <span>

#include "canvas/drawing.hpp"
#include "kit/painter.hpp"
#include "model/network.hpp"

namespace arcwalk::ui {

/// One pass of a trail along an edge.
struct Pass {
  Arc arc;
  Color color = 0;
  float width = 1;
  /// Its place in playback, or -1 when its trail is not played.
  std::int32_t step = -1;
  /// When playback begins and ends it: its step and the next, or by its trail's times.
  Interval time;
  bool is_passing = false;
};

/// A Drawing sorted by edge, so that a frame touches only the edges in sight.
/// Widths are multiples of the usual width, which depends on the zoom.
class Strokes {
 public:
  Strokes() = default;
  Strokes(const Network& network, const Drawing& drawing);

  /// The street itself. Its colour is 0 where passes cover it.
  const Pen& street(EdgeId edge) const { return streets_[edge]; }
  /// 0 for none.
  Color glow(EdgeId edge) const { return glows_[edge]; }
  std::span<const Pass> passes(EdgeId edge) const {
    return {passes_.data() + first_[edge], first_[edge + 1] - first_[edge]};
  }
  /// The arcs of playback, in order.
  const std::vector<Arc>& played() const { return played_; }
  /// Where routes run at the same time, when each of those ends. Otherwise empty.
  const std::vector<double>& times() const { return times_; }
  const std::vector<std::pair<std::string, Pen>>& legend() const { return legend_; }

 private:
  void add_streets(const Network& network);
  void mark_one_way(const Network& network);
  void add_trails(const Drawing& drawing);
  void play_by_time();
  void add_highlights(const Drawing& drawing);

  std::vector<Pen> streets_;
  std::vector<Color> glows_;
  std::vector<std::uint32_t> first_;
  std::vector<Pass> passes_;
  std::vector<Arc> played_;
  std::vector<double> times_;
  std::vector<std::pair<std::string, Pen>> legend_;
};

inline constexpr float kGlowWidth = 4.5F;
inline constexpr float kPassingWidth = 0.55F;
/// How far a pass that playback has yet to reach fades into the background.
inline constexpr float kAheadFade = 0.75F;

/// The usual width of a line, in points, where a typical edge is this long on the screen.
float usual_width(double typical_length);

}  // namespace arcwalk::ui

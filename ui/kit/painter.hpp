#pragma once

// Plots and networks are drawn through a Painter, so that the same code fills the screen and an SVG file.

#include <span>
#include <string>
#include <string_view>

#include "kit/box.hpp"
#include "look/theme.hpp"

namespace arcwalk::ui {

struct Pen {
  Color color = 0;
  float width = 1;
  bool dashed = false;
};

struct TextStyle {
  Color color = palette().text;
  Font font = Font::body;
  /// The spot of the text that is placed: {0, 0} is its top left and {0.5, 0.5} its middle.
  ImVec2 anchor = {0, 0};
  /// Clockwise about that spot, in radians.
  float angle = 0;
  /// An outline that keeps the text legible over lines, or 0.
  Color halo = 0;
};
inline constexpr ImVec2 kCentred{0.5F, 0.5F};

class Painter {
 public:
  virtual ~Painter() = default;

  virtual void polyline(std::span<const ImVec2> points, const Pen& pen) = 0;
  /// A convex shape, its corners clockwise.
  virtual void polygon(std::span<const ImVec2> corners, Color fill) = 0;
  /// A fill or an outline of colour 0 is left out.
  virtual void circle(ImVec2 centre, float radius, Color fill, const Pen& outline) = 0;
  virtual void rectangle(const Box& box, float rounding, Color fill, const Pen& outline) = 0;
  virtual void text(ImVec2 at, std::string_view text, const TextStyle& style) = 0;
  /// Until the matching `pop_clip`, nothing is drawn outside the box.
  virtual void push_clip(const Box& box) = 0;
  virtual void pop_clip() = 0;

  void line(ImVec2 from, ImVec2 to, const Pen& pen);
  /// A triangle about `centre`, `size` long, that points along the unit vector `direction`.
  void arrowhead(ImVec2 centre, ImVec2 direction, float size, Color fill);
};

/// Draws into the current Dear ImGui window.
class ScreenPainter final : public Painter {
 public:
  ScreenPainter();

  void polyline(std::span<const ImVec2> points, const Pen& pen) override;
  void polygon(std::span<const ImVec2> corners, Color fill) override;
  void circle(ImVec2 centre, float radius, Color fill, const Pen& outline) override;
  void rectangle(const Box& box, float rounding, Color fill, const Pen& outline) override;
  void text(ImVec2 at, std::string_view text, const TextStyle& style) override;
  void push_clip(const Box& box) override;
  void pop_clip() override;

 private:
  void dashes(std::span<const ImVec2> points, const Pen& pen);

  ImDrawList& list_;
};

/// Writes an SVG picture of the part `view` of the screen.
class SvgPainter final : public Painter {
 public:
  SvgPainter(const Box& view, Color background);

  void polyline(std::span<const ImVec2> points, const Pen& pen) override;
  void polygon(std::span<const ImVec2> corners, Color fill) override;
  void circle(ImVec2 centre, float radius, Color fill, const Pen& outline) override;
  void rectangle(const Box& box, float rounding, Color fill, const Pen& outline) override;
  void text(ImVec2 at, std::string_view text, const TextStyle& style) override;
  void push_clip(const Box& box) override;
  void pop_clip() override;

  /// The whole file.
  std::string finish() const { return svg_ + "</svg>\n"; }

 private:
  std::string svg_;
  int clips_ = 0;
};

}  // namespace arcwalk::ui

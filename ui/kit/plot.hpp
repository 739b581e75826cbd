#pragma once

// Small plots. Fill in a Plot, then show it with `plot` or save it with `plot_svg`.

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "kit/painter.hpp"
#include "model/types.hpp"

namespace arcwalk::ui {

struct Axis {
  std::string title;
  /// Without one, the axis spans what is plotted.
  std::optional<Interval> range;
  /// The text of a tick. Without one, the number.
  std::function<std::string(double)> format;
  /// Names for the values 0, 1, 2 …, in place of numbers.
  std::vector<std::string> categories;
  /// The values are seconds, so the ticks fall on round minutes and hours.
  bool is_time = false;
};

struct Plot {
  struct Line {
    std::vector<Point> points;
    Pen pen;
    /// Its entry in the legend, if any.
    std::string legend;
  };
  /// Any rectangle: a histogram's column, an interval, a stretch of a timeline.
  struct Bar {
    Interval x;
    Interval y;
    Color color = 0;
    std::string legend;
  };
  struct Marker {
    Point at;
    Color color = 0;
    /// Left out where it would cover another.
    std::string label;
  };
  /// A line across the whole plot at one x, or with `level` at one y.
  struct Rule {
    double at = 0;
    Pen pen;
    std::string label;
    bool level = false;
  };
  struct ReadOut {
    /// Where to put the dot.
    Point at;
    std::vector<std::string> lines;
  };

  Axis x;
  Axis y;
  std::vector<Bar> bars;
  std::vector<Line> lines;
  std::vector<Rule> rules;
  std::vector<Marker> markers;
  /// What to say about the place under the pointer. Without it, the first line's value at that x.
  std::function<std::optional<ReadOut>(Point)> read_out;
};

struct PlotInput {
  /// The pointer in the plot's own coordinates, while it is over the plot or drags from it.
  std::optional<Point> at;
  bool held = false;
};

/// Shows a plot as a widget. A width or height of 0 or less takes the room that is left.
PlotInput plot(std::string_view name, const Plot& content, ImVec2 size);

/// The plot as an SVG file's text.
std::string plot_svg(const Plot& content, ImVec2 size = {720, 420});

/// Round numbers within `range`, about `count` of them.
std::vector<double> ticks_within(Interval range, int count);

}  // namespace arcwalk::ui

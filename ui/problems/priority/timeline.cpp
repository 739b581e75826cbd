#include "problems/priority/timeline.hpp"

#include <algorithm>

#include "kit/text.hpp"

namespace arcwalk::ui {
namespace {

constexpr double kPlainRow = 0;
constexpr double kOwnRow = 1;

Color rest_color() { return mix(palette().muted, palette().canvas, 0.3F); }

Plot::Bar stretch(double from, double to, double row, Color color) {
  constexpr double kHalfHeight = 0.07;
  return {{from, to}, {row - kHalfHeight, row + kHalfHeight}, color, {}};
}

/// The arrival nearest to the pointer, in the nearer row.
std::optional<Plot::ReadOut> nearest_arrival(const Answer& answer, const PlaceLabels& labels, Point pointer) {
  const bool own = pointer.y > (kPlainRow + kOwnRow) / 2;
  const Field arrivals = own ? answer["arrivals"] : answer["plain"]["arrivals"];
  std::optional<Plot::ReadOut> nearest;
  for (std::size_t rank = 0; rank < arrivals.size(); ++rank) {
    const double time = arrivals[rank].number();
    if (!arrivals[rank] || (nearest && std::abs(nearest->at.x - pointer.x) <= std::abs(time - pointer.x)))
      continue;
    const std::string route = own ? "This route" : "The plain route";
    nearest = {{time, own ? kOwnRow : kPlainRow},
               {labels.of(answer["priority"][rank].text()),
                route + " is there after " + quantity(time, answer.unit())}};
  }
  return nearest;
}

}  // namespace

std::vector<ShownLeg> legs_of(const Answer& answer, const PlaceLabels& labels) {
  const std::vector<std::string> names = answer["priority"].texts();
  std::vector<ShownLeg> legs;
  for (std::size_t i = 0; i < answer["legs"].size(); ++i) {
    const Field leg = answer["legs"][i];
    const std::string name = leg["to"].text();
    const auto rank = static_cast<std::size_t>(std::find(names.begin(), names.end(), name) - names.begin());
    legs.push_back({static_cast<std::size_t>(leg["from_step"].number()),
                    static_cast<std::size_t>(leg["to_step"].number()), leg["cost"].number(),
                    leg["to"] ? priority_color(rank) : rest_color(),
                    leg["to"] ? "To " + shorten(labels.of(name), 110, Font::small) : "The rest", !leg["to"]});
  }
  return legs;
}

Plot arrival_timeline(const Answer& answer, const PlaceLabels& labels, bool with_legend) {
  const Field plain = answer["plain"];
  Plot timeline;
  timeline.x.range = {0, std::max(answer["cost"].number(), plain["cost"].number())};
  timeline.x.format = [unit = answer.unit()](double value) { return quantity(value, unit); };
  timeline.x.is_time = answer.unit() == Unit::seconds;
  timeline.y.categories = {"Plain route", "This route"};
  timeline.y.range = {kPlainRow - 0.4, kOwnRow + 0.6};
  timeline.read_out = [&](Point pointer) { return nearest_arrival(answer, labels, pointer); };

  timeline.bars.push_back(stretch(0, plain["cost"].number(), kPlainRow, rest_color()));
  double walked = 0;
  for (const ShownLeg& leg : legs_of(answer, labels)) {
    timeline.bars.push_back(stretch(walked, walked + leg.cost, kOwnRow, leg.color));
    if (with_legend) timeline.bars.back().legend = leg.title;
    walked += leg.cost;
  }
  for (std::size_t rank = 0; rank < answer["arrivals"].size(); ++rank) {
    const std::string number = std::to_string(rank + 1);
    const Color color = priority_color(rank);
    const Point own{answer["arrivals"][rank].number(), kOwnRow};
    timeline.markers.push_back({own, color, number});
    if (!plain["arrivals"][rank]) continue;
    const Point other{plain["arrivals"][rank].number(), kPlainRow};
    timeline.markers.push_back({other, color, number});
    timeline.lines.push_back({{own, other}, {with_alpha(color, 0.55F), 1.2F, true}, {}});
  }
  return timeline;
}

}  // namespace arcwalk::ui

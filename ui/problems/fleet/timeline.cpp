#include "problems/fleet/timeline.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "problems/fleet/words.hpp"

namespace arcwalk::ui {
namespace {

/// A route is drawn in this many slices of the longest at most, each as what it mostly does then.
constexpr double kFinestSlices = 400;

void add_route(const Route& route, std::span<const double> times, double slice, double row, Color color,
               Plot& plot) {
  constexpr double kHalfServing = 0.3;
  constexpr double kHalfPassing = 0.07;
  plot.bars.push_back({{0, times.back()}, {row - kHalfPassing, row + kHalfPassing}, color});
  double begin = 0;
  double served = 0;
  bool was_serving = false;
  for (std::size_t place = 0; place < times.size(); ++place) {
    served += route.steps[place].serves ? times[place] - (place == 0 ? 0 : times[place - 1]) : 0;
    if (times[place] - begin < slice && place + 1 < times.size()) continue;
    const bool is_serving = 2 * std::exchange(served, 0) > times[place] - begin;
    if (is_serving && was_serving) plot.bars.back().x.high = times[place];
    if (is_serving && !was_serving)
      plot.bars.push_back({{begin, times[place]}, {row - kHalfServing, row + kHalfServing}, color});
    was_serving = is_serving;
    begin = times[place];
  }
}

}  // namespace

Color vehicle_color(std::size_t route) {
  const std::size_t round = route / palette().series.size() % 3;
  return round == 0 ? series_color(route)
                    : mix(series_color(route), round == 1 ? palette().text : palette().canvas,
                          round == 1 ? 0.5F : 0.35F);
}

std::size_t timeline_row(double height, std::size_t rows) {
  return rows - 1 -
         static_cast<std::size_t>(std::clamp(std::round(height), 0.0, static_cast<double>(rows - 1)));
}

Plot fleet_timeline(const fleet::Solution& solution, const fleet::Options& options, const StepTimes& times,
                    std::span<const std::size_t> routes) {
  constexpr std::size_t kMostNamedRows = 8;
  Plot plot;
  const bool shows_shift = options.shift && *options.shift <= 1.5 * solution.longest;
  plot.x.range = {0, 1.01 * std::max(solution.longest, shows_shift ? *options.shift : 0)};
  plot.x.format = [unit = solution.unit](double value) { return quantity(value, unit); };
  plot.x.is_time = solution.unit == Unit::seconds;
  plot.y.range = {
      -0.6, static_cast<double>(routes.size()) -
                (solution.classes.empty() && !shows_shift ? 0.4 : -0.2 * static_cast<double>(routes.size()))};
  const std::size_t stride = (routes.size() + kMostNamedRows - 1) / kMostNamedRows;
  for (std::size_t row = 0; row < routes.size(); ++row) {
    const std::size_t place = routes.size() - 1 - row;
    const std::size_t route = routes[place];
    plot.y.categories.push_back(place % stride == 0 ? fleet::vehicle_name(route) : "");
    add_route(solution.plan.routes[route], times[route], solution.longest / kFinestSlices,
              static_cast<double>(row), vehicle_color(route), plot);
    for (const std::uint32_t steps : solution.figures[route].refills)
      plot.markers.push_back({{times[route][steps - 1], static_cast<double>(row)}, palette().text});
  }
  for (const fleet::Clearance& one : solution.classes) {
    if (one.priority != solution.classes.back().priority)
      plot.rules.push_back(
          {one.clear, {palette().muted, 1, true}, fleet::class_name(options, one.priority) + " clear"});
  }
  if (shows_shift) plot.rules.push_back({*options.shift, {palette().error, 1, true}, "Limit"});
  plot.read_out = [&solution, shown = std::vector(routes.begin(), routes.end())](
                      Point pointer) -> std::optional<Plot::ReadOut> {
    const std::size_t place = timeline_row(pointer.y, shown.size());
    const fleet::Figures& figures = solution.figures[shown[place]];
    return Plot::ReadOut{
        {std::clamp(pointer.x, 0.0, figures.cost), static_cast<double>(shown.size() - 1 - place)},
        {fleet::vehicle_name(shown[place]),
         fleet::figures_in_words(solution.plan.routes[shown[place]], figures, solution.unit)}};
  };
  return plot;
}

}  // namespace arcwalk::ui

#include "io/exports/route_line.hpp"

#include <cmath>

#include "model/geometry.hpp"

namespace arcwalk::io {
namespace {

constexpr double kMostStages = 10'000;
/// A stage this full may end early, at a junction.
constexpr double kFullEnough = 0.9;

Point between(Point a, Point b, double share) {
  const double east = std::remainder(b.x - a.x, 360.0);
  return {std::remainder(a.x + share * east, 360.0), a.y + share * (b.y - a.y)};
}

/// The stage from `start`, which lies before the point `next`. Moves `next` to the first point after it.
std::vector<Point> take_stage(const RouteLine& line, Point start, std::size_t& next, double metres) {
  std::vector<Point> stage{start};
  std::size_t size_at_junction = 0;
  for (double length = 0; next < line.points.size(); ++next) {
    const double step = haversine_metres(stage.back(), line.points[next]);
    if (length + step > metres) {
      if (size_at_junction == 0) {
        stage.push_back(between(stage.back(), line.points[next], (metres - length) / step));
      } else {
        next -= stage.size() - size_at_junction;
        stage.resize(size_at_junction);
      }
      break;
    }
    length += step;
    stage.push_back(line.points[next]);
    if (line.is_node[next] && length >= kFullEnough * metres) size_at_junction = stage.size();
  }
  return stage;
}

}  // namespace

std::string route_title(const Network& network) {
  const std::string name(without_folders(network.source));
  return name.empty() ? "Route" : "Route through " + name;
}

std::string route_title(const Network& network, const PlanToWrite& content, std::size_t index) {
  const Plan& plan = content.plan;
  if (content.is_fleet()) return "Vehicle " + std::to_string(content.number_of(index));
  if (plan.routes.size() == 1) return route_title(network);
  return "Route " + std::to_string(index + 1) + " of " + std::to_string(plan.routes.size());
}

RouteLine route_line(const Network& network, const Route& route) {
  RouteLine line{{network.nodes[route.start].position.value()}, {true}};
  for (const Step step : route.steps) {
    const std::vector<Point> points = arc_line(network, step.arc);
    line.points.insert(line.points.end(), points.begin() + 1, points.end());
    line.is_node.resize(line.points.size());
    line.is_node.back() = true;
  }
  return line;
}

std::vector<std::vector<Point>> stages_of(const RouteLine& line, double metres) {
  if (!(metres >= 1) || line_length(line.points, true) > kMostStages * metres) {
    throw Error(ErrorCode::bad_usage,
                "Stages of " + quantity(metres, Unit::metres) +
                    " are too short for this route. Choose longer ones with --stage-km.");
  }
  std::vector<std::vector<Point>> stages;
  std::size_t next = 1;
  do {
    stages.push_back(take_stage(line, stages.empty() ? line.points[0] : stages.back().back(), next, metres));
  } while (next < line.points.size());
  return stages;
}

}  // namespace arcwalk::io

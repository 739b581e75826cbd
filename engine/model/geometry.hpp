#pragma once

#include <span>
#include <vector>

#include "model/network.hpp"

namespace arcwalk {

/// The Earth's mean radius in metres.
inline constexpr double kEarthRadius = 6371008.8;

/// The great-circle distance between two longitude-latitude points, in metres.
double haversine_metres(Point a, Point b);

/// The length of a line: in metres when `geographic`, otherwise in the points' own unit.
double line_length(std::span<const Point> points, bool geographic);

/// The area between a line and the straight way back to its start: above 0 when the line runs anticlockwise.
double area_to_the_left(std::span<const Point> points);

/// True when both ends of every edge have a position.
bool has_positions(const Network& network);

/// The points of an arc from its tail to its head, both included. Both must have a position.
std::vector<Point> arc_line(const Network& network, Arc arc);

/// The directions in which an arc leaves its tail and reaches its head: radians, anticlockwise from east.
struct Headings {
  double leaving = 0;
  double arriving = 0;
};
Headings arc_headings(const Network& network, Arc arc);

/// The turn from one heading to another, within [−π, π]. Left is positive.
double turn_angle(double arriving, double leaving);

}  // namespace arcwalk

#include "model/weight.hpp"

#include <algorithm>
#include <cmath>

#include "model/error.hpp"
#include "model/wording.hpp"

namespace arcwalk {
namespace {

constexpr double kPi = 3.14159265358979323846;
constexpr double kSqrt3 = 1.73205080756887729353;

[[noreturn]] void refuse(const Weight& weight, std::string_view fault) {
  throw input_error("", 0, to_string(weight) + " " + std::string(fault));
}

void require_finite(const Weight& weight, std::initializer_list<double> values) {
  for (const double value : values) {
    if (!std::isfinite(value)) refuse(weight, "is not finite. Give every edge a finite weight.");
  }
}

void require_not_negative(const Weight& weight, double least) {
  if (least >= 0) return;
  refuse(weight, weight.kind() == Weight::Kind::crisp
                     ? "is negative, and no route is shortest when walking an edge pays. Use 0 or more."
                     : "can be negative, and no route is shortest when walking an edge pays. "
                       "Start it at 0 or more.");
}

void require_spread(const Weight& weight, double e, double sigma) {
  require_finite(weight, {e, sigma});
  if (sigma < 0) refuse(weight, "has a negative σ. The second number is the spread: make it 0 or more.");
}

double normal_inverse(double e, double sigma, double alpha) {
  return sigma == 0 ? e : e + sigma * kSqrt3 / kPi * std::log(alpha / (1 - alpha));
}

/// The value at α on the line from the point before `next` to `next`; flat beyond the two ends.
double interpolate(std::span<const Belief> points, std::size_t next, double alpha) {
  if (next == 0) return points.front().value;
  if (next == points.size()) return points.back().value;
  const Belief& left = points[next - 1];
  const Belief& right = points[next];
  return left.value + (right.value - left.value) * ((alpha - left.belief) / (right.belief - left.belief));
}

double empirical_mean(std::span<const Belief> points) {
  double mean =
      points.front().value * points.front().belief + points.back().value * (1 - points.back().belief);
  for (std::size_t i = 1; i < points.size(); ++i) {
    mean += (points[i - 1].value + points[i].value) / 2 * (points[i].belief - points[i - 1].belief);
  }
  return mean;
}

}  // namespace

Weight Weight::crisp(double value) {
  Weight weight(Kind::crisp, value + 0.0, 0, 0);  // Adding zero turns −0 into 0.
  require_finite(weight, {value});
  require_not_negative(weight, value);
  return weight;
}

Weight Weight::interval(double low, double high) {
  Weight weight(Kind::interval, low, high, 0);
  require_finite(weight, {low, high});
  if (low > high) {
    refuse(weight, "has its low bound above its high. For midpoint and half-width, write " +
                       exact_number(low) + "±" + exact_number(high) + ".");
  }
  require_not_negative(weight, low);
  return weight;
}

Weight Weight::linear(double a, double b) {
  Weight weight(Kind::linear, a, b, 0);
  require_finite(weight, {a, b});
  if (a > b) refuse(weight, "is out of order. A linear weight is L(least, greatest).");
  require_not_negative(weight, a);
  return weight;
}

Weight Weight::zigzag(double a, double b, double c) {
  Weight weight(Kind::zigzag, a, b, c);
  require_finite(weight, {a, b, c});
  if (a > b || b > c)
    refuse(weight, "is out of order. A zigzag is Z(least, middle, greatest), with a ≤ b ≤ c.");
  require_not_negative(weight, a);
  return weight;
}

Weight Weight::normal(double e, double sigma) {
  Weight weight(Kind::normal, e, sigma, 0);
  require_spread(weight, e, sigma);
  if (e < 0) refuse(weight, "has a negative expected value. Make the first number 0 or more.");
  return weight;
}

Weight Weight::lognormal(double e, double sigma) {
  Weight weight(Kind::lognormal, e, sigma, 0);
  require_spread(weight, e, sigma);
  return weight;
}

Weight Weight::empirical(std::vector<Belief> points) {
  Weight weight(Kind::empirical, 0, 0, 0);
  weight.points_ = std::make_shared<const std::vector<Belief>>(std::move(points));
  const std::span<const Belief> all = weight.points();
  if (all.empty()) refuse(weight, "has no points. Write value:belief pairs, as in E(1:0, 2:0.4, 5:1).");
  for (std::size_t i = 0; i < all.size(); ++i) {
    require_finite(weight, {all[i].value, all[i].belief});
    if (all[i].belief < 0 || all[i].belief > 1) {
      refuse(weight, "has a belief outside [0, 1]. Each point is value:belief, as in 2:0.4.");
    }
    if (i > 0 && (all[i].value < all[i - 1].value || all[i].belief < all[i - 1].belief)) {
      refuse(weight, "is out of order. List the points so that neither values nor beliefs fall.");
    }
  }
  require_not_negative(weight, all.front().value);
  return weight;
}

std::span<const Belief> Weight::points() const {
  return points_ ? std::span<const Belief>(*points_) : std::span<const Belief>();
}

double Weight::expected() const {
  const auto [a, b, c] = parameters_;
  switch (kind_) {
    case Kind::crisp:
    case Kind::normal:
      return a;
    case Kind::interval:
    case Kind::linear:
      return (a + b) / 2;
    case Kind::zigzag:
      return (a + 2 * b + c) / 4;
    case Kind::lognormal:
      if (b == 0) return std::exp(a);
      return b * kSqrt3 < kPi ? b * kSqrt3 * std::exp(a) / std::sin(b * kSqrt3) : INFINITY;
    case Kind::empirical:
      break;
  }
  return empirical_mean(points());
}

double Weight::inverse(double alpha) const {
  const auto [a, b, c] = parameters_;
  switch (kind_) {
    case Kind::crisp:
      return a;
    case Kind::interval:
    case Kind::linear:
      return a + (b - a) * alpha;
    case Kind::zigzag:
      return alpha < 0.5 ? a + (b - a) * (2 * alpha) : b + (c - b) * (2 * alpha - 1);
    case Kind::normal:
      return normal_inverse(a, b, alpha);
    case Kind::lognormal:
      return std::exp(normal_inverse(a, b, alpha));
    case Kind::empirical:
      break;
  }
  if (alpha <= 0) return inverse_above(0);
  const auto all = points();
  const auto next =
      std::partition_point(all.begin(), all.end(), [&](const Belief& p) { return p.belief < alpha; });
  return interpolate(all, next - all.begin(), alpha);
}

double Weight::inverse_above(double alpha) const {
  if (kind_ != Kind::empirical || alpha >= 1) return inverse(alpha);
  const auto all = points();
  const auto next =
      std::partition_point(all.begin(), all.end(), [&](const Belief& p) { return p.belief <= alpha; });
  return interpolate(all, next - all.begin(), alpha);
}

std::vector<double> Weight::kinks() const {
  std::vector<double> kinks;
  if (kind_ == Kind::zigzag && !is_certain()) kinks.push_back(0.5);
  for (const Belief& point : points()) {
    if (point.belief > 0 && point.belief < 1 && (kinks.empty() || kinks.back() != point.belief)) {
      kinks.push_back(point.belief);
    }
  }
  return kinks;
}

std::optional<Interval> Weight::bounds() const {
  if ((kind_ == Kind::normal || kind_ == Kind::lognormal) && parameters_[1] != 0) return std::nullopt;
  if (kind_ == Kind::interval || kind_ == Kind::linear) return Interval{parameters_[0], parameters_[1]};
  if (kind_ == Kind::zigzag) return Interval{parameters_[0], parameters_[2]};
  return Interval{inverse(0), inverse(1)};
}

bool Weight::is_certain() const {
  if (kind_ == Kind::crisp) return true;
  const std::optional<Interval> range = bounds();
  return range && range->low == range->high;
}

Weight Weight::scaled(double factor) const {
  if (kind_ == Kind::empirical) {
    std::vector<Belief> moved(points_->begin(), points_->end());
    for (Belief& point : moved) point.value *= factor;
    return empirical(std::move(moved));
  }
  const auto [a, b, c] = parameters_;
  if (kind_ == Kind::lognormal) return lognormal(a + std::log(factor), b);
  return {kind_, a * factor, b * factor, c * factor};
}

bool Weight::operator==(const Weight& other) const {
  const auto mine = points();
  const auto theirs = other.points();
  return kind_ == other.kind_ && parameters_ == other.parameters_ &&
         std::equal(mine.begin(), mine.end(), theirs.begin(), theirs.end());
}

std::string to_string(const Weight& weight) {
  const auto at = [&](std::size_t i) { return exact_number(weight.parameters()[i]); };
  switch (weight.kind()) {
    case Weight::Kind::crisp:
      return at(0);
    case Weight::Kind::interval:
      return "[" + at(0) + ", " + at(1) + "]";
    case Weight::Kind::linear:
      return "L(" + at(0) + "," + at(1) + ")";
    case Weight::Kind::zigzag:
      return "Z(" + at(0) + "," + at(1) + "," + at(2) + ")";
    case Weight::Kind::normal:
      return "N(" + at(0) + "," + at(1) + ")";
    case Weight::Kind::lognormal:
      return "LOGN(" + at(0) + "," + at(1) + ")";
    case Weight::Kind::empirical:
      break;
  }
  std::string text;
  for (const Belief& point : weight.points()) {
    text += (text.empty() ? "" : ", ") + exact_number(point.value) + ":" + exact_number(point.belief);
  }
  return "E(" + text + ")";
}

}  // namespace arcwalk

#pragma once

#include <array>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "model/types.hpp"

namespace arcwalk {

/// One point of an expert's estimate: the belief that the weight is at most `value`.
struct Belief {
  double value = 0;
  double belief = 0;

  bool operator==(const Belief&) const = default;
};

/// What an edge costs: a number, an interval, or an uncertain variable in Liu's sense.
///
/// This is uncertainty theory, not probability: the α-quantile of a sum of independent variables is
/// the sum of their α-quantiles, so nothing is ever sampled.
///
/// The factories throw a bad_input Error, with the cause and the way out but no place, when a
/// parameter is not finite, out of order, or a negative value.
class Weight {
 public:
  enum class Kind : std::uint8_t { crisp, interval, linear, zigzag, normal, lognormal, empirical };

  /// The crisp weight 1.
  Weight() = default;
  static Weight crisp(double value);
  /// Under α an interval is the linear variable over it.
  static Weight interval(double low, double high);
  static Weight linear(double a, double b);
  static Weight zigzag(double a, double b, double c);
  static Weight normal(double e, double sigma);
  static Weight lognormal(double e, double sigma);
  /// Straight lines through the points. Neither values nor beliefs may fall.
  static Weight empirical(std::vector<Belief> points);

  Kind kind() const { return kind_; }
  /// The factory's arguments in order; unused places are 0.
  const std::array<double, 3>& parameters() const { return parameters_; }
  /// The points of an empirical weight; empty for the other kinds.
  std::span<const Belief> points() const;

  /// E[ξ]. Infinite for a lognormal weight from σ = π/√3.
  double expected() const;
  /// Φ⁻¹(α), the least value reached with belief α. At 0 and 1 it is the limit, which may be infinite.
  double inverse(double alpha) const;
  /// The limit of Φ⁻¹ from above α. It differs from `inverse` only where an empirical weight jumps.
  double inverse_above(double alpha) const;
  /// The α strictly between 0 and 1 at which Φ⁻¹ bends or jumps, in order.
  std::vector<double> kinks() const;
  /// The least and the greatest value. Normal and lognormal weights have none.
  std::optional<Interval> bounds() const;
  /// True when the weight can take one value only.
  bool is_certain() const;
  /// The weight of `factor` times this one, for a positive factor.
  Weight scaled(double factor) const;

  bool operator==(const Weight& other) const;

 private:
  Weight(Kind kind, double a, double b, double c) : kind_(kind), parameters_{a, b, c} {}

  Kind kind_ = Kind::crisp;
  std::array<double, 3> parameters_{1, 0, 0};
  std::shared_ptr<const std::vector<Belief>> points_;
};

/// The weight as a cell of an edge list, such as "Z(1,2,3)". It reads back to the same weight.
std::string to_string(const Weight& weight);

}  // namespace arcwalk

#pragma once

// How good some tours are. The search may break a limit on its way, at a price, so it needs two measures: a
// smooth *energy* that it goes down, and a strict `Standing` that says which plan to keep.

#include "problems/fleet/search/gaps.hpp"
#include "problems/fleet/search/neighbours.hpp"

namespace arcwalk::fleet {

/// All that a search reads and never changes. What it refers to must outlive it.
struct Ground {
  const Instance& instance;
  const Gaps& gaps;
  const Neighbours& neighbours;
  Limits limits;
  /// For each two touching tasks that different vehicles serve. It draws routes into districts.
  double border_price = 0;

  /// The tour's cost.
  Cost cost_of(std::span<const WayId> ways) const;
  /// By how much its trips exceed its capacity, together.
  Cost overload_of(const Tour& tour) const;
};

constexpr Cost excess(Cost amount, Cost limit) { return amount > limit ? amount - limit : 0; }

/// The energy is the sum of `of_route` over the routes, the price of each trip's overload, and that of the
/// borders.
struct Prices {
  /// For each unit above a capacity, and above the shift.
  double overload = 0;
  double overtime = 0;
  Cost shift = kNoLimit;
  /// With --balance a route pays for the square of what it costs above this level, so that work flows from
  /// longer routes to shorter ones, even by way of others.
  Cost level = kNoLimit;
  double steepness = 0;
  /// Below this a route has time to spare, and pays only a share of its cost. Otherwise a vehicle would
  /// rather stay at home than make the long way to where it can help.
  Cost slack_below = 0;
  static constexpr double kSlackDiscount = 0.75;

  /// False when a route's energy is just its cost.
  bool watch_routes() const { return shift != kNoLimit || level != kNoLimit; }
  double of_route(Cost cost, double strain) const {
    const auto above = static_cast<double>(excess(cost, level));
    return static_cast<double>(cost) + kSlackDiscount * static_cast<double>(excess(slack_below, cost)) +
           strain * overtime * static_cast<double>(excess(cost, shift)) + steepness * above * above;
  }
  double of_overload(const Tour& tour) const { return overload * tour.strain; }
};

struct Standing {
  Cost overload = 0;
  Cost overtime = 0;
  /// The gaps that no path spans.
  std::size_t jumps = 0;
  Cost longest = 0;
  Cost total = 0;
  std::int64_t borders = 0;

  bool is_feasible() const { return overload == 0 && overtime == 0 && jumps == 0; }
};

Standing standing_of(const Ground& ground, const Tours& tours);

/// The best tours seen so far. Any that keep the limits beat all that do not.
class Record {
 public:
  explicit Record(const Ground& ground) : ground_(&ground) {}

  bool is_empty() const { return is_empty_; }
  bool has_plan() const { return !is_empty_ && standing_.is_feasible(); }
  const Tours& tours() const { return tours_; }
  const Standing& standing() const { return standing_; }

  bool would_take(const Standing& standing) const;
  /// Gives their standing.
  Standing offer(const Tours& tours);

 private:
  const Ground* ground_;
  bool is_empty_ = true;
  Tours tours_;
  Standing standing_;
};

}  // namespace arcwalk::fleet

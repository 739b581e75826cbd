#pragma once

// When each step of a route ends, on a clock that counts cost. The totals, the times at which classes are
// clear, the exports and the app's timeline all read it.

#include "problems/fleet/solution.hpp"
#include "problems/fleet/terms.hpp"

namespace arcwalk::fleet {

class Timetable {
 public:
  /// All must outlive it.
  Timetable(const Network& network, const Options& options, const Terms& terms);

  /// What each step costs, with the turn into it, and with the loading before it or the unloading after it.
  std::vector<double> step_costs(const Route& route, std::span<const std::uint32_t> refills) const;

  /// Fills in all the figures of a solution from its plan and its routes' `refills`.
  void add_up(Solution& solution) const;

 private:
  double turn_before(const Route& route, std::size_t place) const;
  void add_up(const Route& route, Figures& figures) const;
  std::vector<double> trip_loads(const Route& route, std::span<const std::uint32_t> refills,
                                 std::optional<double> alpha) const;
  double belief_in(const Route& route, const Figures& figures) const;
  std::vector<Clearance> clearances(const Solution& solution) const;

  const Network& network_;
  const Options& options_;
  const Terms& terms_;
  TurnPrices turn_prices_;
  bool is_uncertain_;
  bool is_on_earth_;
};

}  // namespace arcwalk::fleet

#pragma once

// Why there is no plan, and what would do. "No plan exists" is said only where that is proven.

#include "problems/fleet/model/setup.hpp"

namespace arcwalk::fleet {

/// Looks for streets that no vehicle can serve even alone: out of reach, too heavy or too far. Throws
/// no_solution for them, or where they may be left out, does that and returns true. The tasks must then be
/// made anew.
bool leave_out_impossible(Setup& setup);

/// What is known of a fleet that is too small.
struct Shortage {
  /// No fewer vehicles will do, by their capacities and by their shifts.
  std::size_t fewest_by_load = 0;
  std::size_t fewest_by_work = 0;
  /// Every plan has been tried.
  bool is_exhausted = false;
  /// A plan was found for so many, the added ones being of the largest kind. 0 when none was.
  std::size_t enough = 0;
};

/// The no_solution Error.
Error no_plan(const Setup& setup, const Shortage& shortage);

}  // namespace arcwalk::fleet

#pragma once

// Several annealers, one on each thread, that meet between *stages*.
//
// A large plan is dealt out anew for each stage, so that each annealer improves some neighbouring routes and
// all their work counts. On a small one each has a whole plan, and now and then the one that is behind takes
// over the plan of the leader. Nothing depends on which thread is faster, so the result is the same each
// time.

#include <functional>

#include "problems/fleet/search/standing.hpp"

namespace arcwalk::fleet {

struct Effort {
  /// For each thread. Without it, the search runs to the time limit, which there must then be.
  std::optional<double> rounds;
  std::size_t threads = 1;
  std::uint64_t seed = 1;
};

/// Hears the record after each stage, and says whether to go on.
using StageHandler = std::function<bool(const Record&)>;

/// Anneals from `start`, and offers `record` all that it finds.
void anneal(const Ground& ground, const Tours& start, const Effort& effort, Progress& progress,
            Record& record, const StageHandler& goes_on);

}  // namespace arcwalk::fleet

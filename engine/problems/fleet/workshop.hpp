#pragma once

// All that is worked out once for a request, before any plan is made.

#include "problems/fleet/model/setup.hpp"
#include "problems/fleet/search/standing.hpp"

namespace arcwalk::fleet {

/// Its parts refer to each other, so it stays where it is made. The network and the options must outlive it.
struct Workshop {
  /// Throws as `set_up` does.
  Workshop(const Network& network, const Options& options, Progress& progress,
           Workspace* workspace = nullptr);
  Workshop(const Workshop&) = delete;
  Workshop& operator=(const Workshop&) = delete;

  Solution solution_of(const Tours& tours) { return fleet::solution_of(setup, tracer, tours); }

  const Setup setup;
  Tracer tracer;
  const Gaps gaps;
  const Neighbours neighbours;
  const Ground ground;
};

}  // namespace arcwalk::fleet

#pragma once

#include "problems/fleet/model/setup.hpp"

namespace arcwalk::fleet {

/// Gives the instance its spots, and the tasks that are owed, each with the ways that a route can reach and
/// leave. A task may have none. The instance must have its graph, its units, its depot and its refills.
void make_tasks(Setup& setup);

}  // namespace arcwalk::fleet

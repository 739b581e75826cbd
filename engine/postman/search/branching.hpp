#pragma once

#include "postman/search/parity.hpp"

namespace arcwalk::search {

/// Branch and bound: on the direction of a pass that the flow splits, and on the edge by which a circuit
/// leaves a piece. `prices` must give a true bound. It improves `best` as it goes, and returns true when
/// it has proven it optimal within `most_nodes` nodes and before `progress` says to stop.
bool prove_by_branching(const CircuitProblem& problem, const Prices& prices, Circuit& best,
                        std::int64_t most_nodes, const Progress& progress);

}  // namespace arcwalk::search

#pragma once

// The cuts for reaching each task, found by a flow of one unit from the source, with the counts as
// capacities.
//
// A place to which a whole unit can flow is on the source's side of every broken cut. So it is a source for
// all later flows, which are sought backward from their tasks and soon find one.

#include "problems/route/legal/proof/program.hpp"

namespace arcwalk::legal {

/// `counts` are what `values` say of each move.
void add_reaching_cuts(const TurnProgram& program, std::span<const double> counts, lp::Values values,
                       std::vector<lp::Row>& cuts);

}  // namespace arcwalk::legal

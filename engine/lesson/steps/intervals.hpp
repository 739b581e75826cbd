#pragma once

// Gatev and Hossain's algorithms, with their tables.

#include "interval/labelling.hpp"
#include "lesson/steps/steps.hpp"

namespace arcwalk::lesson {

/// `arcs` are the tree's in the order joined, from `root`.
Steps tree_steps(const Network& network, const ArcBounds& bounds, NodeId root, std::span<const Arc> arcs,
                 const Standing& standing);

Steps path_steps(const Network& network, const ArcBounds& bounds, const Labelling& labelling, NodeId target,
                 const Standing& standing);

/// The paper's recursion, and then how its route stands against `best`, which is `proven` or only found.
Steps reliable_steps(const Network& network, const ArcBounds& bounds, Combine how, const Labelling& labelling,
                     const Walk& best, bool proven);

}  // namespace arcwalk::lesson

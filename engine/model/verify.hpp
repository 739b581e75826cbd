#pragma once

// Checks that every result passes before anyone sees it. They read the network as the user gave it and
// share no code with the solvers. A failure is a bug in Arcwalk, and throws an internal Error.

#include <span>
#include <string_view>

#include "model/walk.hpp"

namespace arcwalk {

/// Throws unless `holds`; `fault` says what was found otherwise.
void verify(bool holds, std::string_view fault);

/// The walk is unbroken, takes only passable arcs, and has these ends. kNoNode allows any.
void verify_walk(const Network& network, const Walk& walk, NodeId start, NodeId end);

/// The walk passes every required edge that is not left out.
void verify_covers(const Network& network, const Walk& walk, std::span<const EdgeId> left_out);

/// A solver's total agrees with the one added up from the user's weights, but for `rounding`.
void verify_total(double claimed, double recomputed, double rounding);

}  // namespace arcwalk

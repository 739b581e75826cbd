#pragma once

// Checks that every result passes before anyone sees it. They read the network as the user gave it and
// share no code with the solvers. A failure is a bug in Arcwalk, and throws an internal Error.

#include <optional>
#include <span>
#include <string_view>

#include "model/plan.hpp"
#include "model/turn_rules.hpp"

namespace arcwalk {

/// Throws unless `holds`; `fault` says what was found otherwise.
void confirm(bool holds, std::string_view fault);

/// The route is unbroken, takes only passable arcs, and has these ends. kNoNode allows any.
void verify_route(const Network& network, const Route& route, Ends ends);

/// Every route passes `verify_route`, and together they serve each required edge exactly once, except
/// those that are left out. They serve nothing else.
void verify_plan(const Network& network, const Plan& plan, Ends ends, std::span<const EdgeId> left_out);

/// The same for other passes than one of each required edge.
void verify_plan(const Network& network, const Plan& plan, Ends ends, std::span<const EdgeId> left_out,
                 Owed owed);

/// The route makes no turn that the rules forbid. Gives what its turns cost.
double verify_turns(const Network& network, const Route& route, const TurnRules& rules);

/// What some steps weigh at α, or without one at their expected weights.
double weight_of(const Network& network, std::span<const Step> steps, std::optional<double> alpha);

/// A total agrees with the one added up from the user's weights, but for `rounding`.
void verify_total(double claimed, double recomputed, double rounding = 0);

}  // namespace arcwalk

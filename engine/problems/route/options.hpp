#pragma once

#include "problems/common_options.hpp"
#include "problems/route/turn_options.hpp"

namespace arcwalk::route {

enum class EulerMethod : std::uint8_t { fleury, hierholzer };

inline constexpr Option<std::optional<EulerMethod>> kEuler{
    {.name = "euler",
     .placeholder = "fleury|hierholzer",
     .help = "How --steps puts a route in order (default fleury).",
     .is_incidental = true}};

/// Where a route runs and what it covers. Every problem that builds on the route begins with these.
struct CoverOptions : CommonOptions {
  std::optional<std::string> depot;
  std::optional<std::string> depot_at;
  std::optional<std::string> end;
  std::optional<double> alpha;
  bool reachable = false;
  std::optional<double> stage_km;

  void list_depot(OptionList& add) {
    add(kDepot, depot);
    add(kDepotAt, depot_at);
    add.conflict(kDepot, kDepotAt, "each of them sets the depot");
  }
};

struct Options : CoverOptions {
  static constexpr std::string_view kVerb = "route";

  /// The plain route has no method of the paper's. It takes the option so that it can say so.
  std::optional<Method> method;
  std::optional<EulerMethod> euler;
  bool both_sides = false;
  TurnOptions turning;

  void list(OptionList& add) {
    list_depot(add);
    add(kEnd, end);
    add(kAlpha, alpha);
    add(kReachable, reachable);
    add(kBothSides, both_sides);
    turning.list(add);
    add(kRules, rules);
    add(kMethod, method);
    add(kSteps, steps);
    add(kEuler, euler);
    add(kTimeLimit, time_limit);
    add(kSeed, seed);
    add(kStageKm, stage_km);
  }

  void check() const;
};

}  // namespace arcwalk::route

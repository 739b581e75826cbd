#pragma once

// The options that have one meaning for several problems. Each problem lists those that it takes.

#include <cmath>

#include "problems/option.hpp"

namespace arcwalk {

enum class Method : std::uint8_t { exact, paper };

inline constexpr TextOption kDepot{
    {.name = "depot",
     .placeholder = "N|any",
     .help = "Where the route starts. With \"any\", and no --end, it starts and ends where that is shortest.",
     .refers = Refers::node_or_any}};

inline constexpr TextOption kDepotAt{{.name = "depot_at",
                                      .placeholder = "LAT,LON",
                                      .help = "Start at the junction nearest to this place.",
                                      .refers = Refers::map}};

inline constexpr TextOption kEnd{{.name = "end",
                                  .placeholder = "N|any",
                                  .help = "Where the route ends, if not at the depot.",
                                  .refers = Refers::node_or_any}};

inline constexpr TextOption kFrom{
    {.name = "from", .placeholder = "N", .help = "The node at which to start.", .refers = Refers::nodes}};

inline constexpr TextOption kTo{
    {.name = "to", .placeholder = "N", .help = "The node to reach.", .refers = Refers::nodes}};

inline constexpr NumberOption kAlpha{
    {.name = "alpha",
     .placeholder = "A",
     .help = "Weigh each edge at this confidence level, between 0 and 1, and not at its expected value.",
     .in_range = [](double alpha) { return alpha > 0 && alpha < 1; },
     .range = "a confidence level α strictly between 0 and 1. For 90%, write 0.9"}};

inline constexpr FlagOption kReachable{
    {.name = "reachable",
     .help = "Leave out the required edges that no route can cover, or the nodes that no tree can join.",
     .is_incidental = true}};

inline constexpr FlagOption kBothSides{
    {.name = "both_sides", .help = "Cover each two-way street once in each direction.", .is_binding = true}};

inline constexpr FlagOption kIgnoreTurns{
    {.name = "ignore_turns",
     .help = "Keep no turn rules, not even a map's own. The answer may not be legal."}};

inline constexpr FileOption kRules{
    {.name = "rules",
     .placeholder = "FILE",
     .help = "Turn lengths into uncertain times, by a pace and a spread for each road class.",
     .refers = Refers::map}};

inline constexpr Option<std::optional<Method>> kMethod{
    {.name = "method",
     .placeholder = "exact|paper",
     .help = "Answer exactly (the default), or by the paper's own method, which may miss the optimum."}};

inline constexpr FlagOption kSteps{
    {.name = "steps", .help = "Show the working, step by step.", .is_incidental = true}};

inline constexpr NumberOption kTimeLimit{
    {.name = "time_limit",
     .placeholder = "SECONDS",
     .help = "Search for this long, or until the answer is proven, and give the best found.",
     .in_range = [](double seconds) { return seconds >= 0; },
     .range = "0 or more seconds",
     .is_incidental = true}};

inline constexpr NumberOption kSeed{
    {.name = "seed",
     .placeholder = "S",
     .help = "The seed of a search's random choices (default 1).",
     .in_range = [](double seed) { return seed >= 0 && seed <= 0x1p53 && seed == std::floor(seed); },
     .range = "a whole number from 0 to 2^53",
     .is_incidental = true}};

inline constexpr NumberOption kStageKm{{.name = "stage_km",
                                        .placeholder = "KM",
                                        .help = "Cut a GPX route into stages of about this length.",
                                        .in_range = [](double km) { return km > 0; },
                                        .range = "a length above 0",
                                        .is_incidental = true}};

/// What every problem's `Options` begin with. The door acts on the first three, where a problem lists them.
struct CommonOptions {
  std::optional<File> rules;
  bool steps = false;
  std::optional<double> time_limit;
  std::optional<double> seed;

  std::uint64_t seed_or_default() const { return static_cast<std::uint64_t>(seed.value_or(1)); }

  /// A problem hides this with its own check of what its options mean together. That throws bad_usage
  /// for what has no meaning, and bad_input for a wrong value.
  void check() const {}
};

}  // namespace arcwalk

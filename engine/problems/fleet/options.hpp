#pragma once

#include "problems/route/options.hpp"

namespace arcwalk::fleet {

inline constexpr double kMostVehicles = 100'000;

inline constexpr NumberOption kVehicles{
    {.name = "vehicles",
     .placeholder = "K",
     .help = "The most vehicles to use (default: as many as are cheapest).",
     .in_range =
         [](double count) { return count >= 1 && count <= kMostVehicles && count == std::floor(count); },
     .range = "a whole number from 1 to 100000"}};

inline constexpr Option<std::vector<double>> kCapacity{
    {.name = "capacity",
     .placeholder = "Q|Q,Q",
     .help = "The demand that a vehicle can serve on one trip, or one such number for each vehicle.",
     .may_be_number = true}};

inline constexpr NumberOption kShift{{.name = "shift",
                                      .placeholder = "T",
                                      .help = "The most that a route may cost, in the unit of the results.",
                                      .in_range = [](double cost) { return cost >= 0; },
                                      .range = "a cost of 0 or more"}};

inline constexpr FlagOption kBalance{
    {.name = "balance", .help = "Make the longest route as short as can be, and then the total."}};

inline constexpr Option<std::vector<std::string>> kRefill{
    {.name = "refill",
     .placeholder = "N,N",
     .help = "The nodes at which a vehicle gets its capacity back. The depot is one only if it is named.",
     .refers = Refers::nodes}};

inline constexpr FlagOption kTips{
    {.name = "tips",
     .help = "The --refill nodes are tips: a vehicle also calls at one before it goes home."}};

inline constexpr NumberOption kTripCost{{.name = "trip_cost",
                                         .placeholder = "C",
                                         .help = "What loading or unloading costs, once for each trip.",
                                         .in_range = [](double cost) { return cost >= 0; },
                                         .range = "a cost of 0 or more"}};

inline constexpr TextOption kClasses{
    {.name = "classes",
     .placeholder = "COLUMN|road|none",
     .help = "Serve in the order of this column's numbers (default class), or with road, main roads first."}};

enum class Shape : std::uint8_t { districts, shortest };

inline constexpr Option<std::optional<Shape>> kShape{
    {.name = "shape",
     .placeholder = "districts|shortest",
     .help = "Pay a little for routes that keep to districts (the default on a map), or pay nothing."}};

enum class Heuristic : std::uint8_t { scanning, split };

inline constexpr Option<std::optional<Heuristic>> kHeuristic{
    {.name = "heuristic",
     .placeholder = "scanning|split",
     .help = "Answer by a textbook method, path scanning or Ulusoy's split, which may miss the optimum."}};

inline constexpr NumberOption kRounds{
    {.name = "rounds",
     .placeholder = "N",
     .help = "Search for this many rounds. The same seed, rounds and threads give the same plan.",
     .in_range =
         [](double rounds) { return rounds >= 0 && rounds <= 0x1p53 && rounds == std::floor(rounds); },
     .range = "a whole number from 0 to 2^53",
     .is_incidental = true}};

inline constexpr NumberOption kThreads{
    {.name = "threads",
     .placeholder = "N",
     .help = "Search on this many cores (default 1).",
     .in_range = [](double count) { return count >= 1 && count <= 256 && count == std::floor(count); },
     .range = "a whole number from 1 to 256",
     .is_incidental = true}};

struct Options : route::CoverOptions {
  static constexpr std::string_view kVerb = "fleet";

  std::optional<double> vehicles;
  std::vector<double> capacity;
  std::optional<double> shift;
  bool balance = false;
  std::vector<std::string> refill;
  bool tips = false;
  std::optional<double> trip_cost;
  std::optional<std::string> classes;
  std::optional<Shape> shape;
  bool both_sides = false;
  route::TurnOptions turning;
  std::optional<Heuristic> heuristic;
  std::optional<double> rounds;
  std::optional<double> threads;

  void list(OptionList& add) {
    list_depot(add);
    add(kVehicles, vehicles);
    add(kCapacity, capacity);
    add(kShift, shift);
    add(kBalance, balance);
    add(kRefill, refill);
    add(kTips, tips);
    add(kTripCost, trip_cost);
    add(kClasses, classes);
    add(kShape, shape);
    add(kAlpha, alpha);
    add(kReachable, reachable);
    add(kBothSides, both_sides);
    turning.list(add);
    add(kRules, rules);
    add(kHeuristic, heuristic);
    add(kSteps, steps);
    add(kTimeLimit, time_limit);
    add(kRounds, rounds);
    add(kThreads, threads);
    add(kSeed, seed);
    add(kStageKm, stage_km);
    constexpr std::string_view kTextbook = "the textbook methods know only of a capacity and a shift";
    add.conflict(kHeuristic, kBalance, kTextbook);
    add.conflict(kHeuristic, kRefill, kTextbook);
    add.conflict(kHeuristic, kRounds, "a textbook method does not search");
  }

  void check() const;

  /// Nothing for as many as are needed.
  std::optional<std::size_t> most_vehicles() const;
  bool has_unlike_vehicles() const;
  /// Nothing where there is no limit. Vehicles count from 0.
  std::optional<double> capacity_of(std::size_t vehicle) const;
};

}  // namespace arcwalk::fleet

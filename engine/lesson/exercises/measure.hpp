#pragma once

// What an answer comes to. Those that take arcs need a valid answer: one without `faults_of`.

#include "lesson/exercises/exercise.hpp"
#include "model/criterion.hpp"
#include "postman/problem.hpp"

namespace arcwalk::lesson {

/// Equal but for the noise of binary fractions.
bool agree(double a, double b);

/// One number an arc, less being better: its weight as the task has it, its weight at α = 0 for a sweep, an
/// interval's midpoint, or one minus the midpoint of a reliability.
ArcWeights plain_weights(const Exercise& exercise);

/// The exercise's streets and ends at `plain_weights`, for the solvers' own tools.
struct Streets {
  RouteProblem problem;
  /// The weight of one unit of cost.
  double unit = 1;

  explicit Streets(const Exercise& exercise);
  /// The length of the shortest way.
  double distance(NodeId from, NodeId to) const;
  /// The textbook's case, which pairing the odd nodes solves: two-way, all required, and with given ends.
  bool is_textbook() const;
};

/// The length walked before each priority node is first reached.
std::vector<double> arrivals_of(const Exercise& exercise, std::span<const Arc> walk);

/// The edges that a walk passes more often than it must.
std::vector<EdgeId> repeated_edges(const Exercise& exercise, std::span<const Arc> walk);

/// The numbers by which answers compare, the weightiest first. Less is better.
///
///   route, alpha   the length
///   sweep          the length at both ends of each of the solution's stretches
///   priority       the length and each arrival; with delay costs, the objective
///   apriori        the length of a full day (0 if that is free), and the expected length
///   tree, path     the midpoint
///   reliable       minus the midpoint
std::vector<double> merit_of(const Exercise& exercise, const Solution& solution, std::span<const Arc> arcs);

/// Where an answer's merit first falls behind the solution's.
struct Shortfall {
  std::size_t place = 0;
  double amount = 0;
};
/// Nothing for a best answer.
std::optional<Shortfall> shortfall_of(const Exercise& exercise, const Solution& solution,
                                      std::span<const Arc> arcs);

/// The value for each of `questions_of` that goes with these arcs.
std::vector<double> values_of(const Exercise& exercise, const Solution& solution, std::span<const Arc> arcs);

}  // namespace arcwalk::lesson

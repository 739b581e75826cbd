#pragma once

// A legal route as an integer program: a column for the count of each move, and the rows that are there from
// the start.

#include "lp/program.hpp"
#include "problems/route/legal/crossings.hpp"

namespace arcwalk::legal {

/// A cut that is broken by less is not worth its row.
inline constexpr double kLeastBreach = 0.01;

class TurnProgram {
 public:
  TurnProgram(const LegalProblem& whole, const Crossings& its_crossings);

  /// Adds `factor` times a move, if it has a column.
  void add(lp::Sum& sum, MoveId move, std::int64_t factor = 1) const;
  /// One for each move.
  std::vector<double> counts_of(lp::Values values) const;

  const LegalProblem& problem;
  const Crossings& crossings;
  lp::Program program;

 private:
  void add_columns();
  void add_rows();
  void add_choices();

  std::vector<lp::ColumnId> column_of_;
};

}  // namespace arcwalk::legal

#include "problems/route/legal/proof/program.hpp"

namespace arcwalk::legal {

TurnProgram::TurnProgram(const LegalProblem& whole, const Crossings& its_crossings)
    : problem(whole), crossings(its_crossings), column_of_(whole.move_count(), lp::kNoColumn) {
  add_columns();
  add_rows();
  add_choices();
}

void TurnProgram::add(lp::Sum& sum, MoveId move, std::int64_t factor) const {
  if (column_of_[move] != lp::kNoColumn) sum.push_back({column_of_[move], factor});
}

std::vector<double> TurnProgram::counts_of(lp::Values values) const {
  std::vector<double> counts(column_of_.size());
  for (MoveId move = 0; move < counts.size(); ++move) {
    if (column_of_[move] != lp::kNoColumn && values[column_of_[move]] > lp::kTolerance)
      counts[move] = values[column_of_[move]];
  }
  return counts;
}

void TurnProgram::add_columns() {
  // Between one service and the next, a best route makes no move twice.
  std::int64_t most = 1;
  for (const Task& task : problem.tasks) most += 2 * task.passes;
  for (MoveId move = 0; move < problem.move_count(); ++move) {
    if (!problem.is_usable(move)) continue;
    const std::uint32_t task = problem.task_of[move];
    const bool is_sure = task != kNoTask && problem.tasks[task].moves.size() == 1;
    column_of_[move] =
        program.add({problem.cost(move),
                     {is_sure ? problem.tasks[task].passes : 0, problem.can_come_back(move) ? most : 1}});
  }
}

void TurnProgram::add_rows() {
  for (PlaceId place = 0; place < problem.graph.node_count(); ++place) {
    lp::Row departures_less_arrivals{{}, place == problem.source ? 1 : 0, true};
    for (const Arc arc : problem.graph.out(place)) {
      if (problem.graph.head(arc) != place)
        add(departures_less_arrivals.sum, arc.edge(), arc.reversed() ? -1 : 1);
    }
    // The sink's row follows from the others.
    if (!departures_less_arrivals.sum.empty() && place != problem.sink)
      program.rows.push_back(std::move(departures_less_arrivals));
  }
  for (const Task& task : problem.tasks) {
    if (task.moves.size() == 1) continue;
    lp::Row& done = program.rows.emplace_back(lp::Row{{}, task.passes});
    for (const MoveId move : task.moves) add(done.sum, move);
  }
}

/// Once the passes of each street are whole, and then their directions, the turns nearly always are.
void TurnProgram::add_choices() {
  for (const std::vector<MoveId>& states : crossings.moves) {
    if (states.size() < 2) continue;
    lp::Choice& passes = program.choices.emplace_back();
    for (const MoveId state : states) add(passes.sum, state);
  }
  for (MoveId move = 0; move < problem.move_count(); ++move) {
    if (column_of_[move] == lp::kNoColumn) continue;
    program.choices.push_back({{{column_of_[move]}}, problem.turns.is_state(move) ? 0 : 1});
  }
}

}  // namespace arcwalk::legal

#pragma once

#include "lesson/exercises/exercise.hpp"

namespace arcwalk::lesson {

/// Hints to give one at a time, each telling more than the last. None holds the whole answer.
std::vector<std::string> hints_of(const Exercise& exercise, const Solution& solution);

/// What there is to notice: where the obvious method goes wrong on this network. It gives the answer away.
/// Empty when the obvious method works.
std::string point_of(const Exercise& exercise, const Solution& solution, const Solver& solve);

}  // namespace arcwalk::lesson

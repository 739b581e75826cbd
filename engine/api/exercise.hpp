#pragma once

// Exercises as requests: they are solved, like everything else, through `api::solve`.

#include "api/request.hpp"
#include "lesson/exercises/exercise.hpp"
#include "lesson/steps/steps.hpp"

namespace arcwalk::api {

/// Within these an exercise can be done by hand, and is solved at once.
inline constexpr std::size_t kMostExerciseEdges = 40;
inline constexpr std::size_t kMostTourExerciseEdges = 12;

Verb verb_of(lesson::Kind kind);
lesson::Kind kind_of(const Request& request);

/// The exercise that asks what the request asks. Throws bad_usage for an option that an exercise cannot
/// state, too_large past the limits above, and whatever solving would for an unknown node or a bad weight.
lesson::Exercise exercise_from(const Network& network, const Request& request);

/// The reverse of `exercise_from`.
Request request_of(const lesson::Exercise& exercise);

/// Throws no_solution unless there is a proven best answer, and something in it for a student to find.
lesson::Solution solve_exercise(const lesson::Exercise& exercise);

/// The steps that lead to the answer of `solve_exercise`.
lesson::Steps worked_solution(const lesson::Exercise& exercise);

/// A result of `solve`, or any JSON with some of its fields, as a student's answer. Throws bad_input.
lesson::Response response_from_result(const lesson::Exercise& exercise, const Json& result);

/// Reads a list of `{edge, from, to}`. Throws bad_input when it is not one of this network.
std::vector<Arc> arcs_from_json(const lesson::Exercise& exercise, const Json& json, std::string_view key);

}  // namespace arcwalk::api

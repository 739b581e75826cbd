#pragma once

// The exercise in the open document, and the student's work on it. The work lives in the document, so it is
// undone, autosaved and linked like any other.

#include "api/exercise_file.hpp"
#include "app/app.hpp"
#include "lesson/exercises/marking.hpp"

namespace arcwalk::ui {

struct Attempt {
  api::Assignment assignment;
  lesson::Solution solution;
  std::vector<std::string> hints;
  /// What there is to notice, for afterwards.
  std::string point;
  /// From the last check, until the answer changes.
  std::optional<lesson::Verdict> verdict;

  const lesson::Exercise& exercise() const { return assignment.exercise; }
  const api::Work& work() const { return assignment.work; }
};

/// The document with its settings, as the engine has it.
api::Document stored_form(const Document& document);

/// Reads the document's exercise, and solves it unless `last` has. Throws Error.
Attempt attempt_in(const Document& document, const Attempt* last);

/// Puts changed work into the document.
void record(App& app, const Attempt& attempt, api::Work work, std::string label);

/// Makes an exercise the open document.
void open_assignment(App& app, const api::Assignment& assignment);

/// Opens the exercise of this kind, level and seed.
void open_generated(App& app, lesson::Kind kind, int level, std::uint32_t seed);

/// Drops the exercise, so that the app answers its question like any other.
void leave_exercise(App& app);

}  // namespace arcwalk::ui

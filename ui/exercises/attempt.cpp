#include "exercises/attempt.hpp"

#include "api/verbs.hpp"
#include "lesson/exercises/hints.hpp"

namespace arcwalk::ui {

api::Document stored_form(const Document& document) {
  return {
      *document.network, document.layout ? *document.layout : std::vector<Point>(),
      api::Settings{document.problem, document.request, document.title, document.about, document.exercise}};
}

Attempt attempt_in(const Document& document, const Attempt* last) {
  api::Assignment assignment = api::assignment_in(stored_form(document));
  if (last != nullptr && api::is_same_exercise(last->exercise(), assignment.exercise)) {
    Attempt attempt = *last;
    if (assignment.work.response != last->work().response) attempt.verdict.reset();
    attempt.assignment = std::move(assignment);
    return attempt;
  }
  Attempt attempt{std::move(assignment)};
  attempt.solution = api::solve_exercise(attempt.exercise());
  attempt.hints = lesson::hints_of(attempt.exercise(), attempt.solution);
  attempt.point = lesson::point_of(attempt.exercise(), attempt.solution, api::solve_exercise);
  return attempt;
}

void record(App& app, const Attempt& attempt, api::Work work, std::string label) {
  if (work == attempt.work()) return;
  api::Assignment assignment = attempt.assignment;
  assignment.work = std::move(work);
  Document next = app.document();
  next.exercise = api::settings_of(assignment).exercise;
  app.change(std::move(next), {std::move(label)});
}

void open_assignment(App& app, const api::Assignment& assignment) {
  api::Settings settings = api::settings_of(assignment);
  Document next;
  next.network = std::make_shared<const Network>(assignment.exercise.network);
  if (!assignment.layout.empty()) next.layout = std::make_shared<const std::vector<Point>>(assignment.layout);
  next.problem = settings.request.priority.empty() ? api::entry_of(settings.request.verb).name : "priority";
  next.request = std::move(settings.request);
  next.title = std::move(settings.title);
  next.about = std::move(settings.about);
  next.exercise = std::move(settings.exercise);
  app.change(std::move(next), {"Open an exercise", Change::Kind::open});
}

void open_generated(App& app, lesson::Kind kind, int level, std::uint32_t seed) {
  std::vector<api::Assignment> assignments;
  api::add_generated(assignments, kind, level, seed);
  open_assignment(app, assignments.front());
}

void leave_exercise(App& app) {
  Document next = app.document();
  next.exercise = nullptr;
  app.change(std::move(next), {"Leave the exercise"});
}

}  // namespace arcwalk::ui

#include "classroom/marks.hpp"

#include <fmt/core.h>
#include <nlohmann/json.hpp>

#include <algorithm>
#include <map>

#include "classroom/responses.hpp"
#include "io/exports/write.hpp"
#include "io/fault.hpp"
#include "io/tables/csv.hpp"
#include "io/text/json_text.hpp"
#include "io/text/strings.hpp"
#include "io/text/text.hpp"
#include "problems/exercise/answering.hpp"

namespace arcwalk::classroom {
namespace {

/// An answer copied from paper: lines of "key = value", and the route on the others.
struct Typed {
  std::string route;
  std::map<std::string, std::string> fields;

  std::optional<std::string> take(const std::string& key) {
    auto field = fields.extract(key);
    return field ? std::optional(std::move(field.mapped())) : std::nullopt;
  }
};

Typed typed_in(std::string_view text) {
  Typed typed;
  while (!text.empty()) {
    const std::string_view line = io::take_line(text);
    const std::size_t sign = line.find('=');
    if (sign == std::string_view::npos) {
      typed.route.append(line).append(" ");
      continue;
    }
    const std::string key = io::lower_case(io::trimmed(line.substr(0, sign)));
    if (!typed.fields.emplace(key, io::trimmed(line.substr(sign + 1))).second)
      throw io::fault(in_quotes(key) + " is given twice. Keep one.");
  }
  return typed;
}

Work work_in(const lesson::Exercise& exercise, Typed typed) {
  constexpr std::size_t kLongestRoute = 10'000;
  if (typed.route.size() > kLongestRoute) throw io::fault("it is too long to be an answer.");
  Work work{typed.take("student").value_or("")};
  work.response.arcs = lesson::arcs_from_words(exercise, typed.route);
  std::vector<std::string> keys{"student", "exercise"};
  for (const lesson::Question& question : exercise.kind->questions(exercise)) {
    keys.push_back(question.key);
    const std::string text = typed.take(question.key).value_or("");
    work.response.values.push_back(typed_number(text));
    if (!text.empty() && !work.response.values.back())
      throw io::fault(fmt::format("{} is {}, which is not a number.", question.key, in_quotes(text)));
  }
  if (typed.fields.empty()) return work;
  throw io::fault(fmt::format("{} is not asked for. The keys are {}.", in_quotes(typed.fields.begin()->first),
                              list_of(keys)));
}

Document document_in(const File& file) {
  Progress progress;
  return read_document(file, {}, progress);
}

/// One for each column of the CSV, and in its order.
Json row_of(const Marked& marked) {
  const std::optional<lesson::Verdict>& verdict = marked.verdict;
  const char* status = !verdict             ? "unmarked"
                       : verdict->correct() ? "correct"
                       : verdict->best      ? "wrong_values"
                       : verdict->valid     ? "not_best"
                                            : "invalid";
  return {{"file", marked.file},
          {"student", marked.work.student},
          {"exercise", marked.exercise},
          {"status", status},
          {"score", verdict ? Json(verdict->score()) : Json()},
          {"out_of", verdict ? Json(verdict->out_of()) : Json()},
          {"hints", marked.work.hints},
          {"checks", marked.work.checks},
          {"saw_solution", marked.work.saw_solution},
          {"feedback", verdict ? verdict->feedback() : marked.trouble}};
}

}  // namespace

void Marker::add_exercise(const File& file) {
  const Document document = document_in(file);
  io::in_file(file.name, [&] {
    Assignment assignment = assignment_in(document);
    lesson::Key key = lesson::solve_exercise(assignment.exercise);
    exercises_.push_back({std::move(assignment), std::move(key)});
  });
}

const Marker::Solved& Marker::exercise_for(const lesson::Exercise& exercise) const {
  for (const Solved& solved : exercises_) {
    if (is_same_exercise(solved.assignment.exercise, exercise)) return solved;
  }
  throw io::fault(
      "it answers another exercise, or its network or question was changed. Mark it against its own.");
}

const Marker::Solved& Marker::exercise_numbered(std::optional<std::string_view> number) const {
  if (!number && exercises_.size() == 1) return exercises_.front();
  if (!number)
    throw io::fault(
        "it does not say which exercise it answers. Mark it against that one alone, or in a text add a line "
        "such as exercise = 7.");
  const auto has_number = [&](const Solved& solved) {
    return solved.assignment.level != 0 && std::to_string(solved.assignment.seed) == *number;
  };
  const auto count = std::count_if(exercises_.begin(), exercises_.end(), has_number);
  if (count == 1) return *std::find_if(exercises_.begin(), exercises_.end(), has_number);
  throw io::fault(fmt::format("{} the number {}. Mark it against its own.",
                              count == 0 ? "no exercise has" : "several exercises have", in_quotes(*number)));
}

const Marker::Solved& Marker::read_answer(const File& answer, Work& work) const {
  const std::string text = io::decode_words(answer.bytes);
  if (io::words_of(text).empty()) throw io::fault("the file is empty. Ask for it again.");
  if (!io::has_extension(answer.name, ".json") && !io::words_of(text).front().starts_with('{')) {
    Typed typed = typed_in(text);
    if (typed.fields.contains("student")) work.student = typed.fields["student"];
    const Solved& solved = exercise_numbered(typed.take("exercise"));
    work = work_in(solved.assignment.exercise, std::move(typed));
    return solved;
  }
  const std::shared_ptr<Json> json = io::parse_json_text(text);
  if (json->contains("type")) {
    const Assignment saved = assignment_in(document_in({"", text}));
    work = saved.work;
    return exercise_for(saved.exercise);
  }
  const auto has = [&](const char* field) { return json->contains(field); };
  if (!has("walk") && !has("edges") && !has("tour") && !has("segments") && !has("routes"))
    throw io::fault("there is no answer in it. Give a saved answer, a result of --json, or a .txt file.");
  const Solved& solved = exercise_numbered(std::nullopt);
  work.response = response_from_result(solved.assignment.exercise, *json);
  return solved;
}

Marked Marker::mark(const File& answer) const {
  Marked marked{answer.name};
  try {
    const Solved& solved = read_answer(answer, marked.work);
    marked.exercise = solved.assignment.title;
    marked.verdict = lesson::mark(solved.assignment.exercise, solved.key, marked.work.response);
  } catch (const Error& error) {
    marked.trouble = input_error(answer.name, error.line(), error.what()).what();
  }
  return marked;
}

std::string marks_csv(std::span<const Marked> marks) {
  io::CsvWriter csv;
  const Json blank = row_of({});
  for (const auto& column : blank.items()) csv.cell(column.key());
  csv.end_row();
  for (const Marked& marked : marks) {
    for (const Json& value : row_of(marked))
      csv.cell(value.is_string() || value.is_null() ? std::string(io::text_of(value)) : value.dump());
    csv.end_row();
  }
  return csv.take_text();
}

Json marks_json(std::span<const Marked> marks) {
  Json rows = Json::array();
  for (const Marked& marked : marks) rows.push_back(row_of(marked));
  return {{"format", 1}, {"marks", rows}};
}

}  // namespace arcwalk::classroom

#include "problems/solution.hpp"

namespace arcwalk {
namespace {

constexpr std::string_view kStatuses[] = {"feasible", "optimal"};
/// In the order of Unit.
constexpr std::string_view kUnits[] = {"", "metres", "seconds"};
/// In the order of lesson::Role.
constexpr std::string_view kRoles[] = {"done", "current", "option", "barred", "extra", "start", "part"};

void table_fields(Fields& field, lesson::Table& table) {
  field("title", table.title);
  field("headers", table.headers);
  field("rows", table.rows);
  field.list("marked", table.marked, [&](std::size_t& row) {
    auto number = static_cast<std::uint32_t>(row);
    field(nullptr, number);
    row = number;
  });
}

/// A list of marks, each with its role and then what `rest` names.
template <class Mark, class Rest>
void mark_fields(Fields& field, Fields::Key key, std::vector<Mark>& marks, Rest rest) {
  field.list(key, marks, [&](Mark& mark) {
    field.object(nullptr, [&] {
      field.choice("role", mark.role, kRoles);
      rest(mark);
    });
  });
}

void step_fields(Fields& field, lesson::Step& step) {
  auto line = static_cast<std::uint32_t>(step.line);
  field("line", line);
  step.line = line;
  field("title", step.title);
  field("why", step.why);
  field.list("tables", step.tables,
             [&](lesson::Table& table) { field.object(nullptr, [&] { table_fields(field, table); }); });
  mark_fields(field, "edges", step.edges, [&](lesson::MarkedEdges& mark) {
    field("legend", mark.legend);
    field.edges("edges", mark.edges);
  });
  mark_fields(field, "walks", step.walks, [&](lesson::MarkedWalk& mark) {
    field("legend", mark.legend);
    field("walk", mark.walk);
  });
  mark_fields(field, "nodes", step.nodes, [&](lesson::MarkedNode& mark) {
    field.node("node", mark.node);
    field("note", mark.note);
  });
  field("edge_texts", step.edge_texts);
}

void working_fields(Fields& field, lesson::Steps& working) {
  field("steps_title", working.title);
  field("steps_summarised", working.summarised);
  field("pseudocode", working.pseudocode);
  field.list("steps", working.steps,
             [&](lesson::Step& step) { field.object(nullptr, [&] { step_fields(field, step); }); });
}

}  // namespace

std::vector<std::string> Solution::routes_in_words(const Network& network) const {
  std::vector<std::string> lines;
  for (const Route& route : plan.routes) {
    if (plan_is_the_answer() && route.steps.size() <= kMostStepsInWords)
      lines.push_back(nodes_in_words(network, route));
  }
  return lines;
}

void Solution::all_fields(Fields& field) {
  using Absent = Fields::Absent;
  field.choice("status", optimal, kStatuses);
  field("summary", summary);
  field("warnings", warnings);
  field.object("seconds", [&] {
    field("read", read_seconds);
    field("solve", solve_seconds);
  });
  if (field.is_present("unit", unit != Unit::none, Absent::null)) field.choice("unit", unit, kUnits);
  if (field.is_present("credit", !credit.empty(), Absent::left_out)) field("credit", credit);
  fields(field);
  if (field.is_present("steps", working.has_value(), Absent::left_out))
    working_fields(field, working ? *working : working.emplace());
}

Error not_a_result(std::string_view verb) {
  return {ErrorCode::bad_input,
          "This is not a result of " + std::string(verb) + ". Pass the result as solving returned it."};
}

}  // namespace arcwalk

#include "lesson/exercises/exercise.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "lesson/steps/words.hpp"

namespace arcwalk::lesson {
namespace {

constexpr KindInfo kKinds[] = {
    {Kind::route, "route", "The postman's route", "route"},
    {Kind::alpha, "alpha", "The route at a confidence level", "route"},
    {Kind::sweep, "sweep", "Where the route changes with α", "route"},
    {Kind::priority, "priority", "Priority nodes", "route"},
    {Kind::apriori, "apriori", "The a priori tour", "tour"},
    {Kind::tree, "tree", "The minimal spanning tree", "tree"},
    {Kind::path, "path", "The shortest path", "route"},
    {Kind::reliable, "reliable", "The most reliable route", "route"},
};

template <class Test>
bool any_edge(const Exercise& exercise, Test test) {
  return std::any_of(exercise.network.edges.begin(), exercise.network.edges.end(), test);
}

std::optional<Interval> reliability_of(const Edge& edge) {
  return edge.details().reliability ? edge.details().reliability : edge.weight.bounds();
}

bool has_intervals(const Exercise& exercise) {
  if (exercise.kind != Kind::reliable) return has_uncertain_weights(exercise.network);
  return any_edge(
      exercise, [](const Edge& edge) { return reliability_of(edge).value_or(Interval{}).half_width() > 0; });
}

/// "starts and ends at A and covers every street".
std::string course(const Exercise& exercise) {
  const auto place = [&](NodeId node) {
    return node == kNoNode ? "anywhere" : "at " + exercise.name_of(node);
  };
  const bool has_optional =
      any_edge(exercise, [](const Edge& edge) { return edge.service != Service::required; });
  const std::string ends = exercise.start == exercise.end
                               ? "starts and ends " + place(exercise.start) + ","
                               : "starts " + place(exercise.start) + ", ends " + place(exercise.end) + ",";
  return ends + (has_optional ? " and covers every required street" : " and covers every street");
}

std::string priority_task(const Exercise& exercise) {
  std::vector<std::string> items;
  for (std::size_t rank = 0; rank < exercise.priority.size(); ++rank) {
    const std::string& name = exercise.name_of(exercise.priority[rank]);
    items.push_back(exercise.delay_costs.empty()
                        ? name
                        : fmt::format("{} × arrival at {}", short_number(exercise.delay_costs[rank]), name));
  }
  if (!exercise.delay_costs.empty()) {
    return fmt::format("Find a route that {}, with the least total: length + {}.", course(exercise),
                       joined(items, " + "));
  }
  return fmt::format("Find a shortest route that {}. Of all the shortest, it must be earliest at {}.",
                     course(exercise), joined(items, ", and then at "));
}

std::vector<std::string> apriori_task(const Exercise& exercise) {
  return {fmt::format("Each day, each street needs service with {}, whatever the others do.",
                      exercise.p ? "chance " + short_number(*exercise.p) : "its own chance p"),
          fmt::format(
              "A tour fixes the order and direction of service. The van leaves {}, takes the shortest way "
              "to each street that needs it, and returns.",
              exercise.name_of(exercise.start)),
          exercise.free ? "Find the tour with the least expected length."
                        : "Of the tours that are shortest when every street needs service, find one with the "
                          "least expected length."};
}

std::vector<std::string> task(const Exercise& exercise) {
  const auto between = [&] {
    return "from " + exercise.name_of(exercise.start) + " to " + exercise.name_of(exercise.end);
  };
  switch (exercise.kind) {
    case Kind::route:
    case Kind::alpha:
      return {"Find a shortest route that " + course(exercise) + "."};
    case Kind::sweep:
      return {
          "A route " + course(exercise) + ". At confidence level α, each street weighs Φ⁻¹(α).",
          "Find the route that is shortest from α = 0 for as long as possible, and the α at which another "
          "takes over."};
    case Kind::priority:
      return {priority_task(exercise), "An arrival is the length walked before the node is first reached."};
    case Kind::apriori:
      return apriori_task(exercise);
    case Kind::tree:
      return {"Choose the edges that connect every node at the least cost."};
    case Kind::path:
      return {"Find a shortest route " + between() + "."};
    case Kind::reliable:
      return {"Find the most reliable route " + between() + ".",
              fmt::format(
                  "Each edge shows the possibility of getting through. A route's is the {} of its edges'.",
                  exercise.strongest ? "least" : "product")};
  }
  return {};
}

std::vector<Question> priority_questions(const Exercise& exercise) {
  if (!exercise.delay_costs.empty()) return {{"objective", "Total, with the delays"}};
  std::vector<Question> questions{{"cost", "Length of the route"}};
  for (const NodeId node : exercise.priority)
    questions.push_back(
        {fmt::format("arrival_{}", questions.size()), "Arrival at " + exercise.name_of(node)});
  return questions;
}

}  // namespace

std::span<const KindInfo> all_kinds() { return kKinds; }

const KindInfo& info_of(Kind kind) { return kKinds[static_cast<std::size_t>(kind)]; }

Kind kind_named(std::string_view name) {
  std::vector<std::string> names;
  for (const KindInfo& info : kKinds) {
    if (info.name == name) return info.kind;
    names.emplace_back(info.name);
  }
  throw Error(ErrorCode::bad_usage,
              in_quotes(name) + " is not a kind of exercise. The kinds are " + list_of(names) + ".");
}

std::vector<std::string> statement_of(const Exercise& exercise) {
  std::vector<std::string> sentences = task(exercise);
  if (exercise.kind != Kind::sweep && has_intervals(exercise)) {
    sentences.push_back(!exercise.covers_edges() ? "Intervals compare by their midpoints."
                        : exercise.alpha ? fmt::format("Weigh each street at confidence level α = {}.",
                                                       short_number(*exercise.alpha))
                                         : "Weigh each street at its expected value.");
  }
  if (any_edge(exercise, [](const Edge& edge) { return edge.oneway; }))
    sentences.emplace_back("An arrow means one way only.");
  return sentences;
}

std::vector<Question> questions_of(const Exercise& exercise) {
  switch (exercise.kind) {
    case Kind::route:
    case Kind::alpha:
      return {{"cost", "Length of the route"}};
    case Kind::sweep:
      return {{"alpha", "α at which the route changes"},
              {"cost", "Length at that α"},
              {"last_cost", "Least length at α = 1"}};
    case Kind::priority:
      return priority_questions(exercise);
    case Kind::apriori:
      return {{"expected_length", "Expected length"}};
    default:
      const std::string what = exercise.kind == Kind::tree   ? "Cost"
                               : exercise.kind == Kind::path ? "Length"
                                                             : "Reliability";
      if (!has_intervals(exercise)) return {{"value", what}};
      return {{"low", what + ", lower bound"}, {"high", what + ", upper bound"}};
  }
}

std::string edge_text(const Exercise& exercise, EdgeId edge) {
  const Edge& street = exercise.network.edges[edge];
  const EdgeDetails& details = street.details();
  if (street.service == Service::closed) return "closed";
  if (exercise.kind == Kind::reliable && details.reliability)
    return to_string(Weight::interval(details.reliability->low, details.reliability->high));
  std::string text = to_string(street.weight);
  if (details.reverse_weight)
    text += fmt::format(" ({} from {})", to_string(*details.reverse_weight), exercise.name_of(street.to));
  if (exercise.covers_edges() && street.service == Service::optional) return text + ", optional";
  if (exercise.kind == Kind::apriori && !exercise.p)
    text += ", p = " + short_number(details.chance.value_or(1));
  return text;
}

std::string node_role(const Exercise& exercise, NodeId node) {
  if (exercise.kind == Kind::tree) return {};
  if (node == exercise.start) return node == exercise.end ? "Depot" : "Start";
  const auto found = std::find(exercise.priority.begin(), exercise.priority.end(), node);
  if (found == exercise.priority.end()) return node == exercise.end ? "End" : "";
  return exercise.priority.size() == 1 ? "Priority"
                                       : fmt::format("Priority {}", found - exercise.priority.begin() + 1);
}

}  // namespace arcwalk::lesson

#include "problems/route/exercise.hpp"

#include <fmt/core.h>

#include "problems/apriori/input.hpp"
#include "problems/apriori/problem.hpp"
#include "problems/apriori/tours/evaluate.hpp"
#include "problems/exercise/contrast.hpp"
#include "problems/route/drafting.hpp"

namespace arcwalk::lesson {
namespace {

using apriori::kChance;
using apriori::kFree;

class TourKind final : public ExerciseKind {
  Info info() const override {
    return {.name = "apriori",
            .number = 4,
            .title = "The a priori tour",
            .problem = "apriori",
            .form = Form::tour,
            .most_edges = 12,
            .levels = {"Six streets", "Seven streets", "Eight streets"}};
  }

  /// The exercise has one chance for all the edges if there is one, and otherwise each edge has its own.
  void pose(Exercise& exercise) const override {
    const auto options = exercise.request.as<apriori::Options>();
    route::Setup setup = pose_cover(exercise);
    const apriori::Demand demand = apriori::demand_asked(exercise.network, options, setup);
    const std::vector<EdgeId> edges = apriori::required_edges(setup.problem);
    const std::optional<double> p = apriori::common_chance(demand, edges);
    exercise.request = exercise.request.with(kChance, p).with(kFree, options.free);
    if (p) return;
    for (const EdgeId edge : edges) exercise.network.edges[edge].edit_details().chance = demand.chance[edge];
  }

  bool states_in_network(const OptionSpec& option) const override { return &option == &kChance; }

  std::optional<Exercise> draft(int level, Random& random) const override {
    constexpr Recipe kRecipes[kLevels] = {{.nodes = 5, .edges = 6, .has_dead_ends = true},
                                          {.nodes = 6, .edges = 7, .has_dead_ends = true},
                                          {.nodes = 6, .edges = 8, .has_dead_ends = true}};
    const Recipe& recipe = kRecipes[level - 1];
    return posed_if_sound(draft_network(*this, recipe, random), recipe,
                          Request(apriori::Options::kVerb).with(kChance, 0.5));
  }

  std::vector<std::string> task(const Exercise& exercise) const override {
    const std::optional<double> p = exercise.request.get(kChance);
    return with_weighing(
        exercise,
        {fmt::format("Each day, each street needs service with {}, whatever the others do.",
                     p ? "chance " + short_number(*p) : "its own chance p"),
         fmt::format(
             "A tour fixes the order and direction of service. The van leaves {}, takes the shortest way "
             "to each street that needs it, and returns.",
             exercise.name_of(exercise.start)),
         exercise.request.get(kFree)
             ? "Find the tour with the least expected length."
             : "Of the tours that are shortest when every street needs service, find one "
               "with the least expected length."});
  }

  std::vector<Question> questions(const Exercise&) const override {
    return {{"expected_length", "Expected length"}};
  }

  std::string edge_text(const Exercise& exercise, EdgeId edge) const override {
    const Edge& street = exercise.network.edges[edge];
    const std::string text = ExerciseKind::edge_text(exercise, edge);
    const bool has_own_chance = street.service == Service::required && !exercise.request.has(kChance);
    return has_own_chance ? text + ", p = " + short_number(street.details().chance.value_or(1)) : text;
  }

  std::vector<Arc> best_answer(const Exercise&, const Solution& solution) const override {
    return dynamic_cast<const apriori::Solution&>(solution).tour;
  }

  ArcWeights plain_weights(const Exercise& exercise) const override {
    return weights_at(exercise.network, exercise.request.get(kAlpha));
  }

  /// The length of a full day, which is 0 if that is free, and the expected length.
  std::vector<double> merit(const Exercise& exercise, const Key&, std::span<const Arc> arcs) const override {
    const auto options = exercise.request.as<apriori::Options>();
    route::Setup setup = route::choose_streets(exercise.network, options, plain_weights(exercise));
    route::fit_costs(setup.problem, setup.scale, setup.weights, {.arcs = arcs, .wanders = true});
    Progress progress;
    const Distances distances(setup.problem.graph, setup.problem.costs, progress);
    const apriori::TourProblem problem{setup.problem, distances, apriori::required_edges(setup.problem),
                                       apriori::demand_asked(exercise.network, options, setup)};
    const apriori::Evaluation value = apriori::evaluate(problem, {arcs.begin(), arcs.end()}, progress);
    return {options.free ? 0 : setup.weight_of(value.full_day), setup.weight_of(value.expected)};
  }

  std::vector<double> values(const Exercise& exercise, const Key& key,
                             std::span<const Arc> arcs) const override {
    return {merit(exercise, key, arcs).back()};
  }

  bool needs_rounding(const Exercise&) const override { return true; }

  Remark advice(const Exercise&, const Key&, std::span<const Arc>, Shortfall shortfall) const override {
    const std::string amount = short_number(shortfall.amount, 3);
    if (shortfall.place > 0)
      return {fmt::format("Valid, but on average {} longer than the best: try another order.", amount)};
    return {fmt::format(
        "Valid, but a full day is {} longer than it need be: follow a shortest postman route.", amount)};
  }

  std::vector<std::string> hints(const Exercise& exercise, const Key& key) const override {
    std::vector<std::string> all = postman_hints(exercise, exercise.request.has(kAlpha));
    all.emplace_back(
        "Follow a shortest postman route, and try its loops in each order and direction. The van goes "
        "straight "
        "from one street to a later one when both need service and none between them does.");
    add_beginning(exercise, key, all);
    return all;
  }

  std::string point(const Exercise&, const Key& key) const override {
    const auto& best = key.as<apriori::Solution>();
    if (best.plain.expected_length - best.expected_length < 0.05) return {};
    return fmt::format("The order matters. Another shortest postman route averages {}, against {}.",
                       short_number(best.plain.expected_length, 2), short_number(best.expected_length, 2));
  }
};

}  // namespace
}  // namespace arcwalk::lesson

std::vector<const arcwalk::lesson::ExerciseKind*> arcwalk::apriori::Problem::exercise_kinds() const {
  static const lesson::TourKind kKind;
  return {&kKind};
}

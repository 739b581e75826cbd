// The student lists the streets in the order of service, route after route, and the list is cut into routes
// at the best places. So every optimal plan can be given, and any list of all the streets keeps the capacity.

#include "problems/route/exercise.hpp"

#include <fmt/core.h>

#include "io/amounts.hpp"
#include "problems/exercise/contrast.hpp"
#include "problems/fleet/problem.hpp"
#include "problems/fleet/search/split.hpp"
#include "problems/fleet/textbook.hpp"
#include "problems/route/drafting.hpp"

namespace arcwalk::lesson {
namespace {

using fleet::kCapacity;

std::vector<Arc> services_of(const Plan& plan) {
  std::vector<Arc> arcs;
  for (const Route& route : plan.routes) {
    for (const std::uint32_t place : route.serving_steps()) arcs.push_back(route.steps[place].arc);
  }
  return arcs;
}

/// An exercise as the solver sees it.
struct Blackboard {
  explicit Blackboard(const Exercise& exercise)
      : options(exercise.request.as<fleet::Options>()), workshop(exercise.network, options, progress) {}

  /// Nothing when some arc serves no street that needs it.
  std::optional<fleet::Tours> split(std::span<const Arc> arcs) const {
    const fleet::Instance& instance = workshop.setup.instance;
    std::vector<fleet::WayId> order;
    for (const Arc arc : arcs) {
      const auto way = std::find_if(instance.ways.begin(), instance.ways.end(), [&](const fleet::Way& own) {
        return instance.streets[own.arc.index] == arc;
      });
      if (way == instance.ways.end()) return std::nullopt;
      order.push_back(static_cast<fleet::WayId>(way - instance.ways.begin()));
    }
    return fleet::tours_between(fleet::cheapest_cuts(workshop.ground, order), order);
  }

  fleet::Options options;
  Progress progress;
  fleet::Workshop workshop;
};

class FleetKind final : public ExerciseKind {
  Info info() const override {
    return {.name = "fleet",
            .number = 8,
            .title = "Routes for a fleet",
            .problem = "fleet",
            .form = Form::tour,
            .most_edges = 12,
            .needed_options = "--capacity Q",
            .levels = {"Two routes", "Demands of their own", "One-way streets"}};
  }

  bool asks(const Request& request) const override { return request.get(kCapacity).size() == 1; }

  void pose(Exercise& exercise) const override {
    const std::vector<double> capacity = exercise.request.get(kCapacity);
    pose_cover(exercise);
    exercise.request = exercise.request.with(kCapacity, capacity);
    const Network& network = exercise.network;
    const fleet::Terms terms = fleet::terms_of(network, exercise.request.as<fleet::Options>());
    const bool is_plain = !terms.has_classes && !io::AmountColumns(network).service_weight &&
                          !terms.rules.bind(network) && terms.owed == Owed(required_edges_of(network));
    if (is_plain) return;
    throw Error(ErrorCode::bad_usage,
                "An exercise cannot be set with classes, service weights, several passes or turn "
                "restrictions. Remove them from the network.");
  }

  std::optional<Exercise> draft(int level, Random& random) const override {
    constexpr Recipe kRecipes[kLevels] = {{.nodes = 5, .edges = 6, .has_dead_ends = true},
                                          {.nodes = 6, .edges = 7, .has_dead_ends = true},
                                          {.nodes = 6, .edges = 8, .directions = Directions::some_one_way}};
    const Recipe& recipe = kRecipes[level - 1];
    Exercise exercise = draft_network(*this, recipe, random);
    if (level > 1) exercise.network.attribute_names = {"demand"};
    double total = 0;
    for (Edge& edge : exercise.network.edges) {
      const double demand = level > 1 ? random.between(1, 5) : edge.weight.expected();
      if (level > 1) edge.edit_details().attributes = {exact_number(demand)};
      total += demand;
    }
    const double capacity = std::ceil(total / (level < 3 ? 2 : 3)) + random.between(0, 2);
    return posed_if_sound(std::move(exercise), recipe,
                          Request(fleet::Options::kVerb).with(kCapacity, {capacity}));
  }

  bool is_pleasant(const Exercise&, const Key& key, int level) const override {
    return key.solution->plan.routes.size() == (level < 3 ? 2U : 3U);
  }

  std::vector<std::string> task(const Exercise& exercise) const override {
    const bool has_demands = io::AmountColumns(exercise.network).demand.has_value();
    return with_weighing(
        exercise,
        {fmt::format("Vans start and end at {}. Each can serve a demand of {} at most{}. A van may also pass "
                     "a street without serving it.",
                     exercise.name_of(exercise.start), short_number(exercise.request.get(kCapacity).front()),
                     has_demands ? "" : ", and a street's demand is its length"),
         "Serve every street once, with the least total length. List the streets in the order and direction "
         "of service, one van after another. The list is cut into routes at the best places."});
  }

  std::vector<Question> questions(const Exercise&) const override { return {{"cost", "Total length"}}; }

  std::string edge_text(const Exercise& exercise, EdgeId edge) const override {
    const Edge& street = exercise.network.edges[edge];
    const std::optional<std::size_t> column = io::AmountColumns(exercise.network).demand;
    std::string text = ExerciseKind::edge_text(exercise, edge);
    if (!column || street.service != Service::required) return text;
    return fmt::format("{}, demand {}", text,
                       street.attribute(*column).empty() ? to_string(street.weight)
                                                         : std::string(street.attribute(*column)));
  }

  std::vector<Arc> best_answer(const Exercise&, const Solution& solution) const override {
    return services_of(solution.plan);
  }

  std::optional<Response> response_in(Fields& result) const override {
    fleet::Solution solution;
    solution.fields(result);
    if (solution.plan.routes.empty()) return std::nullopt;
    return Response{services_of(solution.plan), {solution.cost}};
  }

  ArcWeights plain_weights(const Exercise& exercise) const override {
    return weights_at(exercise.network, exercise.request.get(kAlpha));
  }

  std::vector<std::size_t> breaks(const Exercise& exercise, std::span<const Arc> arcs) const override {
    std::vector<std::size_t> places;
    for (const fleet::Tour& tour : Blackboard(exercise).split(arcs).value_or(fleet::Tours()))
      places.push_back((places.empty() ? 0 : places.back()) + tour.ways.size());
    return places;
  }

  std::vector<double> merit(const Exercise& exercise, const Key&, std::span<const Arc> arcs) const override {
    Blackboard board(exercise);
    return {board.workshop.solution_of(board.split(arcs).value()).cost};
  }

  Remark advice(const Exercise& exercise, const Key& key, std::span<const Arc> arcs,
                Shortfall shortfall) const override {
    const std::size_t routes = breaks(exercise, arcs).size();
    const std::string advice = routes > key.solution->plan.routes.size()
                                   ? fmt::format("your order needs {} vans, and fewer will do", routes)
                                   : "look at what each van passes without serving";
    return {fmt::format("Valid, but {} longer: {}.", short_number(shortfall.amount, 3), advice)};
  }

  std::vector<std::string> hints(const Exercise& exercise, const Key& key) const override {
    const auto& best = key.as<fleet::Solution>();
    double demand = 0;
    for (const fleet::Figures& figures : best.figures) demand += figures.load;
    std::vector<std::string> all{
        fmt::format("The demand is {} in all. How many vans does that take at least?", short_number(demand)),
        fmt::format("One best plan has {}. Let one van serve the far streets together, and leave those near "
                    "the depot to fill up with.",
                    count_of(best.figures.size(), "route"))};
    add_beginning(exercise, key, all);
    return all;
  }

  std::string point(const Exercise& exercise, const Key& key) const override {
    Blackboard board(exercise);
    const double greedy = board.workshop.solution_of(fleet::scan_paths(board.workshop, board.progress)).cost;
    const double best = key.as<fleet::Solution>().cost;
    if (agree(greedy, best)) return {};
    return fmt::format("The nearest street is not always the best. Path scanning gives {}, against {}.",
                       short_number(greedy), short_number(best));
  }
};

}  // namespace
}  // namespace arcwalk::lesson

std::vector<const arcwalk::lesson::ExerciseKind*> arcwalk::fleet::Problem::exercise_kinds() const {
  static const lesson::FleetKind kKind;
  return {&kKind};
}

#include "lesson/exercises/generate.hpp"

#include <cmath>

#include "lesson/exercises/hints.hpp"
#include "lesson/exercises/lattice.hpp"
#include "lesson/exercises/measure.hpp"
#include "model/verify.hpp"
#include "postman/coverage.hpp"
#include "postman/undirected.hpp"

namespace arcwalk::lesson {
namespace {

constexpr int kMostDrafts = 100'000;

enum class Weights : std::uint8_t { whole, interval, linear, zigzag, chance, chance_interval, wide_chance };
enum class Directions : std::uint8_t { two_way, rightward, some_one_way, all_one_way };

struct Recipe {
  std::string_view words;
  std::size_t nodes = 0;
  std::size_t edges = 0;
  Weights weights = Weights::whole;
  Directions directions = Directions::two_way;
  /// How many nodes there are to pair. 0 is any number.
  std::size_t odd = 0;
};

/// In the order of Kind.
constexpr Recipe kRecipes[][kLevels] = {
    {{"A closed route", 6, 8, Weights::whole, Directions::two_way, 4},
     {"An open route", 8, 12, Weights::whole, Directions::two_way, 4},
     {"One-way streets", 7, 11, Weights::whole, Directions::all_one_way}},
    {{"Linear weights", 5, 7, Weights::linear, Directions::two_way, 2},
     {"Zigzag weights", 6, 8, Weights::zigzag, Directions::two_way, 2},
     {"Zigzag weights and a pairing", 7, 10, Weights::zigzag, Directions::two_way, 4}},
    {{"Linear weights", 5, 6, Weights::linear, Directions::two_way, 2},
     {"Linear weights and a pairing", 6, 8, Weights::linear, Directions::two_way, 4},
     {"Zigzag weights and a pairing", 7, 10, Weights::zigzag, Directions::two_way, 4}},
    {{"One priority node", 6, 7}, {"Two priority nodes", 8, 11}, {"Delay costs", 7, 9}},
    {{"Six streets", 5, 6}, {"Seven streets", 6, 7}, {"Eight streets", 6, 8}},
    {{"Six nodes", 6, 9, Weights::interval},
     {"Eight nodes", 8, 13, Weights::interval},
     {"Ten nodes", 10, 18, Weights::interval}},
    {{"No cycles", 6, 9, Weights::interval, Directions::rightward},
     {"Two-way edges", 8, 13, Weights::interval},
     {"Some one-way edges", 10, 18, Weights::interval, Directions::some_one_way}},
    {{"Plain numbers", 6, 9, Weights::chance, Directions::rightward},
     {"Intervals", 7, 11, Weights::chance_interval, Directions::rightward},
     {"One label a node is not enough", 7, 11, Weights::wide_chance, Directions::rightward}},
};

const Recipe& recipe_of(Kind kind, int level) { return kRecipes[static_cast<std::size_t>(kind)][level - 1]; }

Weight tenths(Random& random, int least) {
  const int low = random.between(least, 8);
  return Weight::interval(low / 10.0, random.between(low + 1, 10) / 10.0);
}

Weight draw_weight(Random& random, Weights weights) {
  const int low = random.between(1, 9);
  const int rise = random.between(1, 4);
  switch (weights) {
    case Weights::whole:
      return Weight::crisp(low);
    case Weights::interval:
      return Weight::interval(low, low + 2 * rise);
    case Weights::linear:
      return Weight::linear(low, low + random.between(1, 10));
    case Weights::zigzag:
      return Weight::zigzag(low, low + rise, low + rise + random.between(1, 8));
    case Weights::chance:
      return Weight::crisp(random.between(4, 9) / 10.0);
    default:
      return tenths(random, weights == Weights::wide_chance ? 1 : 4);
  }
}

void direct(Edge& edge, Random& random, Directions directions) {
  edge.oneway =
      directions == Directions::some_one_way ? random.chance(0.35) : directions != Directions::two_way;
  if (edge.oneway && directions != Directions::rightward && random.chance(0.5)) std::swap(edge.from, edge.to);
}

void add_priorities(Exercise& exercise, Random& random, int level) {
  for (NodeId node = 1; node < exercise.network.nodes.size(); ++node) exercise.priority.push_back(node);
  random.shuffle(exercise.priority);
  exercise.priority.resize(level == 1 ? 1 : 2);
  if (level == 3) exercise.delay_costs = {static_cast<double>(random.between(2, 3)), 1};
}

Exercise draft(Kind kind, int level, Random& random) {
  const Recipe& recipe = recipe_of(kind, level);
  const bool has_dead_ends = kind == Kind::priority || kind == Kind::apriori;
  Exercise exercise{kind, lattice_network(random, recipe.nodes, recipe.edges, has_dead_ends ? 1 : 2)};
  for (Edge& edge : exercise.network.edges) {
    edge.weight = draw_weight(random, recipe.weights);
    direct(edge, random, recipe.directions);
  }
  if (kind == Kind::path || kind == Kind::reliable || (kind == Kind::route && level == 2))
    exercise.end = static_cast<NodeId>(recipe.nodes - 1);
  if (kind == Kind::alpha) exercise.alpha = std::array{0.1, 0.2, 0.8, 0.9}[random.below(4)];
  if (kind == Kind::priority) add_priorities(exercise, random, level);
  if (kind == Kind::apriori) exercise.p = 0.5;
  return exercise;
}

/// It has the recipe's odd nodes, and no edge is out of reach.
bool is_sound(const Exercise& exercise, const Recipe& recipe) {
  RouteProblem problem = Streets(exercise).problem;
  if (recipe.odd != 0 && odd_nodes(problem).size() != recipe.odd) return false;
  if (recipe.directions != Directions::rightward) {
    const std::optional<std::vector<EdgeId>> left_out = keep_coverable(problem);
    return left_out && left_out->empty();
  }
  std::vector<bool> entered(recipe.nodes);
  std::vector<bool> left(recipe.nodes);
  entered[exercise.start] = left[exercise.end] = true;
  for (const Edge& edge : exercise.network.edges) entered[edge.to] = left[edge.from] = true;
  return entered == left && entered == std::vector<bool>(recipe.nodes, true);
}

/// The answer is one that the level promises, and pleasant to work out by hand.
bool is_pleasant(const Exercise& exercise, const Solution& solution, int level) {
  const auto is_multiple = [](double value, double step) {
    return agree(std::round(value / step) * step, value);
  };
  switch (exercise.kind) {
    case Kind::route:
      return solution.arcs.size() <= exercise.network.edges.size() + 7;
    case Kind::sweep:
      return is_multiple(solution.stretches.back().alpha.high, 0.05);
    case Kind::priority:
      return level < 3 || total_weight(plain_weights(exercise), solution.arcs) > solution.naive.value_or(0);
    case Kind::path:
      return solution.arcs.size() >= 3;
    case Kind::reliable:
      return solution.naive.has_value() == (level == 3);
    default:
      return true;
  }
}

/// Nothing for a draft that is no exercise, such as a sweep in which one route is always shortest.
std::optional<Solution> try_to_solve(const Exercise& exercise, const Solver& solve) {
  try {
    return solve(exercise);
  } catch (const Error& error) {
    if (error.code() != ErrorCode::no_solution) throw;
    return std::nullopt;
  }
}

}  // namespace

std::string_view level_words(Kind kind, int level) { return recipe_of(kind, level).words; }

Exercise generate(Kind kind, int level, std::uint32_t seed, const Solver& solve) {
  Random random(
      Random(std::uint64_t{seed} << 16 | static_cast<unsigned>(kind) << 8 | static_cast<unsigned>(level))
          .next());
  for (int drafts = 0;; ++drafts) {
    verify(drafts < kMostDrafts, "no exercise was found for this seed");
    Exercise exercise = draft(kind, level, random);
    if (!is_sound(exercise, recipe_of(kind, level))) continue;
    const std::optional<Solution> solution = try_to_solve(exercise, solve);
    if (solution && is_pleasant(exercise, *solution, level) && !point_of(exercise, *solution, solve).empty())
      return exercise;
  }
}

}  // namespace arcwalk::lesson

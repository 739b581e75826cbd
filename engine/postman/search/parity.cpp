#include "postman/search/parity.hpp"

#include <array>
#include <cmath>
#include <deque>
#include <numeric>

namespace arcwalk::search {
namespace {

constexpr double kNever = std::numeric_limits<double>::infinity();

/// One way to pass an edge.
struct Choice {
  double price = kNever;
  std::array<std::uint8_t, 2> passes{};
  std::uint8_t rewarded = 0;
};

/// The cheapest way to pass an edge an even number of times, and an odd number.
using Choices = std::array<Choice, 2>;

Choices choices_for(Duty duty, std::array<double, 2> price, double reward) {
  Choices best;
  const auto consider = [&](const Choice& choice) {
    Choice& rival = best[(choice.passes[0] + choice.passes[1]) % 2];
    if (choice.price < rival.price) rival = choice;
  };
  const int cheaper = price[1] < price[0] ? 1 : 0;
  const auto consider_with_repeat = [&](Choice choice) {
    consider(choice);
    choice.price += price[cheaper];
    ++choice.passes[cheaper];
    consider(choice);
  };
  if (duty == Duty::none) consider({0, {0, 0}, 0});
  if (duty != Duty::against) consider_with_repeat({price[0] - reward, {1, 0}, 1});
  if (duty != Duty::along) consider_with_repeat({price[1] - reward, {0, 1}, 1});
  consider_with_repeat({price[0] + price[1] - 2 * reward, {1, 1}, 2});
  return best;
}

double potential_drop(const Graph& graph, const std::vector<double>& potentials, Arc arc) {
  return potentials.empty() ? 0 : potentials[graph.tail(arc)] - potentials[graph.head(arc)];
}

/// The two prices of an edge, before rewards.
std::array<double, 2> prices_of(const CircuitProblem& problem, const Prices& prices, EdgeId edge) {
  const Cost toll = edge >= problem.first_link ? problem.toll : 0;
  const auto price = [&](Arc arc) {
    if (problem.cost(arc) == kForbidden) return kNever;
    return static_cast<double>(problem.cost(arc) + toll) +
           potential_drop(problem.graph, prices.potentials, arc);
  };
  return {price(Arc::along(edge)), price(Arc::against(edge))};
}

/// It cannot be cancelled: a search stops between solves, and keeps its best.
std::optional<std::vector<EdgeId>> join_if_any(TJoinSolver& solver, std::span<const Cost> costs,
                                               std::span<const NodeId> terminals) {
  try {
    Progress unwatched;
    return solver.solve(costs, terminals, unwatched);
  } catch (const Error& error) {
    if (error.code() != ErrorCode::no_solution) throw;
    return std::nullopt;
  }
}

}  // namespace

ParitySolver::ParitySolver(const CircuitProblem& problem) : problem_(problem), joins_(problem.graph) {
  Cost heaviest = std::max<Cost>(problem.toll, 1);
  for (const Cost cost : problem.costs) {
    if (cost != kForbidden) heaviest = std::max(heaviest, cost);
  }
  constexpr double kFineEnough = 1e9;
  while (resolution_ * static_cast<double>(heaviest) < kFineEnough) resolution_ *= 2;
}

// Each edge takes the cheaper of its two choices, and the T-join says where it must take the other.
std::optional<EvenPasses> ParitySolver::solve(std::span<const Duty> duties, const Prices& prices,
                                              const PassCounts* usual) {
  const Graph& graph = problem_.graph;
  EvenPasses found{PassCounts(graph), std::vector<std::uint8_t>(graph.edge_count()),
                   prices.least_earned - static_cast<double>(problem_.hub_count * problem_.toll)};
  double magnitude = std::abs(prices.least_earned) + static_cast<double>(problem_.toll);
  bool repeats_pay = false;
  std::vector<Choices> choices(graph.edge_count());
  std::vector<Cost> penalties(graph.edge_count());
  std::vector<std::uint8_t> odd(graph.node_count());
  for (EdgeId edge = 0; edge < graph.edge_count(); ++edge) {
    const std::array<double, 2> price = prices_of(problem_, prices, edge);
    const double reward = prices.rewards.empty() ? 0 : prices.rewards[edge];
    Choices& both = choices[edge];
    if (duties[edge] == Duty::given) {
      both[1] = {potential_drop(graph, prices.potentials, Arc::along(edge)) - reward, {1, 0}, 1};
    } else {
      both = choices_for(duties[edge], price, reward);
    }
    if (both[1].price < both[0].price) {
      std::swap(both[0], both[1]);
      odd[graph.ends(edge).from] ^= 1;
      odd[graph.ends(edge).to] ^= 1;
    }
    if (both[0].price == kNever) return std::nullopt;
    found.value += both[0].price;
    magnitude += std::abs(both[0].price);
    const double penalty = (both[1].price - both[0].price) * resolution_;
    penalties[edge] =
        penalty == kNever ? kForbidden : static_cast<Cost>(std::min(penalty, double{kGreatestTotalCost}));

    const Arc paying = price[1] < price[0] ? Arc::against(edge) : Arc::along(edge);
    const double repeat = std::min(price[0], price[1]);
    if (repeat >= -1e-12 * std::abs(potential_drop(graph, prices.potentials, paying))) continue;
    repeats_pay = true;
    if (usual != nullptr) found.passes[paying] = (*usual)[paying] / 2 * 2 + 2;
    found.value += repeat * found.passes[paying];
  }

  std::vector<NodeId> terminals;
  for (NodeId node = 0; node < graph.node_count(); ++node) {
    if (odd[node] != 0) terminals.push_back(node);
  }
  const std::optional<std::vector<EdgeId>> join = join_if_any(joins_, penalties, terminals);
  if (!join) return std::nullopt;
  for (const EdgeId edge : *join) {
    std::swap(choices[edge][0], choices[edge][1]);
    found.value += static_cast<double>(penalties[edge]) / resolution_;
  }
  for (EdgeId edge = 0; edge < graph.edge_count(); ++edge) {
    const Choice& taken = choices[edge][0];
    found.passes[Arc::along(edge)] += taken.passes[0];
    found.passes[Arc::against(edge)] += taken.passes[1];
    found.rewarded[edge] = taken.rewarded;
  }
  const double rounding = 1e-10 * (magnitude + std::abs(found.value)) + 1e-6;
  if (!repeats_pay) found.bound = static_cast<Cost>(std::ceil(std::max(found.value - rounding, 0.0)));
  return found;
}

void make_repeats_cost(const CircuitProblem& problem, std::vector<double>& potentials) {
  const Graph& graph = problem.graph;
  std::deque<NodeId> open(potentials.size());
  std::iota(open.begin(), open.end(), 0);
  std::vector<bool> is_open(potentials.size(), true);
  for (; !open.empty(); open.pop_front()) {
    const NodeId node = open.front();
    is_open[node] = false;
    for (const Arc arc : graph.out(node)) {
      const NodeId head = graph.head(arc);
      const double most = potentials[node] + static_cast<double>(problem.cost(arc));
      if (problem.cost(arc) == kForbidden || potentials[head] <= most) continue;
      potentials[head] = most;
      if (!is_open[head]) open.push_back(head);
      is_open[head] = true;
    }
  }
}

}  // namespace arcwalk::search

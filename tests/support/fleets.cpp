#include "support/fleets.hpp"

#include <algorithm>
#include <queue>
#include <set>
#include <tuple>

#include "support/networks.hpp"

namespace arcwalk::test {
namespace {

constexpr int kNoPlan = 1'000'000;

int number_in(const Edge& edge, std::size_t column, double otherwise) {
  return edge.attribute(column).empty() ? static_cast<int>(otherwise)
                                        : std::stoi(std::string(edge.attribute(column)));
}

/// For each pass that is owed, the arcs that can do it.
std::vector<std::vector<Arc>> owed_passes(const FleetCase& asked) {
  std::vector<std::vector<Arc>> passes;
  for (EdgeId id = 0; id < asked.network.edges.size(); ++id) {
    const Edge& edge = asked.network.edges[id];
    for (int pass = 0; edge.service == Service::required && pass < number_in(edge, 0, 1); ++pass) {
      if (asked.rules.both_sides && !edge.oneway) {
        passes.insert(passes.end(), {{Arc::along(id)}, {Arc::against(id)}});
      } else {
        passes.push_back({Arc::along(id), Arc::against(id)});
      }
    }
  }
  return passes;
}

struct Journey {
  NodeId node = 0;
  std::size_t served = 0;
  int load = 0;
  int priority = 0;
  /// It has served something since it last called at a refill node.
  bool has_worked = false;
  std::vector<std::uint32_t> last_arcs;

  bool operator<(const Journey& other) const {
    return std::tie(node, served, load, priority, has_worked, last_arcs) <
           std::tie(other.node, other.served, other.load, other.priority, other.has_worked, other.last_arcs);
  }
};

/// For each set of passes, the cheapest route of one vehicle, by Dijkstra.
std::vector<int> cheapest_routes(const FleetCase& asked, std::optional<int> capacity) {
  const Network& network = asked.network;
  const std::vector<std::vector<Arc>> passes = owed_passes(asked);
  std::size_t remembered = 1;
  for (const TurnRestriction& rule : network.turn_restrictions)
    remembered = std::max(remembered, rule.edges.size() - 1);
  std::vector<int> costs(std::size_t{1} << passes.size(), kNoPlan);
  using Entry = std::pair<int, Journey>;
  std::priority_queue<Entry, std::vector<Entry>, std::greater<>> open;
  std::set<Journey> settled;
  for (open.emplace(asked.tips ? 0 : asked.trip_cost, Journey()); !open.empty();) {
    const auto [cost, at] = open.top();
    open.pop();
    if (cost > asked.shift.value_or(kNoPlan) || !settled.insert(at).second) continue;
    if (at.node == 0 && !(asked.tips && at.has_worked)) costs[at.served] = std::min(costs[at.served], cost);
    if (at.has_worked && std::count(asked.refills.begin(), asked.refills.end(), at.node) > 0)
      open.emplace(cost + asked.trip_cost, Journey{at.node, at.served, 0, at.priority, false, at.last_arcs});
    for (Arc arc{0}; arc.edge() < network.edges.size(); ++arc.index) {
      if (network.tail(arc) != at.node || !network.passable(arc)) continue;
      Journey next = at;
      next.node = network.head(arc);
      next.last_arcs.push_back(arc.index);
      std::vector<Arc> arcs;
      arcs.reserve(next.last_arcs.size());
      for (const std::uint32_t index : next.last_arcs) arcs.push_back({index});
      const std::optional<int> turn = asked.rules.last_turn(network, arcs);
      if (!turn) continue;
      if (next.last_arcs.size() > remembered) next.last_arcs.erase(next.last_arcs.begin());
      const Edge& edge = network.edges[arc.edge()];
      const double weight = network.weight(arc).expected();
      open.emplace(cost + *turn + static_cast<int>(weight), next);
      next.load += capacity ? number_in(edge, 1, edge.weight.expected()) : 0;
      next.priority = number_in(edge, 3, 0);
      next.has_worked = !asked.refills.empty();
      if (next.load > capacity.value_or(0) || next.priority < at.priority) continue;
      for (std::size_t pass = 0; pass < passes.size(); ++pass) {
        next.served = at.served | std::size_t{1} << pass;
        if (next.served != at.served && std::count(passes[pass].begin(), passes[pass].end(), arc) > 0)
          open.emplace(cost + *turn + number_in(edge, 2, weight), next);
      }
    }
  }
  costs[0] = 0;
  return costs;
}

/// Tries every share of what is `left` for each vehicle in turn.
void try_shares(const std::vector<std::vector<int>>& costs, std::size_t vehicle, std::size_t left,
                BestPlan so_far, bool balance, BestPlan& best) {
  const auto merit = [&](BestPlan plan) { return std::pair(balance ? plan.longest : 0, plan.cost); };
  if (so_far.cost >= kNoPlan || merit(so_far) >= merit(best)) return;
  if (left == 0) best = so_far;
  for (std::size_t share = 0; vehicle < costs.size() && left != 0 && share <= left; ++share) {
    const int cost = costs[vehicle][share];
    if ((share & ~left) == 0)
      try_shares(costs, vehicle + 1, left ^ share, {std::max(so_far.longest, cost), so_far.cost + cost},
                 balance, best);
  }
}

template <class Number>
std::string json_list(const std::vector<Number>& numbers) {
  std::string text;
  for (const Number number : numbers) text += (text.empty() ? "" : ",") + std::to_string(number);
  return "[" + text + "]";
}

}  // namespace

std::string FleetCase::options(const std::string& more) const {
  std::string text = R"({"verb": "fleet", "depot": "0", "capacity": )" + json_list(capacities) +
                     R"(, "refill": )" + json_list(refills);
  if (vehicles > 0) text += R"(, "vehicles": )" + std::to_string(vehicles);
  if (shift) text += R"(, "shift": )" + std::to_string(*shift);
  if (balance) text += R"(, "balance": true)";
  if (tips) text += R"(, "tips": true)";
  return text + R"(, "trip_cost": )" + std::to_string(trip_cost) + rules.as_options(network) + more + "}";
}

FleetCase random_fleet_case(int seed, int most_passes) {
  Random random(seed);
  const int nodes = random.between(1, std::max(5, most_passes * 2 / 3));
  const Mix mix{0.2 * random.below(2), 0.4 * random.below(2), 0.3 * random.below(2)};
  FleetCase asked{
      random_network(random, nodes, random.between(std::max(nodes, most_passes - 2), most_passes + 1), mix)};
  if (random.chance(0.35)) {
    asked.rules = random_rulebook(random, asked.network, 0.15);
    add_random_restrictions(random, asked.network, random.between(0, 2));
    asked.rules.dead_ends_only = random.chance(0.3);
  }
  asked.rules.both_sides = random.chance(0.15);
  const bool has_demands = random.chance(0.5);
  const bool has_service_weights = random.chance(0.3);
  const bool has_classes = random.chance(0.25);
  asked.network.attribute_names = {"passes", "demand", "service_weight", has_classes ? "class" : "note"};
  for (Edge& edge : asked.network.edges) {
    const auto cell = [&](bool is_there, int most) {
      return is_there ? std::to_string(random.between(0, most)) : "";
    };
    edge.edit_details().attributes = {cell(random.chance(0.1), 2), cell(has_demands, 6),
                                      cell(has_service_weights, 9), cell(has_classes, 2)};
  }
  for (Edge& edge : asked.network.edges) {
    if (std::ssize(owed_passes(asked)) > most_passes) edge.service = Service::optional;
  }
  asked.vehicles = random.chance(0.6) ? random.between(1, 1 + most_passes / 3 + 1) : 0;
  if (random.chance(0.7)) asked.capacities.resize(random.chance(0.3) ? std::max(asked.vehicles, 1) : 1);
  for (int& capacity : asked.capacities) capacity = random.between(5, 14);
  if (random.chance(0.35)) asked.shift = random.between(12, 40);
  asked.balance = random.chance(0.35);
  if (!asked.capacities.empty() && random.chance(0.4))
    asked.refills = {random.below(nodes), random.below(nodes)};
  asked.tips = !asked.refills.empty() && random.chance(0.3);
  asked.trip_cost = random.chance(0.25) ? random.between(1, 4) : 0;
  return asked;
}

std::optional<BestPlan> exhaustive_plan(const FleetCase& asked) {
  const std::size_t passes = owed_passes(asked).size();
  std::vector<std::vector<int>> costs;
  for (const int capacity : asked.capacities) costs.push_back(cheapest_routes(asked, capacity));
  if (costs.empty()) costs.push_back(cheapest_routes(asked, std::nullopt));
  costs.resize(asked.vehicles > 0 ? asked.vehicles : passes, std::vector(costs.front()));
  BestPlan best{kNoPlan, kNoPlan};
  try_shares(costs, 0, (std::size_t{1} << passes) - 1, {}, asked.balance, best);
  return best.cost == kNoPlan ? std::nullopt : std::optional(best);
}

}  // namespace arcwalk::test

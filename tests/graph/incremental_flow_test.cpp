#include "graph/incremental_flow.hpp"

#include <doctest/doctest.h>

#include "model/random.hpp"

namespace arcwalk::test {
namespace {

struct BoundedFlowCase {
  std::vector<int> supplies;
  std::vector<FlowArc> arcs;
  std::vector<int> least;

  /// By the network simplex, with what each arc must carry moved into the supplies.
  std::optional<Cost> cheapest() const {
    std::vector<int> rest = supplies;
    Cost cost = 0;
    for (std::size_t i = 0; i < arcs.size(); ++i) {
      rest[arcs[i].from] -= least[i];
      rest[arcs[i].to] += least[i];
      cost += least[i] * arcs[i].cost;
    }
    const std::optional<Flow> flow = flow_by_simplex(rest, arcs);
    if (!flow) return std::nullopt;
    for (std::size_t i = 0; i < arcs.size(); ++i) cost += flow->amounts[i] * arcs[i].cost;
    return cost;
  }
};

/// One case in eight is large enough for searches from all excesses at once.
BoundedFlowCase random_bounded_flow(Random& random) {
  const bool is_large = random.chance(0.125);
  const NodeId nodes = is_large ? 800 : random.between(1, 8);
  BoundedFlowCase made{std::vector<int>(nodes)};
  for (NodeId node = 0; is_large && node < nodes; ++node) made.arcs.push_back({node, (node + 1) % nodes, 1});
  for (NodeId i = 0; i < 3 * nodes; ++i) {
    const NodeId from = random.below(nodes);
    FlowArc arc{from, (from + nodes + random.between(-1, 4)) % nodes, random.between(0, 5)};
    if (random.chance(0.3)) arc = {arc.from, arc.to, random.between(-3, 3), random.between(0, 3)};
    made.arcs.push_back(arc);
  }
  for (int unit = random.between(0, 6); unit > 0; --unit) {
    ++made.supplies[random.below(nodes)];
    --made.supplies[random.below(nodes)];
  }
  made.least.resize(made.arcs.size());
  return made;
}

TEST_CASE("an incremental flow is as cheap as the simplex's after each change, kept or taken back") {
  for (int seed = 0; seed < 200; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    BoundedFlowCase now = random_bounded_flow(random);
    IncrementalFlow flow(now.supplies, now.arcs);
    REQUIRE(flow.settle(Progress()) == now.cheapest().has_value());
    for (int change = 0; change < 8 && now.cheapest(); ++change) {
      REQUIRE(flow.cost() == now.cheapest().value());
      const EdgeId arc = random.below(now.arcs.size());
      if (now.arcs[arc].capacity != FlowArc::kUnlimited) continue;
      BoundedFlowCase next = now;
      next.least[arc] = random.between(0, 2);
      const Cost most = flow.cost() + random.between(-2, 12);
      const IncrementalFlow::Mark mark = flow.mark();
      flow.set_least(arc, next.least[arc]);
      const bool is_kept = flow.settle_nearby(most, now.supplies.size());
      REQUIRE(is_kept == (next.cheapest().value_or(kForbidden) <= most));
      if (is_kept) {
        now = next;
      } else {
        flow.take_back(mark);
      }
      flow.keep();
    }
  }
}

}  // namespace
}  // namespace arcwalk::test

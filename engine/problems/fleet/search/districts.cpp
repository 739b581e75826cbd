#include "problems/fleet/search/districts.hpp"

#include "graph/disjoint_sets.hpp"
#include "graph/euler.hpp"
#include "graph/flow.hpp"

namespace arcwalk::fleet {
namespace {

constexpr WayId kNoWay = ~0U;

struct Pass {
  Ends ends;
  /// What it serves, if anything, and a spot at it or close before it.
  WayId way = kNoWay;
  Spot near = 0;
  double work = 0;
};

/// Passes that balance at every node and hang together. Its nodes are numbered from 0.
struct Piece {
  std::vector<Pass> passes;
  NodeId node_count = 0;

  void add(Pass pass, std::vector<NodeId>& numbers) {
    for (NodeId* node : {&pass.ends.from, &pass.ends.to}) {
      if (numbers[*node] == kNoNode) numbers[*node] = node_count++;
      *node = numbers[*node];
    }
    passes.push_back(pass);
  }
};

/// One arc leads from the finish back to the start, since under turn rules they may be two places.
Piece piece_of(const Ground& ground, Tracer& tracer, std::span<const WayId> order, std::size_t count) {
  const Instance& instance = ground.instance;
  const Course course = tracer.course_of(order);
  const double share = static_cast<double>(ground.cost_of(order)) / static_cast<double>(count) + 1;
  double mean_distance = 0;
  const auto round_trip = [&](Spot spot) {
    return static_cast<double>(ground.gaps.between(kStart, spot) + ground.gaps.between(spot, kFinish));
  };
  for (const WayId way : order)
    mean_distance += round_trip(instance.ways[way].from) / static_cast<double>(order.size());

  Piece piece;
  std::vector<NodeId> numbers(instance.graph.node_count(), kNoNode);
  std::size_t served = 0;
  NodeId at = instance.graph.head(course.steps.back().arc);
  for (const Step step : course.steps) {
    const Ends ends{instance.graph.tail(step.arc), instance.graph.head(step.arc)};
    const WayId next = order[std::min(served, order.size() - 1)];
    const Spot near = instance.ways[next].from;
    if (ends.from != at) piece.add({{at, ends.from}, kNoWay, near, 0}, numbers);
    // A far district has less of its shift left for the streets.
    const double left = std::max(0.2 * share, share + 0.8 * (mean_distance - round_trip(near)));
    const auto cost =
        static_cast<double>(step.serves ? instance.ways[next].cost : instance.costs[step.arc.index]);
    piece.add({ends, step.serves ? next : kNoWay, near, cost * share / left}, numbers);
    served += step.serves ? 1 : 0;
    at = ends.to;
  }
  return piece;
}

class DistrictMaker {
 public:
  DistrictMaker(const Ground& ground, const Progress& progress) : ground_(ground), progress_(progress) {}

  void divide(const Piece& piece, std::size_t count) {
    if (count == 1 || piece.passes.empty()) {
      districts.push_back(order_of(piece));
      districts.resize(districts.size() + count - 1);
      return;
    }
    const std::size_t first_count = count / 2;
    std::vector<bool> is_first =
        geographic_part(piece, static_cast<double>(first_count) / static_cast<double>(count));
    balance(piece, is_first);
    give_islands_away(piece, true, is_first);
    give_islands_away(piece, false, is_first);
    for (const bool side : {true, false}) {
      Piece part;
      std::vector<NodeId> numbers(piece.node_count, kNoNode);
      for (std::size_t pass = 0; pass < is_first.size(); ++pass) {
        if (is_first[pass] == side) part.add(piece.passes[pass], numbers);
      }
      divide(part, side ? first_count : count - first_count);
    }
  }

  std::vector<std::vector<WayId>> districts;

 private:
  /// The passes that hold `share` of the work, and lie nearest to one of two far ends of the piece.
  std::vector<bool> geographic_part(const Piece& piece, double share) const {
    const auto distances_from = [&](Spot spot) {
      std::vector<Cost> distances;
      for (const Pass& pass : piece.passes) distances.push_back(ground_.gaps.between(spot, pass.near));
      return distances;
    };
    const auto farthest = [&](const std::vector<Cost>& distances) {
      return piece.passes[std::max_element(distances.begin(), distances.end()) - distances.begin()].near;
    };
    const std::vector<Cost> from_one = distances_from(farthest(distances_from(kStart)));
    const std::vector<Cost> from_other = distances_from(farthest(from_one));
    std::vector<std::pair<Cost, std::uint32_t>> keyed;
    double work = 0;
    for (std::uint32_t pass = 0; pass < piece.passes.size(); ++pass) {
      keyed.emplace_back(from_one[pass] - from_other[pass], pass);
      work += piece.passes[pass].work * share;
    }
    std::sort(keyed.begin(), keyed.end());
    std::vector<bool> is_in(keyed.size());
    for (auto next = keyed.begin(); next != keyed.end() && work > 0; ++next) {
      is_in[next->second] = true;
      work -= piece.passes[next->second].work;
    }
    return is_in;
  }

  /// Moves as few passes as it can from one side to the other, so that each side balances.
  void balance(const Piece& piece, std::vector<bool>& is_first) const {
    std::vector<int> supplies(piece.node_count);
    std::vector<FlowArc> arcs;
    for (std::size_t pass = 0; pass < is_first.size(); ++pass) {
      const auto [from, to] = piece.passes[pass].ends;
      arcs.push_back(is_first[pass] ? FlowArc{to, from, 1, 1} : FlowArc{from, to, 1, 1});
      if (!is_first[pass]) continue;
      --supplies[from];
      ++supplies[to];
    }
    const Flow flow = minimum_cost_flow(supplies, arcs, progress_).value();
    for (std::size_t pass = 0; pass < is_first.size(); ++pass)
      is_first[pass] = is_first[pass] != (flow.amounts[pass] > 0);
  }

  /// Keeps the largest connected part of one side. The others touch the other side, and join it.
  static void give_islands_away(const Piece& piece, bool side, std::vector<bool>& is_first) {
    DisjointSets parts(piece.node_count);
    for (std::size_t pass = 0; pass < is_first.size(); ++pass) {
      if (is_first[pass] == side) parts.unite(piece.passes[pass].ends.from, piece.passes[pass].ends.to);
    }
    std::vector<std::size_t> sizes(piece.node_count);
    const auto part_of = [&](std::size_t pass) { return parts.find(piece.passes[pass].ends.from); };
    for (std::size_t pass = 0; pass < is_first.size(); ++pass)
      sizes[part_of(pass)] += is_first[pass] == side ? 1 : 0;
    const auto largest = static_cast<NodeId>(std::max_element(sizes.begin(), sizes.end()) - sizes.begin());
    for (std::size_t pass = 0; pass < is_first.size(); ++pass) {
      if (is_first[pass] == side && part_of(pass) != largest) is_first[pass] = !side;
    }
  }

  std::vector<WayId> order_of(const Piece& piece) const {
    if (piece.passes.empty()) return {};
    std::vector<Ends> ends;
    std::vector<Arc> arcs;
    for (const Pass& pass : piece.passes) {
      arcs.push_back(Arc::along(static_cast<EdgeId>(ends.size())));
      ends.push_back(pass.ends);
    }
    std::vector<WayId> order;
    for (const Arc arc : euler_walk(Graph(piece.node_count, ends), arcs, Passes::as_directed, {0, 0})) {
      if (const WayId way = piece.passes[arc.edge()].way; way != kNoWay) order.push_back(way);
    }
    const auto is_nearer = [&](WayId a, WayId b) {
      return ground_.gaps.between(kStart, ground_.instance.ways[a].from) <
             ground_.gaps.between(kStart, ground_.instance.ways[b].from);
    };
    std::rotate(order.begin(), std::min_element(order.begin(), order.end(), is_nearer), order.end());
    return order;
  }

  const Ground& ground_;
  const Progress& progress_;
};

}  // namespace

std::vector<std::vector<WayId>> districts_of(const Ground& ground, Tracer& tracer,
                                             std::span<const WayId> order, std::size_t count,
                                             const Progress& progress) {
  DistrictMaker maker(ground, progress);
  maker.divide(order.empty() ? Piece() : piece_of(ground, tracer, order, count), count);
  return std::move(maker.districts);
}

}  // namespace arcwalk::fleet

#include "support/town.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>
#include <random>

#include "graph/disjoint_sets.hpp"

namespace arcwalk::test {
namespace {

/// The Mersenne Twister's `init_by_array` for a key of one word, as a seed sequence.
struct PythonSeed {
  using result_type = std::uint32_t;
  std::uint32_t key = 0;

  template <class Iterator>
  void generate(Iterator first, Iterator /*last*/) const {
    constexpr std::uint32_t kSize = std::mt19937::state_size;
    std::array<std::uint32_t, kSize> state{19650218};
    const auto before = [&](std::uint32_t i) { return state[i - 1] ^ (state[i - 1] >> 30); };
    for (std::uint32_t i = 1; i < kSize; ++i) state[i] = 1812433253 * before(i) + i;
    for (std::uint32_t step = 0, i = 1; step < 2 * kSize - 1; ++step) {
      state[i] =
          step < kSize ? (state[i] ^ (before(i) * 1664525)) + key : (state[i] ^ (before(i) * 1566083941)) - i;
      if (++i < kSize) continue;
      state[0] = state[kSize - 1];
      i = 1;
    }
    state[0] = 0x80000000;
    std::copy(state.begin(), state.end(), first);
  }
};

class PythonRandom {
 public:
  explicit PythonRandom(int seed) {
    PythonSeed sequence{static_cast<std::uint32_t>(std::abs(seed))};
    twister_.seed(sequence);
  }

  double random() {
    const auto high = static_cast<double>(twister_() >> 5);
    const auto low = static_cast<double>(twister_() >> 6);
    return (high * 0x1p26 + low) * 0x1p-53;
  }
  double uniform(double low, double high) { return low + (high - low) * random(); }

  template <class T>
  void shuffle(std::vector<T>& items) {
    for (auto count = static_cast<std::uint32_t>(items.size()); count > 1; --count) {
      std::uint32_t drawn = count;
      while (drawn >= count) drawn = static_cast<std::uint32_t>(twister_()) >> std::countl_zero(count);
      std::swap(items[count - 1], items[drawn]);
    }
  }

 private:
  std::mt19937 twister_;
};

using Street = std::pair<NodeId, NodeId>;

std::vector<Point> jittered_grid(NodeId side, PythonRandom& random) {
  std::vector<Point> points;
  for (NodeId row = 0; row < side; ++row) {
    for (NodeId column = 0; column < side; ++column) {
      const double x = 100.0 * column + random.uniform(-35, 35);
      const double y = 100.0 * row + random.uniform(-35, 35);
      points.push_back({x, y});
    }
  }
  return points;
}

std::vector<Street> kept_streets(NodeId side, PythonRandom& random) {
  const NodeId count = side * side;
  std::vector<Street> streets;
  for (NodeId node = 0; node < count; ++node) {
    if (node % side < side - 1) streets.emplace_back(node, node + 1);
  }
  for (NodeId node = 0; node < count - side; ++node) streets.emplace_back(node, node + side);
  random.shuffle(streets);
  DisjointSets parts(count);
  std::vector<Street> kept;
  for (const Street& street : streets) {
    if (parts.unite(street.first, street.second) || random.random() < 0.5) kept.push_back(street);
  }
  std::sort(kept.begin(), kept.end());
  return kept;
}

}  // namespace

Network town(int edges, int seed) {
  PythonRandom random(seed);
  const auto side = static_cast<NodeId>(std::max(2.0, std::nearbyint(std::sqrt(edges / 1.5))));
  const std::vector<Point> at = jittered_grid(side, random);
  const std::vector<Street> streets = kept_streets(side, random);

  Network network;
  network.source = "town.csv";
  network.nodes.reserve(at.size());
  network.edges.reserve(streets.size());
  // Nodes are numbered as they first appear, which is how an edge list is read.
  std::vector<NodeId> numbers(at.size(), kNoNode);
  const auto number = [&](NodeId place) {
    if (numbers[place] == kNoNode) {
      numbers[place] = static_cast<NodeId>(network.nodes.size());
      network.nodes.push_back({std::to_string(place)});
    }
    return numbers[place];
  };
  for (const auto& [u, v] : streets) {
    const NodeId from = number(u);
    const NodeId to = number(v);
    const double metres = std::hypot(at[u].x - at[v].x, at[u].y - at[v].y);
    network.edges.emplace_back(from, to, Weight::crisp(std::nearbyint(10 * metres)));
  }
  return network;
}

}  // namespace arcwalk::test

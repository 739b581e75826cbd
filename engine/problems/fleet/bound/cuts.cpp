#include "problems/fleet/bound/cuts.hpp"

#include <queue>
#include <utility>

#include "graph/light_cuts.hpp"
#include "lp/relaxer.hpp"
#include "lp/selection.hpp"
#include "model/random.hpp"

namespace arcwalk::fleet {
namespace {

constexpr double kRelaxerWorkPerSecond = 6e7;
/// Adding a node to a region, in the relaxer's unit of work.
constexpr double kWorkPerNode = 12;
constexpr std::size_t kRegionsGrownPerRound = 40;
constexpr std::size_t kMostCutsInARound = 300;
constexpr int kOldestCut = 6;
constexpr int kMostBarrenRounds = 4;
constexpr double kLeastShortfall = 0.02;

class RegionFinder {
 public:
  RegionFinder(const Crossings& crossings, const Limits& limits)
      : crossings_(crossings), graph_(crossings.graph()), limits_(limits), is_in_(graph_.node_count()) {
    for (EdgeId edge = 0; edge < graph_.edge_count(); ++edge) {
      const Cost cost = crossings.passing_costs()[edge];
      // No region needs more, so a plan's passes beyond that may be ignored.
      columns_.push_back(cost == kForbidden ? lp::kNoColumn
                                            : program_.add({cost, {0, 2 * crossings.task_count()}}));
    }
    program_.fixed_cost = crossings.fixed_cost(limits);
  }

  const lp::Program& program() const { return program_; }
  double work() const { return work_; }

  std::vector<lp::Row> short_regions(lp::Values values) {
    extra_.assign(graph_.edge_count(), 0);
    for (EdgeId edge = 0; edge < extra_.size(); ++edge)
      extra_[edge] = columns_[edge] == lp::kNoColumn ? 0 : std::max(0.0, values[columns_[edge]]);
    for_each_light_cut(graph_, extra_, 1 - kLeastShortfall,
                       [&](std::span<const NodeId> side) { try_side(side); });
    for (std::size_t grown = 0; grown < kRegionsGrownPerRound; ++grown) {
      // What the depot's own region leaves over is a region too.
      const bool is_outward = grown % 4 == 0;
      std::vector<NodeId> order =
          grown_from(is_outward ? crossings_.depot() : random_.below(graph_.node_count()));
      if (is_outward) std::reverse(order.begin(), order.end());
      std::erase(order, crossings_.depot());
      try_beginnings(order, 1);
    }
    return lp::deepest_cuts(std::exchange(rows_, {}), values, kMostCutsInARound);
  }

 private:
  double all_passes(EdgeId edge) const { return extra_[edge] + static_cast<double>(crossings_.passes(edge)); }

  /// The nodes that can be reached, each next being about the one that adds least to the rim.
  std::vector<NodeId> grown_from(NodeId seed) {
    std::vector<double> gains(graph_.node_count(), -lp::kInfinity);
    std::vector<bool> is_taken(graph_.node_count());
    std::priority_queue<std::pair<double, NodeId>> next;
    std::vector<NodeId> order;
    const double noise = random_.uniform();
    for (next.emplace(0, seed); !next.empty();) {
      const NodeId node = next.top().second;
      next.pop();
      if (is_taken[node]) continue;
      is_taken[node] = true;
      order.push_back(node);
      if (node == crossings_.depot() && node != seed) continue;
      for (const Arc arc : graph_.out(node)) {
        const NodeId other = graph_.head(arc);
        if (is_taken[other] || columns_[arc.edge()] == lp::kNoColumn) continue;
        if (std::isinf(gains[other])) {
          gains[other] = noise * random_.uniform();
          for (const Arc onward : graph_.out(other)) gains[other] -= all_passes(onward.edge());
        }
        next.emplace(gains[other] += 2 * all_passes(arc.edge()), other);
      }
    }
    return order;
  }

  void try_side(std::span<const NodeId> side) {
    if (std::find(side.begin(), side.end(), crossings_.depot()) == side.end())
      return try_beginnings(side, side.size());
    std::vector<bool> is_left_out(graph_.node_count());
    for (const NodeId node : side) is_left_out[node] = true;
    std::vector<NodeId> others;
    for (NodeId node = 0; node < graph_.node_count(); ++node) {
      if (!is_left_out[node]) others.push_back(node);
    }
    try_beginnings(others, others.size());
  }

  /// Of the regions that are the first `fewest` or more of these nodes, keeps the one left shortest in each
  /// run of short ones.
  void try_beginnings(std::span<const NodeId> nodes, std::size_t fewest) {
    struct Short {
      double by = kLeastShortfall;
      std::size_t size = 0;
      std::int64_t due = 0;
    };
    std::vector<Short> shorts(1);
    Region region;
    double passed = 0;
    for (std::size_t size = 1; size <= nodes.size(); ++size) {
      const NodeId node = nodes[size - 1];
      region.join(crossings_.region_at(node));
      for (const Arc arc : graph_.out(node)) {
        if (graph_.head(arc) == node) continue;
        passed += is_in_[graph_.head(arc)] ? -extra_[arc.edge()] : extra_[arc.edge()];
        if (is_in_[graph_.head(arc)]) crossings_.close(arc.edge(), region);
      }
      is_in_[node] = true;
      if (size < fewest) continue;
      constexpr std::size_t kRun = 12;
      if (shorts.back().size != 0 && size > shorts.back().size + kRun) shorts.emplace_back();
      const std::int64_t due = crossings_.extra_passes(region, limits_);
      if (static_cast<double>(due) - passed > shorts.back().by)
        shorts.back() = {static_cast<double>(due) - passed, size, due};
    }
    for (const NodeId node : nodes) is_in_[node] = false;
    work_ += kWorkPerNode * static_cast<double>(nodes.size());
    for (const Short& found : shorts) {
      if (found.size != 0) add_row(nodes.first(found.size), found.due);
    }
  }

  void add_row(std::span<const NodeId> nodes, std::int64_t due) {
    lp::Row row{{}, due};
    for (const NodeId node : nodes) is_in_[node] = true;
    for (const NodeId node : nodes) {
      for (const Arc arc : graph_.out(node)) {
        if (!is_in_[graph_.head(arc)] && columns_[arc.edge()] != lp::kNoColumn)
          row.sum.push_back({columns_[arc.edge()]});
      }
    }
    for (const NodeId node : nodes) is_in_[node] = false;
    work_ += static_cast<double>(nodes.size());
    std::sort(row.sum.begin(), row.sum.end());
    if (!row.sum.empty()) rows_.push_back(std::move(row));
  }

  const Crossings& crossings_;
  const Graph& graph_;
  const Limits& limits_;
  lp::Program program_;
  /// For each edge.
  std::vector<lp::ColumnId> columns_;
  std::vector<double> extra_;
  std::vector<bool> is_in_;
  std::vector<lp::Row> rows_;
  Random random_{1};
  double work_ = 0;
};

}  // namespace

Cost bound_by_cuts(const Crossings& crossings, const Limits& limits, Cost best, double seconds,
                   Progress& progress) {
  RegionFinder finder(crossings, limits);
  const lp::Program& program = finder.program();
  lp::Subproblem relaxation(program);
  lp::Relaxer relaxer(program, progress);
  std::vector<double> values(program.columns.size());
  Cost bound = program.fixed_cost;
  for (int barren = 0; barren < kMostBarrenRounds && !progress.should_stop();) {
    const double done = (relaxer.work() + finder.work()) / (seconds * kRelaxerWorkPerSecond);
    if (done >= 1) break;
    progress.report("Bounding the cost", done);
    std::vector<lp::Row> cuts = finder.short_regions(values);
    barren = cuts.empty() ? barren + 1 : 0;
    if (cuts.empty()) continue;
    for (lp::Row& cut : cuts) relaxation.add_cut(std::move(cut));
    lp::Relaxed relaxed = relaxer.solve(relaxation, best);
    if (relaxed.status == lp::Relaxed::Status::hopeless) return best;
    if (relaxed.certificate) bound = std::max(bound, relaxed.certificate->bound());
    if (relaxed.status != lp::Relaxed::Status::solved) break;
    values = std::move(relaxed.values);
    relaxation.age_cuts(kOldestCut);
  }
  return std::min(bound, best);
}

}  // namespace arcwalk::fleet

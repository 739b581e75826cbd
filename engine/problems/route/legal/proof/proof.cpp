#include "problems/route/legal/proof/proof.hpp"

#include <algorithm>
#include <cmath>

#include "graph/light_cuts.hpp"
#include "graph/odd_cuts.hpp"
#include "problems/route/legal/proof/reaching.hpp"

namespace arcwalk::legal {
namespace {

/// The cuts for an even number of crossings.
class EvenCrossings {
 public:
  explicit EvenCrossings(const TurnProgram& program)
      : program_(program),
        crossings_(program.crossings),
        graph_(crossings_.graph),
        inside_(graph_.node_count()) {}

  /// Those that prove the cheapest T-join at these costs of the moves.
  std::vector<lp::Row> first_cuts(std::span<const Cost> move_costs) {
    std::vector<lp::Row> cuts;
    for_each_binding_cut(graph_, crossings_.least_of(move_costs), crossings_.odd_nodes(),
                         [&](std::span<const NodeId> side) { cuts.push_back(cut_around(side)); });
    return cuts;
  }

  void add_cuts(std::span<const double> counts, lp::Values values, std::vector<lp::Row>& cuts) {
    std::vector<double> extra(graph_.edge_count());
    for (EdgeId edge = 0; edge < extra.size(); ++edge) {
      for (const MoveId move : crossings_.moves[edge]) extra[edge] += counts[move];
      extra[edge] -= crossings_.owed[edge];
      if (extra[edge] < lp::kTolerance) extra[edge] = 0;
    }
    const auto add_if_broken = [&](std::span<const NodeId> side) {
      if (std::count_if(side.begin(), side.end(), [&](NodeId node) { return crossings_.is_odd[node]; }) % 2 ==
          0)
        return;
      if (lp::Row cut = cut_around(side); cut.shortfall(values) > kLeastBreach)
        cuts.push_back(std::move(cut));
    };
    for (NodeId node = 0; node < graph_.node_count(); ++node) add_if_broken({&node, 1});
    for_each_light_cut(graph_, extra, 1 - kLeastBreach, add_if_broken);
  }

 private:
  lp::Row cut_around(std::span<const NodeId> side) {
    for (const NodeId node : side) inside_[node] = true;
    lp::Row cut{{}, 1};
    for (const NodeId node : side) {
      for (const Arc arc : graph_.out(node)) {
        if (inside_[graph_.head(arc)]) continue;
        cut.least += crossings_.owed[arc.edge()];
        for (const MoveId move : crossings_.moves[arc.edge()]) program_.add(cut.sum, move);
      }
    }
    for (const NodeId node : side) inside_[node] = false;
    return cut;
  }

  const TurnProgram& program_;
  const Crossings& crossings_;
  const Graph& graph_;
  std::vector<bool> inside_;
};

class TurnModel final : public lp::Model {
 public:
  TurnModel(const TurnProgram& program, EvenCrossings& crossings, const Prover& prover)
      : program_(program), crossings_(crossings), prover_(prover) {}

  Cost best_cost() const override { return prover_.best.cost; }
  void on_bound(Cost bound) override { prover_.on_bound(bound); }

  std::vector<lp::Row> cuts(lp::Values values) override {
    const std::vector<double> counts = program_.counts_of(values);
    std::vector<lp::Row> cuts;
    crossings_.add_cuts(counts, values, cuts);
    add_reaching_cuts(program_, counts, values, cuts);
    return cuts;
  }

  void repair(lp::Values values) override {
    const std::vector<double> counts = program_.counts_of(values);
    Counts rounded;
    for (const double count : counts) rounded.push_back(static_cast<int>(std::lround(count)));
    prover_.offer(as_itinerary(program_.problem, std::move(rounded)));
    prover_.look_near(counts);
  }

 private:
  const TurnProgram& program_;
  EvenCrossings& crossings_;
  const Prover& prover_;
};

}  // namespace

Cost prove_by_cuts(const LegalProblem& problem, const Crossings& crossings, const PricedBound& known,
                   const Prover& prover, const lp::Budget& budget) {
  TurnProgram program(problem, crossings);
  EvenCrossings even(program);
  std::vector<Cost> costs = known.reduced_costs;
  for (auto move = static_cast<MoveId>(costs.size()); move < problem.move_count(); ++move)
    costs.push_back(problem.cost(move));
  program.program.first_cuts = even.first_cuts(costs);
  TurnModel model(program, even, prover);
  return lp::branch_and_cut(program.program, model, known.bound, budget);
}

}  // namespace arcwalk::legal

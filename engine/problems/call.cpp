#include "problems/call.hpp"

#include <cmath>

#include "model/turn_rules.hpp"
#include "problems/problem.hpp"

namespace arcwalk {
namespace {

void drop_empty_marks(lesson::Steps& working) {
  for (lesson::Step& step : working.steps) {
    std::erase_if(step.edges, [](const lesson::MarkedEdges& mark) { return mark.edges.empty(); });
    std::erase_if(step.walks, [](const lesson::MarkedWalk& mark) { return mark.walk.arcs.empty(); });
  }
}

/// A best route over a part of the streets is easily taken for one over all, so the headline tells.
void own_up_to_left_out(const Network& network, Solution& solution) {
  constexpr double kShareWorthTelling = 0.1;
  if (solution.left_out.empty() || solution.summary.empty()) return;
  double all = 0;
  double missed = 0;
  for (const Edge& edge : network.edges)
    all += edge.service == Service::required ? edge.weight.expected() : 0;
  for (const EdgeId id : solution.left_out) {
    if (network.edges[id].service == Service::required) missed += network.edges[id].weight.expected();
  }
  if (!(missed > kShareWorthTelling * all)) return;
  solution.summary.front() += " That leaves out " + short_number(std::round(100 * missed / all)) +
                              "% of the " + (network.is_map ? "streets' length." : "edges' weight.");
}

/// A walk on a map is taken for one that may be driven, so one that need not be says so.
void own_up_to_turns(const Network& network, Solution& solution) {
  const bool has_walks = !solution.plan.routes.empty() || !solution.plan_is_the_answer();
  if (network.turn_restrictions.empty() || !has_walks) return;
  std::size_t broken = 0;
  for (const Route& route : solution.plan.routes) broken += broken_restrictions(network, route.walk()).size();
  solution.warnings.insert(
      solution.warnings.begin(),
      "This problem does not obey the map's turn restrictions" +
          (broken == 0 ? "" : ", and its walk makes " + count_of(broken, "forbidden turn")) +
          ". The plain route obeys them.");
}

}  // namespace

std::unique_ptr<Solution> Call::answer() {
  request_.check();
  if (network.edges.empty()) throw input_error(network.source, 0, "the network has no edges. Add one.");
  std::unique_ptr<Solution> solution = request_.problem().solve(*this, request_);
  finish(*solution);
  if (request_.get(kSteps))
    drop_empty_marks(solution->working.emplace(request_.problem().steps(network, request_, *solution)));
  return solution;
}

bool Call::wants_interim() const { return on_interim_ && progress.elapsed() >= next_interim_; }

void Call::finish(Solution& solution) const {
  request_.problem().verify_and_report(network, request_, solution);
  own_up_to_left_out(network, solution);
  if (!request_.problem().info().keeps_turn_rules) own_up_to_turns(network, solution);
  solution.warnings.insert(solution.warnings.begin(), network.notes.begin(), network.notes.end());
  solution.unit = network.unit;
  solution.credit = network.credit;
  solution.solve_seconds = progress.elapsed();
}

void Call::send_interim(Solution& solution) {
  finish(solution);
  on_interim_(solution);
  next_interim_ = progress.elapsed() + 1;
}

}  // namespace arcwalk

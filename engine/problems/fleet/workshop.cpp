#include "problems/fleet/workshop.hpp"

#include "problems/fleet/search/exact.hpp"

namespace arcwalk::fleet {
namespace {

/// In typical steps.
constexpr double kBorderPrice = 0.05;

bool wants_districts(const Setup& setup) {
  const Options& options = setup.options;
  const bool is_asked = options.shape ? options.shape == Shape::districts : setup.network.is_map;
  const bool can_share =
      options.balance || options.shift || !options.capacity.empty() || setup.instance.rank_count > 1;
  return is_asked && can_share && options.most_vehicles() != 1 && !options.heuristic &&
         !is_small_enough_to_enumerate(setup.instance);
}

}  // namespace

Workshop::Workshop(const Network& network, const Options& options, Progress& progress, Workspace* workspace)
    : setup(set_up(network, options, workspace)),
      tracer(setup.instance),
      gaps(setup.instance, tracer.depot_paths(), progress),
      neighbours(setup.instance, setup.streets.problem.graph, setup.edge_lengths(), progress),
      ground{setup.instance, gaps, neighbours, setup.limits,
             wants_districts(setup) ? kBorderPrice * neighbours.typical_step() : 0} {}

}  // namespace arcwalk::fleet

#include "model/verify.hpp"

#include <cmath>

namespace arcwalk {

void verify(bool holds, std::string_view fault) {
  if (holds) return;
  throw Error(ErrorCode::internal, "Arcwalk's own check rejected its answer: " + std::string(fault) +
                                       ". This is a bug: please report it with the file and the options.");
}

void verify_walk(const Network& network, const Walk& walk, NodeId start, NodeId end) {
  verify(start == kNoNode || walk.start == start, "the walk begins at the wrong node");
  NodeId at = walk.start;
  for (const Arc arc : walk.arcs) {
    verify(arc.edge() < network.edges.size() && network.tail(arc) == at, "the walk jumps");
    verify(network.passable(arc), "the walk takes a closed street, or a one-way street the wrong way");
    at = network.head(arc);
  }
  verify(end == kNoNode || at == end, "the walk ends at the wrong node");
}

void verify_covers(const Network& network, const Walk& walk, std::span<const EdgeId> left_out) {
  std::vector<bool> excused(network.edges.size());
  for (const Arc arc : walk.arcs) excused[arc.edge()] = true;
  for (const EdgeId edge : left_out) excused[edge] = true;
  for (EdgeId edge = 0; edge < network.edges.size(); ++edge) {
    verify(excused[edge] || network.edges[edge].service != Service::required, "the walk misses an edge");
  }
}

void verify_total(double claimed, double recomputed, double rounding) {
  verify(std::abs(claimed - recomputed) <= rounding + 1e-12 * recomputed, "the total is wrong");
}

}  // namespace arcwalk

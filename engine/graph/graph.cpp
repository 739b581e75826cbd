#include "graph/graph.hpp"

#include <numeric>

#include "model/network.hpp"

namespace arcwalk {
namespace {

std::vector<Ends> ends_of(const Network& network) {
  std::vector<Ends> ends;
  ends.reserve(network.edges.size());
  for (const Edge& edge : network.edges) ends.push_back({edge.from, edge.to});
  return ends;
}

}  // namespace

Graph::Graph(std::size_t node_count, std::span<const Ends> edges)
    : first_out_(node_count + 1), out_(2 * edges.size()) {
  heads_.reserve(2 * edges.size());
  for (const Ends& edge : edges) {
    heads_.push_back(edge.to);
    heads_.push_back(edge.from);
    ++first_out_[edge.from];
    ++first_out_[edge.to];
  }
  std::partial_sum(first_out_.begin(), first_out_.end(), first_out_.begin());
  for (Arc arc{arc_count()}; arc.index-- > 0;) out_[--first_out_[tail(arc)]] = arc;
}

Graph::Graph(const Network& network) : Graph(network.nodes.size(), ends_of(network)) {}

std::vector<Ends> Graph::all_ends() const {
  std::vector<Ends> all(edge_count());
  for (EdgeId edge = 0; edge < edge_count(); ++edge) all[edge] = ends(edge);
  return all;
}

}  // namespace arcwalk

#include "graph/locality.hpp"

#include <algorithm>
#include <numeric>

namespace arcwalk {
namespace {

class Halver {
 public:
  explicit Halver(const Graph& graph) : graph_(graph), waits_(graph.node_count()) {}

  void halve(std::span<NodeId> nodes) {
    constexpr std::size_t kFewest = 8;
    if (nodes.size() <= kFewest) return;
    sort_outward(nodes);
    std::reverse(nodes.begin(), nodes.end());
    sort_outward(nodes);
    halve(nodes.first(nodes.size() / 2));
    halve(nodes.subspan(nodes.size() / 2));
  }

 private:
  /// Breadth first from the first of them, and on from the first that this has not reached.
  void sort_outward(std::span<NodeId> nodes) {
    for (const NodeId node : nodes) waits_[node] = true;
    queue_.clear();
    std::size_t next = 0;
    for (const NodeId root : nodes) {
      for (visit(root); next < queue_.size(); ++next) {
        for (const Arc arc : graph_.out(queue_[next])) visit(graph_.head(arc));
      }
    }
    std::copy(queue_.begin(), queue_.end(), nodes.begin());
  }

  void visit(NodeId node) {
    if (!waits_[node]) return;
    waits_[node] = false;
    queue_.push_back(node);
  }

  const Graph& graph_;
  std::vector<bool> waits_;
  std::vector<NodeId> queue_;
};

}  // namespace

std::vector<NodeId> nodes_by_locality(const Graph& graph) {
  std::vector<NodeId> nodes(graph.node_count());
  std::iota(nodes.begin(), nodes.end(), 0);
  Halver(graph).halve(nodes);
  return nodes;
}

}  // namespace arcwalk

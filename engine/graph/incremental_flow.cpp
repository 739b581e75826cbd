#include "graph/incremental_flow.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

namespace arcwalk {
namespace {

/// A search from one node is cheaper than a share of one from all, up to about this many nodes.
constexpr std::size_t kMostNodesAlone = 300;

}  // namespace

IncrementalFlow::IncrementalFlow(std::vector<int> supplies, std::span<const FlowArc> arcs)
    : first_way_(supplies.size() + 1),
      ways_(2 * arcs.size()),
      link_of_(ways_.size()),
      way_of_(ways_.size()),
      least_(arcs.size()),
      nodes_(supplies.size()),
      excess_(std::move(supplies)) {
  for (const FlowArc& arc : arcs) {
    if (arc.cost == kForbidden) continue;
    ++first_way_[arc.from];
    ++first_way_[arc.to];
  }
  std::partial_sum(first_way_.begin(), first_way_.end(), first_way_.begin());
  // The ways of forbidden arcs lie after all others, where no search looks.
  std::uint32_t unseen = first_way_.back();
  for (auto link = static_cast<std::uint32_t>(ways_.size()); link-- > 0;) {
    const FlowArc& arc = arcs[link / 2];
    const bool is_forward = link % 2 == 0;
    way_of_[link] = arc.cost == kForbidden ? unseen++ : --first_way_[is_forward ? arc.from : arc.to];
    link_of_[way_of_[link]] = link;
    ways_[way_of_[link]] = is_forward ? Way{arc.to, arc.capacity, arc.cost} : Way{arc.from, 0, -arc.cost};
  }
  for (NodeId node = 0; node < excess_.size(); ++node) {
    if (excess_[node] != 0) unsettled_.push_back(node);
  }
  // An arc that pays is filled. One that is free may carry any amount, and half leaves least to do.
  for (EdgeId arc = 0; arc < arcs.size(); ++arc) {
    if (arcs[arc].capacity != FlowArc::kUnlimited && arcs[arc].cost <= 0)
      push(2 * arc, arcs[arc].cost < 0 ? arcs[arc].capacity : arcs[arc].capacity / 2);
  }
}

Cost IncrementalFlow::reduced_cost(EdgeId arc) const {
  return reduced(tail_of(2 * arc), ways_[way_of_[2 * arc]]);
}

std::vector<Cost> IncrementalFlow::potentials(NodeId origin) const {
  std::vector<Cost> all;
  all.reserve(nodes_.size());
  for (const Node& node : nodes_) all.push_back(static_cast<Cost>(node.potential - nodes_[origin].potential));
  return all;
}

void IncrementalFlow::log(EdgeId arc) {
  if (is_logging_) arc_log_.push_back({arc, amount(arc), least_[arc]});
}

void IncrementalFlow::add_excess(NodeId node, int amount) {
  if (excess_[node] == 0) unsettled_.push_back(node);
  excess_[node] += amount;
}

void IncrementalFlow::push(std::uint32_t link, int amount) {
  if (amount == 0) return;
  Way& way = ways_[way_of_[link]];
  way.room -= amount;
  ways_[way_of_[link ^ 1]].room += amount;
  cost_ += amount * way.cost;
  add_excess(tail_of(link), -amount);
  add_excess(way.head, amount);
}

void IncrementalFlow::set_least(EdgeId arc, int least) {
  if (least == least_[arc]) return;
  log(arc);
  int& spare = ways_[way_of_[2 * arc + 1]].room;
  spare -= least - least_[arc];
  least_[arc] = least;
  // Only an arc whose reduced cost is 0 may carry more than it must.
  if (spare < 0 || reduced_cost(arc) > 0) push(2 * arc, -spare);
}

void IncrementalFlow::begin_search() {
  if (++stamp_ == 0) {
    for (Node& node : nodes_) node.stamp = 0;
    stamp_ = 1;
  }
  reached_.clear();
  heap_.clear();
  settled_ = 0;
}

void IncrementalFlow::add_source(NodeId node) {
  nodes_[node].stamp = stamp_;
  nodes_[node].distance = 0;
  reached_.push_back(node);
}

NodeId IncrementalFlow::settle_next(Cost farthest) {
  while (settled_ == reached_.size()) {
    if (heap_.empty()) return kNoNode;
    std::pop_heap(heap_.begin(), heap_.end(), std::greater());
    if (heap_.back().first == nodes_[heap_.back().second].distance) reached_.push_back(heap_.back().second);
    heap_.pop_back();
  }
  const NodeId node = reached_[settled_++];
  const Cost here = nodes_[node].distance;
  ++work_;
  for (std::uint32_t at = first_way_[node]; at < first_way_[node + 1]; ++at) {
    const Way& way = ways_[at];
    if (way.room == 0) continue;
    const Cost distance = here + reduced(node, way);
    Node& head = nodes_[way.head];
    if (distance > farthest || (head.stamp == stamp_ && head.distance <= distance)) continue;
    head = {head.potential, distance, stamp_, link_of_[at]};
    if (distance == here) {
      reached_.push_back(way.head);
    } else {
      heap_.emplace_back(distance, way.head);
      std::push_heap(heap_.begin(), heap_.end(), std::greater());
    }
  }
  return node;
}

NodeId IncrementalFlow::nearest_deficit(NodeId source, Cost farthest, std::size_t most_nodes) {
  begin_search();
  add_source(source);
  while (settled_ < most_nodes) {
    const NodeId node = settle_next(farthest);
    if (node == kNoNode || excess_[node] < 0) return node;
  }
  return kNoNode;
}

void IncrementalFlow::lower_potentials(Cost reach) {
  for (const NodeId node : std::span(reached_).first(settled_)) {
    if (nodes_[node].distance == reach) break;
    if (is_logging_) potential_log_.emplace_back(node, nodes_[node].potential);
    nodes_[node].potential -= static_cast<std::uint64_t>(reach - nodes_[node].distance);
  }
}

void IncrementalFlow::augment(NodeId source, NodeId deficit) {
  int amount = std::min(excess_[source], -excess_[deficit]);
  for (NodeId at = deficit; at != source; at = tail_of(nodes_[at].link))
    amount = std::min(amount, ways_[way_of_[nodes_[at].link]].room);
  // The nodes on the way are as balanced afterwards as they were before.
  const std::size_t unsettled = unsettled_.size();
  for (NodeId at = deficit; at != source; at = tail_of(nodes_[at].link)) {
    log(nodes_[at].link / 2);
    push(nodes_[at].link, amount);
  }
  unsettled_.resize(unsettled);
}

void IncrementalFlow::drop_settled_sources() {
  begin_search();
  std::erase_if(unsettled_, [&](NodeId node) {
    return excess_[node] == 0 || std::exchange(nodes_[node].stamp, stamp_) == stamp_;
  });
}

bool IncrementalFlow::settle_nearby(Cost most_cost, std::size_t most_nodes) {
  // At the potentials, the flow with its excesses costs this. No way of settling it costs less, and each
  // search adds at least its reach.
  drop_settled_sources();
  std::uint64_t floor = static_cast<std::uint64_t>(cost_);
  for (const NodeId node : unsettled_)
    floor -= static_cast<std::uint64_t>(excess_[node]) * nodes_[node].potential;
  Cost slack = most_cost - static_cast<Cost>(floor);
  for (std::size_t i = 0; i < unsettled_.size() && slack >= 0; ++i) {
    const NodeId source = unsettled_[i];
    while (excess_[source] > 0) {
      const NodeId deficit = nearest_deficit(source, slack, most_nodes);
      if (deficit == kNoNode) return false;
      slack -= nodes_[deficit].distance;
      lower_potentials(nodes_[deficit].distance);
      augment(source, deficit);
    }
  }
  if (slack < 0 || cost_ > most_cost) return false;
  unsettled_.clear();
  return true;
}

/// One search from every excess, after which each deficit has a way from some excess that costs nothing.
bool IncrementalFlow::level_all() {
  begin_search();
  std::size_t deficits = 0;
  for (const NodeId node : unsettled_) {
    if (excess_[node] > 0) add_source(node);
    if (excess_[node] < 0) ++deficits;
  }
  NodeId last = kNoNode;
  while (deficits > 0) {
    last = settle_next(kForbidden);
    if (last == kNoNode) return false;
    if (excess_[last] < 0) --deficits;
  }
  lower_potentials(nodes_[last].distance);
  return true;
}

/// A search that finds no deficit leaves its nodes marked, since no later one would find any through them.
void IncrementalFlow::send_along_level_ways() {
  begin_search();
  for (std::size_t i = 0; i < unsettled_.size(); ++i) {
    const NodeId source = unsettled_[i];
    while (excess_[source] > 0 && nodes_[source].stamp != stamp_) {
      reached_.clear();
      settled_ = 0;
      add_source(source);
      NodeId node = source;
      while (node != kNoNode && excess_[node] >= 0) node = settle_next(0);
      if (node == kNoNode) break;
      augment(source, node);
      for (const NodeId passed : reached_) nodes_[passed].stamp = 0;
    }
  }
}

/// Sends each excess that has a deficit among its nearest nodes. False when `progress` says to stop.
bool IncrementalFlow::send_to_neighbours(std::size_t most_nodes, const Progress& progress) {
  constexpr std::size_t kSourcesBetweenPolls = 1024;
  drop_settled_sources();
  for (std::size_t i = 0; i < unsettled_.size(); ++i) {
    if ((i + 1) % kSourcesBetweenPolls == 0 && progress.should_stop()) return false;
    const NodeId source = unsettled_[i];
    while (excess_[source] > 0) {
      const NodeId deficit = nearest_deficit(source, kForbidden, most_nodes);
      if (deficit == kNoNode) break;
      lower_potentials(nodes_[deficit].distance);
      augment(source, deficit);
    }
  }
  return true;
}

bool IncrementalFlow::settle(const Progress& progress) {
  if (!send_to_neighbours(kMostNodesAlone / 10, progress) || !send_to_neighbours(kMostNodesAlone, progress))
    return false;
  for (drop_settled_sources(); !unsettled_.empty(); drop_settled_sources()) {
    if (progress.should_stop() || !level_all()) return false;
    send_along_level_ways();
  }
  return true;
}

IncrementalFlow::Mark IncrementalFlow::mark() {
  is_logging_ = true;
  return {arc_log_.size(), potential_log_.size(), cost_};
}

void IncrementalFlow::take_back(Mark mark) {
  for (; arc_log_.size() > mark.arcs; arc_log_.pop_back()) {
    const auto [arc, amount_before, least_before] = arc_log_.back();
    ways_[way_of_[2 * arc]].room += amount(arc) - amount_before;
    ways_[way_of_[2 * arc + 1]].room = amount_before - least_before;
    least_[arc] = least_before;
  }
  for (; potential_log_.size() > mark.potentials; potential_log_.pop_back())
    nodes_[potential_log_.back().first].potential = potential_log_.back().second;
  for (const NodeId node : unsettled_) excess_[node] = 0;
  unsettled_.clear();
  cost_ = mark.cost;
}

void IncrementalFlow::keep() {
  is_logging_ = false;
  arc_log_.clear();
  potential_log_.clear();
}

}  // namespace arcwalk

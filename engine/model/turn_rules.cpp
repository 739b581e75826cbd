#include "model/turn_rules.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <tuple>

#include "model/numbers.hpp"

namespace arcwalk {
namespace {

/// Both have a margin, so that a diagonal or a way straight back is the same on every platform.
constexpr double kLeastTurn = 0.7853981633974483 + 1e-9;
constexpr double kStraightBack = 3.141592653589793 - 1e-9;

bool by_nodes(const ListedTurn& a, const ListedTurn& b) {
  return std::tie(a.via, a.from, a.to) < std::tie(b.via, b.from, b.to);
}

}  // namespace

bool TurnRules::bind(const Network& network) const {
  const auto is_not_free = [](const ListedTurn& turn) { return turn.price > 0; };
  return (obeys_map && !network.turn_restrictions.empty()) || u_turns_only_at_dead_ends || left > 0 ||
         right > 0 || u_turn.value_or(0) > 0 || std::any_of(listed.begin(), listed.end(), is_not_free);
}

TurnPrices::TurnPrices(const Network& network, const TurnRules& rules)
    : network_(network),
      rules_(rules),
      apply_everywhere_(rules.u_turns_only_at_dead_ends || rules.u_turn || rules.left > 0 || rules.right > 0),
      has_listed_(network.nodes.size()),
      listed_(rules.listed) {
  std::sort(listed_.begin(), listed_.end(), by_nodes);
  for (const ListedTurn& turn : listed_) has_listed_[turn.via] = true;
  if (rules.u_turns_only_at_dead_ends) is_dead_end_ = dead_ends_of(network);
  if (rules.left == 0 && rules.right == 0) return;
  for (Arc arc{0}; arc.edge() < network.edges.size(); ++arc.index)
    headings_.push_back(arc_headings(network, arc));
}

double TurnPrices::operator()(Arc arriving, Arc leaving) const {
  const NodeId via = network_.head(arriving);
  const bool is_u_turn = leaving == arriving.flipped();
  if (is_u_turn && rules_.u_turns_only_at_dead_ends && !is_dead_end_[via]) return kBanned;
  if (has_listed_[via]) {
    const ListedTurn turn{network_.tail(arriving), via, network_.head(leaving)};
    const auto found = std::lower_bound(listed_.begin(), listed_.end(), turn, by_nodes);
    if (found != listed_.end() && !by_nodes(turn, *found)) return found->price;
  }
  return is_u_turn && rules_.u_turn ? *rules_.u_turn : by_angle(arriving, leaving);
}

double TurnPrices::by_angle(Arc arriving, Arc leaving) const {
  if (headings_.empty()) return 0;
  const double angle = turn_angle(headings_[arriving.index].arriving, headings_[leaving.index].leaving);
  if (leaving == arriving.flipped() || std::abs(angle) > kStraightBack)
    return rules_.keeps_left ? rules_.right : rules_.left;
  return angle > kLeastTurn ? rules_.left : angle < -kLeastTurn ? rules_.right : 0;
}

double TurnPrices::of_walk(const Walk& walk) const {
  Sum total;
  for (std::size_t i = 1; i < walk.arcs.size(); ++i) {
    const double price = (*this)(walk.arcs[i - 1], walk.arcs[i]);
    if (price == kBanned) return kBanned;
    total += price;
  }
  return total.value();
}

std::vector<bool> dead_ends_of(const Network& network) {
  std::vector<std::uint32_t> degrees(network.nodes.size());
  for (const Edge& edge : network.edges) {
    if (edge.service == Service::closed) continue;
    ++degrees[edge.from];
    ++degrees[edge.to];
  }
  std::vector<bool> is_dead_end(degrees.size());
  for (NodeId node = 0; node < degrees.size(); ++node) is_dead_end[node] = degrees[node] == 1;
  return is_dead_end;
}

std::size_t count_u_turns(const Walk& walk) {
  std::size_t count = 0;
  for (std::size_t i = 1; i < walk.arcs.size(); ++i)
    count += walk.arcs[i] == walk.arcs[i - 1].flipped() ? 1 : 0;
  return count;
}

std::size_t count_u_turns_off_dead_ends(const Network& network, const Walk& walk) {
  const std::vector<bool> is_dead_end = dead_ends_of(network);
  std::size_t count = 0;
  for (std::size_t i = 1; i < walk.arcs.size(); ++i)
    count += walk.arcs[i] == walk.arcs[i - 1].flipped() && !is_dead_end[network.tail(walk.arcs[i])] ? 1 : 0;
  return count;
}

RestrictionIndex::RestrictionIndex(const Network& network) : first_(2 * network.edges.size() + 1) {
  std::vector<std::pair<std::uint32_t, std::uint32_t>> entries;
  for (std::uint32_t i = 0; i < network.turn_restrictions.size(); ++i) {
    const TurnRestriction& rule = network.turn_restrictions[i];
    for (const Arc arc : {Arc::along(rule.edges.front()), Arc::against(rule.edges.front())}) {
      if (network.head(arc) == rule.via) entries.emplace_back(arc.index, i);
    }
  }
  std::sort(entries.begin(), entries.end());
  for (const auto& [arc, rule] : entries) {
    ++first_[arc + 1];
    rules_.push_back(rule);
  }
  std::partial_sum(first_.begin(), first_.end(), first_.begin());
}

std::vector<BrokenRestriction> broken_restrictions(const Network& network, const Walk& walk) {
  const std::vector<TurnRestriction>& rules = network.turn_restrictions;
  std::vector<BrokenRestriction> broken;
  if (rules.empty()) return broken;
  const RestrictionIndex index(network);
  for (std::size_t at = 0; at < walk.arcs.size(); ++at) {
    // The lengths of the `only` rules that the walk follows to their end, or is told off for leaving there.
    std::vector<std::size_t> settled;
    std::vector<BrokenRestriction> left_at_the_end;
    for (const std::uint32_t place : index.after(walk.arcs[at])) {
      const TurnRestriction& rule = rules[place];
      std::size_t followed = 1;
      const auto goes_on = [&] { return followed < rule.edges.size() && at + followed < walk.arcs.size(); };
      while (goes_on() && walk.arcs[at + followed].edge() == rule.edges[followed]) ++followed;
      if (followed == rule.edges.size()) {
        rule.only ? settled.push_back(followed) : broken.push_back({place, at, at + followed - 1});
      } else if (rule.only && goes_on()) {
        (followed + 1 == rule.edges.size() ? left_at_the_end : broken).push_back({place, at, at + followed});
      }
    }
    for (const BrokenRestriction& one : left_at_the_end) {
      const std::size_t length = rules[one.restriction].edges.size();
      if (std::find(settled.begin(), settled.end(), length) != settled.end()) continue;
      broken.push_back(one);
      settled.push_back(length);
    }
  }
  std::sort(broken.begin(), broken.end(), [](const BrokenRestriction& a, const BrokenRestriction& b) {
    return std::tie(a.arriving, a.restriction) < std::tie(b.arriving, b.restriction);
  });
  return broken;
}

}  // namespace arcwalk

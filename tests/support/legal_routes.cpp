#include "support/legal_routes.hpp"

#include <algorithm>
#include <queue>
#include <set>
#include <tuple>
#include <utility>

namespace arcwalk::test {
namespace {

constexpr std::size_t kLongestRestriction = 4;

std::vector<Arc> passable_arcs_from(const Network& network, NodeId node) {
  std::vector<Arc> arcs;
  for (Arc arc{0}; arc.edge() < network.edges.size(); ++arc.index) {
    if (network.tail(arc) == node && network.passable(arc)) arcs.push_back(arc);
  }
  return arcs;
}

/// Whether the arcs from `first` on, but for the last, are the beginning of a rule.
bool has_begun(const Network& network, const TurnRestriction& rule, const std::vector<Arc>& arcs,
               std::size_t first) {
  if (network.head(arcs[first]) != rule.via || arcs.size() - first > rule.edges.size()) return false;
  return std::equal(arcs.begin() + static_cast<int>(first), arcs.end() - 1, rule.edges.begin(),
                    [](Arc arc, EdgeId edge) { return arc.edge() == edge; });
}

bool map_forbids_last_arc(const Network& network, const std::vector<Arc>& arcs) {
  for (std::size_t first = 0; first + 1 < arcs.size(); ++first) {
    const std::size_t length = arcs.size() - first;
    std::set<EdgeId> exits;
    for (const TurnRestriction& rule : network.turn_restrictions) {
      if (!has_begun(network, rule, arcs, first)) continue;
      const bool follows = rule.edges[length - 1] == arcs.back().edge();
      const bool is_at_end = rule.edges.size() == length;
      if (!rule.only && is_at_end && follows) return true;
      if (rule.only && !is_at_end && !follows) return true;
      if (rule.only && is_at_end) exits.insert(rule.edges.back());
    }
    if (!exits.empty() && !exits.contains(arcs.back().edge())) return true;
  }
  return false;
}

/// The passes still owed, as the digits of one number.
class Debts {
 public:
  Debts(const Network& network, bool both_sides) : digit_of_arc_(2 * network.edges.size()) {
    for (EdgeId id = 0; id < network.edges.size(); ++id) {
      const Edge& edge = network.edges[id];
      const int asked = edge.attribute(0).empty() ? 1 : std::stoi(std::string(edge.attribute(0)));
      const int passes = edge.service == Service::required ? asked : 0;
      digit_of_arc_[2 * id] = digit_of_arc_[2 * id + 1] = new_digit(passes);
      if (both_sides && !edge.oneway) digit_of_arc_[2 * id + 1] = new_digit(passes);
    }
  }

  std::uint64_t all() const { return next_unit_ - 1; }
  std::uint64_t after(std::uint64_t debts, Arc arc) const {
    const auto [unit, base] = digit_of_arc_[arc.index];
    return debts / unit % base == 0 ? debts : debts - unit;
  }

 private:
  std::pair<std::uint64_t, std::uint64_t> new_digit(int passes) {
    return {std::exchange(next_unit_, next_unit_ * (passes + 1)), passes + 1};
  }

  std::vector<std::pair<std::uint64_t, std::uint64_t>> digit_of_arc_;
  std::uint64_t next_unit_ = 1;
};

}  // namespace

std::string Rulebook::as_options(const Network& network) const {
  std::string text = R"(, "turns": "from,via,to,cost\n)";
  for (const auto& [nodes, price] : listed) {
    for (const NodeId node : nodes) text += network.nodes[node].name + ",";
    text += (price < 0 ? "no" : std::to_string(price)) + "\\n";
  }
  text += R"(", "u_turns": )" + (dead_ends_only ? R"("dead-ends")" : std::to_string(u_turn));
  return text + (both_sides ? R"(, "both_sides": true)" : "");
}

std::optional<int> Rulebook::last_turn(const Network& network, const std::vector<Arc>& arcs) const {
  if (arcs.size() < 2) return 0;
  if (map_forbids_last_arc(network, arcs)) return std::nullopt;
  const Arc in = arcs[arcs.size() - 2];
  const Arc out = arcs.back();
  const NodeId via = network.head(in);
  int degree = 0;
  for (const Edge& edge : network.edges) degree += (edge.from == via ? 1 : 0) + (edge.to == via ? 1 : 0);
  if (out == in.flipped() && dead_ends_only && degree != 1) return std::nullopt;
  const auto found = listed.find({network.tail(in), via, network.head(out)});
  if (found != listed.end()) return found->second < 0 ? std::nullopt : std::optional(found->second);
  return out == in.flipped() && !dead_ends_only ? u_turn : 0;
}

Rulebook random_rulebook(Random& random, const Network& network, double share_listed) {
  Rulebook rules;
  for (Arc in{0}; in.edge() < network.edges.size(); ++in.index) {
    for (const Arc out : passable_arcs_from(network, network.head(in))) {
      if (!random.chance(share_listed)) continue;
      rules.listed[{network.tail(in), network.head(in), network.head(out)}] =
          random.chance(0.5) ? -1 : random.between(0, 5);
    }
  }
  return rules;
}

void add_random_restrictions(Random& random, Network& network, int count) {
  for (int i = 0; i < count; ++i) {
    Arc arc{random.below(2 * network.edges.size())};
    TurnRestriction rule{{arc.edge()}, network.head(arc), random.chance(0.3)};
    for (int left = random.between(1, kLongestRestriction - 1); left > 0; --left) {
      const std::vector<Arc> onward = passable_arcs_from(network, network.head(arc));
      if (onward.empty()) break;
      arc = onward[random.below(onward.size())];
      rule.edges.push_back(arc.edge());
    }
    if (rule.edges.size() > 1) network.turn_restrictions.push_back(rule);
  }
}

std::optional<BestRoute> exhaustive_legal_route(const Network& network, const Rulebook& rules, Ends ends) {
  std::size_t remembered = 1;
  for (const TurnRestriction& rule : network.turn_restrictions)
    remembered = std::max(remembered, rule.edges.size() - 1);
  const Debts debts(network, rules.both_sides);
  using State = std::tuple<NodeId, std::uint64_t, std::vector<std::uint32_t>>;
  using Entry = std::tuple<int, int, State>;
  std::priority_queue<Entry, std::vector<Entry>, std::greater<>> open;
  std::set<State> settled;
  for (NodeId node = 0; node < network.nodes.size(); ++node) {
    if (ends.from == kNoNode || ends.from == node) open.push({0, 0, {node, debts.all(), {}}});
  }
  while (!open.empty()) {
    const auto [cost, u_turns, state] = open.top();
    open.pop();
    if (!settled.insert(state).second) continue;
    const auto& [node, owed, history] = state;
    if (owed == 0 && (ends.to == kNoNode || ends.to == node)) return BestRoute{cost, u_turns};
    for (const Arc next : passable_arcs_from(network, node)) {
      std::vector<std::uint32_t> longer = history;
      longer.push_back(next.index);
      std::vector<Arc> arcs;
      arcs.reserve(longer.size());
      for (const std::uint32_t index : longer) arcs.push_back({index});
      const std::optional<int> turn = rules.last_turn(network, arcs);
      if (!turn) continue;
      const bool turns_back = !history.empty() && history.back() == next.flipped().index;
      if (longer.size() > remembered) longer.erase(longer.begin());
      State after{network.head(next), debts.after(owed, next), longer};
      if (settled.contains(after)) continue;
      open.emplace(cost + *turn + static_cast<int>(network.weight(next).expected()),
                   u_turns + (turns_back ? 1 : 0), std::move(after));
    }
  }
  return std::nullopt;
}

}  // namespace arcwalk::test

#include "graph/turn_graph.hpp"

#include <algorithm>
#include <map>
#include <numeric>
#include <utility>

#include "graph/graph.hpp"
#include "model/limits.hpp"

namespace arcwalk {
namespace {

/// Finds the states by following the restrictions, as an automaton finds several words in a text.
class States {
 public:
  States(const Network& network, const Graph& graph, bool obeys_map)
      : rules_(network.turn_restrictions), arcs_(graph.arc_count()) {
    for (std::uint32_t arc = 0; arc < arcs_.size(); ++arc) arcs_[arc] = {arc};
    for (std::uint32_t rule = 0; obeys_map && rule < rules_.size(); ++rule) {
      const EdgeId first = rules_[rule].edges.front();
      for (const Arc arc : {Arc::along(first), Arc::against(first)}) {
        if (network.passable(arc) && graph.head(arc) == rules_[rule].via)
          under_way_[arc.index].emplace_back(rule, 1);
      }
    }
    // New states have higher numbers than any so far, so the loop comes to them too.
    std::uint64_t work = 0;
    for (const auto& [state, matches] : under_way_) {
      for (const Arc leaving : graph.out(graph.head(arcs_[state]))) {
        check_limit(kTurns, work += matches.size());
        if (network.passable(leaving))
          find_next(state, matches, leaving, {graph.tail(leaving), graph.head(leaving)});
      }
    }
  }

  const std::vector<Arc>& arcs() const { return arcs_; }
  bool is_restricted(MoveId state) const { return under_way_.contains(state); }
  /// The states other than base ones that leave a node, and that arrive at it.
  std::vector<MoveId> others_from(NodeId node) const { return listed(others_from_, node); }
  std::vector<MoveId> others_into(NodeId node) const { return listed(others_into_, node); }

  /// The state that leaving by an arc leads to, or kNoEdge where the map forbids that.
  MoveId next(MoveId state, Arc leaving) const {
    const auto found = exceptions_.find({state, leaving.index});
    return found == exceptions_.end() ? leaving.index : found->second;
  }

 private:
  /// A rule, and how many of its edges have been followed.
  using Match = std::pair<std::uint32_t, std::uint32_t>;
  using Matches = std::vector<Match>;
  using ByNode = std::map<NodeId, std::vector<MoveId>>;

  static std::vector<MoveId> listed(const ByNode& lists, NodeId node) {
    const auto found = lists.find(node);
    return found == lists.end() ? std::vector<MoveId>() : found->second;
  }

  bool allows(const Matches& matches, EdgeId edge) const {
    // `only` rules that are at their last edge, and as far on, have come the same way: they offer a choice.
    std::map<std::uint32_t, bool> is_offered;
    for (const auto& [index, followed] : matches) {
      const TurnRestriction& rule = rules_[index];
      const bool follows = rule.edges[followed] == edge;
      const bool is_last = followed + 1 == rule.edges.size();
      if (rule.only && is_last) is_offered[followed] |= follows;
      if (rule.only ? !is_last && !follows : is_last && follows) return false;
    }
    return std::all_of(is_offered.begin(), is_offered.end(),
                       [](const auto& choice) { return choice.second; });
  }

  void find_next(MoveId state, const Matches& matches, Arc leaving, Ends ends) {
    if (!allows(matches, leaving.edge())) {
      exceptions_[{state, leaving.index}] = kNoEdge;
      return;
    }
    Matches carried;
    for (const auto& [index, followed] : matches) {
      const std::vector<EdgeId>& edges = rules_[index].edges;
      if (edges[followed] == leaving.edge() && followed + 1 < edges.size())
        carried.emplace_back(index, followed + 1);
    }
    if (carried.empty()) return;
    const auto [entry, is_new] =
        known_.try_emplace({leaving.index, carried}, static_cast<MoveId>(arcs_.size()));
    exceptions_[{state, leaving.index}] = entry->second;
    if (!is_new) return;
    if (const auto begun = under_way_.find(leaving.index); begun != under_way_.end())
      carried.insert(carried.end(), begun->second.begin(), begun->second.end());
    under_way_[entry->second] = std::move(carried);
    arcs_.push_back(leaving);
    others_from_[ends.from].push_back(entry->second);
    others_into_[ends.to].push_back(entry->second);
  }

  const std::vector<TurnRestriction>& rules_;
  std::vector<Arc> arcs_;
  ByNode others_from_;
  ByNode others_into_;
  /// For each state in which some rule is being followed.
  std::map<MoveId, Matches> under_way_;
  std::map<std::pair<std::uint32_t, Matches>, MoveId> known_;
  std::map<std::pair<MoveId, std::uint32_t>, MoveId> exceptions_;
};

class TurnGraphBuilder {
 public:
  TurnGraphBuilder(const Network& network, const TurnRules& rules, UTurns u_turns)
      : network_(network),
        parts_u_turns_(u_turns == UTurns::all_apart),
        graph_(network),
        prices_(network, rules),
        states_(network, graph_, rules.obeys_map),
        ways_in_(states_.arcs().size()),
        ways_out_(states_.arcs().size()) {}

  TurnGraph build() && {
    built_.arcs = states_.arcs();
    built_.junctions.resize(graph_.node_count());
    std::iota(built_.junctions.begin(), built_.junctions.end(), 0);
    for (const Arc arc : built_.arcs) built_.moves.push_back({graph_.tail(arc), graph_.head(arc)});
    for (NodeId node = 0; node < graph_.node_count(); ++node) {
      if (list_turns(node)) spread_out(node);
    }
    return std::move(built_);
  }

 private:
  struct Link {
    MoveId from = 0;
    MoveId to = 0;
    TurnGraph::Turn turn;
  };

  bool is_free(TurnGraph::Turn turn) const { return turn.price == 0 && !(parts_u_turns_ && turn.is_u_turn); }

  /// Lists the arrivals at a junction and their legal turns. False when the junction can stay one place.
  bool list_turns(NodeId node) {
    arrivals_ = states_.others_into(node);
    for (const Arc out : graph_.out(node)) {
      if (network_.passable(out.flipped())) arrivals_.push_back(out.flipped().index);
    }
    const auto is_restricted = [&](MoveId state) { return states_.is_restricted(state); };
    if (!parts_u_turns_ && !prices_.apply_at(node) &&
        std::none_of(arrivals_.begin(), arrivals_.end(), is_restricted))
      return false;

    check_limit(kTurns, turns_weighed_ += arrivals_.size() * graph_.out(node).size());
    links_.clear();
    bool has_rule = false;
    for (const MoveId state : arrivals_) {
      for (const Arc leaving : graph_.out(node)) {
        if (!network_.passable(leaving)) continue;
        const MoveId next = states_.next(state, leaving);
        const Arc arriving = built_.arcs[state];
        const TurnGraph::Turn turn{next == kNoEdge ? kBanned : prices_(arriving, leaving),
                                   leaving == arriving.flipped()};
        if (turn.price != kBanned) links_.push_back({state, next, turn});
        has_rule = has_rule || !is_free(turn) || next != leaving.index;
      }
    }
    return has_rule;
  }

  /// Gives each state its own place at the junction. A free turn that is the only way out of one place, or
  /// into one, needs no move: its two places are one.
  void spread_out(NodeId node) {
    bool is_first = true;
    const auto new_place = [&] {
      if (std::exchange(is_first, false)) return node;
      built_.junctions.push_back(node);
      return static_cast<PlaceId>(built_.junctions.size() - 1);
    };
    std::vector<Ends>& moves = built_.moves;
    for (const MoveId state : arrivals_) moves[state].to = kNoNode;
    std::vector<MoveId> departures = states_.others_from(node);
    for (const Arc leaving : graph_.out(node)) {
      if (network_.passable(leaving)) departures.push_back(leaving.index);
    }
    for (const MoveId state : departures) moves[state].from = kNoNode;
    for (const Link& link : links_) {
      ++ways_out_[link.from];
      ++ways_in_[link.to];
    }
    const auto is_needless = [&](const Link& link) {
      return is_free(link.turn) && (ways_out_[link.from] == 1 || ways_in_[link.to] == 1);
    };
    for (const Link& link : links_) {
      if (!is_needless(link)) continue;
      const PlaceId shared = std::min(moves[link.from].to, moves[link.to].from);
      moves[link.from].to = moves[link.to].from = shared == kNoNode ? new_place() : shared;
    }
    const auto place = [&](PlaceId& end) { end = end == kNoNode ? new_place() : end; };
    for (const MoveId state : arrivals_) place(moves[state].to);
    for (const MoveId state : departures) place(moves[state].from);
    for (const Link& link : links_) {
      if (is_needless(link)) continue;
      moves.push_back({moves[link.from].to, moves[link.to].from});
      built_.turns.push_back(link.turn);
    }
  }

  const Network& network_;
  bool parts_u_turns_;
  Graph graph_;
  TurnPrices prices_;
  States states_;
  TurnGraph built_;
  std::vector<std::uint32_t> ways_in_;
  std::vector<std::uint32_t> ways_out_;
  std::uint64_t turns_weighed_ = 0;
  /// Of the junction in hand.
  std::vector<MoveId> arrivals_;
  std::vector<Link> links_;
};

}  // namespace

std::vector<double> TurnGraph::weigh(const ArcWeights& weights) const {
  std::vector<double> weighed;
  weighed.reserve(moves.size());
  for (const Arc arc : arcs) weighed.push_back(weights[arc.index]);
  for (const Turn& one : turns) weighed.push_back(one.price);
  return weighed;
}

TurnGraph turn_graph_of(const Network& network, const TurnRules& rules, UTurns u_turns) {
  return TurnGraphBuilder(network, rules, u_turns).build();
}

}  // namespace arcwalk

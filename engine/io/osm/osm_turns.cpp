#include "io/osm/osm_turns.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <set>

#include "model/limits.hpp"

namespace arcwalk::io {
namespace {

/// Real restrictions have a few members. Many more would only let a small file take a long time.
constexpr std::size_t kMostMembers = 64;

class RestrictionMatcher {
 public:
  RestrictionMatcher(const OsmIds& ids, Network& network) : ids_(ids), network_(network) {}

  /// Adds a restriction. Gives what is wrong with it, or nothing if it is sound or concerns other streets.
  std::string_view add(const OsmRestriction& restriction) {
    const std::vector<const WayEdges*> sources = ways_here(restriction.from_ways);
    if (sources.empty() && !restriction.from_ways.empty()) return "";
    if (const std::string_view fault = fault_of_form(restriction); !fault.empty()) return fault;
    const std::vector<const WayEdges*> vias = ways_here(restriction.via_ways);
    const std::vector<const WayEdges*> targets = ways_here(restriction.to_ways);
    if (targets.empty() || vias.size() < restriction.via_ways.size())
      return restriction.rule == TurnRule::only ? "its only way on is not in the network" : "";

    std::size_t sources_met = 0;
    for (const WayEdges* source : sources) {
      bool meets = false;
      for (const OsmId start : std::set{source->first_node, source->last_node})
        meets = add_from(restriction, *source, start, vias, targets) || meets;
      sources_met += meets ? 1 : 0;
    }
    return sources_met == sources.size() ? "" : "its ways do not meet end to end";
  }

 private:
  /// The junction at which some rules begin, and their edges but for the last.
  using Approach = std::pair<NodeId, std::vector<EdgeId>>;

  static std::string_view fault_of_form(const OsmRestriction& restriction) {
    if (restriction.rule == TurnRule::unknown) return "its value begins with neither no_ nor only_";
    if (restriction.from_ways.empty()) return "it has no from way";
    if (restriction.to_ways.empty()) return "it has no to way";
    if (restriction.via_nodes.size() + (restriction.via_ways.empty() ? 0 : 1) != 1)
      return "it needs one via node, or else via ways";
    const std::size_t ways =
        restriction.from_ways.size() + restriction.via_ways.size() + restriction.to_ways.size();
    return ways > kMostMembers ? "it has too many ways" : "";
  }

  std::vector<const WayEdges*> ways_here(const std::vector<OsmId>& ways) const {
    std::vector<const WayEdges*> here;
    for (const OsmId way : ways) {
      if (const auto found = ids_.ways.find(way); found != ids_.ways.end()) here.push_back(&found->second);
    }
    return here;
  }

  static bool ends_at(const WayEdges& way, OsmId node) {
    return way.first_node == node || way.last_node == node;
  }

  /// Appends the edges of all the ways, one way after another, and moves `node` to the far end.
  bool pass_through(std::vector<const WayEdges*> ways, OsmId& node, std::vector<EdgeId>& path) {
    while (!ways.empty()) {
      const auto next =
          std::find_if(ways.begin(), ways.end(), [&](const WayEdges* way) { return ends_at(*way, node); });
      if (next == ways.end()) return false;
      const WayEdges& way = **next;
      count_work(way.edges.size());
      const bool forward = way.first_node == node;
      forward ? path.insert(path.end(), way.edges.begin(), way.edges.end())
              : path.insert(path.end(), way.edges.rbegin(), way.edges.rend());
      node = forward ? way.last_node : way.first_node;
      ways.erase(next);
    }
    return true;
  }

  /// The arcs of a way that lead to a node, passable or not.
  std::vector<Arc> arcs_into(const WayEdges& way, OsmId node) {
    count_work(way.edges.size());
    std::vector<Arc> arcs;
    for (const EdgeId edge : way.edges) {
      for (const Arc arc : {Arc::along(edge), Arc::against(edge)}) {
        if (ids_.nodes[network_.head(arc)] == node) arcs.push_back(arc);
      }
    }
    return arcs;
  }

  /// Adds the rules for arriving at one end of a from way. False when the other ways are not there.
  bool add_from(const OsmRestriction& restriction, const WayEdges& source, OsmId start,
                const std::vector<const WayEdges*>& vias, std::vector<const WayEdges*> targets) {
    if (vias.empty() && start != restriction.via_nodes.front()) return false;
    OsmId last = start;
    std::vector<EdgeId> path;
    if (!pass_through(vias, last, path)) return false;
    std::erase_if(targets, [&](const WayEdges* way) { return !ends_at(*way, last); });
    if (targets.empty()) return false;

    for (const Arc arrival : arcs_into(source, start)) {
      if (!network_.passable(arrival)) continue;
      Approach approach{network_.head(arrival), {arrival.edge()}};
      approach.second.insert(approach.second.end(), path.begin(), path.end());
      std::set<EdgeId> exits;
      for (const WayEdges* target : targets) {
        // A ring has two ends at one node, and going on round it is no U-turn.
        const bool turns_back = restriction.rule == TurnRule::no_u_turn && path.empty() && target == &source;
        for (const Arc entry : turns_back ? std::vector{arrival} : arcs_into(*target, last))
          exits.insert(entry.edge());
      }
      restriction.rule == TurnRule::only ? allow_only_these(approach, exits, *targets.front())
                                         : add_rules(approach, exits, false);
    }
    return true;
  }

  /// A network takes several `only` rules with one approach as a choice, as the exits of one relation are.
  /// Two relations bind each by itself, so an exit that either lacks is banned besides.
  void allow_only_these(const Approach& approach, std::set<EdgeId> exits, const WayEdges& target) {
    if (exits.empty()) exits.insert(target.edges.front());
    const auto [earlier, is_first] = only_exits_.try_emplace(approach, exits);
    if (is_first) return add_rules(approach, exits, true);
    std::set<EdgeId> lost = earlier->second;
    std::erase_if(lost, [&](EdgeId exit) { return exits.contains(exit); });
    add_rules(approach, lost, false);
  }

  void add_rules(const Approach& approach, const std::set<EdgeId>& exits, bool only) {
    for (const EdgeId exit : exits) {
      TurnRestriction rule{approach.second, approach.first, only};
      rule.edges.push_back(exit);
      count_work(rule.edges.size());
      // Both ways round a loop give the same rule.
      std::vector<TurnRestriction>& rules = network_.turn_restrictions;
      if (rules.empty() || rules.back() != rule) rules.push_back(std::move(rule));
    }
  }

  void count_work(std::size_t edges) { check_limit(kRestrictedEdges, work_ += edges); }

  const OsmIds& ids_;
  Network& network_;
  std::map<Approach, std::set<EdgeId>> only_exits_;
  std::uint64_t work_ = 0;
};

}  // namespace

void add_restrictions(const std::vector<OsmRestriction>& restrictions, const OsmIds& ids, Network& network) {
  constexpr std::size_t kNamed = 3;
  RestrictionMatcher matcher(ids, network);
  std::vector<std::string> named;
  std::size_t skipped = 0;
  for (const OsmRestriction& restriction : restrictions) {
    const std::string_view fault = matcher.add(restriction);
    if (!fault.empty() && ++skipped <= kNamed)
      named.push_back(fmt::format("relation {} ({})", restriction.id, fault));
  }
  if (skipped == 0) return;
  network.notes.push_back(fmt::format(
      "Skipped {} that cannot be followed: {}. A route may break {}: correct the map, or use --turns.",
      count_of(skipped, "turn restriction"), list_of(named, skipped), skipped == 1 ? "it" : "them"));
}

}  // namespace arcwalk::io

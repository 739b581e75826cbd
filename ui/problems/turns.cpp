#include "problems/turns.hpp"

#include <cmath>
#include <map>

#include "canvas/canvas.hpp"
#include "problems/route/turn_options.hpp"

namespace arcwalk::ui {
namespace {

/// The arc along an edge that leaves a node, or kNoArc where the edge does not touch it.
Arc arc_leaving(const Network& network, EdgeId edge, NodeId node) {
  return network.edges[edge].from == node ? Arc::along(edge)
         : network.edges[edge].to == node ? Arc::against(edge)
                                          : kNoArc;
}

void add_sign_for(const Network& network, const TurnRestriction& rule, std::vector<Drawing::Sign>& signs) {
  const Arc back = arc_leaving(network, rule.edges.front(), rule.via);
  if (back == kNoArc) return;
  Arc last = back.flipped();
  for (std::size_t i = 1; i < rule.edges.size() && last != kNoArc; ++i)
    last = arc_leaving(network, rule.edges[i], network.head(last));
  if (last != kNoArc)
    signs.push_back(
        {back.flipped(), last, rule.only ? Drawing::Sign::Kind::only : Drawing::Sign::Kind::banned});
}

}  // namespace

std::vector<io::TurnRow> listed_turns(const Request& request) {
  try {
    const std::optional<File> file = request.get(route::kTurnFile);
    return file ? io::read_turn_rows(*file) : std::vector<io::TurnRow>();
  } catch (const Error&) {
    return {};
  }
}

void set_listed_turns(App& app, const std::vector<io::TurnRow>& rows, const std::string& label) {
  app.set_option(route::kTurnFile,
                 rows.empty() ? std::nullopt : std::optional(io::write_turn_rows(rows, "turns.csv")), label);
}

Request with_turns_that_fit(const Request& request, const Network& network) {
  const std::optional<File> turns = request.get(route::kTurnFile);
  return turns ? request.with(route::kTurnFile, io::turns_that_fit(*turns, network)) : request;
}

std::vector<Drawing::Sign> signs_of(const Network& network, const Request& request) {
  std::vector<Drawing::Sign> signs;
  for (const TurnRestriction& rule : network.turn_restrictions) add_sign_for(network, rule, signs);
  const std::vector<io::TurnRow> rows = listed_turns(request);
  if (rows.empty()) return signs;
  std::map<std::string_view, std::vector<Arc>> arcs_from;
  for (const io::TurnRow& row : rows) arcs_from[row.via];
  for (Arc arc{0}; arc.edge() < network.edges.size(); ++arc.index) {
    if (const auto found = arcs_from.find(network.nodes[network.tail(arc)].name); found != arcs_from.end())
      found->second.push_back(arc);
  }
  for (const io::TurnRow& row : rows) {
    const auto kind = row.price == kBanned ? Drawing::Sign::Kind::banned : Drawing::Sign::Kind::priced;
    for (const Arc back : arcs_from[row.via]) {
      if (network.nodes[network.head(back)].name != row.from || !network.passable(back.flipped()) ||
          row.price == 0)
        continue;
      for (const Arc leaving : arcs_from[row.via]) {
        if (network.nodes[network.head(leaving)].name == row.to && network.passable(leaving))
          signs.push_back({back.flipped(), leaving, kind});
      }
    }
  }
  return signs;
}

std::string way_in_words(const Network& network, Arc leaving) {
  const std::string& name = network.edges[leaving.edge()].details().name;
  return !network.is_map ? network.nodes[network.head(leaving)].name
         : name.empty()  ? "an unnamed street"
                         : name;
}

std::string turn_in_words(App& app, Arc arriving, Arc leaving) {
  if (leaving == arriving.flipped()) return "U-turn";
  const Scene& scene = app.canvas().scene();
  const auto heading = [&](Arc arc, double from, double to) {
    return std::atan2(scene.along(arc, to).y - scene.along(arc, from).y,
                      scene.along(arc, to).x - scene.along(arc, from).x);
  };
  const double angle = turn_angle(heading(arriving, 0.99, 1), heading(leaving, 0, 0.01));
  constexpr double kLeastTurn = 0.785;
  const std::string way = angle > kLeastTurn ? "left" : angle < -kLeastTurn ? "right" : "straight on";
  return way + (app.network().is_map ? " into " : " to ") + way_in_words(app.network(), leaving);
}

}  // namespace arcwalk::ui

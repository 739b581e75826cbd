// How a draft finds the pieces of its flow that have come loose, and ties them on.

#include <algorithm>
#include <utility>

#include "problems/route/legal/draft.hpp"

namespace arcwalk::legal {
namespace {

/// How large a loose piece a change can see.
constexpr std::size_t kNearbyPiece = 3000;
/// The ways out of a piece that are looked at, and the best of those that are tried.
constexpr std::size_t kWaysSeen = 24;
constexpr std::size_t kWaysTried = 5;
/// A loose piece up to this size is also tried the other way round.
constexpr std::size_t kMostPlacesToTurn = 60;
constexpr int kMostRoundsOfJoining = 40;
constexpr std::size_t kNoLimit = ~std::size_t{0};

}  // namespace

bool Draft::join_pieces(const Progress& progress) {
  // Small pieces go first. They often join the larger ones on the way.
  std::size_t most_places = 64;
  for (int round = 0; round < kMostRoundsOfJoining; ++round) {
    const std::vector<PlaceId> pieces = pieces_of(problem_, counts());
    work_ += pieces.size() / 4;
    std::vector<bool> is_tried(pieces.size());
    is_tried[pieces[problem_.source]] = true;
    bool has_strays = false;
    for (MoveId move = 0; move < services_.size(); ++move) {
      const PlaceId place = problem_.graph.ends(move).from;
      if (services_[move] == 0 || is_tried[pieces[place]]) continue;
      if (progress.should_stop()) return false;
      is_tried[pieces[place]] = has_strays = true;
      const std::vector<PlaceId> piece = stray_piece_at(place, most_places);
      if (!piece.empty() && !tie_on(piece, kForbidden, 10 * kNearbyNodes))
        tie_on(piece, kForbidden, kNoLimit);
      keep();
    }
    if (!has_strays) break;
    most_places = std::min(8 * most_places, pieces.size());
  }
  return true;
}

std::vector<PlaceId> Draft::stray_piece_at(PlaceId place, std::size_t most, std::size_t goals) {
  seen_[place] = ++stamp_;
  queue_ = {place};
  bool has_duty = false;
  for (std::size_t next = 0; next < queue_.size(); ++next) {
    const PlaceId here = queue_[next];
    ++work_;
    if (goals > 0 && wanted_[here] == wanted_stamp_ && --goals == 0) return {};
    if (queue_.size() > most) return {};
    for (const Arc arc : problem_.graph.out(here)) {
      const PlaceId there = problem_.graph.head(arc);
      if (flow_.amount(arc.edge()) == 0) continue;
      has_duty = has_duty || services_[arc.edge()] > 0;
      if (std::exchange(seen_[there], stamp_) != stamp_) queue_.push_back(there);
    }
  }
  return has_duty && seen_[problem_.source] != stamp_ ? queue_ : std::vector<PlaceId>();
}

/// The flow hung together before, so each of its pieces now holds an end of a move that it has taken up or
/// given up. If one search finds all those ends, there is only one piece.
std::vector<PlaceId> Draft::stray_piece_since(Mark start) {
  ++wanted_stamp_;
  std::vector<PlaceId> ends;
  for (const IncrementalFlow::ArcChange& change : flow_.changes_since(start.flow)) {
    if ((change.amount_before == 0) == (flow_.amount(change.arc) == 0)) continue;
    for (const PlaceId place : {problem_.graph.ends(change.arc).from, problem_.graph.ends(change.arc).to}) {
      if (wanted_[place] == wanted_stamp_ || !is_in_flow(place)) continue;
      wanted_[place] = wanted_stamp_;
      ends.push_back(place);
    }
  }
  const std::uint64_t before = stamp_;
  for (const PlaceId place : ends) {
    if (seen_[place] > before) continue;
    std::vector<PlaceId> piece =
        stray_piece_at(place, kNearbyPiece, stamp_ == before && ends.size() > 1 ? ends.size() : 0);
    if (!piece.empty()) return piece;
  }
  return {};
}

bool Draft::is_in_flow(PlaceId place) const {
  const std::span<const Arc> arcs = problem_.graph.out(place);
  return std::any_of(arcs.begin(), arcs.end(), [&](Arc arc) { return flow_.amount(arc.edge()) > 0; });
}

/// Short paths from a piece to the rest of the flow, the most promising first.
std::vector<std::vector<MoveId>> Draft::ways_out_of(std::span<const PlaceId> piece) {
  ++stamp_;
  paths_.clear();
  for (const PlaceId place : piece) {
    seen_[place] = stamp_;
    paths_.add_source(place);
  }
  std::vector<std::pair<Cost, std::vector<MoveId>>> ways;
  // Once there is a way, the search does not go far for more.
  std::size_t looks_left = piece.size() + 8 * kWaysSeen;
  while (ways.size() < kWaysSeen && (ways.empty() || looks_left > 0)) {
    const PlaceId place = paths_.settle_next();
    if (place == kNoNode) break;
    work_ += 2;
    looks_left -= looks_left > 0 ? 1 : 0;
    if (seen_[place] == stamp_ || problem_.parts[place] != problem_.parts[piece.front()] ||
        !is_in_flow(place))
      continue;
    const PlaceId before = problem_.graph.tail(paths_.link(place));
    if (seen_[before] != stamp_ && is_in_flow(before)) continue;
    auto& [promise, moves] = ways.emplace_back();
    for (const Arc arc : paths_.path(place)) {
      promise += flow_.reduced_cost(arc.edge());
      moves.push_back(arc.edge());
    }
  }
  std::stable_sort(ways.begin(), ways.end(), [](const auto& a, const auto& b) { return a.first < b.first; });
  std::vector<std::vector<MoveId>> best;
  for (std::size_t i = 0; i < std::min(ways.size(), kWaysTried); ++i)
    best.push_back(std::move(ways[i].second));
  return best;
}

/// Has every service of a piece done by another move. False when one cannot be.
bool Draft::turn_round_piece(std::span<const PlaceId> piece) {
  std::vector<MoveId> served;
  for (const PlaceId place : piece) {
    for (const Arc arc : problem_.graph.out(place)) {
      if (arc.reversed()) continue;
      untie(arc.edge());
      served.insert(served.end(), services_[arc.edge()], arc.edge());
    }
  }
  return std::all_of(served.begin(), served.end(), [&](MoveId move) { return hand_over(move); });
}

/// Joins a piece to the rest in the cheapest of a few ways: by a tie, or by turning it round and perhaps a
/// tie.
bool Draft::tie_on(std::span<const PlaceId> piece, Cost most_cost, std::size_t most_nodes, bool may_turn) {
  const Mark start = mark();
  const std::vector<std::vector<MoveId>> ways = ways_out_of(piece);
  const auto attempt = [&](std::size_t way, Cost limit) {
    if (way < ways.size()) {
      for (const MoveId move : ways[way]) set_duties(move, services_[move], true);
      return flow_.settle_nearby(limit, most_nodes);
    }
    if (!turn_round_piece(piece) || !flow_.settle_nearby(limit, most_nodes)) return false;
    const MoveId served = duty_log_.back().move;
    const std::vector<PlaceId> turned = stray_piece_at(problem_.graph.ends(served).from, kNearbyPiece);
    return turned.empty() || tie_on(turned, limit, most_nodes, false);
  };
  std::optional<std::size_t> best;
  Cost limit = most_cost;
  const std::size_t choices = ways.size() + (may_turn && piece.size() <= kMostPlacesToTurn ? 1 : 0);
  for (std::size_t way = 0; way < choices && limit >= start.flow.cost; ++way) {
    const bool works = attempt(way, limit);
    if (works && way + 1 == choices) return true;
    if (works) {
      best = way;
      limit = flow_.cost() - 1;
    }
    take_back(start);
  }
  if (best && attempt(*best, limit + 1)) return true;
  take_back(start);
  return false;
}

}  // namespace arcwalk::legal

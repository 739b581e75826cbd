#pragma once

// A route as directions that a person can follow.

#include <string>
#include <string_view>
#include <vector>

#include "io/exports/write.hpp"

namespace arcwalk::io {

enum class Turn : std::uint8_t {
  start,
  straight,
  bear_left,
  left,
  sharp_left,
  bear_right,
  right,
  sharp_right,
  back,
  unknown,  ///< The network has no positions.
  finish,
};

/// "Turn left".
std::string_view to_string(Turn turn);

/// One turn, and the stretch up to the next.
struct Cue {
  Turn turn = Turn::start;
  /// Its name, or else its class, as in "(footway)", or else empty.
  std::string street;
  NodeId from = 0;
  NodeId to = 0;
  /// In `cue_unit`: the stretch, and the route before it.
  double distance = 0;
  double before = 0;
  /// In a fleet: the stretch is served, and a refill comes before it.
  bool serves = false;
  bool refills = false;
};

/// Metres along the ground in a geographic network, whatever its weights; otherwise the weights' unit.
Unit cue_unit(const Network& network);

/// The cues of a route, the last of which is the finish. Following a street straight over a junction, or
/// round a bend where there is no other way, needs no cue, unless a fleet's work changes there.
std::vector<Cue> cues_of(const Network& network, const PlanToWrite& content, std::size_t index);

}  // namespace arcwalk::io

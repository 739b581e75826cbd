#pragma once

// What a reader decided about a file, and what it noticed in it. The check-up tells the user, and offers to
// read the file another way. Findings are never stored, and make no difference to what a network is.

#include <optional>
#include <string>
#include <vector>

#include "model/types.hpp"

namespace arcwalk {

/// Places of one kind on a map. All are counted, and the first few thousand are kept to be shown.
struct Spots {
  static constexpr std::size_t kMostKept = 5'000;

  std::size_t count = 0;
  std::vector<Point> places;

  void add(Point place) {
    if (++count <= kMostKept) places.push_back(place);
  }
};

/// Where a network's weights came from.
enum class Weighing : std::uint8_t {
  given,       ///< The format itself says.
  columns,     ///< The columns that their headings suggest.
  chosen,      ///< The column that the user named.
  measured,    ///< The lengths of the lines.
  to_measure,  ///< The same, once the reader has ended and all positions are known.
  ones,        ///< There were none, so each edge weighs 1.
};

/// What a benchmark's header says of the fleet that is to serve it.
struct FleetHeader {
  std::string depot;
  std::optional<double> capacity;
  std::optional<double> shift;
  std::optional<double> trip_cost;
  std::vector<std::string> tips;
};

struct Findings {
  /// The layer or sheet that was read, and all that might have been.
  std::string layer;
  std::vector<std::string> layers;
  /// The name of the coordinate system that the file was in.
  std::string coordinates;
  /// The file had lines, and the junctions were found from them.
  bool is_joined = false;

  Weighing weighing = Weighing::given;
  std::string weight_column;
  /// The weights look like something else, such as the width of a stroke.
  bool doubts_weights = false;
  std::string oneway_column;

  /// Loose ends that nearly meet another line, and the `--snap` that would join them all.
  Spots gaps;
  double closing_snap = 0;
  /// Where lines cross without a junction.
  Spots crossings;
  /// One edge for each pair that may be the same street, and whether the pairs were made one.
  std::vector<EdgeId> twins;
  bool twins_merged = false;

  std::optional<FleetHeader> fleet;

  bool operator==(const Findings&) const { return true; }
};

}  // namespace arcwalk

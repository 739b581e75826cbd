#pragma once

#include <functional>
#include <string>
#include <vector>

#include "look/theme.hpp"
#include "model/plan.hpp"

namespace arcwalk::ui {

/// What the canvas shows on top of the bare network. It says what, not how: the canvas sets passes side
/// by side, adds arrows, keeps labels apart and picks the level of detail.
struct Drawing {
  /// Edges in a colour of their own. Where two name one edge, the later wins.
  struct Highlight {
    enum class Style : std::uint8_t { solid, dashed, glow };

    std::vector<EdgeId> edges;
    Color color = 0;
    /// A glow is a wide band under whatever else is on the edge.
    Style style = Style::solid;
    /// Its entry in the legend, if any.
    std::string legend;
  };

  /// Arcs with their direction: a route, or a leg of one.
  struct Trail {
    std::vector<Arc> arcs;
    Color color = 0;
    std::string legend;
    /// For a pass along an edge that some trail has passed before. 0 is `color`.
    Color repeat_color = 0;
    std::string repeat_legend;
    /// It shows only as far as playback has got. Without `times`, the played trails one after another are
    /// `plan`.
    bool played = true;
    /// As a multiple of the usual width.
    float width = 1;
    /// For routes that run at the same time: when each arc ends. If one played trail has them, all must.
    std::vector<double> times;
    /// The arcs that only lead elsewhere, which are thin and dashed. Empty for none.
    std::vector<bool> is_passing;
  };

  struct Mark {
    NodeId node = 0;
    /// 0 leaves the node as it is, for a note alone.
    Color color = 0;
    /// A few words beside the node, such as "Depot" or a label of Dijkstra's.
    std::string note;
  };

  /// Places that need not be nodes, in the network's own coordinates.
  struct Spots {
    enum class Style : std::uint8_t { ring, square };

    std::vector<Point> places;
    Color color = 0;
    Style style = Style::ring;
    std::string legend;
  };

  /// A rule on going from one arc into another, which need not be the next.
  struct Sign {
    enum class Kind : std::uint8_t { banned, only, priced };

    Arc arriving;
    Arc leaving;
    Kind kind = Kind::banned;
  };

  /// What playback runs through, one route after another.
  Plan plan;
  /// What the trails' `times` measure.
  Unit unit_of_times = Unit::none;
  std::vector<Highlight> highlights;
  std::vector<Trail> trails;
  /// The earlier a mark, the surer its note is of a place. Of two colours for one node, the later wins.
  std::vector<Mark> marks;
  std::vector<Spots> spots;
  std::vector<Sign> signs;
  /// The arcs that begin at a barrier.
  std::vector<Arc> barriers;
  /// The text on an edge, asked for only when there is room. Without it, its weight, or on a map its name.
  std::function<std::string(EdgeId)> edge_label;
};

}  // namespace arcwalk::ui

#pragma once

// What OpenStreetMap's three formats share: elements go in, in any order, and a network comes out.

#include <map>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "io/osm/osm_tags.hpp"
#include "io/osm/osm_turns.hpp"
#include "io/read.hpp"
#include "streets/lines.hpp"

namespace arcwalk::io {

class BarrierCutter;

/// One of a way's nodes. Overpass's `out geom` gives its position in place, with or without its id.
struct WayNode {
  std::optional<OsmId> id;
  std::optional<Point> position;
};

struct OsmMember {
  bool is_way = false;
  OsmId id = 0;
  std::string_view role;
};

class OsmMap {
 public:
  /// Takes the profile from the options, and carries along each tag that they select by.
  explicit OsmMap(const ReadOptions& options);

  /// Throws a fault when the position is not on Earth.
  void add_node(OsmId id, Point position, Tags tags = {});
  void add_way(OsmId id, std::span<const WayNode> nodes, Tags tags);
  void add_relation(OsmId id, std::span<const OsmMember> members, Tags tags);
  /// Takes a remark from Overpass. Throws a fault when it says that the reply is partial.
  void add_remark(std::string_view remark);

  /// The streets that are open to the profile, from junction to junction, in metres. A way is cut at a
  /// barrier, and where the file lacks one of its nodes. Throws a fault, saying why, when there are none.
  Network build() &&;

 private:
  struct OsmNode {
    OsmId id;
    Point position;
  };
  struct Way {
    OsmId id;
    std::vector<OsmId> nodes;
    Street street;
    bool is_roundabout = false;
  };
  /// The ways in the network as lines. Those of one way follow each other.
  struct Lines {
    std::vector<Line> lines;
    std::vector<const Way*> way_of_line;
    std::size_t ways_with_gaps = 0;
  };

  Street street_of(OsmId way, Tags tags, Passage passage);
  OsmId id_of(const WayNode& node);
  void add_restriction(OsmId id, std::span<const OsmMember> members, TurnRule rule);

  void adopt_bare_ways();
  void sort_nodes();
  /// kNoPoint for a node that the file lacks.
  PointId point_of(OsmId node) const;
  Lines lines_of_ways(BarrierCutter& barriers) const;
  std::unordered_map<OsmId, WayEdges> restricted_ways(const Lines& lines,
                                                      std::span<const EdgeId> first_edges) const;
  bool roundabouts_run_clockwise() const;
  std::string node_name(PointId point) const;
  void add_notes(const Lines& lines, const BarrierCutter& barriers);
  Error no_streets() const;

  Profile profile_;
  Network network_;
  std::vector<OsmNode> nodes_;
  std::vector<OsmId> barriers_;
  std::vector<Way> ways_;
  /// Ways without tags. They are the rims of the squares that name them, and streets only in a file where no
  /// way has tags, as from Overpass's `out skel`.
  std::vector<Way> bare_ways_;
  std::map<OsmId, Street> rims_;
  std::vector<OsmRestriction> restrictions_;
  /// What is open only at certain times, or shut only then.
  std::vector<OsmId> timed_ways_;
  std::vector<OsmId> timed_barriers_;
  std::vector<OsmId> timed_turns_;
  /// The ids made up for positions that came without one.
  std::map<std::pair<double, double>, OsmId> unnamed_;
  CarriedCount carried_;
  std::size_t way_nodes_ = 0;
  std::size_t highways_ = 0;
  bool has_way_tags_ = false;
  bool selects_by_use_ = false;
};

}  // namespace arcwalk::io

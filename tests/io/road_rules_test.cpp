// A map's rules, from its tags to the route that keeps them.

#include <doctest/doctest.h>

#include "arcwalk/arcwalk.hpp"
#include "documents/result.hpp"
#include "io/osm/osm_tags.hpp"
#include "io/text/strings.hpp"
#include "support/errors.hpp"
#include "support/files.hpp"
#include "support/networks.hpp"
#include "support/requests.hpp"

namespace arcwalk::test {
namespace {

/// A map on a grid of 3 × 3 nodes, numbered 1 2 3 from west to east in the south, up to 7 8 9 in the north.
class GridMap {
 public:
  /// Tags are written "key=value key=value".
  GridMap& node(int id, const std::string& tags) {
    node_tags_[id] = tags;
    return *this;
  }

  GridMap& way(int id, const std::string& nodes, const std::string& tags = "highway=residential") {
    body_ += "<way id='" + std::to_string(id) + "'>";
    for (const std::string_view node : io::words_of(nodes)) body_ += "<nd ref='" + std::string(node) + "'/>";
    body_ += xml_of(tags) + "</way>";
    return *this;
  }

  /// Members are written "from:w11 via:n2".
  GridMap& relation(const std::string& members, const std::string& tags) {
    body_ += "<relation id='" + std::to_string(++relations_) + "'>";
    for (const std::string_view member : io::words_of(members)) {
      const std::vector<std::string_view> parts = io::split(member, ":");
      body_ += "<member role='" + std::string(parts[0]) + "' type='" + (parts[1][0] == 'w' ? "way" : "node") +
               "' ref='" + std::string(parts[1].substr(1)) + "'/>";
    }
    body_ += xml_of(tags) + "</relation>";
    return *this;
  }

  GridMap& rule(const std::string& members, const std::string& value) {
    return relation(members, "type=restriction restriction=" + value);
  }

  Network network(const io::ReadOptions& options = {.profile = "drive"}) const {
    std::string xml = "<osm>";
    for (int id = 1; id <= 9; ++id) {
      xml += "<node id='" + std::to_string(id) + "' lat='0.00" + std::to_string((id - 1) / 3) +
             "' lon='0.00" + std::to_string((id - 1) % 3) + "'>" +
             (node_tags_.contains(id) ? xml_of(node_tags_.at(id)) : "") + "</node>";
    }
    Progress progress;
    return io::read_network({"grid.osm", xml + body_ + "</osm>"}, options, progress);
  }

 private:
  static std::string xml_of(const std::string& tags) {
    std::string xml;
    for (const std::string_view tag : io::words_of(tags))
      xml += "<tag k='" + std::string(io::split(tag, "=")[0]) + "' v='" +
             std::string(io::split(tag, "=")[1]) + "'/>";
    return xml;
  }

  std::map<int, std::string> node_tags_;
  std::string body_;
  int relations_ = 0;
};

/// In sides of the grid's squares.
long blocks_in(const Json& cost) { return std::lround(cost.get<double>() / 111.195); }

bool notes(const Network& network, const std::string& words) {
  return std::any_of(network.notes.begin(), network.notes.end(),
                     [&](const std::string& note) { return io::contains(note, words); });
}

std::string nodes_walked(const Json& result) {
  std::string nodes;
  for (const Json& node : result["walk"]["nodes"]) nodes += node.get<std::string>();
  return nodes;
}

/// For walk, bike and drive in turn: x where a test of some tags holds, and . where it does not.
std::string for_each_profile(const std::string& text, bool (*holds)(io::Tags, io::Profile)) {
  std::vector<io::Tag> tags;
  for (const std::string_view tag : io::words_of(text))
    tags.push_back({io::split(tag, "=")[0], io::split(tag, "=")[1]});
  std::string signs;
  for (const io::Profile profile : {io::Profile::walk, io::Profile::bike, io::Profile::drive})
    signs += holds(tags, profile) ? 'x' : '.';
  return signs;
}

TEST_CASE("a barrier stops the profiles that its kind and its tags say") {
  const std::vector<std::array<const char*, 2>> cases{
      {"..x", "barrier=bollard"},
      {"...", "barrier=bollard bollard=rising"},
      {"...", "barrier=bollard motor_vehicle=yes"},
      {"...", "barrier=block access=yes"},
      {"..x", "barrier=chain"},
      {".xx", "barrier=stile"},
      {"..x", "barrier=kissing_gate bicycle=yes"},
      {"..x", "barrier=cycle_barrier bicycle=dismount"},
      {"xxx", "barrier=fence"},
      {"...", "barrier=gate"},
      {"...", "barrier=cattle_grid"},
      {"xxx", "barrier=gate access=private"},
      {".xx", "barrier=gate access=no foot=yes"},
      {"x..", "barrier=gate foot=no"},
      {"..x", "barrier=lift_gate motorcar=psv"},
      {"xxx", "barrier=gate access=yes locked=yes"},
      {"...", "barrier=no access=no"},
      {"...", "highway=crossing bicycle=no"},
  };
  for (const auto& one : cases) {
    const std::string tags = one[1];
    CAPTURE(tags);
    CHECK(for_each_profile(tags, io::is_barrier_to) == one[0]);
  }
}

TEST_CASE("access varies with time for the profiles that a condition names") {
  CHECK(for_each_profile("access:conditional=no", io::varies_with_time) == "xxx");
  CHECK(for_each_profile("seasonal=summer", io::varies_with_time) == "xxx");
  CHECK(for_each_profile("motor_vehicle:forward:conditional=no", io::varies_with_time) == "..x");
  CHECK(for_each_profile("oneway:conditional=yes", io::varies_with_time) == ".xx");
  CHECK(for_each_profile("restriction:bicycle:conditional=no_left_turn", io::varies_with_time) == ".x.");
  CHECK(for_each_profile("maxspeed:conditional=30 hgv:conditional=no seasonal=no", io::varies_with_time) ==
        "...");
  const Network network = GridMap()
                              .way(11, "1 2", "highway=residential seasonal=yes")
                              .way(12, "2 3", "highway=service access=no access:conditional=yes")
                              .network();
  CHECK(notes(network, "conditional or seasonal at 2 streets (such as way 11)"));
}

TEST_CASE("each side of a barrier is covered up to it, and nothing gets through") {
  GridMap ring;
  ring.node(2, "barrier=bollard").way(11, "1 2 3").way(12, "3 6 5 4 1");
  CHECK(blocks_in(solve(ring.network())["cost"]) == 12);
  CHECK(blocks_in(solve(ring.network({}))["cost"]) == 6);
  CHECK(blocks_in(solve(ring.network({.profile = "any"}))["cost"]) == 6);
  CHECK(blocks_in(solve(ring.network(), R"({"verb": "path", "from": "1", "to": "3"})")["interval"][0]) == 4);

  // At a junction it parts all the streets, and the last of them is then out of reach.
  const Network fork = ring.way(13, "2 8").network();
  CHECK(std::count_if(fork.nodes.begin(), fork.nodes.end(),
                      [](const Node& node) { return node.is_barrier; }) == 3);
  const Json result = solve(fork);
  CHECK(result["left_out"] == Json::array({3}));
  CHECK(result["left_out_by_barriers"] == result["left_out"]);
  CHECK(io::contains(words_of(result), "Barriers cut off 1 of them"));
}

/// A crossing at 5, with four dead ends.
GridMap crossing() { return GridMap().way(11, "2 5").way(12, "5 4").way(13, "5 8").way(14, "5 6"); }

TEST_CASE("a route keeps the restrictions of its profile, unless it is told to ignore them") {
  GridMap map = crossing()
                    .rule("from:w11 via:n5 to:w13", "only_straight_on")
                    .rule("from:w13 via:n5 to:w12", "no_right_turn");
  const Json legal = solve(map.network(), R"({"depot": "2"})");
  CHECK(nodes_walked(legal) == "258565452");
  CHECK(io::contains(words_of(legal), "It is no longer than with no turn rules."));

  map.rule("from:w13 via:n5 to:w14", "no_left_turn").rule("from:w13 via:n5 to:w11", "no_straight_on");
  CHECK(error_from([&] { solve(map.network(), R"({"depot": "8", "end": "2"})"); }).code() ==
        ErrorCode::no_solution);
  const Json ignoring = solve(map.network(), R"({"depot": "2", "ignore_turns": true})");
  CHECK(blocks_in(ignoring["cost"]) == 8);
  CHECK(io::contains(words_of(ignoring), "turn rules are ignored"));
  CHECK(io::contains(words_of(ignoring), "breaks a turn restriction"));
  CHECK(solve(map.network({}), R"({"depot": "2"})")["warnings"].empty());
}

TEST_CASE("the answer says what the rules cost, and which streets they put out of reach") {
  GridMap map = crossing()
                    .rule("from:w11 via:n5 to:w12", "only_left_turn")
                    .rule("from:w13 via:n5 to:w12", "only_right_turn");
  const Json longer = solve(map.network(), R"({"depot": "2"})");
  CHECK(blocks_in(longer["cost"]) == 10);
  CHECK(blocks_in(longer["without_turn_rules"]["cost"]) == 8);
  CHECK(io::contains(words_of(longer), "It is 222.4 m longer than with no turn rules."));

  const Json less = solve(map.rule("from:w14 via:n5 to:w14", "only_u_turn").network(), R"({"depot": "2"})");
  CHECK(less["left_out_by_turns"] == Json::array({3}));
  CHECK(less["left_out"] == less["left_out_by_turns"]);
  CHECK(io::contains(words_of(less), "as the turn rules leave no way there"));
}

TEST_CASE("one `only` relation may have two exits, and two relations both bind") {
  const std::string ends = R"({"depot": "2", "end": "any"})";
  CHECK(
      solve(crossing().rule("from:w11 via:n5 to:w12 to:w13", "only_straight_on").network(), ends)["left_out"]
          .empty());
  GridMap both = crossing()
                     .rule("from:w11 via:n5 to:w12", "only_left_turn")
                     .rule("from:w11 via:n5 to:w13", "only_straight_on");
  CHECK(nodes_walked(solve(both.network(), ends)) == "25");
}

TEST_CASE("via ways may be listed in any order, and drawn in any direction") {
  GridMap map;
  map.way(11, "1 2")
      .way(12, "5 2", "highway=residential oneway=-1")
      .way(13, "5 8")
      .way(14, "8 9")
      .way(15, "9 6 3 2");
  const Network network = map.rule("from:w11 via:w13 via:w12 to:w14", "no_right_turn").network();
  CHECK(network.turn_restrictions == std::vector<TurnRestriction>{{{0, 1, 2, 3}, 1, false}});
  // It may turn back at the end of the via ways, and then it has not come along them.
  CHECK(nodes_walked(solve(network, R"({"depot": "1"})")) == "125858921");
}

TEST_CASE("a ban on U-turns along a ring lets the route go on round it") {
  const Network network =
      GridMap().way(11, "1 2 5 4 1").way(12, "5 6").rule("from:w11 via:n1 to:w11", "no_u_turn").network();
  CHECK(network.turn_restrictions == std::vector<TurnRestriction>{{{0, 0}, 0, false}, {{1, 1}, 0, false}});
}

TEST_CASE("a malformed restriction is skipped aloud, and one for other streets or vehicles in silence") {
  const auto note_on = [](const std::string& members, const std::string& tags) {
    const Network network = crossing()
                                .way(15, "7 8 9")
                                .way(16, "5 1", "highway=footway")
                                .relation(members, "type=restriction " + tags)
                                .network();
    CHECK(network.turn_restrictions.empty());
    return network.notes.empty() ? "" : network.notes.front();
  };
  const std::string ban = "restriction=no_left_turn";
  CHECK(io::contains(note_on("from:w13 via:n8 to:w15", ban), "relation 1 (its ways do not meet end to end)"));
  CHECK(io::contains(note_on("from:w11 to:w12", ban), "one via node"));
  CHECK(io::contains(note_on("from:w11 via:n5 via:w13 to:w12", ban), "one via node"));
  CHECK(io::contains(note_on("via:n5 to:w12", ban), "no from way"));
  CHECK(io::contains(note_on("from:w11 via:n5", ban), "no to way"));
  CHECK(io::contains(note_on("from:w11 via:n5 to:w12", "restriction=left"), "neither no_ nor only_"));
  CHECK(io::contains(note_on("from:w11 via:n5 to:w16", "restriction=only_left_turn"), "not in the network"));
  CHECK(io::contains(note_on("from:w11 via:n5 to:w12", "restriction:conditional=no_left_turn"),
                     "conditional or seasonal"));
  CHECK(note_on("from:w11 via:n5 to:w16", ban).empty());
  CHECK(note_on("from:w11 via:n5 to:w12", "restriction:hgv=no_left_turn").empty());
  CHECK(note_on("from:w11 via:n5 to:w12", ban + " except=psv;motorcar").empty());
}

TEST_CASE("every other problem says that it does not obey the map's restrictions") {
  const Network network = crossing().rule("from:w11 via:n5 to:w12", "no_left_turn").network();
  for (const std::string options :
       {R"({"verb": "sweep"})", R"({"verb": "apriori"})", R"({"priority": ["4"]})",
        R"({"verb": "path", "from": "2", "to": "8"})"}) {
    CAPTURE(options);
    CHECK(io::contains(words_of(solve(network, options)), "does not obey the map's turn restrictions"));
  }
  CHECK(io::contains(words_of(solve(network, R"({"verb": "path", "from": "2", "to": "4"})")),
                     "makes 1 forbidden turn."));
}

TEST_CASE("a square's rim is an optional link, as a closed way or as a multipolygon") {
  GridMap area = GridMap().way(11, "1 2").way(12, "6 9");
  GridMap multipolygon = area;
  area.way(13, "2 3 6 5 2", "highway=pedestrian area=yes");
  multipolygon.way(13, "2 3 6", "")
      .way(14, "6 5 2", "")
      .way(15, "7 8", "")
      .relation("outer:w13 outer:w14", "type=multipolygon highway=pedestrian");
  for (const GridMap& map : {area, multipolygon}) {
    const Json result = solve(map.network({}));
    CHECK(blocks_in(result["cost"]) == 8);
    CHECK(blocks_in(result["required_length"]) == 2);
    CHECK(map.network({}).edges.size() == 4);
    CHECK(map.network().edges.size() == 2);
  }
}

TEST_CASE("streets are chosen by any tag, and keep their numbers") {
  GridMap map;
  map.way(11, "1 2", "highway=residential name=Ash lit=yes")
      .way(12, "2 5", "highway=footway footway=sidewalk");
  map.way(13, "2 3", "highway=service service=driveway")
      .way(14, "1 4", "highway=service service=alley lit=no;yes");
  const auto services = [&](const io::ReadOptions& options) {
    std::string letters;
    for (const Edge& edge : map.network(options).edges) letters += "roc"[static_cast<int>(edge.service)];
    return letters;
  };
  CHECK(crossing().network({.closed = {"use=square"}}).edges.size() == 4);
  CHECK(services({.cover = io::Cover::all}) == "rrrr");
  CHECK(services({.cover = io::Cover::streets}) == "roor");
  CHECK(services({.optional = {"highway=Service, footway"}}) == "rooo");
  CHECK(services({.optional = {"lit=yes"}, .closed = {"name=Ash", "service=*"}}) == "crcc");
  CHECK(notes(map.network({.closed = {"lit=maybe"}}), "--closed \"lit=maybe\" selects no street"));
  CHECK_REFUSED(map.network({.optional = {"highway"}}), "such as highway=service,track");
  CHECK_REFUSED(map.network({.closed = {"highway=a,"}}), "--closed takes");
}

TEST_CASE("an edge list is chosen from by its columns") {
  const File list{"a.csv", "from,to,weight,Road Class\na,b,1,\"A, main\"\nb,c,2,B\n"};
  CHECK(solve(list, R"({"optional": "road_class=b"})")["cost"] == 2);
  CHECK(solve(list, R"({"closed": ["Road Class=\"A, main\""]})")["cost"] == 4);
  CHECK_REFUSED(solve(list, R"({"optional": "kind=B"})"), "Use one of \"Road Class\"");
  CHECK(io::contains(words_of(solve(list, R"({"cover": "streets"})")), "changes nothing"));
}

TEST_CASE("turns are priced by their angle, and a U-turn as the turn across the traffic") {
  const Network block = GridMap().way(11, "1 2").way(12, "2 5").way(13, "5 4").way(14, "4 1").network();
  CHECK(nodes_walked(solve(block, R"({"turn_costs": [30, 10]})")) == "14521");
  CHECK(nodes_walked(solve(block, R"({"turn_costs": [10, 30]})")) == "12541");
  CHECK(solve(block, R"({"turn_costs": [10, 30]})")["turn_cost"] == 30);

  GridMap lane = GridMap().way(11, "1 2").way(12, "2 3");
  CHECK(solve(lane.network(), R"({"turn_costs": [30, 10]})")["turn_cost"] == 30);
  CHECK(solve(lane.network(), R"({"turn_costs": [30, 10], "keep": "left"})")["turn_cost"] == 10);
  CHECK(solve(lane.network(), R"({"turn_costs": [30, 10], "u_turns": 2.5})")["turn_cost"] == 2.5);
  const std::string roundabout = "highway=primary junction=roundabout";
  CHECK(GridMap(lane).way(13, "5 8 9 6 5", roundabout).network().keeps_left);
  CHECK_FALSE(GridMap(lane).way(13, "5 6 9 8 5", roundabout).network().keeps_left);
  CHECK_REFUSED(solve_text("from,to\na,b\n", R"({"turn_costs": [1, 2]})"), "needs the nodes' positions");
}

TEST_CASE("a turn file is refused at the line that is wrong") {
  const auto with_turns = [](const std::string& rows) {
    return solve(network_from("from,to,weight\na,b,1\nb,c,1\nc,a,1\nc,d,1\n"), Json{{"turns", rows}}.dump());
  };
  CHECK(with_turns("To;Via;From;Cost\nc;d;c;2,5\n")["turn_cost"] == 2.5);
  CHECK(with_turns("from,via,to,cost\n")["cost"] == 5);
  CHECK_REFUSED(with_turns("from,via,to,cost\nc,d,c,NO\n"),
                "no legal route from a and back can cover edge c–d");
  CHECK_REFUSED(with_turns("from,via,to,cost\na,b,x,1\n"),
                "line 2: a turn cannot be placed. The name \"x\" is not a node");
  CHECK_REFUSED(with_turns("from,via,to,cost\na,b,d,1\n"), "line 2: no edge joins \"d\" to \"b\"");
  CHECK_REFUSED(with_turns("from,via,to,cost\na,b,c,-1\n"), "line 2: the cost is \"-1\"");
  CHECK_REFUSED(with_turns("from,via,to,cost\na,b,c,\n"), "line 2: the cost is");
  CHECK_REFUSED(with_turns("from,via,to,cost\na,b,c,1\na,b,c,no\n"),
                "line 3: line 2 gives this turn another cost");
  CHECK_REFUSED(with_turns(" "), "starts with the header from,via,to,cost");
  CHECK_REFUSED(with_turns("from,via,to\na,b,c\n"), "no column \"cost\"");
}

TEST_CASE("turn rules work with α, show their steps, and survive weights that lie far apart") {
  const std::string lane =
      "from,to,weight,required\na,b,\"L(1,3)\",1\nb,c,1,0\nc,d,1,0\nd,b,1,0\nd,a,1e20,0\n";
  CHECK(solve_text(lane, R"({"alpha": 0.75, "u_turns": 2})")["cost"] == 7);
  const Json round = solve_text(lane, R"({"alpha": 0.75, "u_turns": 4, "steps": true})");
  CHECK((round["cost"] == 8 && round["status"] == "optimal" && round["turn_cost"] == 0));
  const Json priced = solve_text(lane, R"({"u_turns": 2, "steps": true})");
  CHECK(priced["steps"].back()["title"] == "The route weighs 6");
}

TEST_CASE("passes that are no whole number are refused, and other problems say that they ignore the column") {
  CHECK(solve_text("from,to,weight,passes\na,b,1,3.0\nb,c,10,0\n")["cost"] == 4);
  CHECK(solve_text("from,to,weight,Passes\na,b,1,3\n", R"({"both_sides": true})")["cost"] == 6);
  CHECK_REFUSED(solve_text("from,to,passes\na,b,1.5\n"), "line 2: edge a–b has \"1.5\" as its passes");
  CHECK(io::contains(words_of(solve_text("from,to,passes\na,b,2\n", R"({"verb": "sweep"})")),
                     "whatever the column"));
}

TEST_CASE("a stored document keeps its barriers, its side of the road and its turn rules") {
  const File stored = project_file("tests/api/samples/turns-1.arcwalk.json");
  Progress progress;
  const Document document = api::read(stored, {}, progress);
  CHECK((document.network.keeps_left && document.network.nodes[3].is_barrier));
  CHECK(api::convert(document, {}, "again.arcwalk.json").file.bytes == stored.bytes);
  const Json result = result_json(document.network, "route",
                                  *api::solve(document.network, document.settings->request, progress));
  CHECK((result["cost"] == 14 && result["turn_cost"] == 6));
}

TEST_CASE("a question that cannot take a document's turn rules says so") {
  const File stored = project_file("tests/api/samples/turns-1.arcwalk.json");
  for (const Json& result :
       {arcwalk::solve("sweep", stored), arcwalk::solve("route", stored, {{"priority", {"c"}}})})
    CHECK(io::contains(words_of(result), "the document's --both-sides, --turns, --u-turns and --turn-costs"));
  CHECK(arcwalk::solve("route", stored)["warnings"].empty());
}

TEST_CASE("what cannot be covered or compared is blamed on its true cause") {
  const std::string ring = "from,to\na,b\nb,c\nc,a\n";
  CHECK_REFUSED(solve_text(ring, R"({"both_sides": true, "u_turns": "dead-ends"})"),
                "only if both its directions");
  CHECK(
      io::contains(words_of(solve_text(ring + "c,d\n", R"({"u_turns": 1e30})")), "Some turn costs too much"));
}

TEST_CASE_WITH_DATA("real maps by car and by bike get routes that are proven or close") {
  for (const char* name : {"osm/monaco.osm.gz", "osm/leeds-overpass.osm", "osm/helsinki.osm.pbf"}) {
    for (const char* profile : {"drive", "bike"}) {
      const Json result = solve(shared_data(name), Json{{"profile", profile}}.dump());
      CHECK(result["cost"].get<double>() <= 1.005 * result["lower_bound"].get<double>());
    }
  }
  Progress progress;
  CHECK_FALSE(io::read_network(shared_data("osm/krems.osm"), {}, progress).keeps_left);
}

}  // namespace
}  // namespace arcwalk::test

#include <doctest/doctest.h>

#include <array>

#include "io/osm/osm_tags.hpp"
#include "io/text/strings.hpp"
#include "packing.hpp"
#include "reading.hpp"
#include "support/errors.hpp"
#include "support/files.hpp"

namespace arcwalk::test {
namespace {

std::string town_xml(const std::string& more = "") {
  std::string text = project_file("tests/io/samples/town.osm").bytes;
  return text.insert(text.find("</osm>"), more);
}

std::string town_pbf(bool has_bollard = false) {
  using Numbers = std::vector<std::int64_t>;
  using Indexes = std::vector<std::uint32_t>;
  std::string strings;
  for (const char* text : {"", "highway", "residential", "name", "High Street", "service", "oneway", "-1",
                           "Mill Lane", "barrier", "bollard"}) {
    protozero::pbf_writer(strings).add_string(1, text);
  }
  const auto add = [](std::string& message, int field, const Numbers& steps) {
    protozero::pbf_writer(message).add_packed_sint64(field, steps.begin(), steps.end());
  };
  std::string group;
  std::string dense;
  add(dense, 1, {1, 1, 1, 1, 1});
  add(dense, 8, {0, 0, 0, 10000, 0});
  add(dense, 9, {0, 10000, 10000, -10000, 10000});
  const Indexes node_tags{0, 0, 0, 9, 10, 0, 0};
  if (has_bollard) protozero::pbf_writer(dense).add_packed_uint32(10, node_tags.begin(), node_tags.end());
  protozero::pbf_writer(group).add_message(2, dense);
  const auto add_way = [&](int id, const Numbers& steps, const Indexes& keys, const Indexes& values) {
    std::string way;
    protozero::pbf_writer(way).add_int64(1, id);
    protozero::pbf_writer(way).add_packed_uint32(2, keys.begin(), keys.end());
    protozero::pbf_writer(way).add_packed_uint32(3, values.begin(), values.end());
    add(way, 8, steps);
    protozero::pbf_writer(group).add_message(3, way);
  };
  add_way(10, {1, 1, 1}, {1, 3}, {2, 4});
  add_way(11, {5, -1, -2}, {1, 6}, {5, 7});
  add_way(12, {5, -2}, {1, 3}, {2, 8});
  std::string block;
  protozero::pbf_writer(block).add_message(1, strings);
  protozero::pbf_writer(block).add_message(2, group);
  return pbf_blob("OSMHeader", "") + pbf_blob("OSMData", block);
}

/// For walk, bike and drive in turn: = both ways, > forward, < backward, or . closed.
std::string passages(const std::string& text) {
  std::vector<io::Tag> tags;
  for (const std::string_view tag : io::words_of(text))
    tags.push_back({io::split(tag, "=")[0], io::split(tag, "=")[1]});
  std::string signs;
  for (const io::Profile profile : {io::Profile::walk, io::Profile::bike, io::Profile::drive}) {
    const io::Passage passage = io::passage_of(tags, profile);
    signs += ".><="[passage.forward + 2 * passage.backward];
  }
  return signs;
}

std::string restriction(const std::string& members, const std::string& tags) {
  std::string text = "<relation id='1'><tag k='type' v='restriction'/>" + tags;
  const std::vector<std::string_view> words = io::words_of(members);
  for (std::size_t i = 0; i < words.size(); i += 3) {
    text.append("<member role='").append(words[i]).append("' type='").append(words[i + 1]);
    text.append("' ref='").append(words[i + 2]).append("'/>");
  }
  return text + "</relation>";
}

TEST_CASE("ways become edges from junction to junction, in metres, that keep their shape") {
  const Network network = read(town_xml());
  CHECK(edges_of(network) == "1-2 111.195; 2-3 111.195; 5-2 222.39; 5-3 111.195");
  CHECK(network.edges[2].details().shape == std::vector<Point>{{0.001, 0.001}});
  CHECK(network.edges[1].details().name == "High Street");
  CHECK(network.edges[2].attribute(0) == "service");
  CHECK((network.geographic && network.is_map && network.unit == Unit::metres));
  CHECK(holds(network.credit, "OpenStreetMap"));
  CHECK(holds(edges_in(town_xml(), {.profile = "drive"}), "2>5 222.39"));
}

TEST_CASE("XML, gzip, PBF and Overpass's JSON give the same network") {
  const std::string xml = town_xml();
  for (const char* profile : {"walk", "drive"}) {
    const Network network = read(xml, {.profile = profile});
    CHECK(read(gzip(xml), {.profile = profile}) == network);
    CHECK(read(gzip(xml.substr(0, 99)) + gzip(xml.substr(99)), {.profile = profile}) == network);
    CHECK(read(town_pbf(), {.profile = profile}) == network);
    CHECK(read(project_file("tests/io/samples/town-overpass.json").bytes, {.profile = profile}) == network);
  }
}

TEST_CASE("each format gives a node's barrier") {
  const io::ReadOptions by_car{.profile = "drive"};
  const Network network =
      read(town_xml("<node id='4' lat='0.001' lon='0.001'><tag k='barrier' v='bollard'/></node>"), by_car);
  CHECK(holds(edges_of(network), "2>4_2 "));
  CHECK(read(town_pbf(true), by_car) == network);
  std::string json = project_file("tests/io/samples/town-overpass.json").bytes;
  json.insert(json.rfind(']'),
              R"(,{"type": "node", "id": 4, "lat": 0.001, "lon": 0.001, "tags": {"barrier": "bollard"}})");
  CHECK(read(json, by_car) == network);
}

TEST_CASE("a map that is cut short anywhere is an error, never a smaller map") {
  for (const std::string& whole : {town_xml(), gzip(town_xml()), town_pbf(),
                                   project_file("tests/io/samples/town-overpass.json").bytes}) {
    for (std::size_t size = 0; size + 1 < whole.size(); ++size) {
      CAPTURE(size);
      CHECK_THROWS_AS(read(whole.substr(0, size)), Error);
    }
    CHECK_REFUSED(read(whole.substr(0, whole.size() - 20)), "cut short");
  }
}

TEST_CASE("Overpass's remark on a partial reply is an error") {
  CHECK_REFUSED(read(town_xml("<remark>runtime error: Query timed out</remark>")), "incomplete");
  CHECK_REFUSED(read(R"({"elements": [], "remark": "runtime error: out of memory"})"), "out of memory");
}

TEST_CASE("deleted and repeated objects are skipped, and a way is cut where a node is missing") {
  const std::string road = "<tag k='highway' v='road'/></way>";
  const Network town = read(town_xml());
  CHECK(read(town_xml("<way id='13' action='delete'><nd ref='1'/><nd ref='4'/>" + road)) == town);
  CHECK(read(town_xml("<way id='12'><nd ref='5'/><nd ref='3'/>" + road)) == town);
  const Network cut =
      read(town_xml("<way id='13'><nd ref='3'/><nd ref='99'/><nd ref='1'/><nd ref='5'/>" + road));
  CHECK(edges_of(cut) == edges_of(town) + "; 1-5 248.64");
  CHECK(has_note(cut, "lacks some nodes of 1 way"));
}

TEST_CASE("out geom joins ways by their positions, and ways without any tags are streets") {
  const Network network = read(R"({"elements": [
    {"type": "way", "id": 1, "geometry": [{"lat": 0, "lon": 0}, {"lat": 0, "lon": 1}, {"lat": 0, "lon": 2}]},
    {"type": "way", "id": 2, "geometry": [null, {"lat": 1, "lon": 1}, {"lat": 0, "lon": 1}]}]})");
  CHECK(edges_of(network) == "p1-p2 111195.08; p2-p3 111195.08; p4-p2 111195.08");
  CHECK(has_note(network, "no tags"));
}

TEST_CASE("a map without streets says why") {
  const std::string way = "<way id='1'><nd ref='1'/><nd ref='2'/><tag k='highway' v='steps'/></way>";
  CHECK_REFUSED(read("<osm>" + way + "</osm>"), "without their nodes");
  CHECK_REFUSED(read("<osm>" + way + "</osm>", {.profile = "drive"}), "--profile");
  CHECK_REFUSED(read("<osm/>"), "tagged highway");
  CHECK_REFUSED(read("<osm>\n<node id='1' lat='95' lon='0'/></osm>"), "line 2: node 1");
  CHECK_REFUSED(read(town_xml(), {.profile = "horse"}), "walk, bike, drive or any");
  CHECK_REFUSED(read(town_xml(), {.weight = "length"}), "--weight has no meaning");
}

TEST_CASE("profiles follow OpenStreetMap's rules on access and direction") {
  const std::vector<std::array<const char*, 2>> cases{
      {"===", "highway=residential"},
      {"..>", "highway=motorway"},
      {"..=", "highway=motorway oneway=no"},
      {"..=", "highway=trunk motorroad=yes"},
      {"=..", "highway=footway access=yes"},
      {"==.", "highway=footway bicycle=yes"},
      {".=.", "highway=cycleway"},
      {"==.", "highway=track"},
      {"===", "highway=track motor_vehicle=yes"},
      {"...", "highway=construction foot=yes"},
      {"=..", "highway=pedestrian area=yes"},
      {"...", "highway=service area=yes"},
      {"=..", "highway=residential access=psv"},
      {"==.", "highway=residential motor_vehicle=bus"},
      {"==.", "highway=service service=emergency_access"},
      {"===", "highway=service service=emergency_access motorcar=yes"},
      {"=..", "highway=residential smoothness=impassable"},
      {"...", "highway=residential impassable=yes"},
      {"==.", "highway=steps vehicle=destination"},
      {">..", "highway=steps conveying=forward"},
      {"<..", "highway=footway conveying=backward"},
      {">..", "highway=steps conveying=yes oneway=yes"},
      {"=..", "highway=steps conveying=reversible"},
      {"...", "highway=service access=private"},
      {"===", "highway=service access=destination"},
      {"=..", "highway=service access=no foot=designated"},
      {"=..", "highway=residential vehicle=no"},
      {"===", "highway=residential motor_vehicle=no motorcar=yes"},
      {"=.=", "highway=primary bicycle=use_sidepath"},
      {"=>>", "highway=residential oneway=yes"},
      {"=<<", "highway=residential oneway=-1"},
      {"=>>", "highway=primary junction=roundabout"},
      {"==>", "highway=residential oneway=yes oneway:bicycle=no"},
      {"==>", "highway=residential oneway=yes cycleway=opposite_lane"},
      {"==>", "highway=residential oneway=yes cycleway:left:oneway=-1"},
      {"==>", "highway=residential motor_vehicle:backward=no"},
      {"=..", "highway=primary oneway=reversible"},
      {">..", "highway=steps oneway:foot=yes"},
  };
  for (const auto& one : cases) {
    const std::string tags = one[1];
    CAPTURE(tags);
    CHECK(passages(tags) == one[0]);
  }
}

TEST_CASE("turn restrictions name edges, and bind the profiles that they are for") {
  const auto turns = [](const std::string& relation, const char* profile) {
    return read(town_xml(relation), {.profile = profile}).turn_restrictions;
  };
  const std::string no_left =
      restriction("from way 10 via node 3 to way 12",
                  "<tag k='restriction' v='no_left_turn'/><tag k='except' v='bicycle'/>");
  CHECK(turns(no_left, "drive") == std::vector<TurnRestriction>{{{1, 3}, 2, false}});
  for (const char* profile : {"walk", "bike", "any"}) CHECK(turns(no_left, profile).empty());
  const std::string only = "<tag k='restriction' v='only_right_turn'/>";
  CHECK(turns(restriction("from way 11 via way 12 to way 10", only), "bike") ==
        std::vector<TurnRestriction>{{{2, 3, 1}, 3, true}});
  CHECK(turns(restriction("from way 10 via node 3 to way 99", only), "drive").empty());
}

}  // namespace
}  // namespace arcwalk::test

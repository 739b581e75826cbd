#include <doctest/doctest.h>

#include "reading.hpp"
#include "support/errors.hpp"
#include "support/files.hpp"

namespace arcwalk::test {
namespace {

std::string graph(const std::string& kind, const std::string& edges) {
  return "<graphml><key id='w' for='edge' attr.name='weight'/><graph edgedefault='" + kind +
         "'><node id='a'/><node id='group'><graph><node id='b'/></graph></node>\n" + edges +
         "</graph></graphml>";
}

std::string drawn_node(const std::string& id, const std::string& label) {
  return "<node id='" + id +
         "'><data key='d'><y:ShapeNode><y:Geometry x='10' y='20' width='4' height='2'/><y:NodeLabel>" +
         label + "</y:NodeLabel></y:ShapeNode></data></node>";
}

std::string drawn_edge(const std::string& arrows, const std::string& label) {
  return "<edge source='n0' target='n1'><data key='d'><y:PolyLineEdge><y:Path><y:Point x='1' "
         "y='2'/></y:Path><y:Arrows " +
         arrows + "/><y:EdgeLabel>" + label + "</y:EdgeLabel></y:PolyLineEdge></data></edge>";
}

TEST_CASE("a directed graph's arcs are one-way, unless an edge says otherwise") {
  const std::string edges =
      "<edge source='a' target='b'><data key='w'>4±1</data></edge>"
      "<edge source='b' target='a' directed='false'><data key='w'> 2 </data></edge>";
  CHECK(edges_in(graph("directed", edges)) == "a>b [3, 5]; b-a 2");
  CHECK(edges_in(graph("undirected", edges)) == "a-b [3, 5]; b-a 2");
}

TEST_CASE("OSMnx's two opposite arcs are one street, unless they are one-way") {
  const std::string text = project_file("tests/io/samples/osmnx.graphml").bytes;
  const Network network = read(text);
  CHECK(edges_of(network) == "1-2 71.5; 1>2 90; 2>1 90; 2-2 40");
  CHECK(network.edges[0].details().name == "Mill Lane / High Street");
  CHECK(network.edges[3].details().shape.size() == 2);
  CHECK((network.geographic && network.is_map && network.unit == Unit::metres));
  CHECK(edges_in(text, {.profile = "walk"}) == "1-2 71.5; 1-2 90; 2-1 90; 2-2 40");
  std::string projected = text;
  CHECK_FALSE(read(projected.replace(text.find("4326"), 4, "32632")).geographic);
}

TEST_CASE("a yEd drawing is read as it looks: labels, arrowheads, places and bends") {
  const Network network = read("<graphml><graph edgedefault='directed'>" + drawn_node("n0", "Mill") +
                               drawn_node("n1", "Church") + drawn_edge("source='none' target='none'", "3") +
                               drawn_edge("source='standard' target='none'", "2,5") + "</graph></graphml>");
  CHECK(edges_of(network) == "Mill-Church 3; Church>Mill 2.5");
  CHECK(network.nodes[0].position == Point{12, -21});
  CHECK(network.edges[0].details().shape == std::vector<Point>{{1, -2}});
}

TEST_CASE("a faulty graph names the line") {
  const std::string plain = "<edge source='a' target='b'/>";
  CHECK(has_note(read(graph("undirected", plain)), "every edge weighs 1"));
  CHECK_REFUSED(
      read(graph("undirected", plain + "<edge source='a' target='b'><data key='w'>1</data></edge>")),
      "line 2: the edge has no weight");
  CHECK_REFUSED(read(graph("undirected", "<edge source='a' target='z'/>")),
                "line 2: the edge's target \"z\"");
  CHECK_REFUSED(read(graph("undirected", "<node id='a'/>")), "line 2: the node's id");
  CHECK_REFUSED(read(graph("undirected", "<hyperedge/>")), "hyperedge");
  CHECK_REFUSED(read(graph("undirected", "<edge>")), "not well-formed");
  CHECK_REFUSED(read(graph("undirected", "")), "3 nodes and no edges");
}

}  // namespace
}  // namespace arcwalk::test

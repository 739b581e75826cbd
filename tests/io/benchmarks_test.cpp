#include <doctest/doctest.h>

#include "reading.hpp"
#include "support/errors.hpp"
#include "support/files.hpp"

namespace arcwalk::test {
namespace {

std::string sample(const std::string& name) { return project_file("tests/io/samples/" + name).bytes; }

TEST_CASE("Corberán's format gives windy, one-way and optional edges, and positions") {
  const Network network = read(sample("corberan.txt") +
                               "componentes (antes de a\xF1"
                               "adir): 1\n");
  CHECK(edges_of(network) == "1-2 4/6; 3>2 5; 3-1 7 optional");
  CHECK(network.nodes[2].position == Point{5, 9});
  CHECK(network.notes.empty());
}

TEST_CASE("a Corberán file that is cut short is refused") {
  const std::string text = sample("corberan.txt");
  CHECK_REFUSED(read(text.substr(0, text.find("LISTA_ARISTAS_NOREQ"))), "promises 1 optional edges");
  CHECK_REFUSED(read(text.substr(0, text.find("7  7") + 1)), "line 10: the edge lacks its cost back");
}

TEST_CASE("a fleet's benchmark gives demands, service weights and one-way arcs, and its header the fleet") {
  const std::string text = sample("capacitated.txt");
  const Network network = read(text);
  CHECK(edges_of(network) == "1-2 4; 2>3 5; 3>1 2 optional");
  CHECK(network.attribute_names == std::vector<std::string>{"demand", "service_weight"});
  CHECK(network.edges[1].details().attributes == std::vector<std::string>{"7", "8"});
  const FleetHeader header = network.findings.fleet.value();
  CHECK(header.depot == "2");
  CHECK(header.capacity == 10);
  CHECK(header.shift == 200);
  CHECK(header.tips == std::vector<std::string>{"1", "3"});
  CHECK(!read(text.substr(0, text.find("DUMPING_SITES"))).findings.fleet.value().shift);
  CHECK(edges_in("NOMBRE : x\nVERTICES : 2\nARISTAS_REQ : 1\nCAPACIDAD : 5\nLISTA_ARISTAS_REQ :\n( 0, 1) "
                 "coste 3 demanda 2\nDEPOSITO : 0\n") == "0-1 3");
}

TEST_CASE("a fleet's benchmark that is cut short or damaged is refused") {
  const std::string text = sample("capacitated.txt");
  CHECK_REFUSED(read(text.substr(0, text.find("LIST_NOREQ_ARCS"))), "promises 1 optional arcs");
  CHECK_REFUSED(read(text.substr(0, text.find("demand 7"))), "line 14: an edge is written");
  CHECK_REFUSED(read(text + "CAPACITY : 11\n"), "line 19: \"CAPACITY\" stands twice");
  CHECK(read(text.substr(0, text.find("DEPOT"))).notes.at(0).starts_with("The file names no depot"));
}

TEST_CASE("demands and service weights follow the decimal mark, the unit and the cutting of a line") {
  using Cells = std::vector<std::string>;
  const auto cells = [](const Network& network, EdgeId edge) {
    return network.edges.at(edge).details().attributes;
  };
  CHECK(cells(read("from;to;weight;demand;service_weight\na;b;1,5;1.200;2,5\n"), 0) == Cells{"1200", "2,5"});
  CHECK(cells(read("from,to,weight,demand,service_weight\na,b,1,3,2\n", {.unit = io::GivenUnit::minutes}),
              0) == Cells{"3", "120"});
  const Network cut =
      read("wkt,demand\n\"LINESTRING (0 0, 300 0, 400 0)\",8\n\"LINESTRING (300 0, 300 500)\",1\n");
  CHECK(cells(cut, 0) == Cells{"6"});
  CHECK(cells(cut, 1) == Cells{"2"});
  CHECK(cells(cut, 2) == Cells{"1"});
}

TEST_CASE("DIMACS arcs are one-way, and its edges two-way") {
  CHECK(edges_in(sample("dimacs.gr")) == "1>2 4; 2>3 5; 3>1 6; 2>1 4");
  CHECK(edges_in("My graph\np edge 2 1\ne 1 2\n") == "1-2 1");
  const File positions{"co", "p aux sp co 3\nv 1 0 0\nv 2 5 7\nv 3 1 1\n"};
  CHECK(read(sample("dimacs.gr"), {.nodes = positions}).nodes[1].position == Point{5, 7});
}

TEST_CASE("a DIMACS file must keep its header's promise") {
  CHECK_REFUSED(read("p sp 2 2\na 1 2 4\n"), "cut short");
  CHECK_REFUSED(read("p sp 2 1\na 1 2\n"), "line 2");
  CHECK_REFUSED(read("p sp 2 1\na 1 3 4\n"), "from 1 to 2");
}

}  // namespace
}  // namespace arcwalk::test

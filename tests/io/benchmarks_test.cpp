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

// The parsers above `io`, and the solvers behind them.

#include "api/api.hpp"
#include "api/exercise_marks.hpp"
#include "api/link.hpp"
#include "arcwalk/arcwalk.hpp"
#include "io/places.hpp"
#include "parsers.hpp"

namespace arcwalk::test {
namespace {

constexpr std::size_t kMostSolvedEdges = 12;
constexpr double kSearchSeconds = 0.002;

void solve_and_write(const api::Document& document) {
  api::Request request = document.settings ? document.settings->request : api::Request();
  if (document.network.edges.size() > kMostSolvedEdges || request.days > 100) return;
  if (request.verb != api::Verb::tree && request.verb != api::Verb::path) request.time_limit = kSearchSeconds;
  Progress progress;
  const Json result = api::solve(document.network, request, progress);
  for (const char* name : {"out.csv", "out.geojson", "out.html"}) api::write(document, request, result, name);
}

/// Exercises 1 to 8, each of another kind.
api::Marker marker_of_every_kind() {
  api::Marker marker;
  int seed = 0;
  for (const lesson::KindInfo& kind : lesson::all_kinds())
    marker.add_exercise({"exercise", exercise(kind.name, {{"seed", ++seed}})["exercises"][0]["text"]});
  return marker;
}

}  // namespace

void fuzz_places(std::string_view bytes) {
  for (const io::Place& place : io::read_places({"in", std::string(bytes)})) io::streets_request_body(place);
}

void fuzz_link(std::string_view bytes) {
  const std::string fragment = api::link_fragment(bytes);
  require(api::is_link(fragment) && api::linked_text(fragment) == bytes, "A link gives back its text.");
  api::is_link(bytes);
  api::linked_text(bytes);
}

void fuzz_document(std::string_view bytes) {
  Progress progress;
  const api::Document document = api::read_document({"in", std::string(bytes)}, {}, progress);
  const std::string text =
      api::document_text(document.network, document.layout, document.settings.value_or(api::Settings()));
  const api::Document again = own_output([&] { return api::read_document({"in", text}, {}, progress); });
  require(again.network.edges == document.network.edges && again.layout == document.layout,
          "A document reads back the same.");
  solve_and_write(document);
}

void fuzz_tour(std::string_view bytes) {
  const File network{"in", "from,to,weight,oneway,required\na,b,1,0,1\nb,b,2,0,1\nb,c,3,1,1\nc,a,4,0,0\n"};
  solve("apriori", network, {{"tour", std::string(bytes)}});
}

void fuzz_answer(std::string_view bytes) {
  static const api::Marker kMarker = marker_of_every_kind();
  const api::Marked marks[] = {kMarker.mark({"in", std::string(bytes)})};
  require(marks[0].verdict || !marks[0].trouble.empty(), "An answer is marked, or the reason is given.");
  api::marks_csv(marks);
}

}  // namespace arcwalk::test

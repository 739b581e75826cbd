// A stand-in for each function by which the rest of the engine enters the library arcwalk-heavy.

#include "light_engine.hpp"

#include "bytes.hpp"
#include "io/exports/line_layers.hpp"
#include "io/layers/geopackage.hpp"
#include "io/text/decoder.hpp"
#include "problems/fleet/bound/cuts.hpp"
#include "problems/fleet/search/search.hpp"
#include "problems/path/regret/potentials.hpp"
#include "problems/route/legal/proof/proof.hpp"
#include "problems/route/proof/proof.hpp"
#include "problems/tree/regret/levels.hpp"

// NOLINTBEGIN(hicpp-exception-baseclass)
namespace arcwalk::io {

// The browser decodes the common code pages itself. For a rare one, and to say where a text is at fault, a
// worker asks for the full engine.

bool can_decode(const std::string& encoding) {
  const bool is_known = !emscripten::val::module_property("decodeText")(web::array_of(""), encoding).isNull();
  if (!is_known && web::runs_job) throw web::NeedsFullEngine();
  return is_known;
}

Decoded decode(std::string_view bytes, const std::string& encoding) {
  const emscripten::val text = emscripten::val::module_property("decodeText")(web::array_of(bytes), encoding);
  if (text.isNull() && web::runs_job) throw web::NeedsFullEngine();
  return text.isNull() ? Decoded{"", false} : Decoded{web::bytes_of(text)};
}

struct RareFormats;
const RareFormats& rare_formats() { throw web::NeedsFullEngine(); }
Crs look_up_crs(std::int64_t /*code*/) { throw web::NeedsFullEngine(); }
Crs crs_from_wkt(std::string_view /*text*/) { throw web::NeedsFullEngine(); }

Layer layer_of_geopackage(std::string_view /*bytes*/, const ReadOptions& /*options*/,
                          Progress& /*progress*/) {
  throw web::NeedsFullEngine();
}

std::string geopackage_of(const Network& /*network*/, std::span<const LineLayer> /*layers*/) {
  throw web::NeedsFullEngine();
}

}  // namespace arcwalk::io

namespace arcwalk {
namespace {

/// Without cuts, a search keeps the answer and the bound that it has.
void ask_for_cuts() {
  if (!web::does_without_cuts) throw web::NeedsFullEngine();
}

}  // namespace

void search::narrow_by_cuts(const CircuitProblem& /*problem*/, std::span<const double> /*potentials*/,
                            Builder& /*builder*/, Bracket& /*bracket*/, const lp::Budget& /*budget*/,
                            const std::function<void()>& /*on_narrowed*/) {
  ask_for_cuts();
}

Cost legal::prove_by_cuts(const LegalProblem& /*problem*/, const Crossings& /*crossings*/,
                          const PricedBound& known, const Prover& /*prover*/, const lp::Budget& /*budget*/) {
  ask_for_cuts();
  return known.bound;
}

fleet::Record fleet::search_tours(const Ground& /*ground*/, Tracer& /*tracer*/, const GiantTour& /*giant*/,
                                  const Effort& /*effort*/, Progress& /*progress*/,
                                  const StageHandler& /*goes_on*/) {
  throw web::NeedsFullEngine();
}

Cost fleet::bound_by_cuts(const Crossings& /*crossings*/, const Limits& /*limits*/, Cost /*best*/,
                          double /*seconds*/, Progress& /*progress*/) {
  ask_for_cuts();
  return 0;
}

void tree::narrow_by_levels(Block& /*block*/, const lp::Budget& /*budget*/,
                            const std::function<void()>& /*on_narrowed*/) {
  ask_for_cuts();
}

void path::narrow_by_potentials(Duel& /*duel*/, const lp::Budget& /*budget*/,
                                const std::function<void()>& /*on_narrowed*/) {
  ask_for_cuts();
}

}  // namespace arcwalk
// NOLINTEND(hicpp-exception-baseclass)

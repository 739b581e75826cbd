#include "problems/route/problem.hpp"

namespace arcwalk::route {

const arcwalk::Problem& problem() {
  static const Problem kProblem;
  return kProblem;
}

Problem::Info Problem::info() const {
  return {.name = "route",
          .verb = Options::kVerb,
          .help = "The shortest route that covers every street",
          .example = "town.osm --profile walk --out route.gpx",
          .formats = ".csv .tsv .gpx .geojson .gpkg .kml .graphml .cues.csv .html",
          .keeps_turn_rules = true};
}

void Options::check() const {
  turning.check();
  if (euler && !steps)
    throw Error(ErrorCode::bad_usage, "--euler chooses how the steps are shown. Add --steps.");
  if (method != Method::paper) return;
  throw Error(ErrorCode::bad_usage,
              "For route, --method paper is Kramberger and Žerovnik's way to reach priority nodes. Name them "
              "with --priority, or leave it out.");
}

io::Export Problem::write(const Network& network, const Options& options, const Solution& solution,
                          std::string_view name) const {
  return write_plan(network, options, solution, name);
}

io::Export write_plan(const Network& network, const CoverOptions& options, const arcwalk::Solution& solution,
                      std::string_view name) {
  io::PlanToWrite content{solution.plan, weights_at(network, options.alpha), solution.headline()};
  if (options.stage_km) content.stage_metres = *options.stage_km * 1000;
  return io::write_plan(network, content, name);
}

}  // namespace arcwalk::route

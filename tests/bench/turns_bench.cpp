// Routes that keep turn rules: two towns whose optima are known, and every real map by car.

#include <fmt/core.h>

#include <cstdlib>

#include "api/api.hpp"
#include "bench/bench.hpp"
#include "bench/memory.hpp"
#include "model/verify.hpp"
#include "problems/route/options.hpp"
#include "problems/route/solution.hpp"
#include "support/files.hpp"

namespace arcwalk::bench {
namespace {

struct TurnRun {
  route::Solution solution;
  double seconds = 0;
  /// Until the first route that a front end could show.
  double first_seconds = 0;
};

/// Solving verifies each turn.
TurnRun solve_with_turns(const Network& network, const Request& request) {
  TurnRun run;
  Progress progress;
  run.seconds = cpu_seconds([&] {
    const auto on_interim = [&](const Solution&) {
      if (run.first_seconds == 0) run.first_seconds = progress.elapsed();
    };
    run.solution = dynamic_cast<const route::Solution&>(*api::solve(network, request, progress, on_interim));
  });
  return run;
}

Network read_for_turns(const std::string& path, std::optional<std::string> profile) {
  Progress progress;
  return api::read(test::shared_data(path), {.profile = std::move(profile)}, progress).network;
}

std::string percent_above(double value, double base) {
  return fmt::format("{:.2f}%", 100 * (value - base) / base);
}

void run_turn_towns() {
  print_header({"Town", "Optimum", "Found", "Lower bound", "Time"});
  for (const auto& [name, optimum] : {std::pair("town-115", 191728), {"town-581", 903381}}) {
    const std::string path = std::string("../cases/roads/") + name;
    const Request request = Request()
                                .with(route::kTurnFile, test::shared_data(path + "-turns.csv"))
                                .with(kDepot, "0")
                                .with(kTimeLimit, 5);
    const TurnRun run = solve_with_turns(read_for_turns(path + ".csv", {}), request);
    confirm(run.solution.lower_bound <= optimum && optimum <= run.solution.cost,
            "the optimum is outside the bounds");
    print_row({name, std::to_string(optimum), short_number(run.solution.cost),
               short_number(run.solution.lower_bound), duration(run.seconds)});
  }
}

void run_turn_maps() {
  print_header({"Map", "Streets", "Restrictions", "Car: above its bound", "Time", "Above no rules",
                "Lorry: above its bound", "Time"});
  for (const char* name : {"itinero-network10-josm-edited.osm", "paris.json", "leeds-overpass.osm",
                           "shutesbury-out-geom.json", "monaco.osm.gz", "helsinki.osm.pbf", "krems.osm",
                           "andorra.osm.pbf", "heidelberg.osm.pbf", "porto_portugal.osm.pbf"}) {
    const Network network = read_for_turns(std::string("osm/") + name, "drive");
    const TurnRun car = solve_with_turns(network, Request());
    const TurnRun lorry = solve_with_turns(network, Request().with(route::kUTurns, "dead-ends"));
    const auto gap = [](const route::Solution& found) {
      return found.optimal ? "proven" : percent_above(found.cost, found.lower_bound);
    };
    print_row({name, std::to_string(network.edges.size()), std::to_string(network.turn_restrictions.size()),
               gap(car.solution), duration(car.seconds),
               car.solution.unruled ? percent_above(car.solution.cost, car.solution.unruled->cost) : "",
               gap(lorry.solution), duration(lorry.seconds)});
  }
}

void run_turns() {
  if (!test::has_shared_data()) return;
  run_turn_towns();
  run_turn_maps();
}

void run_turns_city() {
  if (!test::has_shared_data()) return;
  const std::string map = "osm/porto_portugal.osm.pbf";
  const auto seconds_of = [&](const std::string& program) {
    return process_seconds(program + " route ../shared/data/" + map + " --profile drive --json >/dev/null");
  };
  Network network;
  TurnRun run;
  double read_seconds = 0;
  const std::size_t bytes = peak_bytes([&] {
    read_seconds = cpu_seconds([&] { network = read_for_turns(map, "drive"); });
    run = solve_with_turns(network, Request());
  });
  const double own = seconds_of("build/bin/arcwalk");
  const char* const other = std::getenv("ARCWALK_BASELINE");
  const double baseline = other != nullptr ? seconds_of(other) : 0;
  print_header(
      {"Process", "Reading and a first route", "Peak of the heap", "The baseline's process", "Faster by"});
  print_row({duration(own), duration(read_seconds + run.first_seconds),
             fmt::format("{} MB", bytes / 1'000'000), other != nullptr ? duration(baseline) : "",
             other != nullptr ? ratio(baseline, own) : ""});
}

const Benchmark kTurnBench("turns",
                           "legal routes in two towns with turn files, and on each map by car and by lorry",
                           run_turns);
const Benchmark kTurnCityBench("turns-city", "Porto by car, beside the program that ARCWALK_BASELINE names",
                               run_turns_city);

}  // namespace
}  // namespace arcwalk::bench

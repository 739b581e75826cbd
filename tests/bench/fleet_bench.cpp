// Fleets: the published instances against their best known costs, and real maps.

#include <fmt/core.h>

#include <algorithm>
#include <numeric>

#include "api/api.hpp"
#include "bench/bench.hpp"
#include "bench/memory.hpp"
#include "io/text/number_cell.hpp"
#include "io/text/strings.hpp"
#include "problems/fleet/options.hpp"
#include "problems/fleet/solution.hpp"
#include "support/files.hpp"

namespace arcwalk::bench {
namespace {

struct FleetRun {
  fleet::Solution solution;
  std::size_t bytes = 0;
};

/// Reads and solves, and so verifies. `ask` completes what the file itself asks.
FleetRun run_fleet(const std::string& path, const io::ReadOptions& reading,
                   const std::function<void(fleet::Options&)>& ask) {
  FleetRun run;
  run.bytes = peak_bytes([&] {
    Progress progress;
    const Document document = api::read(test::shared_data(path), reading, progress);
    auto options = document.settings ? document.settings->request.as<fleet::Options>() : fleet::Options();
    ask(options);
    run.solution =
        dynamic_cast<const fleet::Solution&>(*api::solve(document, Request::of(options), progress));
  });
  return run;
}

std::string signed_percent(double share) { return fmt::format("{:.2f}%", 100 * share); }

struct FleetGroup {
  const char* name;
  /// How its files' names begin, between spaces.
  const char* beginnings;
  double seconds;
};

void run_fleet_group(const FleetGroup& group, std::vector<std::vector<std::string>>& summary) {
  const std::string table = test::shared_data("fleet/best.tsv").bytes;
  const std::vector<std::string_view> beginnings = io::words_of(group.beginnings);
  std::vector<double> excesses;
  for (const std::string_view row : io::words_of(table, "\n")) {
    const std::vector<std::string_view> cells = io::split(row, "\t");
    if (std::none_of(beginnings.begin(), beginnings.end(),
                     [&](std::string_view start) { return row.starts_with(start); }))
      continue;
    const FleetRun run = run_fleet("fleet/" + std::string(cells[0]), {},
                                   [&](fleet::Options& options) { options.time_limit = group.seconds; });
    const fleet::Solution& found = run.solution;
    excesses.push_back(found.cost / io::plain_number(cells[3]).value() - 1);
    print_row({std::string(cells[0]), std::string(cells[1]), std::string(cells[3]), short_number(found.cost),
               signed_percent(excesses.back()),
               found.optimal ? "proven" : signed_percent(1 - found.lower_bound / found.cost),
               fmt::format("{} MB", run.bytes / 1'000'000)});
  }
  const double mean =
      std::accumulate(excesses.begin(), excesses.end(), 0.0) / static_cast<double>(excesses.size());
  summary.push_back({group.name, short_number(group.seconds) + " s", signed_percent(mean),
                     signed_percent(*std::max_element(excesses.begin(), excesses.end()))});
}

void run_fleet_instances() {
  if (!test::has_shared_data()) return;
  constexpr FleetGroup kGroups[] = {{"gdb, val, C05", "gdb val C05", 5},
                                    {"egl, with egl-g", "egl", 10},
                                    {"Hefei, Beijing, F1, S1, Lpr", "Hefei Beijing F1 S1 Lpr", 30},
                                    {"K1_g-2", "K1", 60}};
  std::vector<std::vector<std::string>> summary;
  print_header(
      {"Instance", "Streets", "Best known", "Found", "Above the best known", "Bound below it by", "Heap"});
  for (const FleetGroup& group : kGroups) run_fleet_group(group, summary);
  print_header({"Instances", "Time each", "Mean above the best known", "Worst"});
  for (const std::vector<std::string>& row : summary) print_row(row);
}

void run_fleet_maps() {
  if (!test::has_shared_data()) return;
  struct Town {
    const char* file;
    const char* profile;
    double vehicles;
  };
  print_header({"Map", "Vehicles", "Longest", "Shortest", "Bound on the longest", "Time", "Heap",
                "Longest without districts", "Longest on 2 threads"});
  for (const Town& town : {Town{"krems.osm", "walk", 4},
                           {"helsinki.osm.pbf", "walk", 6},
                           {"heidelberg.osm.pbf", "drive", 20},
                           {"porto_portugal.osm.pbf", "drive", 50}}) {
    const auto run_with = [&](fleet::Shape shape, double threads) {
      return run_fleet(std::string("osm/") + town.file, {.profile = town.profile},
                       [&](fleet::Options& options) {
                         options.vehicles = town.vehicles;
                         options.balance = true;
                         options.shape = shape;
                         options.threads = threads;
                       });
    };
    const auto km = [](double metres) { return quantity(metres, Unit::metres); };
    const FleetRun run = run_with(fleet::Shape::districts, 1);
    double shortest = run.solution.longest;
    for (const fleet::Figures& figures : run.solution.figures) shortest = std::min(shortest, figures.cost);
    print_row({fmt::format("{}, {}", town.file, town.profile), short_number(town.vehicles),
               km(run.solution.longest), km(shortest), km(run.solution.lower_bound),
               duration(run.solution.solve_seconds), fmt::format("{} MB", run.bytes / 1'000'000),
               km(run_with(fleet::Shape::shortest, 1).solution.longest),
               km(run_with(fleet::Shape::districts, 2).solution.longest)});
  }
}

const Benchmark kFleetBench("fleet", "published instances on one thread, against their best known costs",
                            run_fleet_instances);
const Benchmark kFleetMapBench("fleet-maps", "equal shares of four towns, with the default work",
                               run_fleet_maps);

}  // namespace
}  // namespace arcwalk::bench

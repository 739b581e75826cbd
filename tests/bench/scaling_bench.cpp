#ifndef __EMSCRIPTEN__

#include <fmt/core.h>
#include <sys/resource.h>

#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <fstream>
#include <stdexcept>

#include "bench/bench.hpp"
#include "bench/cities.hpp"

namespace arcwalk::bench {
namespace {

constexpr const char* kTownFile = "build/bench-town.csv";

void write_town(const Network& network) {
  std::ofstream file(kTownFile);
  file << "from,to,weight\n";
  for (const Edge& edge : network.edges) {
    file << network.nodes[edge.from].name << ',' << network.nodes[edge.to].name << ','
         << to_string(edge.weight) << '\n';
  }
}

double seconds_used_by_children() {
  rusage usage{};
  getrusage(RUSAGE_CHILDREN, &usage);
  return static_cast<double>(usage.ru_utime.tv_sec + usage.ru_stime.tv_sec) +
         static_cast<double>(usage.ru_utime.tv_usec + usage.ru_stime.tv_usec) / 1e6;
}

/// The processor time of the whole command, the system's share included.
double route_seconds() {
  const std::string command =
      fmt::format("exec build/bin/arcwalk route {} --json >/dev/null 2>&1", kTownFile);
  const double before = seconds_used_by_children();
  if (std::system(command.c_str()) != 0) throw std::runtime_error("This failed: " + command);
  return seconds_used_by_children() - before;
}

void run_scaling() {
  print_header({"Edges", "Time", "Times the row above"});
  double before = 0;
  for_each_town(1'000'000, [&](const std::string&, const Network& network) {
    write_town(network);
    const double seconds = std::min({route_seconds(), route_seconds(), route_seconds()});
    print_row(
        {std::to_string(network.edges.size()), duration(seconds), before == 0 ? "" : ratio(seconds, before)});
    before = seconds;
  });
  std::remove(kTownFile);
}

const Benchmark kScaling("scaling", "arcwalk route --json on ever larger towns, from file to text",
                         run_scaling);

}  // namespace
}  // namespace arcwalk::bench

#endif

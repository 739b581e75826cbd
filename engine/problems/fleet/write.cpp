#include <fmt/core.h>

#include "io/packing/zip.hpp"
#include "problems/fleet/problem.hpp"
#include "problems/fleet/timetable.hpp"
#include "problems/fleet/words.hpp"

namespace arcwalk::fleet {
namespace {

class Writer {
 public:
  Writer(const Network& network, const Options& options, const Solution& solution)
      : network_(network),
        options_(options),
        solution_(solution),
        terms_(terms_of(network, options)),
        timetable_(network, options, terms_),
        weights_(weights_at(network, options.alpha)) {
    for (std::size_t route = 0; route < solution.figures.size(); ++route) {
      if (!solution.plan.routes[route].steps.empty()) used_.push_back(route);
    }
  }

  io::Export whole_plan(std::string_view name) const { return write(used_, name); }

  /// The files of each vehicle. There is a GPX file only for a network that lies on Earth.
  io::Export archive(std::string_view name) const {
    const std::size_t digits = std::to_string(solution_.figures.size()).size();
    std::vector<File> files;
    for (const std::size_t& route : used_) {
      for (const std::string_view ending : {".gpx", ".cues.csv", ".html"}) {
        if (ending != ".gpx" || is_on_earth())
          files.push_back(
              write({&route, 1}, fmt::format("vehicle-{:0{}}{}", route + 1, digits, ending)).file);
      }
    }
    io::Export written{{std::string(name), io::zip_of(files, true)}};
    if (!is_on_earth())
      written.losses.push_back(std::string(name) +
                               " has no GPX files, as the nodes have no longitudes and latitudes.");
    return written;
  }

 private:
  bool is_on_earth() const { return network_.geographic && has_positions(network_); }

  io::Export write(std::span<const std::size_t> routes, std::string_view name) const {
    Plan plan;
    io::PlanToWrite content{plan, weights_, solution_.headline()};
    if (routes.size() < used_.size()) content.summary = fmt::format("One of {} routes.", used_.size());
    if (options_.stage_km) content.stage_metres = *options_.stage_km * 1000;
    if (options_.tips) content.refill_word = "Unload";
    for (const std::size_t index : routes) {
      const Route& route = plan.routes.emplace_back(solution_.plan.routes[index]);
      const Figures& figures = solution_.figures[index];
      content.vehicles.push_back({index + 1, figures_in_words(route, figures, network_.unit), figures.cost,
                                  figures.load, timetable_.step_costs(route, figures.refills),
                                  figures.refills});
    }
    return io::write_plan(network_, content, name);
  }

  const Network& network_;
  const Options& options_;
  const Solution& solution_;
  Terms terms_;
  Timetable timetable_;
  ArcWeights weights_;
  /// The routes of the vehicles that leave the depot.
  std::vector<std::size_t> used_;
};

}  // namespace

io::Export Problem::write(const Network& network, const Options& options, const Solution& solution,
                          std::string_view name) const {
  const Writer writer(network, options, solution);
  return io::has_extension(name, ".zip") ? writer.archive(name) : writer.whole_plan(name);
}

}  // namespace arcwalk::fleet

#include "io/exports/gpx.hpp"

#include <fmt/core.h>

#include <set>

#include "io/exports/route_line.hpp"
#include "io/network_facts.hpp"
#include "io/text/escape.hpp"
#include "model/geometry.hpp"

namespace arcwalk::io {
namespace {

void append_metadata(const Network& network, const PlanToWrite& content, std::string& text) {
  text += fmt::format("  <metadata>\n    <name>{}</name>\n", xml_text(route_title(network)));
  if (!content.summary.empty()) text += fmt::format("    <desc>{}</desc>\n", xml_text(content.summary));
  if (!network.credit.empty()) {
    text += fmt::format(
        "    <copyright author=\"{}\">{}</copyright>\n", xml_text(network.credit),
        network.credit == kOsmCredit ? "<license>https://www.openstreetmap.org/copyright</license>" : "");
  }
  text += "  </metadata>\n";
}

// GPX allows no exponent. Seven decimals are a centimetre, and all that OpenStreetMap has.
std::string place_of(Point point) {
  return fmt::format(R"(lat="{:.7f}" lon="{:.7f}")", point.y, point.x == 180 ? -180 : point.x);
}

void append_refills(const Network& network, const PlanToWrite& content, std::string& text) {
  std::set<NodeId> nodes;
  for (std::size_t index = 0; index < content.vehicles.size(); ++index) {
    for (const std::uint32_t steps : content.vehicles[index].refills)
      nodes.insert(network.head(content.plan.routes[index].steps[steps - 1].arc));
  }
  for (const NodeId node : nodes)
    text += fmt::format("  <wpt {}><name>{}</name></wpt>\n", place_of(network.nodes[node].position.value()),
                        content.refill_word);
}

void append_track(const std::string& name, std::span<const Point> points, std::string& text) {
  text += fmt::format("  <trk>\n    <name>{}</name>\n    <trkseg>\n", xml_text(name));
  for (const Point point : points) text += fmt::format("      <trkpt {}/>\n", place_of(point));
  text += "    </trkseg>\n  </trk>\n";
}

void append_stages(std::string_view prefix, const RouteLine& line, double metres, std::string& text) {
  const std::vector<std::vector<Point>> stages = stages_of(line, metres);
  for (std::size_t i = 0; i < stages.size(); ++i) {
    const std::string length = quantity(line_length(stages[i], true), Unit::metres);
    append_track(fmt::format("{}Stage {} of {} ({})", prefix, i + 1, stages.size(), length), stages[i], text);
  }
}

}  // namespace

std::string write_gpx(const Network& network, const PlanToWrite& content) {
  std::string text =
      "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
      "<gpx version=\"1.1\" creator=\"Arcwalk\" xmlns=\"http://www.topografix.com/GPX/1/1\">\n";
  append_metadata(network, content, text);
  append_refills(network, content, text);
  for (std::size_t index = 0; index < content.plan.routes.size(); ++index) {
    const RouteLine line = route_line(network, content.plan.routes[index]);
    const std::string title = route_title(network, content, index);
    if (content.stage_metres) {
      append_stages(content.numbers_routes() ? title + ": " : "", line, *content.stage_metres, text);
    } else {
      append_track(title, line.points, text);
    }
  }
  text += "</gpx>\n";
  return text;
}

}  // namespace arcwalk::io

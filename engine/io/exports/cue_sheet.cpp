#include "io/exports/cue_sheet.hpp"

#include <fmt/core.h>

#include <array>
#include <utility>

#include "io/exports/cues.hpp"
#include "io/exports/route_line.hpp"
#include "io/exports/route_picture.hpp"
#include "io/network_facts.hpp"
#include "io/tables/csv.hpp"
#include "io/text/escape.hpp"

namespace arcwalk::io {
namespace {

constexpr std::string_view kStyle = R"(
body { font: 11pt/1.35 system-ui, sans-serif; color: #111; max-width: 46em; margin: 2em auto; padding: 0 1em; }
h1 { font-size: 1.4em; margin: 0 0 .3em; overflow-wrap: anywhere; }
table { border-collapse: collapse; width: 100%; margin: 1em 0; }
th, td { text-align: left; padding: .2em .6em; border-bottom: 1px solid #ccc; }
th { border-bottom: 2px solid #111; }
tr { break-inside: avoid; }
.number { text-align: right; white-space: nowrap; font-variant-numeric: tabular-nums; }
.turn { white-space: nowrap; }
.turn b { display: inline-block; width: 1.4em; }
.street { width: 100%; overflow-wrap: anywhere; }
footer { font-size: .85em; color: #444; }
@page { margin: 15mm; }
@media print { body { font-size: 10pt; margin: 0; max-width: none; } }
)";

/// Each asks for the plain glyph, where a phone would show an emoji.
std::string arrow_of(Turn turn) {
  constexpr std::array<std::string_view, 11> kArrows{"●", "↑", "↖", "←", "↙", "↗", "→", "↘", "↶", "·", "■"};
  return std::string(kArrows[static_cast<std::size_t>(turn)]) + "\uFE0E";
}

/// A map's node ids mean nothing on the road; other networks' nodes are the landmarks.
std::string way_to_follow(const Network& network, const Cue& cue) {
  if (network.is_map) return cue.street;
  const std::string& to = network.nodes[cue.to].name;
  if (cue.turn == Turn::finish) return "at " + to;
  return fmt::format("{}{}{} → {}", cue.street, cue.street.empty() ? "" : ", ", network.nodes[cue.from].name,
                     to);
}

/// What a fleet's vehicle does on a stretch.
std::string work_of(const PlanToWrite& content, const Cue& cue) {
  if (cue.turn == Turn::finish) return std::string(cue.refills ? content.refill_word : "");
  if (cue.refills) return fmt::format("{}, then {}", content.refill_word, cue.serves ? "serve" : "pass");
  return cue.serves ? "Serve" : "Pass";
}

std::string cue_row(const Network& network, const PlanToWrite& content, const Cue& cue, std::size_t number,
                    Unit unit) {
  const std::string work =
      content.is_fleet()
          ? fmt::format(R"(<td class="turn">{0}{1}{2}</td>)", cue.serves || cue.refills ? "<strong>" : "",
                        work_of(content, cue), cue.serves || cue.refills ? "</strong>" : "")
          : "";
  const auto shown = [&](double value) {
    return unit == Unit::metres && value < 999.5 ? fmt::format("{:.0f} m", value) : quantity(value, unit);
  };
  return fmt::format(
      R"(<tr><td class="number">{}</td><td class="number">{}</td><td class="turn"><b>{}</b>{}</td>)"
      R"(<td class="street">{}</td><td class="number">{}</td>{}</tr>)"
      "\n",
      number, shown(cue.before), arrow_of(cue.turn), to_string(cue.turn),
      xml_text(way_to_follow(network, cue)), cue.turn == Turn::finish ? "" : shown(cue.distance), work);
}

std::string cue_table(const Network& network, const PlanToWrite& content, std::size_t route) {
  std::string text = fmt::format(R"(<table>
<thead><tr><th class="number">#</th><th class="number">At</th><th>Turn</th><th>Along</th><th class="number">For</th>{}</tr></thead>
<tbody>
)",
                                 content.is_fleet() ? "<th>Work</th>" : "");
  const Unit unit = cue_unit(network);
  std::size_t number = 0;
  for (const Cue& cue : cues_of(network, content, route))
    text += cue_row(network, content, cue, ++number, unit);
  return text + "</tbody>\n</table>\n";
}

}  // namespace

std::string write_cues_csv(const Network& network, const PlanToWrite& content) {
  const Unit unit = cue_unit(network);
  const int decimals = unit == Unit::none ? 6 : 1;
  CsvWriter csv;
  if (content.numbers_routes()) csv.cell("route");
  for (const char* heading : {"cue", "turn", "street", "distance", "total", "unit", "from", "to"})
    csv.cell(heading);
  if (content.is_fleet()) csv.cell("work");
  if (!network.credit.empty()) csv.cell("credit");
  csv.end_row();
  std::string_view credit = network.credit;
  for (std::size_t index = 0; index < content.plan.routes.size(); ++index) {
    std::size_t number = 0;
    for (const Cue& cue : cues_of(network, content, index)) {
      if (content.numbers_routes()) csv.cell(std::to_string(content.number_of(index)));
      csv.cell(std::to_string(++number)).cell(to_string(cue.turn)).cell(cue.street);
      csv.cell(short_number(cue.distance, decimals)).cell(short_number(cue.before + cue.distance, decimals));
      csv.cell(unit_symbol(unit)).cell(network.nodes[cue.from].name).cell(network.nodes[cue.to].name);
      if (content.is_fleet()) csv.cell(work_of(content, cue));
      if (!network.credit.empty()) csv.cell(std::exchange(credit, {}));
      csv.end_row();
    }
  }
  return std::string("\uFEFF").append(csv.take_text());
}

std::string write_cues_html(const Network& network, const PlanToWrite& content) {
  std::string text = fmt::format(R"(<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>{0}</title>
<style>{1}</style>
</head>
<body>
<h1>{0}</h1>
<p>{2}</p>
)",
                                 xml_text(route_title(network)), kStyle, xml_text(content.summary));
  for (std::size_t index = 0; index < content.plan.routes.size(); ++index) {
    if (content.numbers_routes()) {
      text += fmt::format("<h2{}>{}</h2>\n",
                          content.is_fleet() && index > 0 ? R"( style="break-before: page")" : "",
                          route_title(network, content, index));
    }
    if (content.is_fleet()) {
      text += fmt::format("<p>{}</p>\n", xml_text(content.summary_of(index)));
      text += route_picture(network, content.plan.routes[index], content.vehicles[index].refills);
    }
    text += cue_table(network, content, index);
  }
  text += fmt::format("<footer>Made with Arcwalk. {}</footer>\n</body>\n</html>\n", xml_text(network.credit));
  return text;
}

}  // namespace arcwalk::io

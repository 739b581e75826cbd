#include "api/verbs.hpp"

#include <algorithm>
#include <cctype>

#include "api/apriori_verb.hpp"
#include "api/interval_files.hpp"
#include "api/path_verb.hpp"
#include "api/reliable_verb.hpp"
#include "api/route_verb.hpp"
#include "api/sweep_verb.hpp"
#include "api/tree_verb.hpp"
#include "io/write.hpp"

namespace arcwalk::api {
namespace {

File write_converted(const Network& network, const Request&, const Json&, std::string_view name) {
  return io::write_network(network, name);
}

constexpr VerbEntry kVerbs[] = {
    {Verb::route, "route", "The shortest route that covers every street",
     "town.osm --profile walk --out route.gpx", ".json .csv .tsv .gpx .geojson .graphml .cues.csv .html ",
     solve_route, write_route},
    {Verb::sweep, "sweep", "The shortest route's weight at every confidence level α",
     "streets.csv --within 30", ".json .csv .table.csv ", solve_sweep, write_sweep},
    {Verb::apriori, "apriori", "One fixed round, for streets that need service only on some days",
     "streets.csv --p 0.2 --out tour.csv", ".json .csv .gpx .geojson .cues.csv .html ", solve_apriori,
     write_apriori},
    {Verb::tree, "tree", "The minimal spanning tree, with interval weights", "links.csv",
     ".json .csv .geojson .graphml ", solve_tree, write_tree},
    {Verb::path, "path", "The shortest route between two nodes, with interval weights",
     "roads.csv --from 1 --to 7", ".json .csv .gpx .geojson .cues.csv .html ", solve_path, write_path},
    {Verb::reliable, "reliable", "The route between two nodes that is least likely to be stopped",
     "links.csv --from s --to t", ".json .csv .gpx .geojson .cues.csv .html ", solve_reliable, write_path},
    {Verb::convert, "convert", "Write a network in another format", "town.osm streets.csv",
     ".csv .json .arcwalk.json .geojson .graphml ", nullptr, write_converted},
};

}  // namespace

std::span<const VerbEntry> all_verbs() { return kVerbs; }

const VerbEntry& entry_of(Verb verb) {
  for (const VerbEntry& entry : kVerbs) {
    if (entry.verb == verb) return entry;
  }
  throw Error(ErrorCode::bad_usage, "The request has no verb that Arcwalk knows.");
}

Verb verb_named(std::string_view name) {
  std::vector<std::string> names;
  for (const VerbEntry& entry : kVerbs) {
    if (entry.name == name) return entry.verb;
    names.emplace_back(entry.name);
  }
  throw Error(ErrorCode::bad_usage,
              in_quotes(name) + " is not a verb. The verbs are " + list_of(names) + ".");
}

bool has_extension(std::string_view name, std::string_view extension) {
  return name.size() >= extension.size() &&
         std::equal(extension.rbegin(), extension.rend(), name.rbegin(),
                    [](char wanted, unsigned char found) { return wanted == std::tolower(found); });
}

void check_format(Verb verb, std::string_view name) {
  const VerbEntry& entry = entry_of(verb);
  std::vector<std::string> extensions;
  for (std::string_view rest = entry.formats; !rest.empty(); rest.remove_prefix(rest.find(' ') + 1)) {
    extensions.emplace_back(rest.substr(0, rest.find(' ')));
    if (has_extension(name, extensions.back())) return;
  }
  throw Error(ErrorCode::bad_usage, in_quotes(name) + " does not end in a format that " +
                                        std::string(entry.name) + " writes. Those are " +
                                        list_of(extensions) + ".");
}

}  // namespace arcwalk::api

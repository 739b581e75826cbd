#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "api/json.hpp"
#include "io/read.hpp"

namespace arcwalk::api {

enum class Verb : std::uint8_t { route, sweep, apriori, tree, path, reliable, convert };

/// What to do with a network, and how to read its file. Each field is the option of the same name:
/// options.cpp says what it means and which verbs take it.
struct Request : io::ReadOptions {
  Verb verb = Verb::route;

  std::optional<std::string> depot;
  std::optional<std::string> depot_at;
  std::optional<std::string> end;
  bool reachable = false;
  std::optional<double> alpha;
  std::optional<File> rules;

  std::optional<double> tolerance;
  std::optional<double> within;

  std::optional<std::string> from;
  std::optional<std::string> to;
  bool strongest = false;

  std::vector<std::string> priority;
  std::vector<double> delay_costs;

  std::optional<double> p;
  bool free = false;
  std::optional<File> tour;
  std::vector<double> present;
  std::optional<double> days;

  std::optional<std::string> method;
  bool steps = false;
  std::optional<std::string> euler;
  std::optional<double> time_limit;
  std::optional<double> seed;
  std::optional<double> stage_km;
};

/// Reads `{"verb": "route", "alpha": 0.9, "time_limit": 5, …}`. A null is an option left out. A file
/// is `{"name", "text"}` or its text alone. Throws bad_usage for an unknown key or a wrong type.
Request request_from_json(const Json& json);

/// The reverse of `request_from_json`, with the options that are set.
Json request_json(const Request& request);

}  // namespace arcwalk::api

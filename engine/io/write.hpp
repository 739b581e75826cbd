#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "arcwalk/file.hpp"
#include "model/walk.hpp"

namespace arcwalk::io {

/// A route with what its writers need beside the network.
struct RouteToWrite {
  Walk walk;
  /// What each arc of the walk costs, in the network's unit.
  std::vector<double> costs;
  /// The answer in a sentence, for formats that have a description.
  std::string summary;
  /// Cuts a GPX route into stages of about this many metres.
  std::optional<double> stage_metres;
};

/// The network in the format that `name`'s extension asks for.
/// Throws bad_usage, listing the extensions, when it asks for none.
File write_network(const Network& network, std::string_view name);

/// The route in the format that `name`'s extension asks for. Throws bad_usage as `write_network`
/// does, and bad_input when the format needs longitudes and latitudes that the network lacks.
File write_route(const Network& network, const RouteToWrite& route, std::string_view name);

}  // namespace arcwalk::io

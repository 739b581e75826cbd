#pragma once

// What `apriori` reads beside the network: the chances, and a tour to evaluate.

#include "api/postman_setup.hpp"
#include "postman/apriori/tour.hpp"

namespace arcwalk::api {

/// The demand of `--present`, or else of the edges' own chances and `--p`. What it has to assume, it adds
/// to the setup's warnings. Throws bad_input for a `--present` that does not fit the network.
apriori::Demand demand_asked(const Network& network, const Request& request, PostmanSetup& setup);

/// The tour in a JSON file: a list of `{edge, from, to}`, or any object with such a list as its `tour`.
/// Throws bad_input, naming the entry, unless it serves each required edge once and in a passable direction.
apriori::Tour read_tour(const Network& network, const PostmanSetup& setup, const File& file);

}  // namespace arcwalk::api

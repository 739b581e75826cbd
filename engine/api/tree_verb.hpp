#pragma once

#include "api/verbs.hpp"

namespace arcwalk::api {

Answer solve_tree(Call& call);

/// The arcs of a result's tree, each towards the node that it joins.
/// Throws bad_input when it is not a tree of this network.
std::vector<Arc> tree_from_json(const Network& network, const Json& result);

}  // namespace arcwalk::api

#pragma once

// As CSV, a tree or a route has a row for each edge: its interval, and that of all the edges so far.

#include "api/request.hpp"

namespace arcwalk::api {

/// In a format for networks, it writes the tree's edges alone.
File write_tree(const Network& network, const Request& request, const Json& result, std::string_view name);

/// Writes the `walk` of `path` or `reliable`.
File write_path(const Network& network, const Request& request, const Json& result, std::string_view name);

}  // namespace arcwalk::api

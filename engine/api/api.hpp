#pragma once

// The one door to the engine. The command line, the app and the npm package all come through here.

#include <functional>
#include <string_view>

#include "api/json.hpp"
#include "api/request.hpp"
#include "api/workspace.hpp"

namespace arcwalk::api {

/// The network in a file, read as the request's reading options say.
Network read(const File& file, const Request& request, Progress& progress);

/// Hears a search's best result so far, complete and checked, about once a second at most. A front end
/// that can cancel only by ending its worker keeps the last one.
using InterimHandler = std::function<void(const Json& result)>;

/// Answers a request with the result object of docs/command-line.md, already verified.
/// Its `summary` is the answer in plain sentences, the headline first. Its `seconds.read` is 0,
/// for whoever read the file to fill in. Throws Error.
Json solve(const Network& network, const Request& request, Progress& progress,
           const InterimHandler& on_interim = {}, Workspace* workspace = nullptr);

/// The result of `solve` on this network and request, in the format that `name`'s extension asks for.
/// For the verb `convert` it is the network that is written, and `result` is not read.
File write(const Network& network, const Request& request, const Json& result, std::string_view name);

}  // namespace arcwalk::api

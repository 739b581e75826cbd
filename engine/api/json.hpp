#pragma once

// Declares the JSON type only. Sources that look inside one include <nlohmann/json.hpp>.

#include <nlohmann/json_fwd.hpp>

#include <exception>
#include <string>

#include "model/walk.hpp"

namespace arcwalk::api {

using Json = nlohmann::ordered_json;

/// Compact JSON text. Bytes that are not UTF-8 become U+FFFD.
std::string to_text(const Json& json);

/// `{code, message, line}`, with a null line where there is none. Any exception will do.
Json error_json(const std::exception& error);

/// `{nodes, edges}`, nodes by name.
Json walk_json(const Network& network, const Walk& walk);

/// The reverse of `walk_json`. Throws bad_input when it is not a walk of this network.
Walk walk_from_json(const Network& network, const Json& json);

}  // namespace arcwalk::api

#pragma once

#include <span>
#include <string_view>

#include "api/request.hpp"

namespace arcwalk::api {

struct Answer;
class Call;

struct VerbEntry {
  Verb verb;
  std::string_view name;
  std::string_view help;
  /// Arguments that show the verb at work, for help.
  std::string_view example;
  /// The extensions that it writes, each followed by a space.
  std::string_view formats;
  /// Null for `convert`, which has nothing to solve.
  Answer (*solve)(Call& call);
  /// Writes a result in any of `formats` but its own JSON.
  File (*write)(const Network& network, const Request& request, const Json& result, std::string_view name);
};

std::span<const VerbEntry> all_verbs();
const VerbEntry& entry_of(Verb verb);
/// Throws bad_usage, listing the verbs, for an unknown name.
Verb verb_named(std::string_view name);

/// True when a file's name ends in `extension`, in either case.
bool has_extension(std::string_view name, std::string_view extension);

/// Throws bad_usage, listing the extensions, unless the verb writes the format that `name` asks for.
void check_format(Verb verb, std::string_view name);

}  // namespace arcwalk::api

#pragma once

// What the front ends offer: a verb for the problems of the registry, `check` and `convert`.

#include "documents/document.hpp"

namespace arcwalk::api {

struct Verb {
  std::string_view name;
  std::string_view help;
  /// Arguments that show the verb at work, for help.
  std::string_view example;
  /// The extensions that it writes.
  std::vector<std::string_view> formats;
  /// Its own options, and then those of reading.
  std::vector<const OptionSpec*> options;
  /// False for a verb that only reads or rewrites the network.
  bool solves = true;

  bool takes(const OptionSpec& option) const;
  /// Throws bad_usage, listing the extensions, unless it writes the format that `file_name` asks for.
  void check_format(std::string_view file_name) const;
};

inline constexpr std::string_view kCheck = "check";
inline constexpr std::string_view kConvert = "convert";

std::span<const Verb> all_verbs();
/// Throws bad_usage, listing the verbs, for an unknown name.
const Verb& verb_named(std::string_view name);

/// What a user has asked for, before any file is read.
struct Order {
  const Verb* verb = nullptr;
  io::ReadOptions reading;
  /// For `convert` it holds nothing but any pace rules.
  Request request;

  /// Throws bad_usage for an option that the verb does not take, and as `Request::check_values` does.
  /// What the options mean together is checked by `request_for`, since a document may bring more.
  Order(std::string_view verb_name, const GivenOptions& given);

  /// The request, with those of a document's settings that suit it. Throws as `Request::check` does.
  Request request_for(const Document& document) const;
};

}  // namespace arcwalk::api

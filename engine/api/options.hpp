#pragma once

// One table of options serves the command line, its help, and requests in JSON.

#include <initializer_list>
#include <span>
#include <variant>

#include "api/request.hpp"

namespace arcwalk::api {

class VerbSet {
 public:
  constexpr VerbSet(std::initializer_list<Verb> verbs) {
    for (const Verb verb : verbs) bits_ |= 1U << static_cast<unsigned>(verb);
  }
  constexpr bool has(Verb verb) const { return (bits_ >> static_cast<unsigned>(verb) & 1U) != 0; }

 private:
  unsigned bits_ = 0;
};

struct Option {
  /// The key in JSON, such as "time_limit".
  std::string_view name;
  /// What stands for the value in help, such as "SECONDS".
  std::string_view placeholder;
  std::variant<bool Request::*, std::optional<double> Request::*, std::optional<std::string> Request::*,
               std::optional<File> Request::*, std::vector<double> Request::*,
               std::vector<std::string> Request::*>
      field;
  VerbSet verbs;
  std::string_view help;

  /// The name on the command line, such as "--time-limit".
  std::string flag() const;
  bool is_set(const Request& request) const;
};

std::span<const Option> all_options();

/// Throws bad_usage for an option that the verb does not take or that another rules out, and bad_input
/// for a value outside its range. What depends on the network is for the verb to check.
void check_request(const Request& request);

}  // namespace arcwalk::api

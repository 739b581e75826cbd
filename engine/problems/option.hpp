#pragma once

// An option is declared once, as a constant that holds its name, its help and its range. A problem's
// `Options` struct then ties each of its fields to such a constant, in a function `list`:
//
//   void list(OptionList& add) {
//     add(kFrom, from);
//     add(kStrongest, strongest);
//   }
//
// That one function fills the struct, reads it out again, and tells the command line, its help, JSON and
// documents which options the problem takes. So none of them knows any problem's fields.

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <type_traits>
#include <variant>
#include <vector>

#include "arcwalk/file.hpp"

namespace arcwalk {

/// An option's value as the user gave it. A choice is its word.
using OptionValue =
    std::variant<bool, double, std::string, File, std::vector<double>, std::vector<std::string>>;

/// In the order of OptionValue.
enum class ValueType : std::uint8_t { flag, number, text, file, numbers, texts };

/// The part of a network that an option's value speaks of, so that an edit can keep it in step.
enum class Refers : std::uint8_t {
  nothing,
  nodes,        ///< It names a node, or is a list of them.
  node_or_any,  ///< It names a node, or is "any" to leave the choice open. A node called so is "=any".
  edges,        ///< It counts on the edges and the names being as they are.
  turns,        ///< It is a table of turns, each by the names of three nodes.
  map,          ///< It survives edits, and means nothing for another network.
};

struct OptionSpec {
  /// The key in JSON, such as "time_limit".
  std::string_view name;
  /// What stands for the value in help, such as "SECONDS". For a choice: its words, between bars.
  std::string_view placeholder;
  std::string_view help;
  /// For a number: whether it is in range, and that range in words.
  bool (*in_range)(double) = nullptr;
  std::string_view range;
  Refers refers = Refers::nothing;
  /// For a list with an item for each item of that other list.
  const OptionSpec* goes_with = nullptr;
  /// It steers the search or the output, and leaves the question as it is.
  bool is_incidental = false;
  /// An answer that does without it may be of no use, so it is not dropped from a document in silence.
  bool is_binding = false;
  /// For a list of texts: its flag is given once for each, and in JSON one text stands for a list of one.
  bool repeats = false;
  /// For a text or a list of numbers: JSON may give any number in its place.
  bool may_be_number = false;
  ValueType type = ValueType::flag;

  /// The name on the command line, such as "--time-limit".
  std::string flag() const;
};

/// How a field of the type T holds an option: `Given` is its value as given, and an option that is not
/// given leaves the field as `T()`.
template <class T>
struct FieldTraits {
  using Given = T;
};
template <class T>
struct FieldTraits<std::optional<T>> {
  using Given = std::conditional_t<std::is_enum_v<T>, std::string, T>;
};

/// The place of a word among a choice's words. Throws bad_usage when it is none of them.
std::size_t choice_number(const OptionSpec& option, std::string_view word);
std::string choice_word(const OptionSpec& option, std::size_t number);

/// An option whose field has the type T: bool, a vector, or an optional number, text, file or enum.
/// An enum's values are the words of the placeholder, in order.
template <class T>
struct Option : OptionSpec {
  using Given = typename FieldTraits<T>::Given;

  constexpr explicit Option(OptionSpec spec) : OptionSpec(spec) {
    type = std::is_same_v<Given, bool>                  ? ValueType::flag
           : std::is_same_v<Given, double>              ? ValueType::number
           : std::is_same_v<Given, std::string>         ? ValueType::text
           : std::is_same_v<Given, File>                ? ValueType::file
           : std::is_same_v<Given, std::vector<double>> ? ValueType::numbers
                                                        : ValueType::texts;
  }

  T field_for(const OptionValue& value) const {
    if constexpr (std::is_constructible_v<T, Given>) {
      return T(std::get<Given>(value));
    } else {
      return static_cast<typename T::value_type>(choice_number(*this, std::get<Given>(value)));
    }
  }

  /// Nothing for a field that is not set.
  std::optional<OptionValue> value_of(const T& field) const {
    if (field == T()) return std::nullopt;
    if constexpr (std::is_same_v<T, Given>) {
      return OptionValue(field);
    } else if constexpr (std::is_constructible_v<T, Given>) {
      return OptionValue(*field);
    } else {
      return OptionValue(choice_word(*this, static_cast<std::size_t>(*field)));
    }
  }
};

using FlagOption = Option<bool>;
using NumberOption = Option<std::optional<double>>;
using TextOption = Option<std::optional<std::string>>;
using FileOption = Option<std::optional<File>>;

struct GivenOption {
  const OptionSpec* option = nullptr;
  OptionValue value;

  bool operator==(const GivenOption&) const = default;
};

/// Options on their way between the user and a problem's own struct. Each is there once at most.
using GivenOptions = std::vector<GivenOption>;

/// Null when the option is not given.
const OptionValue* find_value(const GivenOptions& given, const OptionSpec& option);

/// Without the flags that are off and the lists that are empty, which count as not given.
GivenOptions without_blanks(GivenOptions given);

/// Throws bad_input for a number outside its range.
void check_ranges(const GivenOptions& given);

/// Two options that have no meaning together, and why.
struct Conflict {
  const OptionSpec* first = nullptr;
  const OptionSpec* second = nullptr;
  std::string_view reason;
};

/// What an `Options` struct is handed to list its fields. It sets each field whose option is given, and
/// keeps what it has seen.
class OptionList {
 public:
  /// `source` must outlive it.
  explicit OptionList(const GivenOptions* source = nullptr) : source_(source) {}

  template <class T>
  void operator()(const Option<T>& option, T& field) {
    options.push_back(&option);
    if (const OptionValue* value = source_ ? find_value(*source_, option) : nullptr)
      field = option.field_for(*value);
    if (std::optional<OptionValue> value = option.value_of(field))
      set.push_back({&option, std::move(*value)});
  }

  void conflict(const OptionSpec& first, const OptionSpec& second, std::string_view reason) {
    conflicts.push_back({&first, &second, reason});
  }

  bool has(const OptionSpec& option) const;

  std::vector<const OptionSpec*> options;
  std::vector<Conflict> conflicts;
  /// The fields that are set, in the order listed.
  GivenOptions set;

 private:
  const GivenOptions* source_;
};

/// The struct that holds those of the given options that it lists.
template <class Options>
Options options_from(const GivenOptions& given) {
  Options options;
  OptionList list(&given);
  options.list(list);
  return options;
}

/// All that a struct lists: its options, their conflicts, and those that it has set.
template <class Options>
OptionList list_of_options(Options options) {
  OptionList list;
  options.list(list);
  return list;
}

}  // namespace arcwalk

#include "problems/request.hpp"

#include <algorithm>

#include "io/tables/turn_file.hpp"
#include "problems/registry.hpp"

namespace arcwalk {
namespace {

bool takes_all(const Problem& problem, const GivenOptions& given) {
  return std::all_of(given.begin(), given.end(),
                     [&](const GivenOption& one) { return problem.option_list().has(*one.option); });
}

const Problem& problem_for(std::string_view verb, const GivenOptions& given) {
  const std::vector<const Problem*> problems = problems_of(verb);
  for (const Problem* problem : problems) {
    if (takes_all(*problem, given)) return *problem;
  }
  // A verb's last problem takes all that the others do.
  const auto stranger = std::find_if(given.begin(), given.end(), [&](const GivenOption& one) {
    return !problems.back()->option_list().has(*one.option);
  });
  throw option_not_taken(*stranger->option, verb);
}

/// The request with one more option, if the two have a meaning together. A wrong value throws.
std::optional<Request> joined_by(const Request& request, const GivenOption& more) {
  try {
    Request tried = request.with_value(*more.option, more.value);
    tried.check();
    return tried;
  } catch (const Error& error) {
    if (error.code() != ErrorCode::bad_usage) throw;
    return std::nullopt;
  }
}

/// Renames or removes the nodes of a list, and removes what goes with those in other lists.
void edit_node_list(const OptionSpec& option, GivenOptions& given, std::vector<std::string>& names,
                    const NewName& new_name) {
  for (auto place = std::ssize(names); place-- > 0;) {
    if (const std::optional<std::string> name = new_name(names[place])) {
      names[place] = *name;
      continue;
    }
    names.erase(names.begin() + place);
    for (GivenOption& other : given) {
      auto* numbers =
          other.option->goes_with == &option ? std::get_if<std::vector<double>>(&other.value) : nullptr;
      if (numbers && place < std::ssize(*numbers)) numbers->erase(numbers->begin() + place);
    }
  }
}

/// Nothing when the node is gone.
std::optional<std::string> edited_node(const OptionSpec& option, const std::string& value,
                                       const NewName& new_name) {
  const bool knows_any = option.refers == Refers::node_or_any;
  if (knows_any && value == "any") return value;
  const std::optional<std::string> name = new_name(knows_any && value == "=any" ? "any" : value);
  return name ? std::optional(node_as_value(option, *name)) : std::nullopt;
}

/// Renames the nodes of a turn file, and removes the rows that name one which is gone.
void edit_turn_file(File& file, const NewName& new_name) {
  std::vector<io::TurnRow> rows;
  bool has_changed = false;
  for (io::TurnRow& row : io::read_turn_rows(file)) {
    bool is_whole = true;
    for (std::string* node : {&row.from, &row.via, &row.to}) {
      const std::optional<std::string> name = new_name(*node);
      has_changed = has_changed || name != *node;
      is_whole = is_whole && name.has_value();
      *node = name.value_or("");
    }
    if (is_whole) rows.push_back(std::move(row));
  }
  if (has_changed) file = io::write_turn_rows(rows, file.name);
}

}  // namespace

Request::Request() : problem_(all_problems().front()) {}

Request::Request(std::string_view verb, const GivenOptions& given) {
  const GivenOptions set = without_blanks(given);
  problem_ = &problem_for(verb, set);
  given_ = problem_->in_own_order(set);
}

std::string_view Request::verb() const { return problem_->info().verb; }

Request Request::with_value(const OptionSpec& option, std::optional<OptionValue> value) const {
  GivenOptions changed = given_;
  std::erase_if(changed, [&](const GivenOption& one) { return one.option == &option; });
  if (value) changed.push_back({&option, std::move(*value)});
  return Request(verb(), changed);
}

Request Request::with_those_of(const Request& other, std::initializer_list<const OptionSpec*> options) const {
  Request changed = *this;
  for (const OptionSpec* option : options) {
    const OptionValue* value = find_value(other.given_, *option);
    changed = changed.with_value(*option, value ? std::optional(*value) : std::nullopt);
  }
  return changed;
}

void Request::check_values() const {
  for (const auto& [first, second, reason] : problem_->option_list().conflicts) {
    if (!has(*first) || !has(*second)) continue;
    throw Error(ErrorCode::bad_usage, first->flag() + " and " + second->flag() +
                                          " cannot be used together: " + std::string(reason) +
                                          ". Leave one out.");
  }
  check_ranges(given_);
}

void Request::check() const {
  check_values();
  problem_->check(*this);
}

Request completed_from(const Request& stored, Request given) {
  if (stored.verb() == given.verb()) stored.check();
  GivenOptions offered = stored.given();
  std::erase_if(offered, [&](const GivenOption& one) {
    return one.option == &kSteps || (one.option->goes_with && given.has(*one.option->goes_with));
  });
  // What is given may lack a meaning until one stored option has joined it, as --method paper does without
  // priorities. The options that were tried before that one get a second round.
  for (int round = 0; round < 2; ++round) {
    for (const GivenOption& one : offered) {
      if (!given.has(*one.option)) given = joined_by(given, one).value_or(given);
    }
  }
  given.check();
  return given;
}

std::string node_as_value(const OptionSpec& option, const std::string& name) {
  return option.refers == Refers::node_or_any && name == "any" ? "=any" : name;
}

Request after_edit(const Request& request, const NewName& new_name) {
  GivenOptions given = without_references(request, Refers::edges).given();
  std::vector<const OptionSpec*> lost;
  for (auto& [option, value] : given) {
    if (option->refers == Refers::turns) edit_turn_file(std::get<File>(value), new_name);
    if (option->refers != Refers::nodes && option->refers != Refers::node_or_any) continue;
    if (auto* names = std::get_if<std::vector<std::string>>(&value)) {
      edit_node_list(*option, given, *names, new_name);
    } else if (auto name = edited_node(*option, std::get<std::string>(value), new_name)) {
      value = std::move(*name);
    } else {
      lost.push_back(option);
    }
  }
  for (const OptionSpec* option : lost)
    std::erase_if(given, [&](const GivenOption& one) { return one.option == option; });
  return Request(request.verb(), given);
}

Request without_references(const Request& request, Refers refers) {
  GivenOptions given = request.given();
  std::erase_if(given, [&](const GivenOption& one) { return one.option->refers == refers; });
  return Request(request.verb(), given);
}

}  // namespace arcwalk

#include "problems/registry.hpp"

#include <algorithm>

// A line for each folder. Each defines `const Problem& arcwalk::NAME::problem()`.
#define ARCWALK_PROBLEMS(PROBLEM) \
  PROBLEM(route)                  \
  PROBLEM(priority)               \
  PROBLEM(sweep)                  \
  PROBLEM(apriori)                \
  PROBLEM(fleet)                  \
  PROBLEM(tree)                   \
  PROBLEM(path)                   \
  PROBLEM(reliable)               \
  /* the end */

#define ARCWALK_DECLARE(name)        \
  namespace name {                   \
  const arcwalk::Problem& problem(); \
  }
#define ARCWALK_ADDRESS(name) (&name::problem()),

namespace arcwalk {

ARCWALK_PROBLEMS(ARCWALK_DECLARE)

std::span<const Problem* const> all_problems() {
  static const Problem* const kProblems[] = {ARCWALK_PROBLEMS(ARCWALK_ADDRESS)};
  return kProblems;
}

std::vector<std::string_view> problem_verbs() {
  std::vector<std::string_view> verbs;
  for (const Problem* problem : all_problems()) {
    const std::string_view verb = problem->info().verb;
    if (std::find(verbs.begin(), verbs.end(), verb) == verbs.end()) verbs.push_back(verb);
  }
  return verbs;
}

std::vector<const Problem*> problems_of(std::string_view verb) {
  std::vector<const Problem*> problems;
  for (const Problem* problem : all_problems()) {
    if (problem->info().verb == verb) problems.push_back(problem);
  }
  if (!problems.empty()) return problems;
  const std::vector<std::string_view> verbs = problem_verbs();
  const std::vector<std::string> names(verbs.begin(), verbs.end());
  throw Error(ErrorCode::bad_usage,
              in_quotes(verb) + " is not a verb. The verbs are " + list_of(names) + ".");
}

const Problem& problem_named(std::string_view name) {
  for (const Problem* problem : all_problems()) {
    if (problem->info().name == name) return *problem;
  }
  throw Error(ErrorCode::bad_usage, in_quotes(name) + " is not a problem that Arcwalk knows.");
}

Error option_not_taken(const OptionSpec& option, std::string_view verb) {
  std::vector<std::string> takers;
  for (const std::string_view other : problem_verbs()) {
    if (problems_of(other).back()->option_list().has(option)) takers.emplace_back(other);
  }
  return {ErrorCode::bad_usage, option.flag() + " has no meaning for " + std::string(verb) +
                                    ". Leave it out: it is for " + list_of(takers) + "."};
}

}  // namespace arcwalk

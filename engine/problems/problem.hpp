#pragma once

// One question that Arcwalk answers. Each lives in a folder of its own, and derives from `ProblemOf` with
// its own `Options` and `Solution`. The rest of the engine sees only `Problem`, through the registry.
//
// An answer goes solve → verify → report. `verify` is given only the network, the options and the
// solution, so it cannot lean on anything that the solver believed.

#include "io/exports/write.hpp"
#include "problems/call.hpp"

namespace arcwalk {

namespace lesson {
class ExerciseKind;
}

class Problem {
 public:
  struct Info {
    /// Its folder's name. Documents store it, so it never changes.
    std::string_view name;
    /// What the command line and results call it. Problems that share a verb differ in their options.
    std::string_view verb;
    std::string_view help;
    /// Arguments that show the verb at work, for help.
    std::string_view example;
    /// The extensions that `write` knows, between spaces. A result's own .json needs no writing, and .xlsx
    /// follows from .csv.
    std::string_view formats;
    /// Where it is false, each answer that holds a walk says that it does not keep a map's restrictions.
    bool keeps_turn_rules = false;
  };

  virtual ~Problem() = default;

  virtual Info info() const = 0;
  /// The kinds of exercise that ask this question.
  virtual std::vector<const lesson::ExerciseKind*> exercise_kinds() const { return {}; }

  /// For a search that gains from being run with several seeds at once: the numbers by which its answers
  /// compare, the weightiest first. Less is better. Empty for any other.
  virtual std::vector<double> merit(const Request&, const Solution&) const { return {}; }

  // ProblemOf gives these, by way of the problem's own types.

  virtual const OptionList& option_list() const = 0;
  virtual GivenOptions in_own_order(const GivenOptions& given) const = 0;
  virtual void check(const Request& request) const = 0;
  /// For a reader to fill.
  virtual std::unique_ptr<Solution> blank_solution() const = 0;
  virtual std::unique_ptr<Solution> solve(Call& call, const Request& request) const = 0;
  virtual void verify_and_report(const Network& network, const Request& request,
                                 Solution& solution) const = 0;
  virtual lesson::Steps steps(const Network& network, const Request& request,
                              const Solution& solution) const = 0;
  virtual io::Export write(const Network& network, const Request& request, const Solution& solution,
                           std::string_view name) const = 0;
};

/// `OwnOptions` has `kVerb` and `list`, and begins with CommonOptions. `OwnSolution` derives from Solution.
template <class OwnOptions, class OwnSolution>
class ProblemOf : public Problem {
 public:
  /// All of the solution but its summary. Throws bad_input or no_solution where the network is at fault.
  virtual OwnSolution solve(Call& call, const OwnOptions& options) const = 0;
  /// Throws an internal Error unless the solution answers the question. It shares no code with `solve`.
  virtual void verify(const Network& network, const OwnOptions& options,
                      const OwnSolution& solution) const = 0;
  /// The answer in plain sentences, the headline first.
  virtual std::vector<std::string> report(const Network& network, const OwnOptions& options,
                                          const OwnSolution& solution) const = 0;
  /// The working, which ends in that very solution.
  virtual lesson::Steps steps(const Network& network, const OwnOptions& options,
                              const OwnSolution& solution) const = 0;
  /// The solution in one of `Info::formats`. It may have come back from a user's JSON.
  virtual io::Export write(const Network& network, const OwnOptions& options, const OwnSolution& solution,
                           std::string_view name) const = 0;

 private:
  static const OwnSolution& own(const Solution& solution) {
    return dynamic_cast<const OwnSolution&>(solution);
  }

  const OptionList& option_list() const final { return option_list_; }
  GivenOptions in_own_order(const GivenOptions& given) const final {
    return list_of_options(options_from<OwnOptions>(given)).set;
  }
  void check(const Request& request) const final { request.as<OwnOptions>().check(); }
  std::unique_ptr<Solution> blank_solution() const final { return std::make_unique<OwnSolution>(); }

  std::unique_ptr<Solution> solve(Call& call, const Request& request) const final {
    return std::make_unique<OwnSolution>(solve(call, request.as<OwnOptions>()));
  }
  void verify_and_report(const Network& network, const Request& request, Solution& solution) const final {
    const auto options = request.as<OwnOptions>();
    verify(network, options, own(solution));
    solution.summary = report(network, options, own(solution));
  }
  lesson::Steps steps(const Network& network, const Request& request, const Solution& solution) const final {
    return steps(network, request.as<OwnOptions>(), own(solution));
  }
  io::Export write(const Network& network, const Request& request, const Solution& solution,
                   std::string_view name) const final {
    return write(network, request.as<OwnOptions>(), own(solution), name);
  }

  OptionList option_list_ = list_of_options(OwnOptions());
};

}  // namespace arcwalk

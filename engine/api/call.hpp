#pragma once

// What a verb is given, and what it gives back.

#include <nlohmann/json.hpp>

#include "api/api.hpp"

namespace arcwalk::api {

struct Answer {
  /// Only when that is proven.
  bool optimal = false;
  /// Plain sentences, the headline first, with the cost in digits.
  std::vector<std::string> summary;
  std::vector<std::string> warnings;
  /// The verb's own fields of the result.
  Json fields = Json::object();
};

/// One request while it is being answered.
class Call {
 public:
  Call(const Network& network_to_solve, const Request& checked_request, Progress& its_progress,
       const InterimHandler& on_interim)
      : network(network_to_solve),
        request(checked_request),
        progress(its_progress),
        on_interim_(on_interim) {}

  /// With the request's pace rules applied.
  const Network& network;
  const Request& request;
  Progress& progress;
  /// What the front end keeps from one request to the next, if anything.
  Workspace* workspace = nullptr;

  std::uint64_t seed() const { return static_cast<std::uint64_t>(request.seed.value_or(1)); }
  /// Passes on a search's best so far, if anyone listens and the last one is about a second old.
  void offer(const std::function<Answer()>& best_so_far);
  /// The answer with the fields that every result has.
  Json result(Answer answer) const;

 private:
  const InterimHandler& on_interim_;
  double next_interim_ = 0;
};

}  // namespace arcwalk::api

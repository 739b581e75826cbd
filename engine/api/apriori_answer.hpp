#pragma once

// From a tour to the fields and sentences of an `apriori` result.

#include "api/postman_setup.hpp"
#include "api/verbs.hpp"
#include "postman/apriori/tune.hpp"

namespace arcwalk::api {

/// What every answer to one request shares.
struct TourCase {
  const Call& call;
  const PostmanSetup& setup;
  const apriori::TourProblem& problem;
  const apriori::RatedTour& plain;
};

/// Verifies a tour, its expected length and its full day, and describes it.
Answer tour_answer(const TourCase& tour_case, const apriori::Tuned& tuned);

/// Adds `days`: so many random days on the tour, with the walks of the first few. Cancel cuts them short.
void add_days(Answer& answer, const TourCase& tour_case, const apriori::Tour& tour, std::size_t days);

}  // namespace arcwalk::api

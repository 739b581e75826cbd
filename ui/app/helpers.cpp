#include "app/helpers.hpp"

#include <algorithm>

#include "problems/problem.hpp"

namespace arcwalk::ui {
namespace {

constexpr double kSecondsBeforeHelp = 0.6;
constexpr std::size_t kMostHelpers = 3;
/// Each holds the network and its distances, so a city gets none.
constexpr std::size_t kMostEdgesHelped = 30'000;

}  // namespace

void Helpers::follow(const session::Job& job) {
  if (have_started_) platform_.stop_helpers();
  job_ = job.kind == session::Job::Kind::solve ? job : session::Job();
  best_.reset();
  have_started_ = false;
  main_searches_ = true;
  searching_ = 0;
}

std::vector<double> Helpers::merit_of(const session::Solved& solved) const {
  return solved.problem->merit(job_.request, *solved.solution);
}

void Helpers::update(double seconds_running) {
  if (have_started_ || !best_ || !job_.network || seconds_running < kSecondsBeforeHelp) return;
  if (merit_of(*best_).empty() || job_.network->edges.size() > kMostEdgesHelped) return;
  have_started_ = true;
  session::Job job = job_;
  if (const std::optional<double> limit = job.request.get(kTimeLimit))
    job.request = job.request.with(kTimeLimit, std::max(*limit - seconds_running, 0.0));
  for (; searching_ < std::min(platform_.spare_cores(), kMostHelpers); ++searching_) {
    job.request = job.request.with(kSeed, std::fmod(job.request.get(kSeed).value_or(1) + 1, 0x1p53));
    platform_.start_helper(session::pack(job));
  }
}

std::optional<session::Solved> Helpers::hear_main(session::Solved solved) {
  main_searches_ = solved.interim;
  if (have_started_) return hear(std::move(solved));
  return best_ = std::move(solved);
}

std::optional<session::Solved> Helpers::hear_helper(std::string_view message) {
  if (searching_ == 0) return std::nullopt;
  session::Reply reply = message.empty() ? session::Failure() : session::unpack_reply(message);
  if (std::holds_alternative<session::Report>(reply)) return std::nullopt;
  auto* solved = std::get_if<session::Solved>(&reply);
  if (solved == nullptr || !solved->interim) --searching_;
  return hear(solved != nullptr ? std::optional(std::move(*solved)) : std::nullopt);
}

std::optional<session::Solved> Helpers::hear(std::optional<session::Solved> solved) {
  const bool is_news = solved && (solved->solution->optimal || merit_of(*solved) <= merit_of(best_.value()));
  if (is_news) best_ = std::move(solved);
  best_.value().interim = main_searches_ || (searching_ > 0 && !best_.value().solution->optimal);
  return is_news || !best_.value().interim ? best_ : std::nullopt;
}

}  // namespace arcwalk::ui

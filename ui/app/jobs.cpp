#include "app/jobs.hpp"

#include <algorithm>
#include <utility>

namespace arcwalk::ui {
namespace {

// Stopping a job costs the browser its worker, which then needs the network again. So a job that is no
// longer wanted gets a moment to end by itself, and one whose answer is merely out of date gets longer.
constexpr double kUnwantedSeconds = 0.3;
constexpr double kOutOfDateSeconds = 2;

std::string stage_of(const session::Job& job) {
  if (job.kind == session::Job::Kind::solve) return "Solving";
  return (job.kind == session::Job::Kind::read ? "Reading " : "Writing ") + job.file.name;
}

}  // namespace

void Jobs::submit(const std::string& key, session::Job job, Handler handler) {
  std::erase_if(waiting_, [&](const Entry& entry) { return entry.key == key; });
  waiting_.push_back({key, std::move(job), std::move(handler)});
}

void Jobs::drop(const std::string& key) {
  std::erase_if(waiting_, [&](const Entry& entry) { return entry.key == key; });
  if (running_ && running_->key == key) running_->handler = nullptr;
}

void Jobs::cancel() {
  std::deque<Entry> stopped = std::exchange(waiting_, {});
  if (running_) {
    stopped.push_front(*running_);
    stop_running();
  }
  for (const Entry& entry : stopped) {
    if (entry.handler) entry.handler(session::Failure{ErrorCode::cancelled, "Cancelled."}, false);
  }
}

bool Jobs::is_superseded(const Entry& entry) const {
  return std::any_of(waiting_.begin(), waiting_.end(),
                     [&](const Entry& other) { return other.key == entry.key; });
}

void Jobs::update() {
  if (running_) {
    const bool out_of_date = is_superseded(*running_);
    const bool unwanted = !running_->handler || (out_of_date && had_interim_);
    if (seconds_running() > (unwanted ? kUnwantedSeconds : kOutOfDateSeconds) && (unwanted || out_of_date))
      stop_running();
    if (!unwanted && !out_of_date) helpers_.update(seconds_running());
  }
  if (!running_ && !waiting_.empty()) start_next();
}

void Jobs::start_next() {
  Entry entry = std::move(waiting_.front());
  waiting_.pop_front();
  helpers_.follow(entry.job);
  if (entry.job.network == worker_network_.lock()) entry.job.network = nullptr;
  if (entry.job.network) worker_network_ = entry.job.network;
  progress_ = {stage_of(entry.job)};
  std::string message = session::pack(std::exchange(entry.job, {}));
  running_ = std::move(entry);
  had_interim_ = false;
  clock_.set_time_limit({});
  platform_.start_job(std::move(message));
}

void Jobs::stop_running() {
  platform_.stop_job();
  helpers_.stop();
  running_.reset();
  forget_worker();
}

void Jobs::forget_worker() {
  worker_network_.reset();
  receiver_ = {};
}

void Jobs::receive(std::string_view message) {
  if (!running_) return;
  std::optional<session::Reply> whole = receiver_.take(message);
  if (!whole) return;
  session::Reply& reply = *whole;
  if (const auto* report = std::get_if<session::Report>(&reply)) {
    progress_ = *report;
  } else if (auto* solved = std::get_if<session::Solved>(&reply)) {
    pass_on(helpers_.hear_main(std::move(*solved)));
  } else {
    if (const auto* opened = std::get_if<session::Opened>(&reply)) worker_network_ = opened->network;
    // Short of memory or broken, the worker may not have taken in the network that came with the job.
    const auto* failure = std::get_if<session::Failure>(&reply);
    if (failure && (failure->code == ErrorCode::too_large || failure->code == ErrorCode::internal))
      forget_worker();
    finish(std::move(reply));
  }
}

void Jobs::receive_help(std::string_view message) {
  if (running_) pass_on(helpers_.hear_helper(message));
}

void Jobs::pass_on(std::optional<session::Solved> solved) {
  if (!solved || !running_) return;
  if (!solved->interim) return finish(std::move(*solved));
  had_interim_ = true;
  if (const Handler handler = running_->handler) handler(std::move(*solved), is_superseded(*running_));
}

void Jobs::worker_failed(const std::string& message) {
  forget_worker();
  finish(session::Failure{ErrorCode::internal, message});
}

void Jobs::finish(session::Reply reply) {
  helpers_.stop();
  const std::optional<Entry> entry = std::exchange(running_, std::nullopt);
  if (entry && entry->handler) entry->handler(std::move(reply), is_superseded(*entry));
  update();
}

}  // namespace arcwalk::ui

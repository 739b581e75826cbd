#include "desktop/worker.hpp"

#include <utility>

#include "session/session.hpp"

namespace arcwalk::ui {

Worker::Worker(std::function<void()> wake) : wake_(std::move(wake)), thread_([this] { run(); }) {}

Worker::~Worker() {
  {
    const std::lock_guard lock(mutex_);
    closing_ = true;
    ++generation_;
  }
  has_work_.notify_one();
  thread_.join();
}

void Worker::start(std::string message) {
  const std::lock_guard lock(mutex_);
  job_ = std::move(message);
  has_work_.notify_one();
}

void Worker::stop() {
  const std::lock_guard lock(mutex_);
  ++generation_;
  job_.reset();
  replies_.clear();
}

std::optional<std::string> Worker::take_reply() {
  const std::lock_guard lock(mutex_);
  if (replies_.empty()) return std::nullopt;
  std::string reply = std::move(replies_.front());
  replies_.pop_front();
  return reply;
}

void Worker::run() {
  session::Session session;
  while (true) {
    std::unique_lock lock(mutex_);
    has_work_.wait(lock, [&] { return job_ || closing_; });
    if (closing_) return;
    const std::string message = std::move(job_).value_or("");
    job_.reset();
    const unsigned generation = generation_;
    lock.unlock();

    const auto is_cancelled = [&] { return generation != generation_; };
    const auto send = [&](std::string reply) {
      const std::lock_guard sending(mutex_);
      if (is_cancelled()) return;
      replies_.push_back(std::move(reply));
      wake_();
    };
    session.run(message, send, is_cancelled);
  }
}

}  // namespace arcwalk::ui

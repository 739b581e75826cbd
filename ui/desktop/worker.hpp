#pragma once

#include <atomic>
#include <condition_variable>
#include <deque>
#include <functional>
#include <mutex>
#include <optional>
#include <string>
#include <thread>

namespace arcwalk::ui {

/// The thread that runs the engine's jobs.
class Worker {
 public:
  /// `wake` is called on that thread whenever a reply is ready.
  explicit Worker(std::function<void()> wake);
  ~Worker();

  void start(std::string message);
  /// Tells the running job to stop, and throws away its replies.
  void stop();
  std::optional<std::string> take_reply();

 private:
  void run();

  std::function<void()> wake_;
  std::mutex mutex_;
  std::condition_variable has_work_;
  std::optional<std::string> job_;
  std::deque<std::string> replies_;
  /// Counts the stops. A job that began before the last is no longer wanted.
  std::atomic<unsigned> generation_ = 0;
  bool closing_ = false;
  std::thread thread_;
};

}  // namespace arcwalk::ui

#pragma once

#include <chrono>
#include <functional>
#include <optional>
#include <string_view>

namespace arcwalk {

/// The link between long work and whoever waits for it: reports go out, the order to stop comes in.
///
/// A search that holds an answer polls `should_stop` and returns its best. Work that has nothing to
/// show until it ends calls `throw_if_cancelled`, which ignores the time limit.
class Progress {
 public:
  /// Hears what is being done, and how much of it from 0 to 1. Called about ten times a second at most.
  std::function<void(std::string_view stage, double fraction)> on_report;
  /// Says whether the user has cancelled. Called often, so it must be cheap.
  std::function<bool()> is_cancelled;

  /// Starts the clock anew. Without a limit, searches stop after a fixed count of iterations.
  void set_time_limit(std::optional<double> seconds);
  std::optional<double> time_limit() const { return time_limit_; }
  /// Seconds since construction or `set_time_limit`.
  double elapsed() const;

  void report(std::string_view stage, double fraction);
  /// True once the user has cancelled or the time limit has passed.
  bool should_stop() const;
  void throw_if_cancelled() const;

 private:
  std::chrono::steady_clock::time_point started_ = std::chrono::steady_clock::now();
  std::optional<double> time_limit_;
  double next_report_ = 0;
};

}  // namespace arcwalk

#include "model/progress.hpp"

#include <algorithm>

#include "model/error.hpp"

namespace arcwalk {

void Progress::set_time_limit(std::optional<double> seconds) {
  started_ = std::chrono::steady_clock::now();
  time_limit_ = seconds;
  next_report_ = 0;
}

double Progress::elapsed() const {
  return std::chrono::duration<double>(std::chrono::steady_clock::now() - started_).count();
}

void Progress::report(std::string_view stage, double fraction) {
  constexpr double kSecondsBetweenReports = 0.1;
  if (!on_report) return;
  const double now = elapsed();
  if (now < next_report_) return;
  next_report_ = now + kSecondsBetweenReports;
  on_report(stage, std::clamp(fraction, 0.0, 1.0));
}

bool Progress::should_stop() const {
  return (is_cancelled && is_cancelled()) || (time_limit_ && elapsed() >= *time_limit_);
}

void Progress::throw_if_cancelled() const {
  if (is_cancelled && is_cancelled()) throw Error(ErrorCode::cancelled, "Cancelled.");
}

}  // namespace arcwalk

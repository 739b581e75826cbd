#pragma once

// More workers for one search. Without shared memory they cannot divide its work, so each runs all of it with
// a seed of its own, and the app shows the best that any has found.

#include "app/platform.hpp"
#include "session/messages.hpp"

namespace arcwalk::ui {

class Helpers {
 public:
  explicit Helpers(Platform& platform) : platform_(platform) {}

  /// The main worker has begun this job. Helpers of the one before are stopped.
  void follow(const session::Job& job);
  void stop() { follow({}); }
  /// Starts them once the search has proved to be a long one, if it is of a kind that gains by them.
  void update(double seconds_running);

  /// What the app is to hear of a solution from the main worker, or of any reply of a helper's. It is interim
  /// while anyone still searches. Nothing when there is no news.
  std::optional<session::Solved> hear_main(session::Solved solved);
  std::optional<session::Solved> hear_helper(std::string_view message);

 private:
  std::optional<session::Solved> hear(std::optional<session::Solved> solved);
  std::vector<double> merit_of(const session::Solved& solved) const;

  Platform& platform_;
  /// Without a network, it is none to help with.
  session::Job job_;
  std::optional<session::Solved> best_;
  bool have_started_ = false;
  bool main_searches_ = true;
  std::size_t searching_ = 0;
};

}  // namespace arcwalk::ui

#pragma once

// Unpacking a city's network in one go would freeze the page, so it crosses as many short messages,
// ahead of an Opened that lacks it.

#include <functional>

#include "session/messages.hpp"

namespace arcwalk::session {

void send_in_parts(const Network& network, const std::function<void(std::string)>& send);

/// Unpacks a worker's replies, and puts networks together again.
class Receiver {
 public:
  /// Nothing for a part of a network.
  std::optional<Reply> take(std::string_view message);

 private:
  Network arriving_;
};

}  // namespace arcwalk::session

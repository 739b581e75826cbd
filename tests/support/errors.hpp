#pragma once

#include <string>
#include <string_view>

#include "model/error.hpp"

namespace arcwalk::test {

/// The Error that `action` throws. Any other outcome fails the test.
template <class Action>
Error error_from(Action&& action) {
  try {
    action();
  } catch (const Error& error) {
    return error;
  }
  throw std::logic_error("Expected an Error, and none was thrown.");
}

}  // namespace arcwalk::test

/// Checks that an expression throws an Error whose message holds `words`.
#define CHECK_REFUSED(expression, words) \
  CHECK_THROWS_WITH_AS(static_cast<void>(expression), doctest::Contains(words), ::arcwalk::Error)

#pragma once

#include <cstddef>
#include <functional>

namespace arcwalk::bench {

/// The most bytes that `work` holds at once through `new`, beyond those held before it.
std::size_t peak_bytes(const std::function<void()>& work);

}  // namespace arcwalk::bench

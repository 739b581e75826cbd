#pragma once

#include <string_view>

#include "arcwalk/error.hpp"

namespace arcwalk {

/// The error for a write to `place` that has just failed, with the cause that `errno` gives.
Error write_failure(std::string_view place);

}  // namespace arcwalk

#pragma once

#include "arcwalk/error.hpp"

namespace arcwalk {

/// Bad input at a place: "streets.csv, line 7: message". An empty file name or a line of 0 is left out.
Error input_error(std::string_view file, std::uint32_t line, std::string_view message);

}  // namespace arcwalk

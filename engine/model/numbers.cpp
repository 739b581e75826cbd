#include "model/numbers.hpp"

#include <fast_float/fast_float.h>
#include <fmt/core.h>

namespace arcwalk {

double tidy(double value) {
  if (!std::isfinite(value) || value == std::floor(value)) return value + 0.0;
  const std::string digits = fmt::format("{:.15g}", value);
  fast_float::from_chars(digits.data(), digits.data() + digits.size(), value);
  return value;
}

}  // namespace arcwalk

#pragma once

#include <cmath>
#include <cstdint>
#include <utility>
#include <vector>

namespace arcwalk {

/// Seeded random numbers (SplitMix64) that are the same natively and in WebAssembly, which the
/// standard library's distributions are not. Draw one number a statement: compilers differ in the
/// order in which they evaluate arguments.
class Random {
 public:
  explicit Random(std::uint64_t seed) : state_(seed) {}

  std::uint64_t next() {
    std::uint64_t z = state_ += 0x9E3779B97F4A7C15ULL;
    z = (z ^ (z >> 30)) * 0xBF58476D1CE4E5B9ULL;
    z = (z ^ (z >> 27)) * 0x94D049BB133111EBULL;
    return z ^ (z >> 31);
  }
  /// A whole number in [0, count).
  std::uint32_t below(std::size_t count) {
    return static_cast<std::uint32_t>(((next() >> 32) * count) >> 32);
  }
  /// A whole number in [low, high].
  int between(int low, int high) { return low + static_cast<int>(below(high - low + 1)); }
  /// A real number in [0, 1).
  double uniform() { return static_cast<double>(next() >> 11) * 0x1.0p-53; }
  bool chance(double p) { return uniform() < p; }
  /// Nearly exponential with mean 1: a logarithm that is straight between the powers of two.
  double exponential() {
    constexpr double kLn2 = 0.693;
    int exponent = 0;
    const double mantissa = std::frexp(1 - uniform(), &exponent);
    return kLn2 * (2 - 2 * mantissa - exponent);
  }

  template <class T>
  void shuffle(std::vector<T>& items) {
    for (std::size_t i = items.size(); i > 1; --i) std::swap(items[i - 1], items[below(i)]);
  }

 private:
  std::uint64_t state_;
};

}  // namespace arcwalk

#include "bench/memory.hpp"

#ifdef __APPLE__
#include <malloc/malloc.h>
#define malloc_usable_size malloc_size
#else
#include <malloc.h>
#endif

#include <algorithm>
#include <cstdlib>
#include <new>

namespace {

struct Tally {
  bool counting = false;
  long long held = 0;
  long long peak = 0;
};
thread_local Tally tally;

}  // namespace

void* operator new(std::size_t size) {
  void* const block = std::malloc(std::max<std::size_t>(size, 1));
  if (block == nullptr) throw std::bad_alloc();
  if (tally.counting) {
    tally.held += static_cast<long long>(malloc_usable_size(block));
    tally.peak = std::max(tally.peak, tally.held);
  }
  return block;
}

void operator delete(void* block) noexcept {
  if (tally.counting) tally.held -= static_cast<long long>(malloc_usable_size(block));
  std::free(block);
}

void operator delete(void* block, std::size_t /*size*/) noexcept { operator delete(block); }

namespace arcwalk::bench {

std::size_t peak_bytes(const std::function<void()>& work) {
  tally = {true};
  work();
  tally.counting = false;
  return static_cast<std::size_t>(tally.peak);
}

}  // namespace arcwalk::bench

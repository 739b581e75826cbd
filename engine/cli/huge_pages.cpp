#include "cli/huge_pages.hpp"

#include <cstdlib>

#if defined(__GLIBC__) && defined(__linux__)

#include <malloc.h>
#include <sys/mman.h>

void arcwalk::cli::prefer_huge_pages() {
  constexpr std::size_t kHugePage = std::size_t{2} << 20;
  constexpr std::size_t kHeapSize = 512 * kHugePage;
  if (mallopt(M_MMAP_MAX, 0) != 1 || mallopt(M_TRIM_THRESHOLD, -1) != 1) return;
  // The block only stretches the heap over these addresses. A page costs nothing until it is touched.
  void* const block = std::aligned_alloc(kHugePage, kHeapSize);
  if (block != nullptr) madvise(block, kHeapSize, MADV_HUGEPAGE);
  std::free(block);
}

#else

void arcwalk::cli::prefer_huge_pages() {}

#endif

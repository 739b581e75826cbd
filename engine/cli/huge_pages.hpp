#pragma once

namespace arcwalk::cli {

/// Asks for a heap of 2 MB pages that is reused and never handed back. A city touches hundreds of
/// megabytes once or twice, and faulting those in 4 KB at a time can take longer than solving it.
/// This does nothing except with glibc on Linux.
void prefer_huge_pages();

}  // namespace arcwalk::cli

// libFuzzer's entry point. The build names the parser in FUZZED_PARSER.

#include <cstdint>

#include "model/error.hpp"
#include "parsers.hpp"

#ifndef FUZZED_PARSER
#define FUZZED_PARSER fuzz_any
#endif

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  try {
    arcwalk::test::FUZZED_PARSER({reinterpret_cast<const char*>(data), size});
  } catch (const arcwalk::Error& error) {
    // A refusal is a right answer. A result that fails its check, or any other exception, is a finding.
    if (error.code() == arcwalk::ErrorCode::internal) throw;
  }
  return 0;
}

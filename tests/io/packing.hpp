#pragma once

// Makes the binary files that the tests read.

#include <libdeflate.h>
#include <protozero/pbf_writer.hpp>

#include <string>

namespace arcwalk::test {

inline std::string packed(const std::string& bytes, decltype(&libdeflate_gzip_compress) compress) {
  libdeflate_compressor* compressor = libdeflate_alloc_compressor(1);
  std::string out(bytes.size() + 100, '\0');
  out.resize(compress(compressor, bytes.data(), bytes.size(), out.data(), out.size()));
  libdeflate_free_compressor(compressor);
  return out;
}

inline std::string gzip(const std::string& bytes) { return packed(bytes, libdeflate_gzip_compress); }

/// One block of a PBF, which claims to unpack to `claimed` bytes.
inline std::string pbf_blob(const std::string& type, const std::string& block, std::size_t claimed) {
  std::string blob;
  protozero::pbf_writer(blob).add_uint64(2, claimed);
  protozero::pbf_writer(blob).add_bytes(3, packed(block, libdeflate_zlib_compress));
  std::string header;
  protozero::pbf_writer(header).add_string(1, type);
  protozero::pbf_writer(header).add_uint64(3, blob.size());
  return std::string(3, '\0') + static_cast<char>(header.size()) + header + blob;
}

inline std::string pbf_blob(const std::string& type, const std::string& block) {
  return pbf_blob(type, block, block.size());
}

}  // namespace arcwalk::test

#include "io/text/decoder.hpp"

#include <iconv.h>

#include <array>
#include <cerrno>
#include <cstdint>
#include <memory>

namespace arcwalk::io {
namespace {

using Converter = std::unique_ptr<std::remove_pointer_t<iconv_t>, decltype(&iconv_close)>;

Converter open_converter(const std::string& encoding) {
  iconv_t opened = iconv_open("UTF-8", encoding.c_str());
  return {reinterpret_cast<std::intptr_t>(opened) == -1 ? nullptr : opened, iconv_close};
}

}  // namespace

bool can_decode(const std::string& encoding) { return open_converter(encoding) != nullptr; }

Decoded decode(std::string_view bytes, const std::string& encoding) {
  const Converter converter = open_converter(encoding);
  Decoded decoded;
  std::array<char, 4096> buffer{};
  char* in = const_cast<char*>(bytes.data());  // iconv only reads through it.
  for (std::size_t left = bytes.size(); left > 0 && decoded.is_whole;) {
    char* out = buffer.data();
    std::size_t room = buffer.size();
    const bool stopped = iconv(converter.get(), &in, &left, &out, &room) == static_cast<std::size_t>(-1);
    decoded.is_whole = !stopped || errno == E2BIG;
    decoded.text.append(buffer.data(), out);
  }
  return decoded;
}

}  // namespace arcwalk::io

#include "disk/disk.hpp"

#include <fmt/core.h>
#include <unistd.h>

#include <cerrno>
#include <cstdio>
#include <cstring>
#include <memory>

namespace arcwalk::disk {
namespace {

Error system_failure(std::string_view place, std::string_view action, std::string_view way_out) {
  return input_error(place, 0, fmt::format("cannot be {} ({}). {}", action, std::strerror(errno), way_out));
}

}  // namespace

Error write_failure(std::string_view place) {
  return system_failure(place, "written", "Check that the folder exists, may be written to, and has room.");
}

File read_file(const std::string& path) {
  const bool is_stdin = path == "-";
  File file{is_stdin ? "standard input" : path, {}};
  const std::unique_ptr<std::FILE, int (*)(std::FILE*)> opened(
      is_stdin ? nullptr : std::fopen(path.c_str(), "rb"), std::fclose);
  std::FILE* const stream = is_stdin ? stdin : opened.get();
  char block[1 << 16];
  while (stream != nullptr && std::feof(stream) == 0 && std::ferror(stream) == 0) {
    file.bytes.append(block, std::fread(block, 1, sizeof block, stream));
  }
  if (stream == nullptr || std::ferror(stream) != 0)
    throw system_failure(file.name, "read", "Check the path.");
  return file;
}

void write_file(const File& file) {
  const std::string draft = fmt::format("{}.{}.part", file.name, getpid());
  std::FILE* const stream = std::fopen(draft.c_str(), "wb");
  if (stream == nullptr) throw write_failure(file.name);
  const bool written = std::fwrite(file.bytes.data(), 1, file.bytes.size(), stream) == file.bytes.size();
  if (std::fclose(stream) == 0 && written && std::rename(draft.c_str(), file.name.c_str()) == 0) return;
  const int cause = errno;
  std::remove(draft.c_str());
  errno = cause;
  throw write_failure(file.name);
}

}  // namespace arcwalk::disk

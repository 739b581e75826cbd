#include "cli/terminal.hpp"

#include <fmt/core.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <csignal>
#include <cstdio>
#include <cstring>
#include <memory>

#include "model/error.hpp"

namespace arcwalk::cli {
namespace {

volatile std::sig_atomic_t interrupted = 0;
bool progress_is_shown = false;

void on_interrupt(int signal) {
  interrupted = 1;
  std::signal(signal, SIG_DFL);
}

void wipe_progress() {
  if (progress_is_shown) std::fputs("\r\033[K", stderr);
  progress_is_shown = false;
}

Error system_failure(std::string_view place, std::string_view action, std::string_view way_out) {
  return input_error(place, 0, fmt::format("cannot be {} ({}). {}", action, std::strerror(errno), way_out));
}

Error write_failure(std::string_view place) {
  return system_failure(place, "written", "Check that the folder exists, may be written to, and has room.");
}

bool put(std::string_view bytes, std::FILE* stream) {
  return std::fwrite(bytes.data(), 1, bytes.size(), stream) == bytes.size();
}

}  // namespace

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
  const bool written = put(file.bytes, stream);
  if (std::fclose(stream) == 0 && written && std::rename(draft.c_str(), file.name.c_str()) == 0) return;
  const int cause = errno;
  std::remove(draft.c_str());
  errno = cause;
  throw write_failure(file.name);
}

void refuse_overwrite(const std::string& input, const std::string& output) {
  struct stat from {};
  struct stat to {};
  if (stat(input.c_str(), &from) != 0 || stat(output.c_str(), &to) != 0) return;
  if (from.st_dev != to.st_dev || from.st_ino != to.st_ino) return;
  throw Error(ErrorCode::bad_usage,
              output + " is an input, and writing would replace it. Choose another name.");
}

void print(std::string_view line) {
  wipe_progress();
  if (!put(line, stdout) || !put("\n", stdout) || std::fflush(stdout) != 0)
    throw write_failure("standard output");
}

void tell(std::string_view line) {
  wipe_progress();
  put(line, stderr);
  put("\n", stderr);
}

Progress terminal_progress() {
  std::signal(SIGINT, on_interrupt);
  Progress progress;
  progress.is_cancelled = [] { return interrupted != 0; };
  if (isatty(STDERR_FILENO) == 0) return progress;
  progress.on_report = [](std::string_view stage, double fraction) {
    put(fmt::format("\r\033[K{}: {:.0f}%", stage, 100 * fraction), stderr);
    progress_is_shown = true;
  };
  return progress;
}

}  // namespace arcwalk::cli

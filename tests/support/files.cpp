#include "support/files.hpp"

#include <fstream>
#include <iostream>
#include <sstream>

namespace arcwalk::test {
namespace {

std::optional<File> load(const std::string& path) {
  const std::ifstream stream(path, std::ios::binary);
  if (!stream) return std::nullopt;
  std::ostringstream bytes;
  bytes << stream.rdbuf();
  return File{path.substr(path.rfind('/') + 1), bytes.str()};
}

}  // namespace

File project_file(const std::string& path) {
  std::optional<File> file = load(path);
  if (!file) throw std::runtime_error(path + " is missing. Run the tests from the project's root.");
  return std::move(*file);
}

std::optional<File> shared_data(const std::string& path) {
  std::optional<File> file = load("../shared/data/" + path);
  if (!file) std::cout << "skipped: ../shared/data/" << path << " is not here\n";
  return file;
}

}  // namespace arcwalk::test

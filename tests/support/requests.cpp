#include "support/requests.hpp"

#include "support/files.hpp"

namespace arcwalk::test {

api::Request request_of(const std::string& options) { return api::request_from_json(Json::parse(options)); }

Json solve(const Network& network, const std::string& options) {
  Progress progress;
  return api::solve(network, request_of(options), progress);
}

Json solve(const File& file, const std::string& options) {
  Progress progress;
  return solve(api::read(file, request_of(options), progress), options);
}

Json solve_text(const std::string& text, const std::string& options) {
  return solve(File{"test.csv", text}, options);
}

Json solve_file(const std::string& path, const std::string& options) {
  return solve(project_file(path), options);
}

std::string words_of(const Json& result) {
  std::string words;
  for (const char* list : {"summary", "warnings"}) {
    for (const Json& sentence : result.at(list)) words += sentence.get<std::string>() + "\n";
  }
  return words;
}

}  // namespace arcwalk::test

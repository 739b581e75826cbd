#pragma once

#include <functional>
#include <string>

namespace arcwalk::ui {

/// What a Platform also is if it can reach the web. The desktop app cannot.
class Fetcher {
 public:
  struct Response {
    /// The HTTP status, or 0 when no whole reply came.
    int status = 0;
    std::string bytes;
  };

  virtual ~Fetcher() = default;

  /// Gets a URL, or posts a form to it if there is one. It abandons the request before it.
  virtual void fetch(const std::string& url, const std::string& form, std::function<void(Response)> done) = 0;
  /// The request's `done` will not run.
  virtual void abandon_fetch() = 0;
};

}  // namespace arcwalk::ui

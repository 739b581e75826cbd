#pragma once

#include <emscripten/val.h>

#include "app/fetcher.hpp"
#include "app/platform.hpp"

namespace arcwalk::web {

/// Passes each call on to the page's host object, which page/host.js makes.
class WebPlatform final : public ui::Platform, public ui::Fetcher {
 public:
  explicit WebPlatform(emscripten::val host) : host_(std::move(host)) {}

  void pick_file(std::function<void(File)> chosen) override;
  void save_file(File file) override;
  void copy(const std::string& text) override;
  std::string paste() override;
  std::optional<std::string> load(const std::string& key) override;
  bool store(const std::string& key, const std::string& text) override;
  std::string address() override;
  void drop_fragment() override;
  void start_job(std::string message) override;
  void stop_job() override;
  std::size_t spare_cores() override;
  void start_helper(std::string message) override;
  void stop_helpers() override;
  void announce(const std::string& text, bool busy) override;
  void set_title(const std::string& title) override;
  bool prefers_dark() override;
  void fetch(const std::string& url, const std::string& form, std::function<void(Response)> done) override;
  void abandon_fetch() override;

  /// The last `fetch` has ended.
  void fetched(Response response);
  /// The user has chosen a file for the last `pick_file`.
  void file_picked(File file);

 private:
  emscripten::val host_;
  std::function<void(File)> chosen_;
  std::function<void(Response)> fetch_done_;
};

}  // namespace arcwalk::web

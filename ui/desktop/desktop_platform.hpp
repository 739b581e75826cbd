#pragma once

#include "app/platform.hpp"
#include "desktop/file_browser.hpp"
#include "desktop/worker.hpp"

namespace arcwalk::ui {

/// A file on disk, named without its folders. Throws bad_input when it cannot be read.
File file_at(const std::string& path);

class DesktopPlatform final : public Platform {
 public:
  DesktopPlatform();

  void pick_file(std::function<void(File)> chosen) override;
  void save_file(File file) override;
  void show_dialogs() override { browser_.show(); }
  void copy(const std::string& text) override;
  std::string paste() override;
  std::optional<std::string> load(const std::string& key) override;
  bool store(const std::string& key, const std::string& text) override;
  void start_job(std::string message) override { worker_.start(std::move(message)); }
  void stop_job() override { worker_.stop(); }
  std::size_t spare_cores() override { return std::max(std::thread::hardware_concurrency(), 1U) - 1; }
  void start_helper(std::string message) override;
  void stop_helpers() override;
  void announce(const std::string& text, bool busy) override;
  void set_title(const std::string& title) override;
  bool prefers_dark() override;

  Worker& worker() { return worker_; }
  std::optional<std::string> take_help();

 private:
  FileBrowser browser_;
  Worker worker_;
  /// They are kept for the next search, since one that is told to stop may take a moment.
  std::deque<Worker> helpers_;
  std::size_t helpers_at_work_ = 0;
};

}  // namespace arcwalk::ui

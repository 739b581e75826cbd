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
  void announce(const std::string& text, bool busy) override;
  void set_title(const std::string& title) override;
  bool prefers_dark() override;

  Worker& worker() { return worker_; }

 private:
  FileBrowser browser_;
  Worker worker_;
};

}  // namespace arcwalk::ui

#include "desktop/desktop_platform.hpp"

#include <GLFW/glfw3.h>

#include <cstdio>
#include <cstdlib>

#include "arcwalk/disk.hpp"
#include "kit/text.hpp"
#include "model/error.hpp"

namespace arcwalk::ui {
namespace {

namespace fs = std::filesystem;

std::string environment(const char* name) {
  const char* value = std::getenv(name);
  return value ? value : "";
}

/// Where the XDG specification keeps an application's state.
fs::path storage_folder() {
  const std::string state = environment("XDG_STATE_HOME");
  return (state.empty() ? fs::path(environment("HOME")) / ".local/state" : fs::path(state)) / "arcwalk";
}

}  // namespace

File file_at(const std::string& path) {
  File file = read_input(path);
  file.name = fs::path(file.name).filename().string();
  return file;
}

DesktopPlatform::DesktopPlatform() : worker_(glfwPostEmptyEvent) {}

void DesktopPlatform::pick_file(std::function<void(File)> chosen) {
  browser_.choose_existing([chosen = std::move(chosen)](const std::string& path) { chosen(file_at(path)); });
}

void DesktopPlatform::save_file(File file) {
  browser_.choose_new(std::move(file.name), [bytes = std::move(file.bytes)](const std::string& path) {
    write_file({path, bytes});
  });
  glfwPostEmptyEvent();
}

void DesktopPlatform::copy(const std::string& text) { glfwSetClipboardString(nullptr, text.c_str()); }

std::string DesktopPlatform::paste() {
  const char* text = glfwGetClipboardString(nullptr);
  return text ? text : "";
}

std::optional<std::string> DesktopPlatform::load(const std::string& key) {
  try {
    return read_file((storage_folder() / key).string()).bytes;
  } catch (const Error&) {
    return std::nullopt;
  }
}

bool DesktopPlatform::store(const std::string& key, const std::string& text) {
  try {
    if (text.empty()) {
      fs::remove(storage_folder() / key);
      return true;
    }
    fs::create_directories(storage_folder());
    write_file({(storage_folder() / key).string(), text});
    return true;
  } catch (const std::exception&) {
    return false;
  }
}

void DesktopPlatform::start_helper(std::string message) {
  if (helpers_at_work_ == helpers_.size()) helpers_.emplace_back(glfwPostEmptyEvent);
  helpers_[helpers_at_work_++].start(std::move(message));
}

void DesktopPlatform::stop_helpers() {
  for (Worker& helper : helpers_) helper.stop();
  helpers_at_work_ = 0;
}

std::optional<std::string> DesktopPlatform::take_help() {
  for (Worker& helper : helpers_) {
    if (std::optional<std::string> reply = helper.take_reply()) return reply;
  }
  return std::nullopt;
}

void DesktopPlatform::announce(const std::string& text, bool busy) {
  if (busy || text.empty()) return;
  std::puts(text.c_str());
  std::fflush(stdout);
}

void DesktopPlatform::set_title(const std::string& title) {
  glfwSetWindowTitle(glfwGetCurrentContext(), title.c_str());
}

bool DesktopPlatform::prefers_dark() { return mentions(environment("GTK_THEME"), "dark"); }

}  // namespace arcwalk::ui

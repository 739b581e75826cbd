#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>

#include "arcwalk/file.hpp"

namespace arcwalk::ui {

/// All that the app asks of the browser or the desktop.
class Platform {
 public:
  virtual ~Platform() = default;

  /// Lets the user choose a file. `chosen` runs later, and not at all if they choose none.
  virtual void pick_file(std::function<void(File)> chosen) = 0;
  /// A download, or a dialog that asks where to put it.
  virtual void save_file(File file) = 0;
  /// Draws the platform's own dialogs, once a frame.
  virtual void show_dialogs() {}

  virtual void copy(const std::string& text) = 0;
  /// In the browser this is what the last Ctrl+V brought.
  virtual std::string paste() = 0;

  /// Text that outlives the app, under a key of letters, digits and dashes.
  virtual std::optional<std::string> load(const std::string& key) = 0;
  /// False when there is no room, or no storage. Empty text frees the key. In the browser, a key that
  /// starts with "tab-" belongs to this tab alone.
  virtual bool store(const std::string& key, const std::string& text) = 0;

  /// The page's address, with its query and its fragment. The desktop has none.
  virtual std::string address() { return {}; }
  /// Takes the fragment off the address, so that a reload does not open its link again.
  virtual void drop_fragment() {}

  /// Hands the worker one packed session::Job. Its replies come to Jobs::receive.
  virtual void start_job(std::string message) = 0;
  /// Abandons the running job. No more of its replies come, and the worker may forget its network.
  virtual void stop_job() = 0;
  /// How many more workers are worth running beside that one.
  virtual std::size_t spare_cores() = 0;
  /// Starts one of them on a packed job. Its replies come to Jobs::receive_help, and an empty one if it dies.
  virtual void start_helper(std::string message) = 0;
  /// No more of their replies come.
  virtual void stop_helpers() = 0;

  /// The answer or the error in plain sentences, for screen readers and scripts.
  virtual void announce(const std::string& text, bool busy) = 0;
  virtual void set_title(const std::string& title) = 0;
  virtual bool prefers_dark() = 0;
};

}  // namespace arcwalk::ui

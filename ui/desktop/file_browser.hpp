#pragma once

#include <filesystem>
#include <functional>
#include <string>
#include <vector>

namespace arcwalk::ui {

/// The dialog for opening and saving. It is the app's own, so the app needs no desktop toolkit.
class FileBrowser {
 public:
  /// Gets the chosen path. If it throws, the dialog stays open and shows why.
  using Accept = std::function<void(const std::string& path)>;

  FileBrowser();
  void choose_existing(Accept accept);
  /// Asks before it replaces a file.
  void choose_new(std::string name, Accept accept);
  void show();

 private:
  struct Entry {
    std::string name;
    bool is_folder = false;
    std::uintmax_t size = 0;
  };

  void enter(const std::filesystem::path& folder);
  void folder_line();
  void listing();
  void name_line();
  void submit();

  bool open_ = false;
  bool saving_ = false;
  bool confirming_ = false;
  Accept accept_;
  std::filesystem::path folder_;
  std::vector<Entry> entries_;
  std::string name_;
  std::string error_;
};

}  // namespace arcwalk::ui

#include "desktop/file_browser.hpp"

#include <algorithm>
#include <cstdlib>
#include <tuple>

#include "kit/text.hpp"
#include "kit/widgets.hpp"
#include "look/icons.hpp"
#include "model/wording.hpp"

namespace arcwalk::ui {
namespace {

namespace fs = std::filesystem;

std::string size_text(std::uintmax_t bytes) {
  const auto size = static_cast<double>(bytes);
  return size < 1e3   ? short_number(size) + " B"
         : size < 1e6 ? short_number(size / 1e3, 0) + " kB"
                      : short_number(size / 1e6, 1) + " MB";
}

fs::path typed_path(const fs::path& folder, const std::string& text) {
  const char* home = std::getenv("HOME");
  return home && (text == "~" || text.starts_with("~/")) ? fs::path(home + text.substr(1)) : folder / text;
}

}  // namespace

FileBrowser::FileBrowser() {
  std::error_code ignored;
  folder_ = fs::current_path(ignored);
}

void FileBrowser::choose_existing(Accept accept) {
  choose_new("", std::move(accept));
  saving_ = false;
}

void FileBrowser::choose_new(std::string name, Accept accept) {
  open_ = saving_ = true;
  name_ = std::move(name);
  accept_ = std::move(accept);
  enter(folder_);
}

void FileBrowser::enter(const fs::path& folder) {
  std::error_code error;
  fs::directory_iterator item(folder, error);
  confirming_ = false;
  error_ = error ? folder.string() + " cannot be opened (" + error.message() + ")." : "";
  if (error) return;
  folder_ = fs::canonical(folder, error);
  entries_.clear();
  for (; item != fs::directory_iterator(); item.increment(error)) {
    Entry entry{item->path().filename().string(), item->is_directory(error)};
    if (item->is_regular_file(error)) entry.size = item->file_size(error);
    if (!entry.name.starts_with('.')) entries_.push_back(std::move(entry));
  }
  std::sort(entries_.begin(), entries_.end(), [](const Entry& a, const Entry& b) {
    return std::tie(b.is_folder, a.name) < std::tie(a.is_folder, b.name);
  });
}

void FileBrowser::show() {
  dialog(saving_ ? "Save a file" : "Open a file", open_, {640, 0}, [&] {
    folder_line();
    listing();
    if (!error_.empty()) notice(confirming_ ? Tone::warning : Tone::error, error_);
    name_line();
  });
}

void FileBrowser::folder_line() {
  if (icon_button(icon::kUp, "The folder above", Emphasis::normal)) enter(folder_.parent_path());
  ImGui::SameLine();
  ImGui::SetCursorPosY(ImGui::GetCursorPosY() + 7);
  paragraph(shorten(folder_.string(), ImGui::GetContentRegionAvail().x), Font::body, palette().muted);
}

void FileBrowser::listing() {
  const Entry* pressed = nullptr;
  long_list("files", entries_.size(), 270, [&](std::size_t i) {
    const Entry& entry = entries_[i];
    const std::string label = std::string(entry.is_folder ? icon::kFolder : icon::kFile) + "  " + entry.name;
    if (row(label, entry.is_folder ? "" : size_text(entry.size), entry.name == name_)) pressed = &entry;
  });
  if (!pressed) return;
  if (pressed->is_folder) return enter(folder_ / pressed->name);
  name_ = pressed->name;
  confirming_ = false;
  submit();
}

void FileBrowser::name_line() {
  constexpr float kButtonWidth = 96;
  if (ImGui::IsWindowAppearing()) ImGui::SetKeyboardFocusHere();
  if (text_field("File name", name_, "A name or a path",
                 ImGui::GetContentRegionAvail().x - kButtonWidth - 8)) {
    confirming_ = false;
    error_.clear();
  }
  const bool entered = ImGui::IsItemDeactivated() &&
                       (ImGui::IsKeyDown(ImGuiKey_Enter) || ImGui::IsKeyDown(ImGuiKey_KeypadEnter));
  if (entered) ImGui::SetKeyboardFocusHere(-1);
  ImGui::SameLine();
  const char* label = confirming_ ? "Replace" : saving_ ? "Save" : "Open";
  if (button(label, {.emphasis = Emphasis::primary, .width = kButtonWidth}) || entered) submit();
}

void FileBrowser::submit() {
  if (name_.empty()) return;
  const fs::path path = typed_path(folder_, name_);
  std::error_code ignored;
  if (fs::is_directory(path, ignored)) {
    name_.clear();
    return enter(path);
  }
  confirming_ = saving_ && !confirming_ && fs::exists(path, ignored);
  if (confirming_) {
    error_ = path.filename().string() + " exists already.";
    return;
  }
  try {
    accept_(path.string());
    folder_ = path.parent_path();
    open_ = false;
  } catch (const std::exception& error) {
    error_ = error.what();
  }
}

}  // namespace arcwalk::ui

#pragma once

#include <functional>
#include <string>

#include "kit/widgets.hpp"

namespace arcwalk::ui {

/// Text fields whose text is applied when the user presses Enter or leaves them. Text that is refused
/// stays in its field, with the reason, until it is mended or Escape puts the old text back.
/// One field is typed into at a time, so one Entry serves them all, by their names.
class Entry {
 public:
  /// Throws Error to refuse the text.
  using Apply = std::function<void(const std::string&)>;

  void field(const std::string& name, const std::string& value, const char* hint, float width, Apply apply);
  /// Gives a field the keyboard when it is next drawn.
  void focus(std::string name) { focus_ = std::move(name); }
  /// Applies what was typed, if its field has been left. Once a frame, after the fields.
  void update();
  void discard();

  /// Why the text was refused, or empty.
  const std::string& error() const { return error_; }
  /// The field that was last typed into.
  const std::string& name() const { return name_; }

 private:
  std::string name_;
  std::string text_;
  std::string error_;
  std::string focus_;
  /// Null when nothing waits to be applied.
  Apply apply_;
  bool is_active_ = false;
};

/// An error's message as a sentence of its own: readers leave room for a place in front.
std::string sentence_of(const std::exception& error);

bool enter_was_pressed();

}  // namespace arcwalk::ui

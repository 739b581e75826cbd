#pragma once

// Documents that outlive the app, in the platform's storage. Several windows may share it, so the list is
// read anew for every change, and a window never writes over what another has written.

#include <string>
#include <vector>

#include "app/document.hpp"
#include "app/platform.hpp"

namespace arcwalk::ui {

/// The text of a document's `.arcwalk.json` file.
std::string text_of(const Document& document);

/// A place on the shelf.
struct Kept {
  /// Empty for a document that has no place yet.
  std::string id;
  /// Of the text, to tell whether another window has changed it.
  std::string digest;
  /// The user has edited its network or answered its exercise, so it never makes way for another.
  bool is_precious = false;
  /// Seconds since 1970.
  std::int64_t time = 0;
  std::string title;
};

class Shelf {
 public:
  enum class Put : std::uint8_t {
    stored,
    forked,  ///< Another window had changed it, so it was given a new place.
    full,    ///< Nothing has changed.
  };

  explicit Shelf(Platform& platform) : platform_(platform) {}

  /// The latest first.
  std::vector<Kept> list() const;
  /// What this tab had open, or in a new tab the latest. Nothing after `leave`.
  std::optional<Kept> last() const;
  std::optional<std::string> text(const Kept& kept) const;

  /// Stores `text` in `kept`'s place, or finds it one, and brings `kept` up to date.
  Put put(Kept& kept, const std::string& text);
  /// This tab has turned to a document that is not on the shelf.
  void leave();
  void forget(const Kept& kept);

 private:
  bool write_list(const std::vector<Kept>& list);
  /// Removes the oldest that is not precious, other than the one with this id. False when there is none.
  bool make_room(std::vector<Kept>& list, const std::string& spared);

  Platform& platform_;
};

}  // namespace arcwalk::ui

#pragma once

#include <memory>
#include <optional>

#include "app/field.hpp"
#include "session/messages.hpp"

namespace arcwalk::ui {

/// The engine's result for the document's network.
struct Answer {
  /// What was asked. While a newer request is being solved, this is not the document's.
  api::Request request;
  session::Solved solved;

  /// A field of the result. Its `walk` is not among them: see `walk()`.
  Field operator[](std::string_view key) const { return Field(solved.result.get())[key]; }
  const std::optional<Walk>& walk() const { return solved.walk; }
  /// What the result's numbers measure. Pace rules make that differ from the network's unit.
  Unit unit() const {
    const std::string name = (*this)["unit"].text();
    return name == "metres" ? Unit::metres : name == "seconds" ? Unit::seconds : Unit::none;
  }
};

/// How a request stands.
struct Outcome {
  /// The latest answer. It stays while the next is worked out, and when a search is cancelled.
  std::shared_ptr<const Answer> answer;
  /// Why there is no answer, or why the search ended early.
  std::optional<session::Failure> failure;
  bool busy = false;
};

}  // namespace arcwalk::ui

#pragma once

#include <string>
#include <vector>

#include "api/request.hpp"

namespace arcwalk::ui {

/// A read-only view of a part of a result, which spares panels the slow JSON header. What is missing or
/// of another type reads as empty, so `result["segments"][0]["cost_to"].number()` cannot throw.
class Field {
 public:
  explicit Field(const api::Json* json = nullptr) : json_(json) {}

  /// False when it is missing or null.
  explicit operator bool() const;
  Field operator[](std::string_view key) const;
  Field operator[](std::size_t index) const;
  /// The length of an array.
  std::size_t size() const;

  double number(double otherwise = 0) const;
  bool flag() const;
  std::string text() const;
  /// `[low, high]`.
  Interval interval() const;
  std::vector<double> numbers() const;
  std::vector<std::string> texts() const;
  /// An array of edge positions.
  std::vector<EdgeId> edges() const;
  /// `{nodes, edges}`.
  Walk walk(const Network& network) const;

  /// Null when it is missing.
  const api::Json* json() const { return json_; }

 private:
  const api::Json* json_;
};

/// The request's options as text, for telling whether two are the same.
std::string fingerprint(const api::Request& request);

}  // namespace arcwalk::ui

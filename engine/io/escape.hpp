#pragma once

// Users' text stays text in everything that Arcwalk writes.

#include <string>
#include <string_view>

namespace arcwalk::io {

/// A CSV cell, in quotes where it needs them. Text that a spreadsheet would run as a formula gets an
/// apostrophe before it, which Arcwalk's reader takes off again. Plain numbers stay as they are.
std::string csv_cell(std::string_view text);

/// The reverse of the apostrophe that `csv_cell` adds.
std::string_view without_formula_guard(std::string_view cell);

/// Text for an element or a quoted attribute of XML, HTML or SVG. What XML forbids becomes U+FFFD.
std::string xml_text(std::string_view text);

/// A JSON string, with its quotes.
std::string json_string(std::string_view text);

}  // namespace arcwalk::io

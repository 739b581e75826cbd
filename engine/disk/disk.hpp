#pragma once

// Files on a disk, for the command line and the desktop app. The rest of the engine has only files in memory.

#include <string>

#include "arcwalk/file.hpp"
#include "model/error.hpp"

namespace arcwalk::disk {

/// The file at a path, or standard input for "-". Throws bad_input when it cannot be read.
File read_file(const std::string& path);

/// Writes a file to the path that is its name: whole, or not at all, so that a full disk or Ctrl-C leaves
/// an older file as it was. Throws bad_input.
void write_file(const File& file);

/// The error for a write to `place` that has just failed, with the cause that `errno` gives.
Error write_failure(std::string_view place);

}  // namespace arcwalk::disk

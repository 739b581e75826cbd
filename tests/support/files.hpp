#pragma once

// Files for tests, which run from the project's root.

#include <optional>
#include <string>

#include "arcwalk/file.hpp"

namespace arcwalk::test {

/// A file of the project, such as "examples/two-rings.csv".
File project_file(const std::string& path);

/// A file of the public data set beside the project, such as "osm/monaco.osm.gz".
/// Where the data set is missing, this says that the test was skipped and gives nothing.
std::optional<File> shared_data(const std::string& path);

}  // namespace arcwalk::test

#pragma once

#include "api/verbs.hpp"

namespace arcwalk::api {

Answer solve_path(Call& call);

}  // namespace arcwalk::api

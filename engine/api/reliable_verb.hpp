#pragma once

#include "api/verbs.hpp"

namespace arcwalk::api {

Answer solve_reliable(Call& call);

}  // namespace arcwalk::api

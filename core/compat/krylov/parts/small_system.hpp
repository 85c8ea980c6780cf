#pragma once

#include "krylov/algebra/small_system.hpp"
#include "krylov/types.hpp"

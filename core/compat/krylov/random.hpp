#pragma once

#include "krylov/algebra/random.hpp"
#include "krylov/types.hpp"

#pragma once

#include "krylov/algebra/scaling.hpp"
#include "krylov/types.hpp"

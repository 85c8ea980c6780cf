#pragma once

#include "krylov/iteration/system.hpp"
#include "krylov/linear_operator.hpp"

#pragma once

#include "krylov/matrix.hpp"
#include "krylov/readers/matrix_market.hpp"

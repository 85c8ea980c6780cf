#pragma once

#include "krylov/algebra/dense.hpp"
#include "krylov/types.hpp"

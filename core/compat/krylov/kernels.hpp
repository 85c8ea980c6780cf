#pragma once

#include "krylov/algebra/kernels.hpp"
#include "krylov/pack.hpp"
#include "krylov/types.hpp"

#pragma once

#include "krylov/kernels.hpp"
#include "krylov/methods/idr/shadow_space.hpp"
#include "krylov/random.hpp"

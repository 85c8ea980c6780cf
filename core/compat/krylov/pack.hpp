#pragma once

#include "krylov/algebra/pack.hpp"
#include "krylov/types.hpp"

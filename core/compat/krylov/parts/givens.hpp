#pragma once

#include "krylov/algebra/givens.hpp"
#include "krylov/types.hpp"

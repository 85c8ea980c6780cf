#pragma once

#include "krylov/linear_operator.hpp"
#include "krylov/preconditioning/factored.hpp"

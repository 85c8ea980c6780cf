#pragma once

#include "krylov/solve.hpp"
#include "krylov/stepping/board.hpp"
#include "krylov/stepping/landscape.hpp"
#include "krylov/stepping/run_stepper.hpp"

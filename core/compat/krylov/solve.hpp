#pragma once

#include "krylov/experiment.hpp"
#include "krylov/running/solve.hpp"

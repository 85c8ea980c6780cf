#pragma once

#include "krylov/analysis/energy_errors.hpp"
#include "krylov/experiment.hpp"

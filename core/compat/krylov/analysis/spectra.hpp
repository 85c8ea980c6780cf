#pragma once

#include "krylov/analysis/matrix_spectra.hpp"
#include "krylov/experiment.hpp"

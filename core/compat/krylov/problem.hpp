#pragma once

#include "krylov/matrix.hpp"
#include "krylov/options.hpp"
#include "krylov/problems/problem.hpp"

#pragma once

#include "krylov/dense.hpp"
#include "krylov/method.hpp"
#include "krylov/methods/block/block_least_squares.hpp"
#include "krylov/parts/givens.hpp"

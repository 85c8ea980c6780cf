#pragma once

#include "krylov/matrix.hpp"
#include "krylov/readers/read.hpp"

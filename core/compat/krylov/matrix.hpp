#pragma once

#include "krylov/algebra/matrix.hpp"
#include "krylov/entries.hpp"

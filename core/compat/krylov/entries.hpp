#pragma once

#include "krylov/algebra/entries.hpp"
#include "krylov/types.hpp"

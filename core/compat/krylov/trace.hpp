#pragma once

#include "krylov/cost.hpp"
#include "krylov/entries.hpp"
#include "krylov/iteration/trace.hpp"

#pragma once

#include "krylov/exercises/small_systems.hpp"
#include "krylov/options.hpp"
#include "krylov/types.hpp"

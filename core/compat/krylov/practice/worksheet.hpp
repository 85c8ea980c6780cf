#pragma once

#include "krylov/exercises/worksheet.hpp"
#include "krylov/experiment.hpp"
#include "krylov/practice/small_systems.hpp"

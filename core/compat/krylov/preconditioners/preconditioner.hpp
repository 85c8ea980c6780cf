#pragma once

#include "krylov/cost.hpp"
#include "krylov/message.hpp"
#include "krylov/options.hpp"
#include "krylov/preconditioning/preconditioner.hpp"
#include "krylov/types.hpp"

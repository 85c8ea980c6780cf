#pragma once

#include "krylov/iteration/basis.hpp"
#include "krylov/method.hpp"

#pragma once

#include "krylov/algebra/types.hpp"

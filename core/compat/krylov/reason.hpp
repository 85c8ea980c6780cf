#pragma once

#include "krylov/iteration/reason.hpp"

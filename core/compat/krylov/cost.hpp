#pragma once

#include "krylov/base/cost.hpp"

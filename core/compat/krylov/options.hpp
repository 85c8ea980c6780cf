#pragma once

#include "krylov/base/options.hpp"
#include "krylov/message.hpp"

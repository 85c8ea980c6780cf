#pragma once

#include "krylov/base/message.hpp"

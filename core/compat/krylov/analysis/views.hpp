#pragma once

#include "krylov/analysis/inquiry.hpp"
#include "krylov/analysis/run_views.hpp"
#include "krylov/stepping/frame.hpp"

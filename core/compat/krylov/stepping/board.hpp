#pragma once

#include "krylov/method_info.hpp"
#include "krylov/stepping/frame.hpp"
#include "krylov/stepping/variable_table.hpp"
#include "krylov/trace.hpp"

namespace krylov {

using Board = VariableTable;

} // namespace krylov

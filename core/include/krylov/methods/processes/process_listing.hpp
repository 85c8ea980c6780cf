// The option and the lines that the processes share.
#pragma once

#include "krylov/iteration/description.hpp"

namespace krylov {

inline OptionSpec steps_option(double usual) { return integer_option("steps", usual, 1, 1000); }

inline constexpr Line process_given_line{"given", 0, R"(\Given A,\ b,\ x_0,\ m)"};
inline constexpr Line process_loop_line{"test", 0, R"(\For k = 1, \dots, m)"};

} // namespace krylov

#include "krylov/base/limits.hpp"

#include "krylov/base/message.hpp"

#include <cmath>

namespace krylov {

void check_memory(double needed, std::size_t budget) {
  if (needed <= static_cast<double>(budget)) return;
  throw Error("too-much-memory", {{"needed", std::ceil(needed / limits::mebibyte)},
                                  {"most", static_cast<double>(budget) / limits::mebibyte}});
}

} // namespace krylov

#include "krylov/algebra/kernels.hpp"

namespace krylov::kernels {

KRYLOV_KERNELS(template, double);
KRYLOV_KERNELS(template, float);
KRYLOV_KERNELS(template, Complex);
KRYLOV_KERNELS(template, std::complex<float>);

} // namespace krylov::kernels

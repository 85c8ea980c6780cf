#include "krylov/registry.hpp"

#include "krylov/methods/bicg.hpp"
#include "krylov/methods/bicgstab.hpp"
#include "krylov/methods/block_gmres.hpp"
#include "krylov/methods/cg.hpp"
#include "krylov/methods/cgne.hpp"
#include "krylov/methods/cgnr.hpp"
#include "krylov/methods/cr.hpp"
#include "krylov/methods/fom.hpp"
#include "krylov/methods/gauss_seidel.hpp"
#include "krylov/methods/gcg_ls.hpp"
#include "krylov/methods/gcg_mr.hpp"
#include "krylov/methods/gmres.hpp"
#include "krylov/methods/idrs.hpp"
#include "krylov/methods/idrs_prototype.hpp"
#include "krylov/methods/minres.hpp"
#include "krylov/methods/richardson.hpp"
#include "krylov/methods/steepest_descent.hpp"
#include "krylov/preconditioners/ic0.hpp"
#include "krylov/preconditioners/ilu0.hpp"
#include "krylov/preconditioners/inner_gmres.hpp"
#include "krylov/preconditioners/jacobi.hpp"
#include "krylov/preconditioners/ssor.hpp"
#include "krylov/processes/arnoldi.hpp"
#include "krylov/processes/lanczos.hpp"
#include "krylov/processes/power_basis.hpp"
#include "krylov/processes/projection.hpp"
#include "krylov/processes/two_sided_lanczos.hpp"

namespace krylov {
namespace {

template <template <class> class Kind, class Scalar>
std::unique_ptr<AnyMethod> make_method(std::shared_ptr<const TaskIn<Scalar>> task) {
  return std::make_unique<Kind<Scalar>>(std::move(task));
}

template <template <class> class Kind> MethodEntry method(MethodInfo info = Kind<double>::info()) {
  return {std::move(info),
          {make_method<Kind, double>, make_method<Kind, float>, make_method<Kind, Complex>,
           make_method<Kind, std::complex<float>>}};
}

template <template <class> class Kind, class Scalar>
std::unique_ptr<Preconditioner<Scalar>> make_preconditioner(const LinearOperator<Scalar>& A,
                                                            const Settings& settings) {
  return std::make_unique<Kind<Scalar>>(A, settings);
}

template <template <class> class Kind> PreconditionerEntry preconditioner() {
  PreconditionerInfo info = Kind<double>::info();
  info.options.push_back(word_option("side", {"right", "left"}));
  return {std::move(info),
          {make_preconditioner<Kind, double>, make_preconditioner<Kind, float>,
           make_preconditioner<Kind, Complex>, make_preconditioner<Kind, std::complex<float>>}};
}

} // namespace

// Add new methods at the end: a method's place here gives it its colour and dash.
const std::vector<MethodEntry>& methods() {
  static const std::vector<MethodEntry> entries{
      method<Cg>(),
      method<Gmres>(),
      method<Bicgstab>(),
      method<Idrs>(),
      method<Richardson>(),
      method<GaussSeidel>(),
      method<SteepestDescent>(),
      method<Cr>(),
      method<Minres>(),
      method<Fom>(),
      method<Bicg>(),
      method<IdrsPrototype>(),
      method<GcgLs>(),
      method<GcgMr>(),
      method<Cgnr>(),
      method<Cgne>(),
      method<BlockGmres>(block_info("block-gmres")),
      method<BlockGmres>(block_info("bgmres-r")),
      method<BlockGmres>(block_info("bfgmresd")),
      method<BlockGmres>(block_info("dmbr")),
      method<PowerBasis>(),
      method<Arnoldi>(),
      method<Lanczos>(),
      method<TwoSidedLanczos>(),
      method<Projection>(),
  };
  return entries;
}

const std::vector<PreconditionerEntry>& preconditioners() {
  static const std::vector<PreconditionerEntry> entries{
      preconditioner<Jacobi>(), preconditioner<Ssor>(),       preconditioner<Ilu0>(),
      preconditioner<Ic0>(),    preconditioner<InnerGmres>(),
  };
  return entries;
}

} // namespace krylov

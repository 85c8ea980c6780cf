// Every header of the first release (commit 5bc479e), and every name that they declared.
#pragma once

#include "krylov/analysis/archive.hpp"
#include "krylov/analysis/energy.hpp"
#include "krylov/analysis/evidence.hpp"
#include "krylov/analysis/inquiry.hpp"
#include "krylov/analysis/inspection.hpp"
#include "krylov/analysis/krylov_space.hpp"
#include "krylov/analysis/spectra.hpp"
#include "krylov/analysis/theory.hpp"
#include "krylov/analysis/views.hpp"
#include "krylov/cost.hpp"
#include "krylov/dense.hpp"
#include "krylov/entries.hpp"
#include "krylov/experiment.hpp"
#include "krylov/kernels.hpp"
#include "krylov/limits.hpp"
#include "krylov/linear_operator.hpp"
#include "krylov/matrix.hpp"
#include "krylov/matrix_market.hpp"
#include "krylov/message.hpp"
#include "krylov/method.hpp"
#include "krylov/method_info.hpp"
#include "krylov/methods/bicg.hpp"
#include "krylov/methods/bicgstab.hpp"
#include "krylov/methods/block_gmres.hpp"
#include "krylov/methods/block_listing.hpp"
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
#include "krylov/operators.hpp"
#include "krylov/options.hpp"
#include "krylov/pack.hpp"
#include "krylov/parts/arnoldi_basis.hpp"
#include "krylov/parts/arnoldi_solver.hpp"
#include "krylov/parts/basis.hpp"
#include "krylov/parts/block_least_squares.hpp"
#include "krylov/parts/gcg_base.hpp"
#include "krylov/parts/givens.hpp"
#include "krylov/parts/idr_base.hpp"
#include "krylov/parts/lanczos_recurrence.hpp"
#include "krylov/parts/process.hpp"
#include "krylov/parts/shadow_space.hpp"
#include "krylov/parts/small_system.hpp"
#include "krylov/practice/small_systems.hpp"
#include "krylov/practice/worksheet.hpp"
#include "krylov/preconditioners/factored.hpp"
#include "krylov/preconditioners/ic0.hpp"
#include "krylov/preconditioners/ilu0.hpp"
#include "krylov/preconditioners/inner_gmres.hpp"
#include "krylov/preconditioners/jacobi.hpp"
#include "krylov/preconditioners/preconditioner.hpp"
#include "krylov/preconditioners/ssor.hpp"
#include "krylov/problem.hpp"
#include "krylov/processes/arnoldi.hpp"
#include "krylov/processes/lanczos.hpp"
#include "krylov/processes/power_basis.hpp"
#include "krylov/processes/projection.hpp"
#include "krylov/processes/two_sided_lanczos.hpp"
#include "krylov/random.hpp"
#include "krylov/read.hpp"
#include "krylov/reason.hpp"
#include "krylov/registry.hpp"
#include "krylov/run.hpp"
#include "krylov/scaling.hpp"
#include "krylov/side.hpp"
#include "krylov/solve.hpp"
#include "krylov/sparse_product.hpp"
#include "krylov/stepping/board.hpp"
#include "krylov/stepping/field.hpp"
#include "krylov/stepping/frame.hpp"
#include "krylov/stepping/landscape.hpp"
#include "krylov/stepping/stepper.hpp"
#include "krylov/system.hpp"
#include "krylov/task.hpp"
#include "krylov/trace.hpp"
#include "krylov/types.hpp"

// NOLINTBEGIN(misc-unused-using-decls): naming them is the test
namespace names_in_krylov {
using krylov::Advice, krylov::AnyMethod, krylov::Archive, krylov::Arnoldi, krylov::ArnoldiBasis,
    krylov::ArnoldiSolver, krylov::Basis, krylov::Bicg, krylov::Bicgstab, krylov::BlockGmres,
    krylov::BlockLeastSquares, krylov::Board, krylov::Budget, krylov::Cg, krylov::Cgne,
    krylov::Cgnr, krylov::Choice, krylov::Code, krylov::Columns, krylov::Complex, krylov::Condition,
    krylov::Copyable, krylov::Cost, krylov::Cr, krylov::Definiteness, krylov::Deflation,
    krylov::DenseMatrix, krylov::Description, krylov::Details, krylov::Diagnostics,
    krylov::Document, krylov::DualResiduals, krylov::EnergyErrors, krylov::Entries, krylov::Error,
    krylov::Evidence, krylov::Experiment, krylov::Factored, krylov::Facts, krylov::Field,
    krylov::Fom, krylov::ForEachScalar, krylov::Frame, krylov::GaussSeidel, krylov::GcgBase,
    krylov::GcgLs, krylov::GcgMr, krylov::Givens, krylov::Gmres, krylov::Grid, krylov::History,
    krylov::Ic0, krylov::Identity, krylov::IdrBase, krylov::Idrs, krylov::IdrsPrototype,
    krylov::Ilu0, krylov::Index, krylov::InnerGmres, krylov::Inquiry, krylov::Inspection,
    krylov::InverseRoots, krylov::Jacobi, krylov::KrylovSpace, krylov::Lanczos,
    krylov::LanczosRecurrence, krylov::Landscape, krylov::Line, krylov::LinearMap,
    krylov::LinearOperator, krylov::Mark, krylov::Matrix, krylov::MatrixWindow, krylov::Method,
    krylov::MethodEntry, krylov::MethodInfo, krylov::Minres, krylov::Needs, krylov::Note,
    krylov::Observer, krylov::Operators, krylov::OptionSpec, krylov::OptionValue,
    krylov::OptionValues, krylov::Outputs, krylov::Pairing, krylov::Placement, krylov::Plan,
    krylov::Point, krylov::Polyline, krylov::PowerBasis, krylov::Preconditioner,
    krylov::PreconditionerEntry, krylov::PreconditionerFactory, krylov::PreconditionerInfo,
    krylov::Problem, krylov::ProblemEntry, krylov::Process, krylov::Progress, krylov::Projection,
    krylov::Provenance, krylov::Random, krylov::ReadOptions, krylov::Reading, krylov::RealOf,
    krylov::Reason, krylov::ReasonInfo, krylov::Recurrence, krylov::Request, krylov::Result,
    krylov::Richardson, krylov::Ritz, krylov::RootFinder, krylov::Run, krylov::Settings,
    krylov::Side, krylov::Solver, krylov::SparseMatrix, krylov::SparseProduct, krylov::Spectra,
    krylov::Ssor, krylov::SteepestDescent, krylov::Step, krylov::Stepper, krylov::Symbol,
    krylov::System, krylov::Task, krylov::TaskIn, krylov::Theory, krylov::Timeline, krylov::Trace,
    krylov::TwoSidedLanczos, krylov::Variable, krylov::VariableView, krylov::Vector, krylov::WideOf,
    krylov::active_lines, krylov::advice_reasons, krylov::always_inside, krylov::applied,
    krylov::arnoldi_lines, krylov::arnoldi_solver_variables, krylov::as_asked,
    krylov::bicgstab_roots, krylov::block_info, krylov::block_listing, krylov::block_size_lines,
    krylov::built_in_problem, krylov::by_inner_product, krylov::chebyshev_bound,
    krylov::check_file_size, krylov::check_option, krylov::check_size, krylov::conj,
    krylov::definiteness_of, krylov::deflation_lines, krylov::deflation_of, krylov::descent_bound,
    krylov::describe, krylov::dimension_option, krylov::epsilon, krylov::error_codes,
    krylov::fields_of, krylov::find_named, krylov::finite_termination, krylov::first_idr_lines,
    krylov::first_lanczos_lines, krylov::flag_option, krylov::generated, krylov::given_line,
    krylov::idr_options, krylov::idr_product_bound, krylov::info_of, krylov::inner_product_option,
    krylov::inside_unless_left, krylov::inspect, krylov::integer_option, krylov::is_complex,
    krylov::is_rounding, krylov::joined, krylov::lanczos_lines, krylov::list_option,
    krylov::make_problem, krylov::methods, krylov::names_of, krylov::new_rotation_lines,
    krylov::note_codes, krylov::nowhere, krylov::old_rotation_lines, krylov::omega_lines,
    krylov::opposite, krylov::orthogonalization_option, krylov::orthonormal_basis,
    krylov::pattern_of, krylov::preconditioners, krylov::problem_solved_by, krylov::problems,
    krylov::process_given_line, krylov::process_loop_line, krylov::read_block_factors,
    krylov::read_distinct_eigenvalues, krylov::read_fom_peak, krylov::read_independence,
    krylov::read_krylov_distance, krylov::read_lanczos_entry, krylov::read_matrix,
    krylov::read_matrix_market, krylov::read_petrov_galerkin, krylov::read_singular_values,
    krylov::read_upper_triangle, krylov::read_zeroed_entry, krylov::readings, krylov::real,
    krylov::real_option, krylov::reasons, krylov::residual_line, krylov::restart_lines,
    krylov::restart_option, krylov::scalar_cast, krylov::seed_option, krylov::shadow_space,
    krylov::sketch, krylov::solve, krylov::solve_small, krylov::start_for, krylov::steps_option,
    krylov::stopping_options, krylov::test_line, krylov::vanishes, krylov::vector_cast,
    krylov::vector_option, krylov::verify_line, krylov::with_rhs, krylov::without_default,
    krylov::word_option, krylov::worse;
} // namespace names_in_krylov

namespace names_in_dense {
using krylov::dense::Matrix, krylov::dense::Svd, krylov::dense::adjoint, krylov::dense::eigenvalues,
    krylov::dense::is_hermitian, krylov::dense::is_real, krylov::dense::least_norm,
    krylov::dense::least_squares, krylov::dense::product, krylov::dense::singular_values,
    krylov::dense::svd, krylov::dense::tridiagonal_eigenvalues, krylov::dense::unitary_factor;
} // namespace names_in_dense

namespace names_in_kernels {
using krylov::kernels::Term, krylov::kernels::add_scaled, krylov::kernels::add_scaled_and_dot,
    krylov::kernels::add_scaled_squared_norm, krylov::kernels::add_scaled_twice,
    krylov::kernels::add_terms, krylov::kernels::combine, krylov::kernels::dot,
    krylov::kernels::dot_pair, krylov::kernels::multiply, krylov::kernels::norm,
    krylov::kernels::norm_from, krylov::kernels::scale, krylov::kernels::scale_and_add,
    krylov::kernels::squared_norm;
} // namespace names_in_kernels

namespace names_in_limits {
using krylov::limits::analysis_work, krylov::limits::archive_bytes,
    krylov::limits::checkpoint_bytes, krylov::limits::dense_order, krylov::limits::entries,
    krylov::limits::file_bytes, krylov::limits::iterations, krylov::limits::mebibyte,
    krylov::limits::method_bytes, krylov::limits::ritz_values, krylov::limits::stepped_lines,
    krylov::limits::unknowns;
} // namespace names_in_limits

namespace names_in_practice {
using krylov::practice::Exercise, krylov::practice::Family, krylov::practice::Mistake,
    krylov::practice::Named, krylov::practice::Quantity, krylov::practice::SmallSystem,
    krylov::practice::SmallSystems, krylov::practice::Step, krylov::practice::Term,
    krylov::practice::Worksheet, krylov::practice::draw, krylov::practice::mark;
} // namespace names_in_practice

namespace names_in_scaling {
using krylov::scaling::safe_exponent, krylov::scaling::shift, krylov::scaling::shifted;
} // namespace names_in_scaling

namespace names_in_simd {
using krylov::simd::Pack, krylov::simd::PackOf, krylov::simd::Sum, krylov::simd::conjugate,
    krylov::simd::for_each, krylov::simd::gather, krylov::simd::lanes, krylov::simd::load,
    krylov::simd::product_terms, krylov::simd::row_times, krylov::simd::store, krylov::simd::sum,
    krylov::simd::sum_lanes, krylov::simd::unrolled;
} // namespace names_in_simd

namespace names_in_theory {
using krylov::theory::Twin, krylov::theory::arnoldi_relation, krylov::theory::harmonic_roots,
    krylov::theory::residual_never_rises, krylov::theory::residual_roots,
    krylov::theory::ritz_roots, krylov::theory::same_residual, krylov::theory::shortest_solution,
    krylov::theory::step_roots, krylov::theory::within_chebyshev_bound,
    krylov::theory::within_descent_bound;
} // namespace names_in_theory

namespace names_in_views {
using krylov::views::Bounds, krylov::views::Checked, krylov::views::HeatMap,
    krylov::views::MatrixFacts, krylov::views::Polynomial, krylov::views::SingularValues,
    krylov::views::Spaces, krylov::views::Spectrum, krylov::views::all_identities,
    krylov::views::bounds, krylov::views::identities, krylov::views::matrix, krylov::views::offered,
    krylov::views::orthogonality, krylov::views::polynomial, krylov::views::singular_values,
    krylov::views::spaces, krylov::views::spectrum;
} // namespace names_in_views
// NOLINTEND(misc-unused-using-decls)

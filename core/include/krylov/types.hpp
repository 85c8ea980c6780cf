#pragma once

#include <Eigen/Core>
#include <Eigen/SparseCore>
#include <limits>

namespace krylov {

using Index = Eigen::Index;

template <class Scalar> using RealOf = typename Eigen::NumTraits<Scalar>::Real;
template <class Scalar> using Vector = Eigen::Matrix<Scalar, Eigen::Dynamic, 1>;
template <class Scalar> using DenseMatrix = Eigen::Matrix<Scalar, Eigen::Dynamic, Eigen::Dynamic>;

/// Compressed rows, the layout that the product kernel walks.
template <class Scalar> using SparseMatrix = Eigen::SparseMatrix<Scalar, Eigen::RowMajor, int>;

template <class Scalar>
inline constexpr RealOf<Scalar> epsilon = std::numeric_limits<RealOf<Scalar>>::epsilon();

} // namespace krylov

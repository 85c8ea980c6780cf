#pragma once

#include "krylov/types.hpp"

#include <string_view>

namespace krylov {

/// Reads the bytes of a real, integer or pattern Matrix Market file: coordinate or array, in any
/// symmetry. Repeated entries are added up. An Error names the line and the cause.
SparseMatrix<double> read_matrix_market(std::string_view bytes);

/// Throws if a file is past the limit, for a caller that would have to copy it first.
void check_file_size(std::size_t bytes);

/// Like `read_matrix_market`, for right-hand sides: one column for each.
DenseMatrix<double> read_dense_matrix_market(std::string_view bytes);

} // namespace krylov

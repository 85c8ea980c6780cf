#pragma once

#include "krylov/algebra/matrix.hpp"

#include <string_view>

namespace krylov {

/// Reads the bytes of a Matrix Market file: coordinate or array, of any field and symmetry.
/// Repeated entries are added up. An Error names the line and the cause.
Matrix read_matrix_market(std::string_view bytes);

/// Throws if a file is past the limit, for a caller that would have to copy it first.
void check_file_size(std::size_t bytes);

} // namespace krylov

#pragma once

#include "krylov/base/message.hpp"
#include "krylov/readers/read.hpp"

#include <functional>

/// One reader for each format. Those that return an optional give nothing for text of another.
namespace krylov::formats {

std::optional<Document> read_tar(std::string_view bytes, const ReadOptions& options);
std::optional<Document> read_harwell_boeing(std::string_view text);
std::optional<Document> read_latex(std::string_view text);
std::optional<Document> read_brackets(std::string_view text, const ReadOptions& options);
/// A sparse matrix as MATLAB, Octave or SciPy print it: "(1, 2)  3.5".
std::optional<Document> read_printed_sparse(std::string_view text);
Document read_table(std::string_view text, const ReadOptions& options);
/// The matrix that a table of three columns lists entry by entry, if it can be such a list.
std::optional<Matrix> listed_in(const Matrix& table);

struct Interpretation {
  std::string_view name;
  std::function<Document()> read;
};

/// The one that the reader chose, or that alone makes sense. Otherwise it throws "ambiguous".
Document either(const Interpretation& first, const Interpretation& second,
                const ReadOptions& options);

/// Whether a matrix of this shape is what `options` expects: square, or of the right length.
bool fits(Index rows, Index columns, const ReadOptions& options);

[[noreturn]] void fail_at(std::size_t line, Error::Kind code, Details details = {});

} // namespace krylov::formats

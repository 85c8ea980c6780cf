#include "formats.hpp"

#include <algorithm>
#include <variant>

namespace krylov {

bool ReadOptions::chose(std::string_view reading) const {
  return std::find(read_as.begin(), read_as.end(), reading) != read_as.end();
}

namespace formats {
namespace {

using Attempt = std::variant<Document, Error>;

Attempt attempt(const Interpretation& reading) {
  try {
    return reading.read();
  } catch (const Error& error) {
    // A reading that is itself in doubt has not been ruled out.
    if (std::string_view(error.what()) == "ambiguous") throw;
    return error;
  }
}

double line_of(const Error& error) {
  const auto line = error.details().find("line");
  return line == error.details().end() ? 0 : std::get<double>(line->second);
}

bool same_numbers(const Matrix& A, const Matrix& B) {
  if (A.rows() != B.rows() || A.columns() != B.columns() || A.nonzeros() != B.nonzeros()) {
    return false;
  }
  return A.visit([&]<class Scalar>(const Matrix::Shared<Scalar>& stored) {
    for (Index i = 0; i < stored->rows(); ++i) {
      for (typename SparseMatrix<Scalar>::InnerIterator entry(*stored, i); entry; ++entry) {
        if (B.at(i, entry.col()) != Complex(entry.value())) return false;
      }
    }
    return true;
  });
}

bool fitting(const Document& document, const ReadOptions& options) {
  return fits(document.matrix.rows(), document.matrix.columns(), options);
}

/// Nobody solves with a matrix of one column, or with columns of the wrong length.
bool absurd(const Document& document, const ReadOptions& options) {
  return !fitting(document, options) &&
         (options.role != ReadOptions::Role::matrix || document.matrix.columns() == 1);
}

} // namespace

void fail_at(std::size_t line, Error::Kind code, Details details) {
  details.emplace("line", static_cast<double>(line));
  throw Error(code, std::move(details));
}

bool fits(Index rows, Index columns, const ReadOptions& options) {
  if (options.role == ReadOptions::Role::matrix) return rows == columns;
  if (options.role == ReadOptions::Role::list) return rows == 1 || columns == 1;
  return rows == options.rows || (rows == 1 && columns == options.rows);
}

Document either(const Interpretation& first, const Interpretation& second,
                const ReadOptions& options) {
  if (options.chose(first.name)) return first.read();
  if (options.chose(second.name)) return second.read();
  const Attempt one = attempt(first);
  const Attempt other = attempt(second);
  const auto* a = std::get_if<Document>(&one);
  const auto* b = std::get_if<Document>(&other);
  if (a == nullptr) {
    if (b != nullptr && !absurd(*b, options)) return *b;
    // The reading that got further is the one that was meant.
    const bool further =
        b == nullptr && line_of(std::get<Error>(other)) > line_of(std::get<Error>(one));
    throw Error(std::get<Error>(further ? other : one));
  }
  if (b == nullptr || same_numbers(a->matrix, b->matrix)) return *a;
  if (absurd(*a, options) && fitting(*b, options)) return *b;
  if (absurd(*b, options) && fitting(*a, options)) return *a;
  // Neither has the length wanted, which the caller will say.
  if (options.role == ReadOptions::Role::columns && absurd(*a, options)) return *a;
  throw Error("ambiguous", {{"first", std::string(first.name)},
                            {"firstRows", static_cast<double>(a->matrix.rows())},
                            {"firstColumns", static_cast<double>(a->matrix.columns())},
                            {"second", std::string(second.name)},
                            {"secondRows", static_cast<double>(b->matrix.rows())},
                            {"secondColumns", static_cast<double>(b->matrix.columns())}});
}

} // namespace formats
} // namespace krylov

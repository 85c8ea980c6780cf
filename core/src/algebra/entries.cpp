#include "krylov/algebra/entries.hpp"

#include "krylov/algebra/kernels.hpp"
#include "krylov/base/message.hpp"

namespace krylov {

Entries Entries::from_list(std::span<const double> list, Index rows, Index columns, bool complex,
                           const std::string& name) {
  const Index count = rows * columns;
  const bool pairs = complex && std::ssize(list) == 2 * count;
  if (!pairs && std::ssize(list) != count) {
    throw Error("wrong-length", {{"name", name},
                                 {"expected", static_cast<double>(complex ? 2 * count : count)},
                                 {"found", static_cast<double>(list.size())}});
  }
  Entries entries = pairs ? of(reinterpret_cast<const Complex*>(list.data()), rows, columns)
                          : of(list.data(), rows, columns);
  if (!entries.finite()) throw Error("not-finite", {{"name", name}});
  return entries;
}

void Entries::set(Index place, Complex value) {
  real(place) = value.real();
  if (complex()) imaginary(place) = value.imag();
}

Entries Entries::some_columns(Index first, Index count) const {
  Entries part{real.middleCols(first, count)};
  if (complex()) part.imaginary = imaginary.middleCols(first, count);
  return part;
}

DenseMatrix<Complex> Entries::matrix() const {
  DenseMatrix<Complex> all(rows(), columns());
  for (Index place = 0; place < all.size(); ++place) all(place) = at(place);
  return all;
}

std::vector<double> Entries::interleaved() const {
  if (!complex()) return {real.data(), real.data() + real.size()};
  std::vector<double> list;
  list.reserve(real.size() + imaginary.size());
  for (Index place = 0; place < real.size(); ++place) {
    list.push_back(real(place));
    list.push_back(imaginary(place));
  }
  return list;
}

double Entries::norm() const {
  const auto of_part = [](const DenseMatrix<double>& part) {
    return kernels::norm<double>(Eigen::Map<const Vector<double>>(part.data(), part.size()));
  };
  return complex() ? std::hypot(of_part(real), of_part(imaginary)) : of_part(real);
}

} // namespace krylov

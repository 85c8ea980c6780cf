#pragma once

#include "convert.hpp"
#include "from_js.hpp"
#include "krylov/analysis/inquiry.hpp"
#include "krylov/practice/worksheet.hpp"
#include "krylov/solve.hpp"
#include "krylov/stepping/stepper.hpp"

/// From the core's types to plain JavaScript values, as web/engine declares them.
namespace krylov::wasm {

val convert(const Error& error, To);
val convert(const Description& description, To);
val convert(const Progress& progress, To);
val convert(const Entries& entries, To);
val convert(const Result& result, To);
val convert(const Frame& frame, To);
val convert(const Field& field, To);
val convert(const Point& point, To);
val convert(const practice::Worksheet& sheet, To);
val convert(const practice::Mistake& mistake, To);

/// The entries of a matrix small enough to print, row by row; otherwise null.
val printable(const Matrix& A);
val outline_to_js(const Stepper& stepper);
val inspection_to_js(const Source& source);
/// A in compressed rows, B and the start, for whoever writes them out.
val system_to_js(const Problem& problem, const std::optional<Vector<double>>& x0);
val registry_to_js();
/// `moment` is called only for a view that changes along the run.
val view_to_js(Inquiry& inquiry, const std::string& name, const std::function<Evidence()>& moment);

} // namespace krylov::wasm

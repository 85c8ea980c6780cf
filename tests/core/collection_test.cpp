// Public matrices, read in place. CTest lists this suite as not run where they are absent.
#include "krylov/readers/read.hpp"
#include "support/helpers.hpp"

#include <fstream>
#include <sstream>

namespace krylov::test {
namespace {

std::string bytes_of(const std::string& name) {
  const std::ifstream stream(KRYLOV_MATRICES "/" + name, std::ios::binary);
  REQUIRE(stream.good());
  std::ostringstream bytes;
  bytes << stream.rdbuf();
  return bytes.str();
}

Matrix matrix_in(const std::string& name) { return read_matrix(bytes_of(name)).matrix; }

} // namespace

TEST_CASE("each real file reads to its checksums", "[.collection]") {
  struct Row {
    std::string name;
    Index rows, columns, nonzeros;
    double frobenius_norm;
    /// The sum of i a_ij, which catches a transposed read.
    double weighted_sum;
  };
  const Row row = GENERATE(values<Row>({
      {"1138_bus.mtx", 1138, 1138, 4054, 1.259461594e+05, 1.470722011e+03},
      {"gr_30_30.mtx", 900, 900, 7744, 2.538582282e+02, 1.603780000e+05},
      {"lund_a.mtx", 147, 147, 2449, 1.389725903e+09, 1.318163549e+12},
      {"add20.mtx", 2395, 2395, 13151, 1.041475083e+01, 1.094123492e+05},
      {"add20_b.mtx", 2395, 1, 2394, 9.915899439e-11, 3.536182014e-09},
      {"jpwh_991.mtx", 991, 991, 6027, 1.936259280e+02, -5.791100000e+04},
      {"pores_1.mtx", 30, 30, 180, 3.749768919e+07, -3.560199992e+08},
      {"west0067.mtx", 67, 67, 294, 1.312166897e+01, 2.779614194e+03},
      {"e05r0500_nobanner.mtx", 236, 236, 5846, 2.497327738e+02, 2.643207233e+04},
      {"tumorAntiAngiogenesis_2.mtx", 305, 305, 2699, 5.173084677e+05, 1.211528922e+08},
      {"stommel6.mtx", 1133, 1133, 7807, 1.539815720e-03, 3.415909031e-02},
      {"stommel6_b.mtx", 1133, 12, 13596, 8.717570524e+00, 2.522438117e+03},
      {"bcsstk01.rsa", 48, 48, 400, 7.521821564e+09, 1.229851131e+12},
      {"bcsstk01.rb", 48, 48, 400, 7.521821564e+09, 1.229851131e+12},
      {"lund_a.rsa", 147, 147, 2449, 1.389725903e+09, 1.318163549e+12},
      {"west0067.rua", 67, 67, 294, 1.312166897e+01, 2.779614194e+03},
      {"utm300.rua", 300, 300, 3155, 1.732050808e+01, -2.140491144e+03},
      {"format/nist_ex1.mtx", 5, 5, 8, 3.775602238e+02, 1.033250000e+02},
      {"format/nist_ex1_more_freeformat.mtx", 5, 5, 8, 3.775602238e+02, 1.033250000e+02},
      {"format/windows_lineendings_nist_ex1_more_freeformat.mtx", 5, 5, 8, 3.775602238e+02,
       1.033250000e+02},
      {"format/permissive_banner_one_percent_eye3.mtx", 3, 3, 3, 1.732050808e+00, 6.000000000e+00},
      {"format/permissive_banner_leading_spaces_eye3.mtx", 3, 3, 3, 1.732050808e+00,
       6.000000000e+00},
      {"format/permissive_lines_indented.mtx", 1, 1, 1, 1.000000000e+00, 1.000000000e+00},
      {"format/2col_array.mtx", 3, 2, 6, 4.110960958e+01, 1.960000000e+02},
      {"format/eye3_pattern.mtx", 3, 3, 3, 1.732050808e+00, 6.000000000e+00},
      {"format/row_3by4.mtx", 3, 4, 4, 5.477225575e+00, 1.000000000e+01},
      {"format/coordinate_symmetric_row.mtx", 3, 3, 5, 4.358898944e+01, 2.300000000e+02},
      {"format/coordinate_symmetric_row_general_dup.mtx", 3, 3, 5, 6.782329983e+01,
       3.200000000e+02},
      {"format/coordinate_skew_symmetric_row.mtx", 3, 3, 4, 3.162277660e+01, 4.000000000e+01},
      {"format/array_symmetric.mtx", 3, 3, 9, 8.385702117e+01, 4.320000000e+02},
      {"format/array_skew-symmetric.mtx", 3, 3, 6, 8.377350416e+01, 1.320000000e+02},
      {"format/vector_array.mtx", 4, 1, 3, 4.628401452e+02, 2.121000000e+03},
      {"format/matrix_array_integer_general.mtx", 3, 2, 6, 4.132795664e+01, 1.680000000e+02},
  }));
  CAPTURE(row.name);
  const SparseMatrix<double> A = matrix_in(row.name).real();
  REQUIRE(A.rows() == row.rows);
  REQUIRE(A.cols() == row.columns);
  CHECK(A.nonZeros() == row.nonzeros);
  CHECK(A.norm() == Approx(row.frobenius_norm).epsilon(1e-9));
  const Vec weights = Vec::LinSpaced(row.rows, 1, static_cast<double>(row.rows));
  CHECK(weights.dot(A * Vec::Ones(row.columns)) == Approx(row.weighted_sum).epsilon(1e-8));
}

TEST_CASE("utm300 brings its right-hand side, and cg20 only names a format for one",
          "[.collection]") {
  CHECK(read_matrix(bytes_of("utm300.rua")).rhs.value_or(Entries{}).norm() ==
        Approx(8.567757571e-04).epsilon(1e-9));
  CHECK(!read_matrix(bytes_of("cg20.cua")).rhs);
}

TEST_CASE("jpwh_991 breaks BiCGSTAB but not GMRES", "[.collection]") {
  const Problem problem = make_problem(matrix_in("jpwh_991.mtx"));
  const Result bicgstab = solve(problem, {{"bicgstab"}});
  CHECK(reason_of(bicgstab) == "shadow-orthogonal");
  CHECK(bicgstab.iterations == 1);
  const Result gmres = solve(problem, {{"gmres"}});
  CHECK(gmres.status() == "converged");
  CHECK(gmres.iterations == 57);
}

TEST_CASE("add20 converges although its right-hand side is tiny", "[.collection]") {
  const Result result =
      solve(make_problem(matrix_in("add20.mtx"), matrix_in("add20_b.mtx").dense()), {{"gmres"}});
  CHECK(result.status() == "converged");
  CHECK(result.iterations == 284);
}

TEST_CASE("west0067 has a zero pivot in its first row", "[.collection]") {
  const Experiment experiment{{"gmres"}, Choice{GENERATE("jacobi", "ssor", "ilu0", "ic0")}};
  const Refusal error =
      refusal([&] { solve(make_problem(matrix_in("west0067.mtx")), experiment); });
  REQUIRE(error.code == "zero-pivot");
  CHECK(error.number("row") == 1);
}

TEST_CASE("each complex file reads to its checksums", "[.collection]") {
  const auto [name, nonzeros, norm, sum] = GENERATE(table<std::string, Index, double, Complex>(
      {{"young1c.mtx", 4089, 6.484533199e+03, {8.159480071e+06, -2.655103804e+06}},
       {"cg20.cua", 1920, 9.919677414e+01, {1.5835e+04, 3.85165e+05}},
       {"format/eye3_complex.mtx", 3, 1.732050808e+00, {6, 0}},
       {"format/coordinate_hermitian_row.mtx", 5, 4.370354677e+01, {230, 4}}}));
  const SparseMatrix<Complex> A = *matrix_in(name).as_complex();
  CHECK(A.nonZeros() == nonzeros);
  CHECK(A.norm() == Approx(norm).epsilon(1e-9));
  const Vector<Complex> sums = A * Vector<Complex>::Ones(A.cols());
  Complex weighted = 0;
  for (Index i = 0; i < A.rows(); ++i) weighted += static_cast<double>(i + 1) * sums[i];
  CHECK(std::abs(weighted - sum) <= 1e-8 * std::abs(sum));
}

TEST_CASE("MINRES solves an indefinite system that CG refuses", "[.collection]") {
  const Problem problem = make_problem(matrix_in("tumorAntiAngiogenesis_2.mtx"));
  CHECK(reason_of(solve(problem, {{"cg"}})) == "not-positive-definite");
  CHECK(solve(problem, to_tolerance({"minres"}, 1e-6)).status() == "converged");
}

TEST_CASE("on stommel6, DMBR needs fewer products than twelve runs of GMRES", "[.collection]") {
  const Problem problem =
      make_problem(matrix_in("stommel6.mtx"), matrix_in("stommel6_b.mtx").dense());
  const Result dmbr = solve(problem, {{"dmbr"}, Choice{"ilu0"}});
  CHECK(dmbr.status() == "converged");
  CHECK(dmbr.cost.products < solve(problem, {{"gmres"}, Choice{"ilu0"}}).cost.products);
}

} // namespace krylov::test

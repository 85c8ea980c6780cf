// A libFuzzer target: whatever the bytes, the readers give a sound matrix or a krylov::Error.
#include "krylov/base/message.hpp"
#include "krylov/readers/read.hpp"

#include <cstdint>
#include <cstdlib>

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer fixes the name.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  if (size == 0) return 0;
  // The last byte picks the options, so that a sample file is a seed as it is.
  const std::uint8_t choice = data[size - 1] - '\n';
  krylov::ReadOptions options{static_cast<krylov::ReadOptions::Role>(choice % 3), 2};
  if (const std::size_t reading = choice / 3; reading > 0 && reading <= krylov::readings.size()) {
    options.read_as = {std::string(krylov::readings.at(reading - 1))};
  }
  try {
    const krylov::Matrix A =
        krylov::read_matrix({reinterpret_cast<const char*>(data), size - 1}, options).matrix;
    const bool sound = A.visit([](const auto& stored) {
      return stored->rows() > 0 && stored->cols() > 0 && stored->coeffs().allFinite();
    });
    if (!sound) std::abort();
  } catch (const krylov::Error&) {
    return 0;
  }
  return 0;
}

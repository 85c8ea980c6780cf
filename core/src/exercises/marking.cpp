#include "krylov/exercises/worksheet.hpp"

#include <cmath>

namespace krylov::practice {
namespace {

bool matches_by_hand(double answer, double right) {
  if (right == 0) return answer == 0;
  const double third_digit = std::pow(10.0, std::floor(std::log10(std::abs(right)) + 1e-9) - 2);
  // A whole unit off is another number, whichever way its last bits fall.
  return std::abs(answer - right) < 0.999 * third_digit;
}

std::optional<Mistake::Kind> fault_of(double answer, double right) {
  if (!std::isfinite(answer)) return Mistake::Kind::missing;
  if (matches_by_hand(answer, right)) return std::nullopt;
  if (matches_by_hand(-answer, right)) return Mistake::Kind::sign;
  return std::abs(answer - right) <= 0.05 * std::abs(right) ? Mistake::Kind::rough
                                                            : Mistake::Kind::wrong;
}

} // namespace

std::optional<Mistake> mark(const Worksheet& sheet, std::span<const double> answers) {
  auto answer = answers.begin();
  for (Index i = 0; i < std::ssize(sheet.quantities); ++i) {
    const Quantity& quantity = sheet.quantities[i];
    for (Index entry = 0; !quantity.given && entry < quantity.result.value.size(); ++entry) {
      if (answer == answers.end()) return Mistake{i, entry, Mistake::Kind::missing};
      if (const auto kind = fault_of(*answer++, quantity.result.value(entry))) {
        return Mistake{i, entry, *kind};
      }
    }
  }
  return std::nullopt;
}

} // namespace krylov::practice

#include "krylov/method_info.hpp"

namespace krylov {
namespace {

bool holds(std::string_view condition, const Settings& settings, bool preconditioned) {
  if (condition == "preconditioned") return preconditioned;
  const std::size_t equals = condition.find('=');
  if (equals == std::string_view::npos) return settings.has(condition);
  return settings.word(std::string(condition.substr(0, equals))) == condition.substr(equals + 1);
}

} // namespace

std::vector<int> active_lines(const MethodInfo& info, const Settings& settings,
                              bool preconditioned) {
  std::vector<int> active;
  for (std::size_t index = 0; index < info.listing.size(); ++index) {
    const std::string_view when = info.listing[index].when;
    const bool negated = when.starts_with('!');
    if (when.empty() || holds(when.substr(negated ? 1 : 0), settings, preconditioned) != negated) {
      active.push_back(static_cast<int>(index));
    }
  }
  return active;
}

} // namespace krylov

// The forms that the shared loop gives to the lines of every listing.
#include "krylov/iteration/description.hpp"

#include <algorithm>
#include <utility>

namespace krylov {
namespace {

bool contains(std::string_view text, std::string_view part) {
  return text.find(part) != std::string_view::npos;
}

bool has_word(std::string_view when, const std::string& word) {
  return contains(" " + std::string(when) + " ", " " + word + " ");
}

std::string replaced(std::string_view text, std::string_view from, std::string_view to) {
  std::string result(text);
  for (auto at = result.find(from); at != std::string::npos; at = result.find(from, at)) {
    result.replace(at, from.size(), to);
    at += to.size();
  }
  return result;
}

class ListingEditor {
public:
  explicit ListingEditor(MethodDescription& method) : lines_(&method.listing) {
    method.written = texts_;
  }

  void add_true_residual(bool block) {
    for (Line& line : *lines_) {
      if (line.id != "test") continue;
      const char* miss = R"( \OrElse{\|b - Ax\| > \mathrm{tol}\,\|b\|})";
      if (contains(line.tex, "r_k")) miss = R"( \OrElse{\|b - Ax_k\| > \mathrm{tol}\,\|b\|})";
      if (block) miss = R"( \OrElse{\max_i \|b_i - A x_i\| / \|b_i\|} > \mathrm{tol})";
      line.tex = kept(std::string(line.tex) + miss);
    }
  }

  /// Where `fact` holds, lines have `to` in the place of `from`.
  void vary(const std::string& fact, std::string_view from, std::string_view to) {
    for (Line line : std::exchange(*lines_, {})) {
      if (contains(line.tex, from) && !has_word(line.when, "!" + fact)) {
        if (!has_word(line.when, fact)) {
          lines_->push_back(only_if(also(line.when, "!" + fact), line));
          line.when = also(line.when, fact);
        }
        line.tex = kept(replaced(line.tex, from, to));
      }
      lines_->push_back(line);
    }
  }

private:
  std::string_view kept(std::string text) { return texts_->emplace_back(std::move(text)); }
  std::string_view also(std::string_view when, const std::string& word) {
    return kept(when.empty() ? word : std::string(when) + " " + word);
  }

  std::vector<Line>* lines_;
  std::shared_ptr<std::deque<std::string>> texts_ = std::make_shared<std::deque<std::string>>();
};

} // namespace

MethodDescription with_shared_loop(MethodDescription method) {
  if (method.written) return method;
  const auto any_line = [&](auto test) {
    return std::any_of(method.listing.begin(), method.listing.end(), test);
  };
  const bool has_left = any_line([](const Line& line) { return has_word(line.when, "left"); });
  const bool restarts = any_line([](const Line& line) { return line.id == "restart-residual"; });

  ListingEditor editor(method);
  if (method.kind != MethodDescription::Kind::process) {
    editor.add_true_residual(method.kind == MethodDescription::Kind::block);
  }
  editor.vary("M", R"(\Given A,\ )", R"(\Given A,\ M,\ )");

  const std::string from_start = "relative-to-start";
  constexpr std::string_view first_residual = R"(\mathrm{tol}\,\|r_0\|)";
  editor.vary(from_start, R"(\,\|b\|)", R"(\,\|r_0\|)");
  // On the left r_0 has M in it, so it measures only the method's own residual.
  if (has_left) editor.vary("left", first_residual, R"(\mathrm{tol}\,\|b - Ax_0\|)");
  editor.vary(from_start, R"(\|M^{-1}b\|)", R"(\|r_0\|)");
  editor.vary(from_start, R"(\|A^T b\|)", R"(\|A^T r_0\|)");
  editor.vary(from_start, R"(\|b_i\|)", R"(\|b_i - A x_i^{\Start}\|)");
  editor.vary(from_start, R"(\|M^{-1}b_i\|)", R"(\|R_0 e_i\|)");
  if (restarts) { // a restart overwrites x_0 and r_0, but the measure stays
    editor.vary("restart", first_residual, R"(\mathrm{tol}\,\|r_0^{\Start}\|)");
    editor.vary("restart", R"(\|b - Ax_0\|)", R"(\|b - Ax_0^{\Start}\|)");
  }
  return method;
}

} // namespace krylov

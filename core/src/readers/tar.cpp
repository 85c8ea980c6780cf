// Archives as the SuiteSparse collection serves them: NAME/NAME.mtx, and perhaps NAME/NAME_b.mtx.
#include "formats.hpp"
#include "text.hpp"

#include <algorithm>

namespace krylov::formats {
namespace {

constexpr std::size_t block = 512;

struct Member {
  /// Without its folder.
  std::string_view name;
  std::string_view bytes;

  [[nodiscard]] std::string_view stem() const { return name.substr(0, name.rfind('.')); }
};

bool is_tar(std::string_view bytes) {
  return bytes.size() >= block && bytes.substr(257).starts_with("ustar");
}

/// Collections also ship notes and pictures, and macOS a hidden twin of each file.
bool may_be_matrix(std::string_view name) {
  const std::string lower = text::lower_case(name);
  const auto ends = [&](std::initializer_list<std::string_view> endings) {
    return std::any_of(endings.begin(), endings.end(),
                       [&](std::string_view ending) { return lower.ends_with(ending); });
  };
  return !lower.empty() && !lower.starts_with('.') && !lower.starts_with("readme") &&
         !lower.starts_with("licen") &&
         !ends({".md", ".png", ".jpg", ".pdf", ".html", ".m", ".py"});
}

std::vector<Member> members_of(std::string_view bytes) {
  std::vector<Member> members;
  std::string_view long_name;
  while (is_tar(bytes)) {
    std::size_t size = 0;
    for (const char digit : bytes.substr(124, 12)) {
      if (digit >= '0' && digit <= '7') {
        size = std::min(8 * size + static_cast<std::size_t>(digit - '0'), bytes.size());
      }
    }
    if (size > bytes.size() - block) throw Error("bad-archive");
    const std::string_view content = bytes.substr(block, size);
    std::string_view path = long_name.empty() ? bytes.substr(0, 100) : long_name;
    path = path.substr(0, path.find('\0'));
    const Member member{path.substr(path.rfind('/') + 1), content};
    const char type = bytes[156];
    if ((type == '0' || type == '\0') && may_be_matrix(member.name)) members.push_back(member);
    long_name = type == 'L' ? content : "";
    bytes.remove_prefix(std::min(block + (size + block - 1) / block * block, bytes.size()));
  }
  if (bytes.find_first_not_of('\0') != std::string_view::npos || bytes.size() < block) {
    throw Error("bad-archive");
  }
  return members;
}

Document read_member(const Member& member, const ReadOptions& options) {
  try {
    if (is_tar(member.bytes)) throw Error("binary-file");
    return read_matrix(member.bytes, options);
  } catch (Error& error) {
    error.add("member", text::excerpt(member.name));
    throw;
  }
}

} // namespace

std::optional<Document> read_tar(std::string_view bytes, const ReadOptions& options) {
  if (!is_tar(bytes)) return std::nullopt;
  const std::vector<Member> members = members_of(bytes);
  if (members.empty()) throw Error("empty-input");
  const auto named = [&](std::string_view stem) {
    return std::find_if(members.begin(), members.end(),
                        [&](const Member& member) { return member.stem() == stem; });
  };
  // The matrix is the file whose name the others extend, or else the one called A.
  const auto shortest =
      std::min_element(members.begin(), members.end(), [](const Member& a, const Member& b) {
        return std::pair(a.stem().size(), a.name.ends_with(".txt")) <
               std::pair(b.stem().size(), b.name.ends_with(".txt"));
      });
  const std::string prefix = std::string(shortest->stem()) + "_";
  const auto strays = std::count_if(members.begin(), members.end(), [&](const Member& member) {
    return !member.name.starts_with(prefix) &&
           (!member.name.ends_with(".txt") || member.name == shortest->name);
  });
  const auto matrix = strays == 1 ? shortest : named("A");
  if (matrix == members.end()) {
    throw Error("several-matrices", {{"one", text::excerpt(members.front().name)},
                                     {"other", text::excerpt(members.back().name)}});
  }
  const auto rhs = named(strays == 1 ? prefix + "b" : "b");
  if (options.role == ReadOptions::Role::columns && rhs != members.end()) {
    return read_member(*rhs, options);
  }

  Document document = read_member(*matrix, options);
  document.provenance.member = text::excerpt(matrix->name);
  if (rhs != members.end()) {
    document.rhs =
        read_member(*rhs, {ReadOptions::Role::columns, document.matrix.rows(), options.read_as})
            .matrix.dense();
  }
  return document;
}

} // namespace krylov::formats

#pragma once

#include "helpers.hpp"
#include "krylov/readers/read.hpp"

#include <array>
#include <cstdio>

/// Files as other programs write them.
namespace krylov::test {

inline std::string replaced(const std::string& text, char from, const std::string& to) {
  std::string result;
  for (const char letter : text) result += letter == from ? to : std::string(1, letter);
  return result;
}

inline std::string utf16(const std::string& ascii, bool big_endian) {
  std::string result;
  for (const char letter : ascii) {
    result += big_endian ? std::string{'\0', letter} : std::string{letter, '\0'};
  }
  return result;
}

template <class Number> std::string printed(const char* format, Number value) {
  std::array<char, 64> text{};
  REQUIRE(std::snprintf(text.data(), text.size(), format, value) > 0);
  return text.data();
}

inline std::string tar_of(const std::vector<std::pair<std::string, std::string>>& files) {
  std::string archive;
  for (const auto& [name, content] : files) {
    std::string header(512, '\0');
    header.replace(0, name.size(), name).replace(257, 5, "ustar");
    header.replace(124, 11, printed("%011o", static_cast<unsigned>(content.size())));
    archive += header + content + std::string((512 - content.size() % 512) % 512, '\0');
  }
  return archive + std::string(1024, '\0');
}

inline Dense numbers_in(const std::string& text, const ReadOptions& options = {}) {
  return read_matrix(text, options).matrix.dense().real;
}

} // namespace krylov::test

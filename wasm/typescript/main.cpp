// Writes the TypeScript types of the core's results into the folder that it is given.

#include "../results/frame.hpp"
#include "../results/inspection.hpp"
#include "../results/registry.hpp"
#include "../results/worksheet.hpp"
#include "type_of.hpp"

#include <iostream>

namespace krylov::wasm {
namespace {

/// Declares these types, and all that they are made of.
template <class... Values> void add(Modules& modules) { (type_of<Values>(modules), ...); }

void write_types(const std::string& folder) {
  Modules modules;
  modules.begin("run-types.ts", "A solve: its problem, its progress and its result.",
                Modules::Fields::read_only);
  add<Result, Description, Progress>(modules);
  modules.begin("view-types.ts", "What each view of the analysis holds.");
  add<Views, ViewName>(modules);
  modules.begin("inspection-types.ts",
                "What the core says of a system before anything is run on it.");
  add<InspectedProblem, LinearSystem>(modules);
  modules.begin("frame-types.ts", "A run line by line: its outline and its frames.");
  add<Stepper, Frame>(modules);
  modules.begin("registry-types.ts", "All that the core offers, and the codes that it can give.");
  add<Registry>(modules);
  modules.begin("worksheet-types.ts", "Computations to do by hand, and their marking.");
  add<practice::Worksheet, practice::Mistake>(modules);
  modules.write(folder);
}

} // namespace
} // namespace krylov::wasm

int main(int count, char** arguments) try {
  if (count != 2) throw std::invalid_argument("Usage: krylov-types FOLDER");
  krylov::wasm::write_types(arguments[1]);
} catch (const std::exception& fault) {
  std::cerr << fault.what() << '\n';
  return 1;
}

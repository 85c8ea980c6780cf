# The generator runs once under Node, so it is built for a short build and not for speed.
add_executable(krylov-types main.cpp modules.cpp)
target_link_libraries(krylov-types PRIVATE krylov)
target_compile_options(krylov-types PRIVATE -O0)
target_link_options(krylov-types PRIVATE -O0 -sNODERAWFS -sSINGLE_FILE -sEXIT_RUNTIME)
# Node would take a .js file in this project for a module.
set_target_properties(krylov-types PROPERTIES SUFFIX .cjs)

# The types are committed, so that an editor and the linters need no build. Each build of the core
# writes them afresh here, and a test compares the two.
set(fresh ${CMAKE_CURRENT_BINARY_DIR}/fresh)
add_custom_command(TARGET krylov-types POST_BUILD VERBATIM
  COMMAND ${CMAKE_COMMAND} -E rm -rf ${fresh}
  COMMAND ${CMAKE_COMMAND} -E make_directory ${fresh}
  COMMAND ${CMAKE_CROSSCOMPILING_EMULATOR} $<TARGET_FILE:krylov-types> ${fresh})
add_custom_target(update-types VERBATIM
  COMMAND ${CMAKE_COMMAND} -E copy_directory ${fresh} ${PROJECT_SOURCE_DIR}/web/engine)
add_dependencies(update-types krylov-types)

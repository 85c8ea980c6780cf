add_executable(krylov-released-tests program_test.cpp custom_method_test.cpp)
# Each file must do with the headers that it includes itself.
set_target_properties(krylov-released-tests PROPERTIES UNITY_BUILD OFF)
target_link_libraries(krylov-released-tests PRIVATE krylov::krylov catch_main)
target_compile_options(krylov-released-tests PRIVATE $<$<CXX_COMPILER_ID:GNU,Clang,AppleClang>:-O0>)
add_test(NAME released COMMAND krylov-released-tests --warn NoAssertions)

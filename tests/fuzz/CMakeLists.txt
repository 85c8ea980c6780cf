# Only the readers are compiled, since the rest of the core takes minutes under the sanitizers.
set(core ${PROJECT_SOURCE_DIR}/core)
file(GLOB readers CONFIGURE_DEPENDS ${core}/src/readers/*.cpp)
add_executable(krylov-fuzz read_matrix.cpp ${readers} ${core}/src/algebra/matrix.cpp
  ${core}/src/algebra/entries.cpp ${core}/src/algebra/kernels.cpp)
target_include_directories(krylov-fuzz PRIVATE ${core}/include)
target_compile_features(krylov-fuzz PRIVATE cxx_std_20)
target_link_libraries(krylov-fuzz PRIVATE Eigen3::Eigen)
target_compile_definitions(krylov-fuzz PRIVATE _GLIBCXX_ASSERTIONS)
target_compile_options(krylov-fuzz PRIVATE
  -O1 -g1 -UNDEBUG -fsanitize=fuzzer,address,undefined -fno-sanitize-recover=all)
target_link_options(krylov-fuzz PRIVATE -fsanitize=fuzzer,address,undefined)

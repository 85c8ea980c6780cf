file(GLOB_RECURSE sources CONFIGURE_DEPENDS src/*.cpp)
add_library(krylov STATIC ${sources})
add_library(krylov::krylov ALIAS krylov)
target_include_directories(krylov PUBLIC include)
target_compile_features(krylov PUBLIC cxx_std_20)
target_link_libraries(krylov PUBLIC Eigen3::Eigen)

# A fused multiply-add rounds once instead of twice: the digits would depend on the processor.
target_compile_options(krylov PUBLIC $<$<CXX_COMPILER_ID:GNU,Clang,AppleClang>:-ffp-contract=off>)

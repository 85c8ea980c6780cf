file(GLOB_RECURSE sources CONFIGURE_DEPENDS src/*.cpp)
add_library(krylov STATIC ${sources})
add_library(krylov::krylov ALIAS krylov)
target_include_directories(krylov PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>)
# The headers of earlier releases are for users alone.
target_include_directories(krylov INTERFACE $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/compat>)
target_compile_definitions(krylov PRIVATE KRYLOV_OWN_CODE)
target_compile_features(krylov PUBLIC cxx_std_20)
target_link_libraries(krylov PUBLIC Eigen3::Eigen)

# A fused multiply-add rounds once instead of twice: the digits would depend on the processor.
target_compile_options(krylov PUBLIC $<$<CXX_COMPILER_ID:GNU,Clang,AppleClang>:-ffp-contract=off>)

# A solve spends its time in the kernels. The rest is compiled for size, in four arithmetics, which
# halves both the download and the build.
if(NOT KRYLOV_SANITIZE)
  set(release $<AND:$<CONFIG:Release>,$<CXX_COMPILER_ID:GNU,Clang,AppleClang>>)
  target_compile_options(krylov PRIVATE $<${release}:-Os>)
  set_source_files_properties(src/algebra/kernels.cpp src/algebra/sparse_product.cpp src/algebra/eigenvalues.cpp
    PROPERTIES COMPILE_OPTIONS $<${release}:-O2>)
endif()
# Half of the work, and so a job of its own in a unity build.
set_source_files_properties(src/running/registry.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

if(KRYLOV_INSTALL AND NOT EMSCRIPTEN)
  include(GNUInstallDirs)
  include(CMakePackageConfigHelpers)
  set(package ${CMAKE_INSTALL_LIBDIR}/cmake/krylov)
  install(TARGETS krylov EXPORT krylovTargets INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
  install(DIRECTORY include/ compat/ TYPE INCLUDE FILES_MATCHING PATTERN *.hpp)
  install(EXPORT krylovTargets NAMESPACE krylov:: DESTINATION ${package})
  write_basic_package_version_file(krylovConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
  install(FILES krylovConfig.cmake ${CMAKE_CURRENT_BINARY_DIR}/krylovConfigVersion.cmake
    DESTINATION ${package})
endif()

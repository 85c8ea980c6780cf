cmake_minimum_required(VERSION 3.21)
project(example CXX)

if(KRYLOV_REPOSITORY)
  include(FetchContent)
  FetchContent_Declare(krylov GIT_REPOSITORY ${KRYLOV_REPOSITORY} GIT_TAG main)
  FetchContent_MakeAvailable(krylov)
else()
  find_package(krylov REQUIRED)
endif()

add_executable(example main.cpp)
target_link_libraries(example PRIVATE krylov::krylov)

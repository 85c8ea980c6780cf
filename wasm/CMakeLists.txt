# Any use of a name that is kept only for earlier releases is then a warning.
add_compile_definitions(KRYLOV_OWN_CODE)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(krylov-core ${sources})
target_link_libraries(krylov-core PRIVATE krylov)
target_compile_options(krylov-core PRIVATE $<$<CONFIG:Release>:-Os>)

# The loader gets its bytes from the caller, so it needs no file system, no fetch and no eval, and
# the same text serves a page, a worker and Node. The symbol map is for the SIMD check.
target_link_options(krylov-core PRIVATE
  --bind --no-entry --emit-symbol-map
  -sMODULARIZE -sEXPORT_NAME=createCore -sENVIRONMENT=web,worker
  -sDYNAMIC_EXECUTION=0 -sFILESYSTEM=0 -sINCOMING_MODULE_JS_API=instantiateWasm)

# Binaryen would move each function that has one caller into that caller. Left apart, the copies of
# a method for the four arithmetics stay alike, and the packed binary is about 4% smaller.
target_link_options(krylov-core PRIVATE
  -sBINARYEN_EXTRA_PASSES=--one-caller-inline-max-function-size=20,--reorder-functions)

add_subdirectory(typescript)
add_dependencies(krylov-core krylov-types)

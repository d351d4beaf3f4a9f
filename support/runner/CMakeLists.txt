# The kata command. It links none of the other layers: it starts the compiler and test programs and reads what they write.

get_property(multi_config GLOBAL PROPERTY GENERATOR_IS_MULTI_CONFIG)
if(multi_config)
    message(STATUS "Skipping the kata command: it needs a single-configuration generator")
    return()
endif()
include(../cmake/Toolchain.cmake)

find_package(CLI11 QUIET)
find_package(nlohmann_json QUIET)
if(NOT CLI11_FOUND OR NOT nlohmann_json_FOUND)
    message(STATUS "Skipping the kata command: it needs CLI11 and nlohmann-json")
    return()
endif()
find_package(Iconv REQUIRED)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}"
     "${KATA_GLOB_ROOT}/support/runner/*.cpp")
list(REMOVE_ITEM sources main.cpp)

# An object library, because nothing refers to a command's file: it registers itself.
add_library(kata_runner OBJECT ${sources})
target_include_directories(kata_runner PUBLIC .)
target_link_libraries(kata_runner PUBLIC fmt::fmt nlohmann_json::nlohmann_json Threads::Threads Iconv::Iconv)
target_precompile_headers(kata_runner PRIVATE precompiled.hpp)
set_target_properties(kata_runner PROPERTIES UNITY_BUILD ${KATA_UNITY} UNITY_BUILD_MODE GROUP)
foreach(source IN LISTS sources)
    string(REGEX MATCH "^[^/]+" folder "${source}")
    # These three use the same templates, so together they compile a third sooner.
    string(REGEX REPLACE "^(review|report)$" "watch" folder "${folder}")
    set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${folder})
endforeach()

add_executable(kata main.cpp)
target_link_libraries(kata PRIVATE kata_runner CLI11::CLI11)
target_compile_definitions(kata PRIVATE "KATA_VERSION=\"${PROJECT_VERSION}\"")
set_target_properties(kata PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/bin")

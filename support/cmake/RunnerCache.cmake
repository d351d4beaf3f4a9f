# The settings of the runner's own build folder (cmake -C). Unoptimised shared libraries build and link soonest.
set(CMAKE_BUILD_TYPE "" CACHE STRING "")
set(BUILD_SHARED_LIBS ON CACHE BOOL "")
set(KATA_CHAPTERS OFF CACHE BOOL "")

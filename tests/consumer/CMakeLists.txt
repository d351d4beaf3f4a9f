# Another project that uses the mapper and the SQL matchers. .ci/packaging builds it both ways.
cmake_minimum_required(VERSION 3.22)
project(Library LANGUAGES CXX)

set(KATA_GIT_URL "" CACHE STRING "Fetch Persistence Kata from this repository instead of finding it")
if(KATA_GIT_URL)
    include(FetchContent)
    FetchContent_Declare(PersistenceKata GIT_REPOSITORY "${KATA_GIT_URL}" GIT_TAG main)
    FetchContent_MakeAvailable(PersistenceKata)
else()
    find_package(PersistenceKata 1.0 REQUIRED COMPONENTS orm check)
endif()

add_library(books STATIC book.cpp)
target_link_libraries(books PUBLIC kata::orm)

add_executable(book_test book_test.cpp)
target_link_libraries(book_test PRIVATE books kata::check_main)

enable_testing()
add_test(NAME book_test COMMAND book_test)

# Runs one chapter test program for CTest. Chapters.cmake passes the variables.

if(REBUILD)
    # Two builds must not work in one folder at once, even under `ctest -j`.
    file(LOCK "${BUILD_DIR}/rebuild.lock")
    execute_process(COMMAND "${CMAKE_COMMAND}" --build "${BUILD_DIR}" --target ${REBUILD} --config "${CONFIG}"
                    RESULT_VARIABLE status OUTPUT_VARIABLE output ERROR_VARIABLE output)
    file(LOCK "${BUILD_DIR}/rebuild.lock" RELEASE)
    if(NOT status EQUAL 0)
        message("${output}")
        message(FATAL_ERROR "The exercise does not compile.")
    endif()
endif()

# Files that must not need the mapper are compiled without its headers. The test judges the report.
if(EXISTS "${ISOLATED}")
    file(STRINGS "${ISOLATED}" files REGEX ".")
    list(TRANSFORM INCLUDES PREPEND -I)
    set(report "")
    foreach(file IN LISTS files)
        execute_process(COMMAND "${COMPILER}" -std=c++20 -fsyntax-only -w ${INCLUDES} -x c++ "${ANSWER}/${file}"
                        RESULT_VARIABLE status OUTPUT_VARIABLE output ERROR_VARIABLE output)
        if(NOT status EQUAL 0)
            string(APPEND report "${output}\n")
        endif()
    endforeach()
    file(WRITE "${PROGRAM}.isolation" "${report}")
    set(ENV{KATA_ISOLATION_REPORT} "${PROGRAM}.isolation")
endif()

set(ENV{KATA_LESSON} "${LESSON}")
set(ENV{KATA_RESULTS} "${PROGRAM}.results")
file(WRITE "${PROGRAM}.results" "")
execute_process(COMMAND "${PROGRAM}" RESULT_VARIABLE status TIMEOUT 120)
if(NOT status EQUAL 0)
    message(FATAL_ERROR "The tests did not pass (${status}).")
endif()

# exit(0) in an answer gives the right status without finishing the tests.
file(STRINGS "${PROGRAM}.results" done REGEX "^{\"event\": ?\"done\"}")
if(NOT done)
    message(FATAL_ERROR "The program exited before its tests had finished.")
endif()

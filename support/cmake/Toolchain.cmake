# Writes toolchain.json: how the runner compiles and links an answer without asking CMake again.

# Sets <result> to the items of a JSON array. Items may be generator expressions that give lists.
function(kata_json_strings result)
    set(${result} "\"$<JOIN:$<FILTER:${ARGN},EXCLUDE,^(-I|-D)?$>,\"$<COMMA> \">\"" PARENT_SCOPE)
endfunction()

function(kata_split_flags result flags)
    separate_arguments(flags UNIX_COMMAND "${flags}")
    list(TRANSFORM flags REPLACE "([\\\"])" "\\\\\\1")
    set(${result} "${flags}" PARENT_SCOPE)
endfunction()

function(kata_precompiled_header_of target result)
    set(${result} "" PARENT_SCOPE)
    if(NOT CMAKE_DISABLE_PRECOMPILE_HEADERS)
        set(${result} "${PROJECT_BINARY_DIR}/CMakeFiles/${target}.dir/cmake_pch.hxx" PARENT_SCOPE)
    endif()
endfunction()

function(kata_write_toolchain)
    string(TOUPPER "${CMAKE_BUILD_TYPE}" build_type)
    kata_split_flags(flags "${CMAKE_CXX_COMPILER_ARG1} ${CMAKE_CXX_FLAGS} ${CMAKE_CXX_FLAGS_${build_type}}")
    kata_split_flags(linker_flags "${CMAKE_EXE_LINKER_FLAGS}")
    if(CMAKE_OSX_SYSROOT)
        list(APPEND flags -isysroot "${CMAKE_OSX_SYSROOT}")
    endif()

    set(libraries "")
    set(library_folders "")
    foreach(library IN ITEMS kata_check_main kata_check kata_orm kata_sql Catch2::Catch2 fmt::fmt SQLite::SQLite3)
        get_target_property(type ${library} TYPE)
        if(NOT type STREQUAL "INTERFACE_LIBRARY")
            list(APPEND libraries "$<TARGET_FILE:${library}>")
            list(APPEND library_folders "-Wl,-rpath,$<TARGET_FILE_DIR:${library}>")
        endif()
    endforeach()
    string(REPLACE "," "$<COMMA>" options "${flags};${CMAKE_CXX20_STANDARD_COMPILE_OPTION};${KATA_COMPILE_OPTIONS}")
    string(REPLACE "," "$<COMMA>" link_options "${flags};${linker_flags};${KATA_LINK_OPTIONS};${library_folders}")

    set(definitions "$<TARGET_PROPERTY:kata_test_pch,COMPILE_DEFINITIONS>")
    kata_json_strings(compile_options ${options} "-D$<JOIN:${definitions},$<SEMICOLON>-D>")
    kata_json_strings(link_options ${link_options})
    kata_json_strings(libraries ${libraries})
    kata_json_strings(include_dirs "$<TARGET_PROPERTY:kata_test_pch,INCLUDE_DIRECTORIES>")
    kata_json_strings(system_include_dirs ${CMAKE_CXX_IMPLICIT_INCLUDE_DIRECTORIES})
    kata_precompiled_header_of(kata_answer_pch answer_header)
    kata_precompiled_header_of(kata_test_pch test_header)
    set(sanitized false)
    if(KATA_SANITIZE OR CMAKE_CXX_FLAGS MATCHES "-fsanitize=")
        set(sanitized true)
    endif()

    file(GENERATE OUTPUT "${PROJECT_BINARY_DIR}/toolchain.json" CONTENT "{
  \"version\": 1,
  \"source_dir\": \"${PROJECT_SOURCE_DIR}\",
  \"compiler\": \"${CMAKE_CXX_COMPILER}\",
  \"compile_options\": [${compile_options}],
  \"include_dirs\": [${include_dirs}],
  \"system_include_dirs\": [${system_include_dirs}],
  \"answer_header\": \"${answer_header}\",
  \"test_header\": \"${test_header}\",
  \"link_options\": [${link_options}],
  \"libraries\": [${libraries}],
  \"sanitized\": ${sanitized}
}
")
endfunction()

kata_write_toolchain()

# Everything that toolchain.json names.
add_custom_target(kata_support)
add_dependencies(kata_support kata_check_main kata_answer_pch kata_test_pch)

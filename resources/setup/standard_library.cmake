# libc++ has std::jthread and std::stop_token from version 20, and in 18 and 19 only on request.
include(CheckCXXSourceCompiles)

block()
    set(probe "#include <thread>\nint main() { std::jthread([](std::stop_token) {}); }")
    set(CMAKE_TRY_COMPILE_TARGET_TYPE STATIC_LIBRARY)
    check_cxx_source_compiles("${probe}" COPPICE_HAS_JTHREAD)
    if(NOT COPPICE_HAS_JTHREAD)
        set(CMAKE_REQUIRED_FLAGS -fexperimental-library)
        check_cxx_source_compiles("${probe}" COPPICE_HAS_JTHREAD_ON_REQUEST)
        if(NOT COPPICE_HAS_JTHREAD_ON_REQUEST)
            message(FATAL_ERROR "This compiler's library lacks std::jthread. Use GCC 12 or Clang 18, "
                                "or a later one; on a Mac, that of Homebrew's llvm.")
        endif()
        add_compile_options(-fexperimental-library)
        add_link_options(-fexperimental-library)
    endif()
endblock()

// QProcess starts a program with a `clone` that shares memory. ThreadSanitizer takes every `clone`
// for a fork, and aborts. So under that sanitizer it is made one.

#ifdef __has_feature
#if __has_feature(thread_sanitizer)

#include <sched.h>

#include <cstdarg>

extern "C" int __interceptor_clone(int (*)(void*), void*, int, void*, ...);

extern "C" int clone(int (*start)(void*), void* stack, int flags, void* argument, ...) noexcept {
    std::va_list rest;
    va_start(rest, argument);
    int* const handle = va_arg(rest, int*);
    va_end(rest);
    return __interceptor_clone(start, stack, flags & ~CLONE_VM, argument, handle, nullptr, nullptr);
}

#endif
#endif

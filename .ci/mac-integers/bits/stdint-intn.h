// Stands in for glibc's header. On a Mac int64_t is not the type of ptrdiff_t.
#pragma once

typedef signed char int8_t;
typedef short int16_t;
typedef int int32_t;
typedef long long int64_t;

# For a build of one's own. On conda-forge its pins take the place of this file.
c_stdlib: [sysroot]
c_stdlib_version: ["2.28"]

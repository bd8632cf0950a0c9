# Sod's tube from C and from Fortran. Give rpkit's prefix as -DCMAKE_PREFIX_PATH if CMake needs it.
cmake_minimum_required(VERSION 3.16)
project(sod C Fortran)

find_package(rpkit 1.1 REQUIRED)

add_executable(sod ../sod.c)
target_link_libraries(sod PRIVATE rpkit::rpkit)

add_executable(sod_static ../sod.c)
target_link_libraries(sod_static PRIVATE rpkit::static)

add_executable(sod_fortran ../sod.f90)
target_link_libraries(sod_fortran PRIVATE rpkit::fortran)

! Sod's shock tube: prints rho, u and p between the contact and the shock.
!
!     gfortran sod.f90 $(pkg-config --libs rpkit)

! The part of <rpkit/exact.h> that solving and sampling need.
module rpkit
    use, intrinsic :: iso_c_binding, only: c_char, c_double, c_int
    implicit none

    integer(c_int), parameter :: rp_ok = 0
    integer, parameter :: rp_max_waves = 8, rp_message_size = 1024

    type, bind(c) :: rp_state
        real(c_double) :: rho, u, p
    end type

    type, bind(c) :: rp_gas
        real(c_double) :: gamma, pinf
    end type

    type, bind(c) :: rp_source
        real(c_double) :: k1, k2, k3
    end type

    type, bind(c) :: rp_problem
        type(rp_state) :: left, right
        type(rp_gas) :: left_gas, right_gas
        type(rp_source) :: source
        real(c_double) :: x0, tolerance, reserved(3)
    end type

    type, bind(c) :: rp_wave
        integer(c_int) :: kind, family
        real(c_double) :: speeds(2)
        type(rp_state) :: left, right
        real(c_double) :: sounds(2)
    end type

    type, bind(c) :: rp_solution
        type(rp_problem) :: problem
        integer(c_int) :: structure, strict_structure, direction, wave_count
        real(c_double) :: border_distance, reserved(3)
        type(rp_wave) :: waves(rp_max_waves)
    end type

    type, bind(c) :: rp_error
        character(kind=c_char) :: message(rp_message_size)
    end type

    interface
        type(rp_problem) function rp_problem_defaults() bind(c)
            import
        end function

        integer(c_int) function rp_solve(problem, solution, error) bind(c)
            import
            type(rp_problem), intent(in) :: problem
            type(rp_solution), intent(out) :: solution
            type(rp_error), intent(out) :: error
        end function

        type(rp_state) function rp_sample(solution, x, time) bind(c)
            import
            type(rp_solution), intent(in) :: solution
            real(c_double), value :: x, time
        end function
    end interface
end module

program sod
    use, intrinsic :: iso_c_binding, only: c_null_char
    use, intrinsic :: iso_fortran_env, only: error_unit
    use rpkit
    implicit none
    type(rp_problem) :: problem
    type(rp_solution) :: solution
    type(rp_error) :: error

    problem = rp_problem_defaults()
    problem%left = rp_state(rho=1d0, u=0d0, p=1d0)
    problem%right = rp_state(rho=0.125d0, u=0d0, p=0.1d0)
    if (rp_solve(problem, solution, error) /= rp_ok) then
        write (error_unit, *) error%message(:findloc(error%message, c_null_char, dim=1) - 1)
        error stop
    end if

    print '(3f18.15)', rp_sample(solution, x=0.25d0, time=0.2d0)
end program

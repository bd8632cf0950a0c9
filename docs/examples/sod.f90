! Sod's shock tube: prints rho, u and p between the contact and the shock.
!
!     gfortran sod.f90 $(pkg-config --cflags --libs rpkit-fortran)
program sod
    use rpkit
    implicit none
    type(rp_problem) :: problem
    type(rp_solution) :: solution
    type(rp_error) :: error
    type(rp_state) :: states(3)

    problem = rp_problem_defaults()
    problem%left = rp_state(rho=1d0, u=0d0, p=1d0)
    problem%right = rp_state(rho=0.125d0, u=0d0, p=0.1d0)
    if (rp_solve(problem, solution, error) /= rp_ok) error stop rp_message(error)

    states = rp_sample(solution, x=[-0.25d0, 0d0, 0.25d0], time=0.2d0)
    print '(3f18.15)', states(3)
end program

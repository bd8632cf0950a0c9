! Calls every procedure of the module, and reports in TAP.
module checks
    use rpkit
    implicit none
    integer :: count = 0
contains
    subroutine check(name, holds)
        character(len=*), intent(in) :: name
        logical, intent(in) :: holds
        count = count + 1
        print '(a, 1x, i0, 1x, a)', trim(merge('ok    ', 'not ok', holds)), count, name
    end subroutine

    elemental logical function near(a, b, tolerance)
        real(c_double), intent(in) :: a, b, tolerance
        near = abs(a - b) <= tolerance
    end function

    real(c_double) function ideal_pressure(context, rho, e) bind(c)
        type(c_ptr), value :: context
        real(c_double), value :: rho, e
        real(c_double), pointer :: gamma
        call c_f_pointer(context, gamma)
        ideal_pressure = (gamma - 1) * rho * e
    end function
end module

program test_calls
    use checks
    implicit none
    ! Toro's Test 1, to his five decimals.
    real(c_double), parameter :: sod_p = 0.30313d0, sod_u = 0.92745d0, digits = 5d-6, tiny = 1d-13
    type(rp_state), parameter :: high = rp_state(1, 0, 1), low = rp_state(0.125d0, 0, 0.1d0)
    type(rp_gas), parameter :: air = rp_gas(1.4d0)
    type(rp_problem) :: sod
    type(rp_solution) :: solution
    type(rp_error) :: error

    sod = rp_problem_defaults()
    sod%left = high
    sod%right = low
    call check('solves', rp_solve(sod, solution) == rp_ok)
    call check('checks', rp_check(solution, error=error) == rp_ok)
    call check('names', rp_structure_name(solution%structure) // rp_direction_name(rp_flow_left) &
            // rp_wave_kind_name(solution%waves(3)%kind) == 'classicalleftshock')
    call check('a version', all([verify(rp_version(), '0123456789.') == 0, rp_version() > '1']))
    call sampling()
    call arrays()
    call measuring()
    call materials()
    call source()
    call levels()
    print '(a, i0)', '1..', count

contains

    subroutine levels()
        type(rp_problem) :: duct, dam
        type(rp_solution) :: solved
        integer :: status
        duct = sod
        status = rp_set_area(duct, 1d0, 0.5d0)
        status = status + rp_solve(duct, solved)
        call check('a duct', all([status == rp_ok, near(rp_get_area(duct, rp_right), 0.5d0, 0d0), &
                near(rp_wave_level(solved, 0, rp_right), 1d0, 0d0), &
                rp_is_wall(duct, rp_left) == 0, .not. c_associated(rp_get_material(duct, rp_left))]))

        dam = rp_problem_defaults()
        dam%left%rho = 4
        dam%right%rho = 1
        status = rp_set_shallow_water(dam, 9.81d0, 0d0, 1d0)
        status = status + rp_solve(dam, solved)
        call check('a step', all([status == rp_ok, near(rp_get_bed(dam, rp_right), 1d0, 0d0), &
                near(rp_get_gravity(dam), 9.81d0, 0d0), &
                near(solved%waves(2)%left%rho, 3.092284592225d0, 1d-12)]))
    end subroutine

    subroutine sampling()
        type(rp_state) :: point, line(2), plane(2, 2)
        type(rp_conserved) :: means(2)
        real(c_double) :: x(2, 2)
        x = reshape([-1d0, 1d0, 0.25d0, 0d0], [2, 2])
        point = rp_sample(solution, 0.25d0, 0.2d0)
        line = rp_sample(solution, x(1, :), 0.2d0)
        plane = rp_sample(solution, x, 0.2d0)
        call check('samples any rank', near(point%u, sod_u, digits) &
                .and. all(near(line%p, [1d0, sod_p], digits)) &
                .and. all(near(plane(:, 1)%p, [1d0, 0.1d0], tiny)))

        means = rp_average(solution, [-1d0, 0d0], [0d0, 1d0], 0.2d0)
        call check('means keep the mass', near(sum(means%mass), 1.125d0, tiny))
    end subroutine

    subroutine arrays()
        type(rp_star) :: stars(2)
        type(rp_conserved) :: fluxes(2), one
        type(rp_problem) :: problems(2)
        type(rp_solution) :: solutions(2)
        integer(c_int) :: statuses(2)
        integer :: failed
        failed = rp_star_array([high, low], [low, high], air, air, stars)
        call check('stars', failed == 0 .and. all(near(stars%u, [sod_u, -sod_u], digits)))

        failed = rp_godunov_flux_array([high, high], [high, low], air, fluxes)
        one = rp_numerical_flux(rp_flux_godunov, high, low, air%gamma)
        call check('fluxes', failed == 0 &
                .and. all(near(fluxes%momentum, [1d0, one%momentum], tiny)))

        problems = sod
        problems(2)%left%rho = -1
        failed = rp_solve_array(problems, solutions, statuses)
        call check('statuses', failed == 1 .and. all(statuses == [rp_ok, rp_invalid]))
        call check('sizes must match', rp_star_array([high], [low], air, air, stars) == -1)
        failed = rp_solve(problems(2), solutions(2), error)
        call check('a message', rp_message(error) == 'left: the density -1 is negative')
    end subroutine

    subroutine measuring()
        real(c_double), parameter :: x(4) = [-0.75d0, -0.25d0, 0.25d0, 0.75d0]
        type(rp_state) :: states(4)
        type(rp_norms) :: errors
        type(rp_study) :: study
        type(rp_run) :: runs(2)
        integer :: status
        states = rp_sample(solution, x, 0.2d0)
        states(2)%p = states(2)%p + 0.5d0
        status = rp_measure(solution, 0.2d0, x, errors, rho=states%rho, p=states%p)
        call check('measures', status == rp_ok .and. near(errors%value(rp_rho, rp_l1), 0d0, tiny) &
                .and. near(errors%value(rp_p, rp_l1), 0.25d0, tiny) &
                .and. near(errors%value(rp_p, rp_linf), 0.5d0, tiny))
        status = rp_measure(solution, 0.2d0, x, errors, u=x(:3), error=error)
        call check('refuses a short field', all([status == rp_invalid, &
                index(rp_message(error), 'size of x') > 0]))
        call check('fits', near(rp_fit_order([1d0, 2d0], [3d0, 12d0]), 2d0, tiny))

        study = rp_study_defaults()
        study%dg = rp_dg_defaults()
        call check('needs room for its runs', rp_run_study(solution, study, runs) == rp_invalid)
        study%levels = 2
        status = rp_run_study(solution, study, runs)
        call check('studies', status == rp_ok .and. near(runs(2)%order(rp_rho, rp_l1), 1d0, 0.3d0))
    end subroutine

    subroutine materials()
        real(c_double), target :: gamma = 1.4d0
        type(rp_material), target :: mine, built_in
        type(rp_problem) :: problem
        type(rp_solution) :: solved
        integer :: status
        mine = rp_material(rp_material_callback, pressure=c_funloc(ideal_pressure), &
                context=c_loc(gamma))
        built_in%kind = rp_material_nasg
        built_in%parameters(1) = gamma
        problem = sod
        status = rp_set_material(problem, rp_left, mine)
        status = status + rp_set_material(problem, rp_right, built_in)
        status = status + rp_solve(problem, solved)
        call check('materials', status == rp_ok .and. near(solved%waves(1)%right%p, sod_p, digits))
        call check('their states', all(near([rp_material_pressure(mine, 2d0, 5d0), &
                rp_material_energy(built_in, 2d0, 4d0), &
                rp_material_sound_speed(built_in, 1.4d0, 1d0)], [4d0, 5d0, 1d0], tiny)))

        ! Noh's problem: a cold gas that meets a wall is compressed (gamma + 1)/(gamma - 1) times.
        problem = sod
        problem%left = rp_state(1, 1, 0)
        call rp_set_wall(problem, rp_right, 0d0)
        status = rp_solve(problem, solved)
        call check('a wall', status == rp_ok .and. near(solved%waves(1)%right%rho, 6d0, tiny))
    end subroutine

    subroutine source()
        type(rp_source), parameter :: k = rp_source(0.1d0, 0.2d0, 0.1d0)
        type(rp_state), parameter :: slow = rp_state(1, 0.25d0, 1)
        type(rp_state) :: after, before
        type(rp_conserved) :: flux, left, right
        type(rp_critical_mach) :: mach
        type(rp_flux_pair) :: pairs(3)
        type(rp_solution_set) :: set
        type(rp_source_face) :: face
        integer :: status
        status = rp_stationary_forward(slow, k, air%gamma, rp_subsonic, after)
        status = status + rp_stationary_backward(after, k, air%gamma, rp_subsonic, before)
        status = status + rp_critical_mach_numbers(k, air%gamma, mach)
        flux = rp_euler_flux(after, air)
        call check('crosses the source', status == rp_ok .and. near(flux%mass, 0.275d0, tiny) &
                .and. near(before%u, slow%u, tiny) .and. near(mach%k, 1.21d0 / 1.44d0 - 1, tiny))

        face = rp_source_face(slow, after, k, air%gamma)
        status = rp_kt_fluxes(face, pairs(1)) + rp_solver_fluxes(face, pairs(2)) &
                + rp_exact_fluxes(face, pairs(3))
        call check('keeps it', status == rp_ok .and. all(near(pairs%plus%mass, 0.275d0, tiny)))

        left = rp_to_conserved(slow, air)
        right = left
        call rp_splitting_step(left, right, k, air%gamma, 1d0)
        before = rp_to_state(left, air)
        call check('splits', near(right%mass, 1.025d0, tiny) &
                .and. near(rp_sound_speed(before, air), sqrt(1.4d0), tiny))
        status = rp_solve_all(rp_problem(high, high, air, air, k, 0, 1d-5), set)
        call check('finds all solutions', status == rp_ok .and. set%count == 3)
    end subroutine
end program

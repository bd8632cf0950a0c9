! The Fortran 2018 interface of librpkit. Names are those of the C headers, which document them.
!
! Arrays carry their own sizes, names come back as strings, and `error` is optional. Arrays that a
! constant indexes start at 0, as in errors%value(rp_rho, rp_l1); all others start at 1.
module rpkit
    use, intrinsic :: iso_c_binding
    implicit none
    private :: sample_each, sample_list, string_at, refuse, address_of

    integer(c_int), parameter :: rp_ok = 0, rp_invalid = 1, rp_no_solution = 2, rp_overflow = 3, &
            rp_check_failed = 4, rp_run_failed = 5, rp_system = 6
    integer(c_int), parameter :: rp_left = 0, rp_right = 1
    integer(c_int), parameter :: rp_classical = 0, rp_type1 = 1, rp_type2 = 2, rp_type3 = 3, &
            rp_type4 = 4, rp_type5 = 5, rp_type6 = 6, rp_type7 = 7, rp_stationary = 8, &
            rp_blocked = 9, rp_inner_shock = 10, rp_inner_shock_choked = 11
    integer(c_int), parameter :: rp_flow_none = 0, rp_flow_right = 1, rp_flow_left = 2
    integer(c_int), parameter :: rp_wave_shock = 0, rp_wave_rarefaction = 1, rp_wave_contact = 2, &
            rp_wave_stationary = 3, rp_wave_vacuum = 4, rp_wave_compression = 5, rp_wave_wall = 6
    integer(c_int), parameter :: rp_material_ideal = 0, rp_material_stiffened = 1, &
            rp_material_nasg = 2, rp_material_vdw = 3, rp_material_jwl = 4, &
            rp_material_cochran_chan = 5, rp_material_mie_gruneisen = 6, rp_material_callback = 7, &
            rp_material_peng_robinson = 8, rp_material_thermal = 9
    integer(c_int), parameter :: rp_two_phase = 1
    integer(c_int), parameter :: rp_subsonic = 0, rp_supersonic = 1
    integer(c_int), parameter :: rp_flux_llf = 0, rp_flux_hllc = 1, rp_flux_godunov = 2
    integer(c_int), parameter :: rp_correction_zero_root = 0, rp_correction_other_branch = 1, &
            rp_correction_no_solution = 2
    integer(c_int), parameter :: rp_scheme_custom = -1, rp_scheme_splitting = 0, &
            rp_scheme_kt = 1, rp_scheme_solver = 2, rp_scheme_exact = 3
    integer(c_int), parameter :: rp_limiter_tvd = 0, rp_limiter_tvb = 1, rp_limiter_none = 2
    integer(c_int), parameter :: rp_error_mean = 0, rp_error_point = 1, rp_error_integral = 2
    integer(c_int), parameter :: rp_l1 = 0, rp_l2 = 1, rp_linf = 2, rp_norm_count = 3
    integer(c_int), parameter :: rp_rho = 0, rp_u = 1, rp_p = 2, rp_field_count = 3
    integer(c_int), parameter :: rp_message_size = 1024, rp_max_waves = 8, rp_max_solutions = 3, &
            rp_max_parameters = 12, rp_correction_slots = 4, rp_max_degree = 3, rp_max_levels = 64

    type, bind(c) :: rp_error
        character(kind=c_char) :: message(rp_message_size) = c_null_char
    end type

    type, bind(c) :: rp_state
        real(c_double) :: rho, u, p
    end type

    type, bind(c) :: rp_conserved
        real(c_double) :: mass, momentum, energy
    end type

    type, bind(c) :: rp_gas
        real(c_double) :: gamma, pinf = 0
    end type

    type, bind(c) :: rp_source
        real(c_double) :: k1 = 0, k2 = 0, k3 = 0
    end type

    type, bind(c) :: rp_problem
        type(rp_state) :: left, right
        type(rp_gas) :: left_gas, right_gas
        type(rp_source) :: source
        real(c_double) :: x0, tolerance, reserved(3) = 0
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

    type, bind(c) :: rp_solution_set
        integer(c_int) :: count
        type(rp_solution) :: solutions(rp_max_solutions)
    end type

    type, bind(c) :: rp_material
        integer(c_int) :: kind = rp_material_ideal
        real(c_double) :: parameters(rp_max_parameters) = 0
        type(c_funptr) :: pressure = c_null_funptr, sound_squared = c_null_funptr
        type(c_ptr) :: context = c_null_ptr
        real(c_double) :: reserved(4) = 0
    end type

    type, bind(c) :: rp_critical_mach
        real(c_double) :: k, m1_star, m2_star, m3_star
        real(c_double) :: m1_double_star, m2_double_star, m3_double_star
    end type

    type, bind(c) :: rp_star
        real(c_double) :: p, u, rho_left, rho_right
    end type

    type, bind(c) :: rp_source_face
        type(rp_state) :: left, right
        type(rp_source) :: source
        real(c_double) :: gamma
        integer(c_int) :: flux = rp_flux_llf
        type(c_ptr) :: user_data = c_null_ptr
        real(c_double) :: reserved(4) = 0
    end type

    type, bind(c) :: rp_flux_pair
        type(rp_conserved) :: minus, plus
        integer(c_int) :: corrections(0:rp_correction_slots - 1)
    end type

    type, bind(c) :: rp_dg_options
        integer(c_int) :: scheme, degree, flux, limiter
        real(c_double) :: tvb_constant, cfl
        integer(c_int) :: fixed_step
        type(c_funptr) :: source_fluxes
        type(c_ptr) :: user_data
        real(c_double) :: reserved(4)
    end type

    type, bind(c) :: rp_norms
        real(c_double), dimension(0:rp_field_count - 1, 0:rp_norm_count - 1) :: value, round_off
    end type

    type, bind(c) :: rp_profile
        integer(c_size_t) :: count
        type(c_ptr) :: x, faces, rho, u, p
        real(c_double) :: reserved(4) = 0
    end type

    type, bind(c) :: rp_study
        type(rp_dg_options) :: dg
        real(c_double) :: time, domain(2), h
        integer(c_size_t) :: cells
        integer(c_int) :: levels, threads, error
        real(c_double) :: reserved(4)
    end type

    type, bind(c) :: rp_run
        integer(c_int) :: status
        integer(c_size_t) :: cells
        real(c_double) :: h
        integer(c_long) :: steps, corrections(0:rp_correction_slots - 1)
        type(rp_norms) :: errors
        real(c_double) :: order(0:rp_field_count - 1, 0:rp_norm_count - 1)
        type(rp_error) :: failure
        real(c_double) :: reserved(4)
    end type

    abstract interface
        real(c_double) function rp_material_function(context, rho, e) bind(c)
            import
            type(c_ptr), value :: context
            real(c_double), value :: rho, e
        end function

        integer(c_int) function rp_thermal_function(context, rho, temperature, p, e, &
                sound_squared) bind(c)
            import
            type(c_ptr), value :: context
            real(c_double), value :: rho, temperature
            real(c_double), intent(inout) :: p, e, sound_squared
        end function

        integer(c_int) function rp_source_fluxes(face, fluxes) bind(c)
            import
            type(rp_source_face), intent(in) :: face
            type(rp_flux_pair), intent(out) :: fluxes
        end function
    end interface

    procedure(rp_source_fluxes), bind(c) :: rp_kt_fluxes, rp_solver_fluxes, rp_exact_fluxes

    ! At one position, or at an array of any rank.
    interface rp_sample
        module procedure sample_each, sample_list
    end interface

    interface
        pure type(rp_conserved) function rp_to_conserved(state, gas) bind(c)
            import
            type(rp_state), value :: state
            type(rp_gas), value :: gas
        end function

        pure type(rp_state) function rp_to_state(conserved, gas) bind(c)
            import
            type(rp_conserved), value :: conserved
            type(rp_gas), value :: gas
        end function

        pure type(rp_conserved) function rp_euler_flux(state, gas) bind(c)
            import
            type(rp_state), value :: state
            type(rp_gas), value :: gas
        end function

        pure real(c_double) function rp_sound_speed(state, gas) bind(c)
            import
            type(rp_state), value :: state
            type(rp_gas), value :: gas
        end function

        type(rp_problem) function rp_problem_defaults() bind(c)
            import
        end function

        subroutine rp_set_wall(problem, side, speed) bind(c)
            import
            type(rp_problem), intent(inout) :: problem
            integer(c_int), value :: side
            real(c_double), value :: speed
        end subroutine

        integer(c_int) function rp_is_wall(problem, side) bind(c)
            import
            type(rp_problem), intent(in) :: problem
            integer(c_int), value :: side
        end function

        type(c_ptr) function rp_get_material(problem, side) bind(c)
            import
            type(rp_problem), intent(in) :: problem
            integer(c_int), value :: side
        end function

        integer(c_int) function rp_set_area(problem, left, right, error) bind(c)
            import
            type(rp_problem), intent(inout) :: problem
            real(c_double), value :: left, right
            type(rp_error), intent(inout), optional :: error
        end function

        integer(c_int) function rp_set_shallow_water(problem, gravity, left_bed, right_bed, &
                                                     error) bind(c)
            import
            type(rp_problem), intent(inout) :: problem
            real(c_double), value :: gravity, left_bed, right_bed
            type(rp_error), intent(inout), optional :: error
        end function

        real(c_double) function rp_get_area(problem, side) bind(c)
            import
            type(rp_problem), intent(in) :: problem
            integer(c_int), value :: side
        end function

        real(c_double) function rp_get_face_area(face, side) bind(c)
            import
            type(rp_source_face), intent(in) :: face
            integer(c_int), value :: side
        end function

        subroutine rp_set_face_area(face, left, right) bind(c)
            import
            type(rp_source_face), intent(inout) :: face
            real(c_double), value :: left, right
        end subroutine

        real(c_double) function rp_get_bed(problem, side) bind(c)
            import
            type(rp_problem), intent(in) :: problem
            integer(c_int), value :: side
        end function

        real(c_double) function rp_get_gravity(problem) bind(c)
            import
            type(rp_problem), intent(in) :: problem
        end function

        real(c_double) function rp_wave_level(solution, wave, side) bind(c)
            import
            type(rp_solution), intent(in) :: solution
            integer(c_int), value :: wave, side ! the wave counts from 0
        end function

        integer(c_int) function rp_solve(problem, solution, error) bind(c)
            import
            type(rp_problem), intent(in) :: problem
            type(rp_solution), intent(out) :: solution
            type(rp_error), intent(inout), optional :: error
        end function

        integer(c_int) function rp_solve_all(problem, set, error) bind(c)
            import
            type(rp_problem), intent(in) :: problem
            type(rp_solution_set), intent(out) :: set
            type(rp_error), intent(inout), optional :: error
        end function

        integer(c_int) function rp_check(solution, residual, error) bind(c)
            import
            type(rp_solution), intent(in) :: solution
            real(c_double), intent(inout), optional :: residual
            type(rp_error), intent(inout), optional :: error
        end function

        ! The material needs the target attribute, and must outlive the problem and its solutions.
        integer(c_int) function rp_set_material(problem, side, material, error) bind(c)
            import
            type(rp_problem), intent(inout) :: problem
            integer(c_int), value :: side
            type(rp_material), target, intent(in) :: material
            type(rp_error), intent(inout), optional :: error
        end function

        real(c_double) function rp_material_pressure(material, rho, e) bind(c)
            import
            type(rp_material), intent(in) :: material
            real(c_double), value :: rho, e
        end function

        real(c_double) function rp_material_energy(material, rho, p) bind(c)
            import
            type(rp_material), intent(in) :: material
            real(c_double), value :: rho, p
        end function

        real(c_double) function rp_material_sound_speed(material, rho, p) bind(c)
            import
            type(rp_material), intent(in) :: material
            real(c_double), value :: rho, p
        end function

        real(c_double) function rp_material_temperature(material, rho, p) bind(c)
            import
            type(rp_material), intent(in) :: material
            real(c_double), value :: rho, p
        end function

        type(rp_material) function rp_thermal_material(function, context) bind(c)
            import
            type(c_funptr), value :: function
            type(c_ptr), value :: context
        end function

        integer(c_int) function rp_critical_mach_numbers(source, gamma, mach, error) bind(c)
            import
            type(rp_source), value :: source
            real(c_double), value :: gamma
            type(rp_critical_mach), intent(out) :: mach
            type(rp_error), intent(inout), optional :: error
        end function

        integer(c_int) function rp_stationary_forward(upstream, source, gamma, branch, &
                downstream, error) bind(c)
            import
            type(rp_state), value :: upstream
            type(rp_source), value :: source
            real(c_double), value :: gamma
            integer(c_int), value :: branch
            type(rp_state), intent(out) :: downstream
            type(rp_error), intent(inout), optional :: error
        end function

        integer(c_int) function rp_stationary_backward(downstream, source, gamma, branch, &
                upstream, error) bind(c)
            import
            type(rp_state), value :: downstream
            type(rp_source), value :: source
            real(c_double), value :: gamma
            integer(c_int), value :: branch
            type(rp_state), intent(out) :: upstream
            type(rp_error), intent(inout), optional :: error
        end function

        pure type(rp_conserved) function rp_numerical_flux(flux, left, right, gamma) bind(c)
            import
            integer(c_int), value :: flux
            type(rp_state), value :: left, right
            real(c_double), value :: gamma
        end function

        subroutine rp_splitting_step(left_mean, right_mean, source, gamma, dt_over_h) bind(c)
            import
            type(rp_conserved), intent(inout) :: left_mean, right_mean
            type(rp_source), value :: source
            real(c_double), value :: gamma, dt_over_h
        end subroutine

        type(rp_dg_options) function rp_dg_defaults() bind(c)
            import
        end function

        type(rp_study) function rp_study_defaults() bind(c)
            import
        end function
    end interface

    ! The calls that the procedures below adapt.
    interface
        integer(c_size_t) function rp_c_solve_array(problems, count, solutions, statuses) &
                bind(c, name='rp_solve_array')
            import
            type(rp_problem), intent(in) :: problems(*)
            integer(c_size_t), value :: count
            type(rp_solution), intent(inout) :: solutions(*)
            integer(c_int), intent(inout), optional :: statuses(*)
        end function

        pure type(rp_state) function rp_c_sample(solution, x, time) bind(c, name='rp_sample')
            import
            type(rp_solution), intent(in) :: solution
            real(c_double), value :: x, time
        end function

        pure subroutine rp_c_sample_array(solution, x, count, time, states) &
                bind(c, name='rp_sample_array')
            import
            type(rp_solution), intent(in) :: solution
            real(c_double), intent(in) :: x(*)
            integer(c_size_t), value :: count
            real(c_double), value :: time
            type(rp_state), intent(out) :: states(*)
        end subroutine

        pure type(rp_conserved) function rp_c_average(solution, a, b, time) &
                bind(c, name='rp_average')
            import
            type(rp_solution), intent(in) :: solution
            real(c_double), value :: a, b, time
        end function

        integer(c_size_t) function rp_c_star_array(left, right, count, left_gas, right_gas, stars) &
                bind(c, name='rp_star_array')
            import
            type(rp_state), intent(in) :: left(*), right(*)
            integer(c_size_t), value :: count
            type(rp_gas), value :: left_gas, right_gas
            type(rp_star), intent(out) :: stars(*)
        end function

        integer(c_size_t) function rp_c_flux_array(left, right, count, gas, fluxes) &
                bind(c, name='rp_godunov_flux_array')
            import
            type(rp_state), intent(in) :: left(*), right(*)
            integer(c_size_t), value :: count
            type(rp_gas), value :: gas
            type(rp_conserved), intent(out) :: fluxes(*)
        end function

        integer(c_int) function rp_c_measure(exact, time, numerical, kind, errors, error) &
                bind(c, name='rp_measure')
            import
            type(rp_solution), intent(in) :: exact
            real(c_double), value :: time
            type(rp_profile), intent(in) :: numerical
            integer(c_int), value :: kind
            type(rp_norms), intent(out) :: errors
            type(rp_error), intent(inout), optional :: error
        end function

        real(c_double) function rp_c_fit_order(h, errors, count) bind(c, name='rp_fit_order')
            import
            real(c_double), intent(in) :: h(*), errors(*)
            integer(c_size_t), value :: count
        end function

        integer(c_int) function rp_c_run_study(exact, request, runs, error) &
                bind(c, name='rp_run_study')
            import
            type(rp_solution), intent(in) :: exact
            type(rp_study), intent(in) :: request
            type(rp_run), intent(inout) :: runs(*)
            type(rp_error), intent(inout), optional :: error
        end function

        type(c_ptr) function rp_c_version() bind(c, name='rp_version')
            import
        end function

        type(c_ptr) function rp_c_structure_name(code) bind(c, name='rp_structure_name')
            import
            integer(c_int), value :: code
        end function

        type(c_ptr) function rp_c_direction_name(code) bind(c, name='rp_direction_name')
            import
            integer(c_int), value :: code
        end function

        type(c_ptr) function rp_c_wave_kind_name(code) bind(c, name='rp_wave_kind_name')
            import
            integer(c_int), value :: code
        end function

        integer(c_size_t) function rp_c_strlen(text) bind(c, name='strlen')
            import
            type(c_ptr), value :: text
        end function
    end interface

contains

    elemental type(rp_state) function sample_each(solution, x, time)
        type(rp_solution), intent(in) :: solution
        real(c_double), intent(in) :: x, time
        sample_each = rp_c_sample(solution, x, time)
    end function

    pure function sample_list(solution, x, time) result(states)
        type(rp_solution), intent(in) :: solution
        real(c_double), intent(in) :: x(:), time
        type(rp_state) :: states(size(x))
        call rp_c_sample_array(solution, x, size(x, kind=c_size_t), time, states)
    end function

    elemental type(rp_conserved) function rp_average(solution, a, b, time)
        type(rp_solution), intent(in) :: solution
        real(c_double), intent(in) :: a, b, time
        rp_average = rp_c_average(solution, a, b, time)
    end function

    ! Each of these three returns how many problems failed, or -1 if the arrays differ in size.
    integer function rp_solve_array(problems, solutions, statuses) result(failed)
        type(rp_problem), intent(in) :: problems(:)
        type(rp_solution), intent(out) :: solutions(:)
        integer(c_int), intent(out), optional :: statuses(:)
        failed = -1
        if (present(statuses)) then
            if (size(statuses) /= size(problems)) return
        end if
        if (size(solutions) /= size(problems)) return
        failed = int(rp_c_solve_array(problems, size(problems, kind=c_size_t), solutions, statuses))
    end function

    integer function rp_star_array(left, right, left_gas, right_gas, stars) result(failed)
        type(rp_state), intent(in) :: left(:), right(:)
        type(rp_gas), intent(in) :: left_gas, right_gas
        type(rp_star), intent(out) :: stars(:)
        failed = -1
        if (size(right) /= size(left) .or. size(stars) /= size(left)) return
        failed = int(rp_c_star_array(left, right, size(left, kind=c_size_t), left_gas, right_gas, &
                stars))
    end function

    integer function rp_godunov_flux_array(left, right, gas, fluxes) result(failed)
        type(rp_state), intent(in) :: left(:), right(:)
        type(rp_gas), intent(in) :: gas
        type(rp_conserved), intent(out) :: fluxes(:)
        failed = -1
        if (size(right) /= size(left) .or. size(fluxes) /= size(left)) return
        failed = int(rp_c_flux_array(left, right, size(left, kind=c_size_t), gas, fluxes))
    end function

    ! The kind is rp_error_point unless it is given.
    integer(c_int) function rp_measure(exact, time, x, errors, rho, u, p, faces, kind, error)
        type(rp_solution), intent(in) :: exact
        real(c_double), intent(in) :: time, x(:)
        type(rp_norms), intent(out) :: errors
        real(c_double), intent(in), optional :: rho(:), u(:), p(:), faces(:)
        integer(c_int), intent(in), optional :: kind
        type(rp_error), intent(inout), optional :: error
        real(c_double), allocatable, target :: copies(:, :)
        type(rp_profile) :: profile
        integer(c_int) :: chosen
        logical :: fits

        allocate (copies(size(x) + 1, 5))
        fits = .true.
        profile%count = size(x, kind=c_size_t)
        profile%x = address_of(x, size(x), copies(:, 1), fits)
        profile%faces = address_of(faces, size(x) + 1, copies(:, 2), fits)
        profile%rho = address_of(rho, size(x), copies(:, 3), fits)
        profile%u = address_of(u, size(x), copies(:, 4), fits)
        profile%p = address_of(p, size(x), copies(:, 5), fits)

        chosen = rp_error_point
        if (present(kind)) chosen = kind
        if (fits) then
            rp_measure = rp_c_measure(exact, time, profile, chosen, errors, error)
        else
            rp_measure = refuse('each field needs the size of x, and faces one more', error)
        end if
    end function

    ! NaN also if the arrays differ in size.
    real(c_double) function rp_fit_order(h, errors)
        real(c_double), intent(in) :: h(:), errors(:)
        rp_fit_order = rp_c_fit_order(h, errors, &
                merge(size(h, kind=c_size_t), 0_c_size_t, size(h) == size(errors)))
    end function

    integer(c_int) function rp_run_study(exact, request, runs, error)
        type(rp_solution), intent(in) :: exact
        type(rp_study), intent(in) :: request
        type(rp_run), intent(out) :: runs(:)
        type(rp_error), intent(inout), optional :: error
        if (size(runs) >= request%levels) then
            rp_run_study = rp_c_run_study(exact, request, runs, error)
        else
            rp_run_study = refuse('runs has fewer elements than there are levels', error)
        end if
    end function

    function rp_message(error) result(text)
        type(rp_error), intent(in), target :: error
        character(len=:), allocatable :: text
        text = string_at(c_loc(error%message))
    end function

    function rp_version() result(text)
        character(len=:), allocatable :: text
        text = string_at(rp_c_version())
    end function

    function rp_structure_name(structure) result(text)
        integer(c_int), intent(in) :: structure
        character(len=:), allocatable :: text
        text = string_at(rp_c_structure_name(structure))
    end function

    function rp_direction_name(direction) result(text)
        integer(c_int), intent(in) :: direction
        character(len=:), allocatable :: text
        text = string_at(rp_c_direction_name(direction))
    end function

    function rp_wave_kind_name(kind) result(text)
        integer(c_int), intent(in) :: kind
        character(len=:), allocatable :: text
        text = string_at(rp_c_wave_kind_name(kind))
    end function

    function string_at(address) result(text)
        type(c_ptr), intent(in) :: address
        character(len=:), allocatable :: text
        character(kind=c_char), pointer :: letters(:)
        call c_f_pointer(address, letters, [rp_c_strlen(address)])
        text = transfer(letters, repeat(' ', size(letters)))
    end function

    integer(c_int) function refuse(cause, error)
        character(len=*), intent(in) :: cause
        type(rp_error), intent(inout), optional :: error
        if (present(error)) error%message(:len(cause) + 1) = transfer(cause // c_null_char, ['a'])
        refuse = rp_invalid
    end function

    ! A section such as states%rho is not contiguous, so C gets a copy.
    type(c_ptr) function address_of(values, count, copy, fits)
        real(c_double), intent(in), optional :: values(:)
        integer, intent(in) :: count
        real(c_double), intent(inout), target :: copy(:)
        logical, intent(inout) :: fits
        address_of = c_null_ptr
        if (.not. present(values)) return
        fits = fits .and. size(values) == count
        if (fits) copy(:count) = values
        address_of = c_loc(copy(1))
    end function
end module

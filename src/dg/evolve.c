
#include "base/error.h"
#include "dg/evolution.h"
#include "dg/stepper.h"

enum { STEPS_PER_REPORT = 16 };

rp_status evolve(const evolution *setup, cell_store *store, evolution_counts *counts,
                 rp_error *error) {
    stepper run = stepper_for(setup, store, counts);
    const bool splits = is_active(&setup->jump) && !run.source_fluxes;
    const double reach = cfl_in_use(&setup->options) * store->grid.h;
    *counts = (evolution_counts){0};

    TRY(limit_initial_data(&run, error));
    const double first_step = reach / run.top_speed;
    double reported = 0;

    while (run.time < setup->time) {
        const double stable = setup->options.fixed_step ? first_step : reach / run.top_speed;
        const bool is_last = stable >= setup->time - run.time;
        const double dt = is_last ? setup->time - run.time : stable;

        counts->steps++;
        TRY(try_shared_step(&run, dt) ? RP_OK : runge_kutta_step(&run, dt, error));
        TRY(splits ? splitting_step(&run, dt, error) : RP_OK);
        widen_active_range(store, &run.active);
        run.time = is_last ? setup->time : run.time + stable;

        if (counts->steps % STEPS_PER_REPORT == 0 && setup->report) {
            setup->report(setup->report_context, (run.time - reported) / setup->time);
            reported = run.time;
        }
    }
    return RP_OK;
}

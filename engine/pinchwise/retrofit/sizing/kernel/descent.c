/* One step of sequential linear programming, with a trust region and a line search.

   Tangents from steps that overshot are kept. They stop the zigzag round a smooth optimum, and the
   stall where a segment boundary falls on an exchanger's end. */

#include "kernel.h"

/* What counts as kept: kelvin, and shares of area, of a stream's duty and of a fitting's limit. */
#define APPROACH_TOLERANCE 2e-4
#define AREA_TOLERANCE 2e-4
#define BALANCE_TOLERANCE 1e-6
#define MARGIN_TOLERANCE 2e-4

static const double STEP_LENGTHS[] = {1.0, 0.85, 0.65, 0.45, 0.25, 0.1, 0.0};
enum { STAYING = sizeof STEP_LENGTHS / sizeof *STEP_LENGTHS - 1 };

/* The penalty is for what the point violates, apart from limits on money. */
typedef struct { double bill, capital, penalty; bool feasible; } Appraisal;

static void charge(Appraisal *appraisal, double violation, double weight, double tolerance) {
    if (violation > 0) appraisal->penalty += violation * weight;
    if (!(violation <= tolerance)) appraisal->feasible = false;
}

static Appraisal appraise(const Descent *descent, const Rated *rated) {
    const Model *model = &descent->model;
    const Network *network = model->network;
    Appraisal found = {0.0, row(descent, FIGURES)[FITTED_COST], 0.0, true};
    for (int run = 0; run < model->count; run++) {
        found.bill += rated->point[run] * network->runs[run].price;
        if (!is_idle(model, rated->point, run))
            charge(&found, -rated->margins[run], row(descent, MARGIN_WEIGHTS)[run],
                   APPROACH_TOLERANCE);
    }
    for (int unit = 0; unit < model->units; unit++) {
        const AreaCost *cost = &descent->costs[unit];
        found.capital += capital_for(cost, rated->hardest[unit]);
        charge(&found, rated->hardest[unit] - cost->installed - cost->cap,
               row(descent, AREA_WEIGHTS)[unit], AREA_TOLERANCE * (cost->installed + cost->cap));
    }
    for (int at = 0; at < network->periods * network->balance_count; at++) {
        const double *duties = rated->point + at / network->balance_count * model->units;
        Balance balance = network->balances[at % network->balance_count];
        Range range = network->heat_ranges[at];
        double heat = 0.0;
        for (int pass = balance.first; pass < balance.end; pass++)
            heat += duties[network->passes[pass].unit];
        charge(&found, most_of(range.least - heat, heat - range.most),
               IMBALANCE_PENALTY * network->heat_worth, BALANCE_TOLERANCE * range.most);
    }
    for (int limit = 0; limit < descent->limit_count; limit++)
        if (row(descent, HELD)[limit])
            charge(&found, -fitting_margin(descent, rated, limit),
                   row(descent, HELD_WEIGHTS)[limit], MARGIN_TOLERANCE);
    return found;
}

static double merit_of(const Descent *descent, Appraisal found) {
    double merit = descent->model.network->annuity * found.bill + found.capital + found.penalty;
    for (int at = 0; at < row(descent, FIGURES)[BOUND_COUNT]; at++) {
        double spent = found.capital + row(descent, BOUND_WEIGHTS)[at] * found.bill;
        merit += row(descent, LIMIT_WEIGHTS)[at] *
                 most_of(spent - row(descent, BOUND_ALLOWANCES)[at], 0.0);
    }
    return merit;
}

/* Stand at a point, and write down all that is known of it. */
static void move_to(const Descent *descent, const Rated *rated) {
    const Model *model = &descent->model;
    double *figures = row(descent, FIGURES);
    Appraisal found = appraise(descent, rated);
    figures[BILL] = found.bill;
    figures[CAPITAL] = found.capital;
    figures[PENALTY] = found.penalty;
    figures[FEASIBLE] = found.feasible;
    figures[MERIT] = merit_of(descent, found);
    memmove(row(descent, POINT), rated->point, model->size * sizeof(double));
    memcpy(row(descent, MARGINS), rated->margins, model->count * sizeof(double));
    for (int unit = 0; unit < model->units; unit++) {
        double *hottest = &row(descent, HOT_INLETS)[unit];
        *hottest = -INFINITY;
        for (int run = unit; run < model->count; run += model->units)
            *hottest = most_of(*hottest, rated->hot_inlets[run]);
        row(descent, AREAS)[unit] = rated->hardest[unit];
        row(descent, AREA_USE)[unit] = rated->hardest[unit] / built_area(descent, rated, unit);
    }
    for (int limit = 0; limit < descent->limit_count; limit++)
        row(descent, FITTING_MARGINS)[limit] = fitting_margin(descent, rated, limit);
}

static void reset_weights(const Descent *descent) {
    const Model *model = &descent->model;
    double *figures = row(descent, FIGURES);
    for (int run = 0; run < model->count; run++) {
        row(descent, MARGIN_WEIGHTS)[run] = worth_of(model, run) / 50;
        figures[MONEY] = most_of(figures[MONEY], worth_of(model, run) / 100);
    }
    for (int unit = 0; unit < model->units; unit++) {
        /* Three times the price of a m² in a small addition. */
        double small = descent->costs[unit].typical / 3;
        row(descent, AREA_WEIGHTS)[unit] = 3 * full_cost(&descent->costs[unit], small) / small;
    }
    for (int at = 0; at < figures[BOUND_COUNT]; at++) row(descent, LIMIT_WEIGHTS)[at] = 0.5;
    for (int at = 0; at < descent->limit_count; at++)
        row(descent, HELD_WEIGHTS)[at] = figures[MONEY];
}

static void raise_to_duals(const Descent *descent, int weights, int duals, int count) {
    for (int at = 0; at < count; at++)
        row(descent, weights)[at] =
            most_of(row(descent, weights)[at], 1.5 * row(descent, duals)[at]);
}

/* A violation must cost more than the duals say it gains. */
static void raise_weights(const Descent *descent) {
    raise_to_duals(descent, MARGIN_WEIGHTS, MARGIN_DUALS, descent->model.count);
    raise_to_duals(descent, AREA_WEIGHTS, AREA_DUALS, descent->model.units);
    raise_to_duals(descent, LIMIT_WEIGHTS, LIMIT_DUALS, (int)row(descent, FIGURES)[BOUND_COUNT]);
    raise_to_duals(descent, HELD_WEIGHTS, HELD_DUALS, descent->limit_count);
}

static void flag_broken_margins(const Descent *descent, const Rated *full, double *flags) {
    const Model *model = &descent->model;
    Rating rating = new_rating(model);
    for (int run = 0; run < model->count; run++) {
        if (full->margins[run] >= -1e-6) continue;
        double states[4];
        find_states(model, full->point, run, states);
        rate_run(model, run, states, &rating);
        for (int column = 0; column < rating.cut_count + FURTHER_MARGINS; column++)
            flags[column * descent->stride + run] = rating.margins[column] < 1e-6;
    }
}

/* Keep the tangents of the units that the programme misjudged: at the full step if that overshot,
   and else where it began. */
static void keep_tangents(const Descent *descent, const Rated *full, const double *added,
                          bool overshot) {
    const Model *model = &descent->model;
    size_t length = kept_tangents(descent, 1) - kept_tangents(descent, 0);
    double *newest = TAKE(model->scratch, double, length), *figures = row(descent, FIGURES);
    bool is_worth_keeping = overshot;
    for (int run = 0; run < model->count; run++) {
        double allowed = descent->costs[run % model->units].installed + added[run % model->units];
        bool is_misjudged = full->areas[run] > allowed * (1 + 1e-5);
        newest[descent->stride + run] = is_misjudged;
        is_worth_keeping |= is_misjudged;
    }
    if (!is_worth_keeping) return;
    memcpy(newest, overshot ? full->point : row(descent, POINT), model->size * sizeof(double));
    if (overshot) flag_broken_margins(descent, full, newest + 2 * descent->stride);
    figures[TANGENTS_KEPT] = least_of(figures[TANGENTS_KEPT] + 1, MOST_TANGENTS_KEPT);
    size_t older = (size_t)(figures[TANGENTS_KEPT] - 1) * length;
    memmove(kept_tangents(descent, 1), kept_tangents(descent, 0), older * sizeof(double));
    memcpy(kept_tangents(descent, 0), newest, length * sizeof(double));
}

/* Rate the points on the way to the one proposed, and return which has the best merit. */
static int search_line(const Descent *descent, const Rated *here, Rated trials[]) {
    const Model *model = &descent->model;
    double least = INFINITY;
    int best = STAYING;
    trials[STAYING] = *here;
    for (int trial = 0; trial <= STAYING; trial++) {
        if (trial < STAYING) {
            double *point = TAKE(model->scratch, double, model->size);
            for (int at = 0; at < model->size; at++)
                point[at] = here->point[at] +
                            STEP_LENGTHS[trial] * (row(descent, PROPOSED)[at] - here->point[at]);
            trials[trial] = rate_point(model, point);
        }
        double merit = merit_of(descent, appraise(descent, &trials[trial]));
        if (merit < least) best = trial;
        least = least_of(merit, least);
    }
    return best;
}

/* Go as far toward the proposed point as pays. Return whether a further step may gain. */
static bool advance(const Descent *descent, const Step *step, const Rated *here,
                    const double *added, double tolerance, double beat) {
    double *figures = row(descent, FIGURES), size = 0.0;
    raise_weights(descent);
    for (int at = 0; at < descent->model.size; at++)
        size = most_of(size, fabs(row(descent, PROPOSED)[at] - here->point[at]) / step->scale[at]);
    Rated trials[STAYING + 1];
    int best = search_line(descent, here, trials);
    Appraisal now = appraise(descent, here);
    bool is_hopeless = figures[PROMISED] > beat && figures[RADIUS] >= 1;
    bool is_settled = merit_of(descent, now) - figures[PROMISED] <= tolerance || size < 1e-9;
    if (is_settled && !figures[BLOCKED] && !now.feasible && size >= 1e-9) {
        best = 0;
        is_settled = false;
    }
    if (best == 0) {
        keep_tangents(descent, trials, added, false);
        figures[RADIUS] = clipped(2 * size, figures[RADIUS], 1.0);
    } else if (is_settled || is_hopeless) {
        best = STAYING;
    } else {
        keep_tangents(descent, trials, added, true);
        figures[RADIUS] = size * clipped(STEP_LENGTHS[best] + 0.2, 0.35, 0.8);
    }
    move_to(descent, &trials[best]);
    return !(is_settled || is_hopeless);
}

static Descent descent_of(const Call *call, Scratch *scratch) {
    const Fittings *fittings = call->fittings;
    int limits = fittings ? fittings->user_count + fittings->trim_count + fittings->way_count : 0;
    return (Descent){
        model_of(call->network, scratch), fittings, call->costs, call->table, call->stride, limits};
}

static int begin(void *arguments, Scratch *scratch) {
    Descent descent = descent_of(arguments, scratch);
    reset_weights(&descent);
    Rated here = rate_point(&descent.model, row(&descent, POINT));
    move_to(&descent, &here);
    return 0;
}

static int take_step(void *arguments, Scratch *scratch) {
    const Call *call = arguments;
    Descent descent = descent_of(call, scratch);
    Rated here = rate_point(&descent.model, row(&descent, POINT));
    Step step = plan_step(&descent, &here);
    const Programme *programme = &step.programme;
    const double *solution = call->solution;
    if (!solution) solution = solve_small(programme, scratch);
    if (!solution) return written_length(programme);
    double *added = TAKE(scratch, double, descent.model.units);
    double promised = read_solution(&descent, &step, solution, solution + programme->width, added);
    if (!call->moves) return false;
    row(&descent, FIGURES)[PROMISED] = promised;
    return advance(&descent, &step, &here, added, call->tolerance, call->beat);
}

static int write_step(void *arguments, Scratch *scratch) {
    const Call *call = arguments;
    Descent descent = descent_of(call, scratch);
    Rated here = rate_point(&descent.model, row(&descent, POINT));
    Step step = plan_step(&descent, &here);
    write_programme(&step.programme, call->written);
    return 0;
}

/* Weigh violations afresh, and appraise the point in the table. */
EXPORTED int begin_descent(Call *call) { return with_scratch(begin, call); }

/* Return 1 if a further step may gain, and else 0. A programme that is not solved here changes
   nothing, and the result is then its length when written, for another solver to answer. */
EXPORTED int step_descent(Call *call) { return with_scratch(take_step, call); }

EXPORTED int write_step_programme(Call *call) { return with_scratch(write_step, call); }

EXPORTED const double constants[] = {IMBALANCE_PENALTY, LIMIT_PENALTY, MARGIN_TOLERANCE};

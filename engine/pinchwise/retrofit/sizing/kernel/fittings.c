/* The margins to the limits that a bypass or a pump would lift, and their tangents.

   The limits on use of area come first, then those on trim duty, then those on pressure. */

#include "kernel.h"

/* A new unit that has no area yet is measured against this share of what it may come to. */
#define LEAST_BUILT 1e-3

double built_area(const Descent *descent, const Rated *rated, int unit) {
    const AreaCost *cost = &descent->costs[unit];
    return most_of(cost->installed + bought_area(cost, rated->hardest[unit]), 1e-9 * cost->typical);
}

/* Whether a unit idles in every period, and so is taken out. */
static bool is_out(const Model *model, const double *point, int unit) {
    for (int run = unit; run < model->count; run += model->units)
        if (!is_idle(model, point, run)) return false;
    return true;
}

/* Whether a unit is out, and could not start without a bypass. */
bool is_held_out(const Descent *descent, const double *point, int unit) {
    const Fittings *fittings = descent->fittings;
    for (int at = 0; fittings && at < fittings->user_count; at++)
        if (row(descent, HELD)[at] && (int)fittings->users[at].run % descent->model.units == unit)
            return is_out(&descent->model, point, unit);
    return false;
}

/* Return the pressure that one side of a run loses, and give its slope against added area. */
static double side_drop(const Descent *descent, const Rated *rated, int side, int run,
                        double *per_area) {
    const Model *model = &descent->model;
    SideDrop today = descent->fittings->drops[side * model->count + run];
    double ratio = share_of(model, rated->point, run, side) / today.share;
    double drop = today.bar * (ratio == 1 ? 1.0 : pow(ratio, today.exponent));
    int unit = run % model->units;
    *per_area = today.area > 0 ? drop / (descent->costs[unit].factor * today.area) : 0.0;
    return today.area > 0 ? *per_area * built_area(descent, rated, unit) : drop;
}

static double use_margin(const Descent *descent, const Rated *rated, int limit,
                         FittingTangent *tangent) {
    AreaUser user = descent->fittings->users[limit];
    int run = (int)user.run, unit = run % descent->model.units;
    double built = built_area(descent, rated, unit);
    if (tangent)
        tangent->by_added[unit] = -1 / most_of(built, LEAST_BUILT * descent->costs[unit].typical);
    if (is_out(&descent->model, rated->point, unit)) return 1.0;
    return rated->areas[run] / built / user.least_use - 1;
}

static double trim_margin(const Descent *descent, const Rated *rated, int trim,
                          FittingTangent *tangent) {
    int count = descent->model.count;
    const double *weights = descent->fittings->trims + (size_t)trim * count;
    double margin = -1.0;
    for (int run = 0; run < count; run++) margin += weights[run] * rated->point[run];
    if (tangent) memcpy(tangent->by_point, weights, count * sizeof(double));
    return margin;
}

static double way_margin(const Descent *descent, const Rated *rated, int way,
                         FittingTangent *tangent) {
    const Model *model = &descent->model;
    const double *weights = descent->fittings->ways + (size_t)way * 2 * model->count;
    double margin = 1.0, per_area;
    for (int at = 0; at < 2 * model->count; at++) {
        if (!weights[at]) continue;
        int side = at / model->count, run = at % model->count,
            local = fraction_of(model, run, side);
        double drop = weights[at] * side_drop(descent, rated, side, run, &per_area);
        margin -= drop;
        if (!tangent) continue;
        tangent->by_added[run % model->units] -= weights[at] * per_area;
        if (local >= 0)
            tangent->by_point[variable_of(model, run / model->units, local)] -=
                drop * descent->fittings->drops[at].exponent /
                share_of(model, rated->point, run, side);
    }
    return margin;
}

/* Return the share by which a limit is kept, and give its slopes to any `tangent`. */
static double margin_to(const Descent *descent, const Rated *rated, int limit,
                        FittingTangent *tangent) {
    int trim = limit - descent->fittings->user_count, way = trim - descent->fittings->trim_count;
    if (trim < 0) return use_margin(descent, rated, limit, tangent);
    return way < 0 ? trim_margin(descent, rated, trim, tangent)
                   : way_margin(descent, rated, way, tangent);
}

double fitting_margin(const Descent *descent, const Rated *rated, int limit) {
    return margin_to(descent, rated, limit, NULL);
}

/* `areas` starts the tangents to the areas here, which are in the order of the runs. */
FittingTangent fitting_tangent(const Descent *descent, const Rated *here, const Tangent *areas,
                               int limit) {
    const Model *model = &descent->model;
    FittingTangent tangent = {
        0.0, TAKE(model->scratch, double, model->size), TAKE(model->scratch, double, model->units),
    };
    tangent.intercept = margin_to(descent, here, limit, &tangent);
    if (limit < descent->fittings->user_count) {
        AreaUser user = descent->fittings->users[limit];
        while (areas->run != user.run) areas = areas->next;
        double per_area = -tangent.by_added[areas->run % model->units] / user.least_use;
        for (int at = 0; at < model->width; at++)
            tangent.by_point[variable_of(model, areas->run / model->units, at)] =
                areas->slopes[at] * per_area;
    }
    for (int at = 0; at < model->size; at++)
        tangent.intercept -= tangent.by_point[at] * here->point[at];
    for (int unit = 0; unit < model->units; unit++)
        tangent.intercept -=
            tangent.by_added[unit] * bought_area(&descent->costs[unit], here->hardest[unit]);
    return tangent;
}

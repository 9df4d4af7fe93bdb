/* Tangents to a subnetwork's approaches and areas. */

#include "kernel.h"

#define DERIVATIVE_STEP 1e-7

/* A run rated at a point, and with each of its four states a step further on. */
typedef struct { Rating here, nudged[4]; double steps[4]; } Probe;

void append(Tangents *tangents, Tangent *tangent) {
    tangent->next = NULL;
    if (tangents->count++) tangents->last->next = tangent;
    else tangents->first = tangent;
    tangents->last = tangent;
}

double tangent_at(const Model *model, const Tangent *tangent, const double *point) {
    int period = tangent->run / model->units, units = model->units;
    const double *duties = point + period * units;
    const double *fractions = point + variable_of(model, period, units);
    double value = tangent->intercept;
    for (int at = 0; at < units; at++) value += tangent->slopes[at] * duties[at];
    for (int at = units; at < model->width; at++)
        value += tangent->slopes[at] * fractions[at - units];
    return value;
}

static void probe_run(const Model *model, const double *point, int run, Probe *probe) {
    double states[4];
    find_states(model, point, run, states);
    rate_run(model, run, states, &probe->here);
    for (int at = 0; at < 4; at++) {
        double heat = model->network->runs[run].heat[at / 2], state = states[at];
        probe->steps[at] = DERIVATIVE_STEP * heat;
        if (!heat) continue;
        states[at] += probe->steps[at];
        rate_run(model, run, states, &probe->nudged[at]);
        states[at] = state;
    }
}

/* Add the effect of a unit's duty, taken on a line, to a function with this slope against heat. */
static void add_heat(const Model *model, const double *point, Tangent *tangent, Upstream taken,
                     double slope) {
    int period = tangent->run / model->units;
    double inverse = inverse_fraction(model, point, period, taken.line);
    tangent->slopes[taken.unit] += slope * inverse;
    if (taken.line)
        tangent->slopes[model->units + taken.line - 1] -=
            slope * point[period * model->units + taken.unit] * inverse * inverse;
}

/* Return a tangent with the slopes that follow from those against a run's four states. */
static Tangent *through_states(const Model *model, const double *point, int run,
                               const double by_state[4]) {
    Tangent *tangent = TAKE(model->scratch, Tangent, 1);
    tangent->run = run;
    tangent->slopes = TAKE(model->scratch, double, model->width);
    for (int at = 0, unit = run % model->units; at < 2; at++) {
        const Side *side = &model->sides[2 * unit + at];
        tangent->by_side[at] = by_state[2 * at] + by_state[2 * at + 1];
        for (int each = 0; each < side->upstream_count; each++)
            add_heat(model, point, tangent, side->upstream[each], tangent->by_side[at]);
        add_heat(model, point, tangent, (Upstream){unit, side->line}, by_state[2 * at + 1]);
    }
    return tangent;
}

/* Return the side whose stream leaves where a margin is taken; -1 if none does. */
static int leaving_side(int column, int cut_count) {
    if (column == 0 || column == cut_count + FIRM_COLD_END) return 1;
    return column == cut_count - 1 || column == cut_count + FIRM_HOT_END ? 0 : -1;
}

static Tangent *margin_tangent(const Model *model, const double *point, int run, const Probe *probe,
                               int column) {
    double margin = probe->here.margins[column], by_state[4] = {0};
    for (int at = 0; at < 4; at++)
        if (probe->steps[at])
            by_state[at] = (probe->nudged[at].margins[column] - margin) / probe->steps[at];
    Tangent *tangent = through_states(model, point, run, by_state);
    /* Times the flow of the side that leaves there, a margin is nearly linear in it. */
    int side = leaving_side(column, probe->here.cut_count);
    if (side >= 0 && fraction_of(model, run, side) >= 0)
        tangent->slopes[fraction_of(model, run, side)] +=
            most_of(margin, 0.0) / share_of(model, point, run, side);
    tangent->intercept = margin - tangent_at(model, tangent, point);
    return tangent;
}

static Tangent *area_tangent(const Model *model, const double *point, int run, const Probe *probe) {
    const Run *data = &model->network->runs[run];
    double factor = film_factor(model, point, run), per_kw = probe->here.area_per_kw;
    double by_state[4] = {0};
    for (int at = 0; at < 4; at++)
        if (probe->steps[at])
            by_state[at] =
                point[run] * factor * (probe->nudged[at].area_per_kw - per_kw) / probe->steps[at];
    Tangent *tangent = through_states(model, point, run, by_state);
    tangent->slopes[run % model->units] += per_kw * factor;
    for (int side = 0; side < 2; side++) {
        if (!data->film_weight[side] || fraction_of(model, run, side) < 0) continue;
        double share = share_of(model, point, run, side), exponent = data->film_exponent[side];
        double film = data->film_weight[side] * pow(data->share_today[side] / share, exponent);
        tangent->slopes[fraction_of(model, run, side)] -=
            point[run] * per_kw * film * exponent / share;
    }
    tangent->intercept = point[run] * per_kw * factor - tangent_at(model, tangent, point);
    return tangent;
}

/* A cut at one end of a unit only repeats that end. */
static bool has_margin(const Rating *rating, int column) {
    if (column >= rating->cut_count) return rating->margins[column] < INFINITY;
    bool is_end = column == 0 || column == rating->cut_count - 1;
    return is_end || (rating->cuts[column] > 0 && rating->cuts[column] < 1);
}

/* Append the tangents at a point: all of them, or those `wanted`, which is a table by run with a
   row for the areas and one for each column of margins. */
void linearise(const Model *model, const double *point, const double *wanted, int stride,
               Tangents *margins, Tangents *areas) {
    Probe probe = {.here = new_rating(model)};
    for (int at = 0; at < 4; at++) probe.nudged[at] = new_rating(model);
    for (int run = 0; run < model->count; run++) {
        bool any = !wanted;
        for (int at = 0; at <= model->columns && !any; at++) any = wanted[at * stride + run];
        if (!any) continue;
        probe_run(model, point, run, &probe);
        if (!wanted || wanted[run]) append(areas, area_tangent(model, point, run, &probe));
        for (int column = 0; column < probe.here.cut_count + FURTHER_MARGINS; column++)
            if (has_margin(&probe.here, column) && (!wanted || wanted[(1 + column) * stride + run]))
                append(margins, margin_tangent(model, point, run, &probe, column));
    }
}

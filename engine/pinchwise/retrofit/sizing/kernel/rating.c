/* Rates a subnetwork at a point, for the optimiser alone.

   Reported figures never come from here, but from thermo/rating.py. */

#include "kernel.h"

/* A branch cannot take more than its share of a final phase change, and a shell has a greatest
   loading. Each is treated as one more approach, at so many kelvin for the whole. */
#define KELVIN_PER_WHOLE 100.0
/* The optimiser stays this far inside a limit, so that the exact count of shells is the same. */
#define LOADING_MARGIN 1e-4
#define IDLE_SHARE 1e-9
#define THINNEST 1e-9

typedef struct { double start, slope, resistance; } Segment;

/* Return the line on which two passes lie in series, or -1 if they are in parallel. */
static int shared_line(const Branch *branches, int one, int other) {
    for (int own = one; own; own = branches[own - 1].parent)
        for (int line = other; line; line = branches[line - 1].parent)
            if (branches[own - 1].fork == branches[line - 1].fork) return own == line ? own : -1;
    return 0;
}

Model model_of(const Network *network, Scratch *scratch) {
    int units = network->units, width = units + network->branch_count;
    Model model = {
        network, scratch, units, units * network->periods, width * network->periods, width,
        network->most_cuts + FURTHER_MARGINS, TAKE(scratch, Side, 2 * units), NULL,
    };
    for (int at = 0; at < network->pass_count; at++) {
        const Pass *pass = &network->passes[at];
        Side *side = &model.sides[2 * pass->unit + pass->side];
        side->line = pass->line;
        side->upstream = TAKE(scratch, Upstream, at - pass->first_of_stream);
        for (const Pass *other = &network->passes[pass->first_of_stream]; other < pass; other++) {
            int line = shared_line(network->branches, other->line, pass->line);
            if (line >= 0) side->upstream[side->upstream_count++] = (Upstream){other->unit, line};
        }
    }
    model.curves = TAKE(scratch, const double *, 2 * model.count);
    const double *curve = network->curves;
    for (int at = 0; at < 2 * model.count; at++, curve += 2 + 3 * (int)curve[0])
        model.curves[at] = curve;
    return model;
}

Rating new_rating(const Model *model) {
    double *memory = TAKE(model->scratch, double, 2 * model->columns);
    return (Rating){.cuts = memory, .margins = memory + model->columns};
}

/* Return where one of a period's own variables stands in the point. */
int variable_of(const Model *model, int period, int local) {
    if (local < model->units) return period * model->units + local;
    return model->count + period * model->network->branch_count + local - model->units;
}

/* Return the place, among its period's variables, of the fraction on a run's side; -1 if none. */
int fraction_of(const Model *model, int run, int side) {
    int line = model->sides[2 * (run % model->units) + side].line;
    return line ? model->units + line - 1 : -1;
}

double share_of(const Model *model, const double *point, int run, int side) {
    int local = fraction_of(model, run, side);
    if (local < 0) return 1.0;
    return most_of(point[variable_of(model, run / model->units, local)], THINNEST);
}

double inverse_fraction(const Model *model, const double *point, int period, int line) {
    if (!line) return 1.0;
    return 1 / most_of(point[variable_of(model, period, model->units + line - 1)], THINNEST);
}

/* Return a run's 1/U over today's. thermo/films.py has the equation. */
double film_factor(const Model *model, const double *point, int run) {
    const Run *data = &model->network->runs[run];
    double factor = 1.0;
    for (int side = 0; side < 2; side++) {
        if (!data->film_weight[side]) continue;
        double ratio = data->share_today[side] / share_of(model, point, run, side);
        if (ratio != 1)
            factor += data->film_weight[side] * (pow(ratio, data->film_exponent[side]) - 1);
    }
    return factor;
}

bool is_idle(const Model *model, const double *point, int run) {
    const Run *data = &model->network->runs[run];
    return data->may_idle && point[run] <= IDLE_SHARE * data->largest_duty;
}

/* Give the heat at a run's hot inlet, hot outlet, cold inlet and cold outlet. */
void find_states(const Model *model, const double *point, int run, double states[4]) {
    int period = run / model->units, unit = run % model->units;
    const double *duties = point + period * model->units;
    for (int at = 0; at < 2; at++) {
        const Side *side = &model->sides[2 * unit + at];
        double inlet = 0.0;
        for (int each = 0; each < side->upstream_count; each++) {
            Upstream taken = side->upstream[each];
            inlet += duties[taken.unit] * inverse_fraction(model, point, period, taken.line);
        }
        double span = duties[unit] * inverse_fraction(model, point, period, side->line);
        states[2 * at] = inlet;
        /* A utility runs from 0 to 1 whatever the duty. */
        states[2 * at + 1] = model->network->runs[run].heat[at] ? inlet + span : 1.0;
    }
}

static const Segment *segments_of(const double *curve) { return (const Segment *)(curve + 2); }

static double temperature_at(const double *curve, double heat) {
    const Segment *segments = segments_of(curve);
    double degrees = curve[1] + segments[0].slope * heat;
    for (int at = 1; at < curve[0] && heat > segments[at].start; at++)
        degrees += segments[at].slope * (heat - segments[at].start);
    return degrees;
}

static double resistance_at(const double *curve, double heat) {
    const Segment *segments = segments_of(curve);
    double resistance = segments[0].resistance;
    for (int at = 1; at < curve[0] && heat > segments[at].start; at++)
        resistance += segments[at].resistance;
    return resistance;
}

static void insert_cut(Rating *rating, double cut) {
    int at = rating->cut_count++;
    for (cut = clipped(cut, 0.0, 1.0); at && rating->cuts[at - 1] > cut; at--)
        rating->cuts[at] = rating->cuts[at - 1];
    rating->cuts[at] = cut;
}

static void find_cuts(const double *hot, const double *cold, const double states[4],
                      Rating *rating) {
    double hot_span = most_of(states[1] - states[0], 1e-12);
    double cold_span = most_of(states[3] - states[2], 1e-12);
    rating->cut_count = 0;
    insert_cut(rating, 0.0);
    for (int at = 1; at < hot[0]; at++)
        insert_cut(rating, (segments_of(hot)[at].start - states[0]) / hot_span);
    for (int at = (int)cold[0] - 1; at > 0; at--)
        insert_cut(rating, (states[3] - segments_of(cold)[at].start) / cold_span);
    insert_cut(rating, 1.0);
}

/* Give F_T and each shell's P as a share of the greatest, as thermo/shells.py does. */
static void shell_performance(const Rating *rating, double shells, double *factor, double *used) {
    double fall = most_of(rating->hot_fall, 0.0), rise = most_of(rating->cold_rise, 0.0);
    double growth = most_of((fall - rise) / rating->cold_end, -1 + 1e-12);
    if (fabs(growth) < 1e-100) growth = 1e-100;
    double spread = most_of(sqrt(fall * fall + rise * rise), 1e-100);
    double skew = log1p(growth) / (2 * shells), size = spread * skew / (growth * rating->cold_end);
    double closeness = size * tanh(skew) / skew, width = (fall + rise) / spread;
    *factor = closeness < 1 ? least_of(size / atanh(closeness), 1.0) : 0.0;
    if (!(fall > 0 && rise > 0)) *factor = 1.0;
    *used = (width + 1) / (1 / closeness + width);
}

/* Unless they are strict, shells may be too few, and F_T is then taken at its limit. */
static void rate_shells(const Network *network, Shells shells, Rating *rating, double *margin) {
    double factor, used;
    shell_performance(rating, shells.count, &factor, &used);
    double floor = (network->is_strict ? 0.9 : 1.0) * network->least_ft / shells.allowed;
    double safe = most_of(factor, 1e-3), loading = used / network->most_xp;
    /* F_T collapses to zero, whereas X_P keeps a slope that leads back. */
    if (factor < floor) loading = most_of(loading, shells.allowed + used / 100);
    else
        loading = most_of(least_of(loading, network->harmless_ft / safe), network->least_ft / safe);
    double spare = shells.allowed - loading - (shells.allowed == 1 ? LOADING_MARGIN : 0.0);
    if (network->is_strict) *margin = KELVIN_PER_WHOLE * spare;
    rating->area_per_kw /= most_of(safe, floor);
}

static void find_further_margins(const Model *model, int run, const double states[4],
                                 Rating *rating) {
    const Network *network = model->network;
    const Run *data = &network->runs[run];
    double *further = rating->margins + rating->cut_count;
    for (int side = 0; side < 2; side++) {
        bool applies = data->firm_end[side] && fraction_of(model, run, side) >= 0;
        further[FIRM_HOT_END + side] =
            applies ? KELVIN_PER_WHOLE * (1 - states[2 * side + 1] / data->heat[side]) : INFINITY;
    }
    further[HOT_INLET] = data->hottest_inlet - rating->hot_inlet;
    further[SHELL_LOADING] = INFINITY;
    if (network->shells && network->shells[run % model->units].count)
        rate_shells(network, network->shells[run % model->units], rating, &further[SHELL_LOADING]);
}

/* Rate a run as if its films stayed as they are today. Where temperatures cross, area is that of
   a small positive gap, so that it stays finite. */
void rate_run(const Model *model, int run, const double states[4], Rating *rating) {
    const Run *data = &model->network->runs[run];
    const double *hot = model->curves[2 * run], *cold = model->curves[2 * run + 1];
    double hot_span = states[1] - states[0], cold_span = states[3] - states[2];
    find_cuts(hot, cold, states, rating);
    double hot_degrees = temperature_at(hot, states[0]),
           cold_degrees = temperature_at(cold, states[3]);
    double cold_outlet = cold_degrees, area = 0.0;
    rating->hot_inlet = hot_degrees;
    rating->margins[0] = hot_degrees - cold_degrees - data->approach;
    for (int at = 1; at < rating->cut_count; at++) {
        double cut = rating->cuts[at], before = rating->cuts[at - 1], middle = (cut + before) / 2;
        if (cut > before) {
            double first = most_of(hot_degrees - cold_degrees, data->least_gap);
            hot_degrees = temperature_at(hot, states[0] + cut * hot_span);
            cold_degrees = temperature_at(cold, states[3] - cut * cold_span);
            double growth = (most_of(hot_degrees - cold_degrees, data->least_gap) - first) / first;
            double resistance = data->own_resistance;
            if (!resistance)
                resistance = resistance_at(hot, states[0] + middle * hot_span) +
                             resistance_at(cold, states[3] - middle * cold_span);
            area += (cut - before) * resistance * (growth ? log1p(growth) / growth : 1.0) / first;
        }
        rating->margins[at] = hot_degrees - cold_degrees - data->approach;
    }
    rating->area_per_kw = area * data->has_area;
    rating->hot_fall = rating->hot_inlet - hot_degrees;
    rating->cold_rise = cold_outlet - cold_degrees;
    rating->cold_end = most_of(hot_degrees - cold_degrees, 1e-3);
    find_further_margins(model, run, states, rating);
}

Rated rate_point(const Model *model, const double *point) {
    int count = model->count;
    double *memory = TAKE(model->scratch, double, 3 * count + model->units), states[4];
    Rated rated = {point, memory, memory + count, memory + 2 * count, memory + 3 * count};
    Rating rating = new_rating(model);
    for (int run = 0; run < count; run++) {
        find_states(model, point, run, states);
        rate_run(model, run, states, &rating);
        rated.areas[run] = point[run] * rating.area_per_kw * film_factor(model, point, run);
        rated.hot_inlets[run] = rating.hot_inlet;
        rated.margins[run] = INFINITY;
        for (int at = 0; at < rating.cut_count + FURTHER_MARGINS; at++)
            rated.margins[run] = least_of(rated.margins[run], rating.margins[at]);
        double *hardest = &rated.hardest[run % model->units];
        *hardest = most_of(*hardest, rated.areas[run]);
    }
    return rated;
}

typedef struct { const Network *network; const double *point; double *table; } RatingCall;

static int tabulate(void *arguments, Scratch *scratch) {
    RatingCall *call = arguments;
    Model model = model_of(call->network, scratch);
    Rated rated = rate_point(&model, call->point);
    Rating rating = new_rating(&model);
    for (int run = 0; run < model.count; run++) {
        double states[4];
        find_states(&model, call->point, run, states);
        rate_run(&model, run, states, &rating);
        double values[] = {
            rated.margins[run], rating.margins[rating.cut_count + SHELL_LOADING],
            rating.hot_fall, rating.cold_rise, rating.cold_end,
        };
        memcpy(call->table + run * sizeof values / sizeof *values, values, sizeof values);
    }
    return 0;
}

/* Fill a table by run with the fields of RunRatings in operation/subnetwork.py. */
EXPORTED int rate_runs(const Network *network, const double *point, double *table) {
    return with_scratch(tabulate, &(RatingCall){network, point, table});
}

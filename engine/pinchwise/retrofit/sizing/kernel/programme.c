/* The linear programme of one step of sizing.

   Every constraint is elastic, at a high price, so a structure that cannot work still yields a
   point and duals that say what it lacks. The columns are the point, the added areas, the slacks of
   all constraints, and the areas past a bend. They are scaled to about 1, since plants range from
   watts to gigawatts. */

#include "kernel.h"

#define WIDEST_FRACTION_STEP 0.3
#define NARROWEST_SPAN 1e-3 /* K */

/* Return the most that a run can be worth. */
double worth_of(const Model *model, int run) {
    return model->network->heat_worth * model->network->runs[run].largest_duty;
}

static double heat_scale(const Descent *descent, int balance) {
    const Network *network = descent->model.network;
    double most = network->heat_ranges[balance].most;
    return most > 0 ? most : 100 * row(descent, FIGURES)[MONEY] / network->heat_worth;
}

/* Set how far each variable may go. Return the runs that are off: an idle unit whose temperatures
   do not fit stays out of service, and binds nothing. */
static bool *set_box(const Descent *descent, const Rated *here, Step *step) {
    const Model *model = &descent->model;
    const double *point = here->point;
    bool *off = TAKE(model->scratch, bool, model->count);
    step->box = TAKE(model->scratch, Range, model->size);
    step->scale = TAKE(model->scratch, double, model->size);
    for (int at = 0; at < model->size; at++) {
        bool is_duty = at < model->count;
        step->scale[at] = is_duty ? model->network->runs[at].largest_duty : 1.0;
        double reach = row(descent, FIGURES)[RADIUS] * step->scale[at];
        if (!is_duty)
            reach = least_of(reach, least_of(WIDEST_FRACTION_STEP, 0.6 * point[at] + 0.03));
        double most = least_of(row(descent, UPPER)[at], point[at] + reach);
        if (is_duty && is_idle(model, point, at)) {
            off[at] = here->margins[at] < 0.01 || most == 0 ||
                      is_held_out(descent, point, at % model->units);
            if (off[at]) most = 0.0;
        }
        step->box[at] = (Range){clipped(point[at] - reach, row(descent, LOWER)[at], most), most};
    }
    return off;
}

static Range range_in_box(const Model *model, const Tangent *tangent, const Range *box) {
    Range range = {tangent->intercept, tangent->intercept};
    for (int at = 0, period = tangent->run / model->units; at < model->width; at++) {
        double slope = tangent->slopes[at];
        if (!slope) continue;
        Range ends = box[variable_of(model, period, at)];
        range.least += slope * (slope > 0 ? ends.least : ends.most);
        range.most += slope * (slope > 0 ? ends.most : ends.least);
    }
    return range;
}

/* Take the tangents that can bind or cost. An earlier one must not cut this point off. */
static void choose_rows(const Descent *descent, const Rated *here, const bool *off, Step *step,
                        Tangent *margins, Tangent *areas, bool are_earlier) {
    const Model *model = &descent->model;
    for (Tangent *tangent = margins, *next; tangent; tangent = next) {
        next = tangent->next;
        double least = least_of(here->margins[tangent->run], 0.0) - 1e-6;
        if (off[tangent->run] || (are_earlier && tangent_at(model, tangent, here->point) < least))
            continue;
        if (range_in_box(model, tangent, step->box).least < 0) append(&step->margins, tangent);
    }
    for (Tangent *tangent = areas, *next; tangent && model->network->is_priced; tangent = next) {
        next = tangent->next;
        int unit = tangent->run % model->units;
        double installed = descent->costs[unit].installed;
        double most = most_of(here->hardest[unit], installed) * (1 + 1e-6);
        if (are_earlier && tangent_at(model, tangent, here->point) > most) continue;
        if (range_in_box(model, tangent, step->box).most > installed) append(&step->areas, tangent);
    }
}

static void add_column(Programme *programme, double cost, double least, double most) {
    programme->cost[programme->width] = cost;
    programme->columns[programme->width++] = (Range){least, most};
}

static void add_slack_columns(const Descent *descent, Programme *programme, int held) {
    const Model *model = &descent->model;
    const Network *network = model->network;
    double money = row(descent, FIGURES)[MONEY];
    for (int run = 0; run < model->count; run++) {
        /* On a stream that spans under a kelvin, a kelvin of approach is worth more than its duty.
         */
        double span = clipped(network->runs[run].narrowest_span, NARROWEST_SPAN, 1.0);
        add_column(programme, APPROACH_PENALTY * worth_of(model, run) / span / money, 0.0,
                   INFINITY);
    }
    for (int unit = 0; unit < model->units; unit++) {
        double worth = full_cost(&descent->costs[unit], descent->costs[unit].typical);
        for (int run = unit; run < model->count; run += model->units)
            worth = most_of(worth, worth_of(model, run));
        add_column(programme, AREA_PENALTY * worth / money, 0.0, INFINITY);
    }
    for (int at = 0; at < 2 * network->periods * network->balance_count; at++) {
        double worth = network->heat_worth * heat_scale(descent, at / 2);
        add_column(programme, IMBALANCE_PENALTY * worth / money, 0.0, INFINITY);
    }
    for (int at = 0; at < row(descent, FIGURES)[BOUND_COUNT]; at++)
        add_column(programme, LIMIT_PENALTY, 0.0, INFINITY);
    while (held--) add_column(programme, HELD_PENALTY, 0.0, INFINITY);
}

static void add_columns(const Descent *descent, Step *step, int held) {
    const Model *model = &descent->model;
    Programme *programme = &step->programme;
    double money = row(descent, FIGURES)[MONEY];
    for (int at = 0; at < model->size; at++) {
        double price = at < model->count ? model->network->runs[at].price : 0.0,
               scale = step->scale[at];
        add_column(programme, model->network->annuity * price * scale / money,
                   step->box[at].least / scale, step->box[at].most / scale);
    }
    step->added_column = programme->width;
    for (int unit = 0; unit < model->units; unit++) {
        const AreaCost *cost = &descent->costs[unit];
        double most = step->capital[unit].rise ? cost->bend_at : cost->cap;
        add_column(programme, step->capital[unit].slope * cost->typical / money,
                   cost->least / cost->typical, most / cost->typical);
    }
    step->slack_column = programme->width;
    add_slack_columns(descent, programme, held);
    step->bent_column = programme->width;
    for (int unit = 0; unit < model->units; unit++) {
        const AreaCost *cost = &descent->costs[unit];
        CapitalTangent capital = step->capital[unit];
        add_column(programme, (capital.slope + capital.rise) * cost->typical / money, 0.0,
                   capital.rise ? (cost->cap - cost->bend_at) / cost->typical : 0.0);
    }
}

static void add_entry(Programme *programme, int column, double entry) {
    if (!entry) return;
    int at = programme->starts[programme->height + 1]++;
    programme->indices[at] = column;
    programme->entries[at] = entry;
}

static void end_row(Programme *programme, double least, double most) {
    programme->rows[programme->height++] = (Range){least, most};
    programme->starts[programme->height + 1] = programme->starts[programme->height];
}

static void add_slopes(const Model *model, Step *step, const Tangent *tangent, double divisor) {
    for (int at = 0, period = tangent->run / model->units; at < model->width; at++) {
        if (!tangent->slopes[at]) continue;
        int variable = variable_of(model, period, at);
        add_entry(&step->programme, variable,
                  tangent->slopes[at] / divisor * step->scale[variable]);
    }
}

/* Area past a bend is the same as that before it, but for its price. */
static void add_area(Step *step, int unit, double entry, double rise) {
    add_entry(&step->programme, step->added_column + unit, entry);
    if (step->capital[unit].rise)
        add_entry(&step->programme, step->bent_column + unit, entry + rise);
}

/* Return the next slack column. */
static int add_balance_rows(const Descent *descent, Step *step, int slack) {
    const Model *model = &descent->model;
    const Network *network = model->network;
    for (int at = 0; at < network->periods * network->balance_count; at++) {
        Balance balance = network->balances[at % network->balance_count];
        double scale = heat_scale(descent, at);
        for (int pass = balance.first; pass < balance.end; pass++) {
            int run = at / network->balance_count * model->units + network->passes[pass].unit;
            add_entry(&step->programme, run, step->scale[run] / scale);
        }
        add_entry(&step->programme, slack++, 1.0);
        add_entry(&step->programme, slack++, -1.0);
        Range heat = network->heat_ranges[at];
        end_row(&step->programme, heat.least / scale, heat.most / scale);
    }
    return slack;
}

/* The branches of each fork add up to their line. A fork has the number of its first branch. */
static void add_fork_rows(const Model *model, Programme *programme) {
    const Network *network = model->network;
    for (int period = 0; period < network->periods; period++) {
        int before = variable_of(model, period, model->units) - 1;
        for (int fork = 1; fork <= network->branch_count; fork++) {
            Branch first = network->branches[fork - 1];
            if (first.fork != fork) continue;
            if (first.parent) add_entry(programme, before + first.parent, -1.0);
            for (int line = fork; line <= network->branch_count; line++)
                if (network->branches[line - 1].fork == fork)
                    add_entry(programme, before + line, 1.0);
            end_row(programme, !first.parent, !first.parent);
        }
    }
}

static void add_tangent_rows(const Descent *descent, Step *step) {
    const Model *model = &descent->model;
    Programme *programme = &step->programme;
    step->margin_row = programme->height;
    for (const Tangent *tangent = step->margins.first; tangent; tangent = tangent->next) {
        add_slopes(model, step, tangent, 1.0);
        add_entry(programme, step->slack_column + tangent->run, 1.0);
        end_row(programme, -tangent->intercept, INFINITY);
    }
    for (const Tangent *tangent = step->areas.first; tangent; tangent = tangent->next) {
        int unit = tangent->run % model->units;
        const AreaCost *cost = &descent->costs[unit];
        add_slopes(model, step, tangent, cost->typical);
        add_area(step, unit, -1.0, 0.0);
        add_entry(programme, step->slack_column + model->count + unit, -1.0);
        end_row(programme, -INFINITY, (cost->installed - tangent->intercept) / cost->typical);
    }
}

static void add_money_row(const Descent *descent, Step *step, int bound, int slack) {
    const Model *model = &descent->model;
    double money = row(descent, FIGURES)[MONEY], weight = row(descent, BOUND_WEIGHTS)[bound];
    double allowance = row(descent, BOUND_ALLOWANCES)[bound] - row(descent, FIGURES)[FITTED_COST];
    for (int run = 0; run < model->count; run++)
        add_entry(&step->programme, run,
                  weight * model->network->runs[run].price / money * step->scale[run]);
    for (int unit = 0; unit < model->units; unit++) {
        double scale = descent->costs[unit].typical / money;
        add_area(step, unit, step->capital[unit].slope * scale, step->capital[unit].rise * scale);
        allowance -= step->capital[unit].intercept;
    }
    add_entry(&step->programme, slack, -1.0);
    end_row(&step->programme, -INFINITY, allowance / money);
}

static void add_held_row(const Descent *descent, Step *step, FittingTangent tangent, int slack) {
    for (int at = 0; at < descent->model.size; at++)
        add_entry(&step->programme, at, -tangent.by_point[at] * step->scale[at]);
    for (int unit = 0; unit < descent->model.units; unit++)
        add_area(step, unit, -tangent.by_added[unit] * descent->costs[unit].typical, 0.0);
    add_entry(&step->programme, slack, -1.0);
    end_row(&step->programme, -INFINITY, tangent.intercept);
}

static Programme empty_programme(const Descent *descent, const Step *step, int long_rows) {
    const Model *model = &descent->model;
    const Network *network = model->network;
    Scratch *scratch = model->scratch;
    int balances = network->periods * network->balance_count;
    int short_rows =
        balances + model->size - model->count + step->margins.count + step->areas.count;
    int height = short_rows + long_rows;
    int width = model->size + model->count + 3 * model->units + 2 * balances + long_rows;
    size_t entries = (size_t)short_rows * (model->width + 3) + (size_t)long_rows * width;
    return (Programme){
        0,
        0,
        TAKE(scratch, int, height + 2),
        TAKE(scratch, int, entries),
        TAKE(scratch, double, entries),
        TAKE(scratch, double, width),
        TAKE(scratch, Range, width),
        TAKE(scratch, Range, height),
    };
}

Step plan_step(const Descent *descent, const Rated *here) {
    const Model *model = &descent->model;
    const double *figures = row(descent, FIGURES);
    Step step = {.capital = TAKE(model->scratch, CapitalTangent, model->units)};
    for (int unit = 0; unit < model->units; unit++)
        step.capital[unit] = capital_tangent(&descent->costs[unit], here->hardest[unit]);
    bool *off = set_box(descent, here, &step);
    Tangents margins = {0}, areas = {0};
    linearise(model, here->point, NULL, 0, &margins, &areas);
    FittingTangent *holds = TAKE(model->scratch, FittingTangent, descent->limit_count);
    int held = 0, bounds = (int)figures[BOUND_COUNT];
    for (int limit = 0; limit < descent->limit_count; limit++)
        if (row(descent, HELD)[limit])
            holds[held++] = fitting_tangent(descent, here, areas.first, limit);
    choose_rows(descent, here, off, &step, margins.first, areas.first, false);
    for (int age = (int)figures[TANGENTS_KEPT] - 1; age >= 0; age--) {
        const double *kept = kept_tangents(descent, age);
        margins = areas = (Tangents){0};
        linearise(model, kept, kept + descent->stride, descent->stride, &margins, &areas);
        choose_rows(descent, here, off, &step, margins.first, areas.first, true);
    }

    step.programme = empty_programme(descent, &step, bounds + held);
    add_columns(descent, &step, held);
    int slack = add_balance_rows(descent, &step, step.slack_column + model->count + model->units);
    add_fork_rows(model, &step.programme);
    add_tangent_rows(descent, &step);
    for (int bound = 0; bound < bounds; bound++) add_money_row(descent, &step, bound, slack++);
    for (int at = 0; at < held; at++) add_held_row(descent, &step, holds[at], slack++);
    return step;
}

static void add_worths(const Descent *descent, const Tangent *tangent, double dual) {
    row(descent, HOT_SIDE_WORTHS)[tangent->run] += dual * tangent->by_side[0];
    row(descent, COLD_SIDE_WORTHS)[tangent->run] += dual * tangent->by_side[1];
}

/* A dual is what one more unit of slack is worth. */
static void read_duals(const Descent *descent, const Step *step, const double *duals) {
    const Model *model = &descent->model;
    double money = row(descent, FIGURES)[MONEY];
    memset(row(descent, HEAT_DUALS), 0, (TANGENTS - HEAT_DUALS) * descent->stride * sizeof(double));
    for (int at = 0; at < model->network->periods * model->network->balance_count; at++)
        row(descent, HEAT_DUALS)[at] = duals[at] * money / heat_scale(descent, at);
    const double *dual = duals + step->margin_row;
    for (const Tangent *tangent = step->margins.first; tangent; tangent = tangent->next, dual++) {
        row(descent, MARGIN_DUALS)[tangent->run] += *dual * money;
        add_worths(descent, tangent, *dual * money);
    }
    for (const Tangent *tangent = step->areas.first; tangent; tangent = tangent->next, dual++) {
        double per_area = *dual * money / descent->costs[tangent->run % model->units].typical;
        row(descent, AREA_DUALS)[tangent->run % model->units] -= per_area;
        add_worths(descent, tangent, per_area);
    }
    for (int at = 0; at < row(descent, FIGURES)[BOUND_COUNT]; at++)
        row(descent, LIMIT_DUALS)[at] = -*dual++;
    for (int at = 0; at < descent->limit_count; at++)
        if (row(descent, HELD)[at]) row(descent, HELD_DUALS)[at] = -*dual++ * money;
}

/* Write a solution into the descent, and give the added areas. Return the merit that it promises.
 */
double read_solution(const Descent *descent, const Step *step, const double *columns,
                     const double *duals, double *added) {
    const Model *model = &descent->model;
    double *figures = row(descent, FIGURES), *proposed = row(descent, PROPOSED);
    double bill = 0.0, capital = figures[FITTED_COST], shortfall = 0.0;
    for (int at = 0; at < model->size; at++)
        proposed[at] =
            clipped(columns[at] * step->scale[at], step->box[at].least, step->box[at].most);
    for (int run = 0; run < model->count; run++)
        bill += model->network->runs[run].price * proposed[run];
    for (int unit = 0; unit < model->units; unit++) {
        const AreaCost *cost = &descent->costs[unit];
        CapitalTangent tangent = step->capital[unit];
        added[unit] = (columns[step->added_column + unit] + columns[step->bent_column + unit]) *
                      cost->typical;
        capital += tangent.intercept + tangent.slope * added[unit] +
                   tangent.rise * most_of(added[unit] - cost->bend_at, 0.0);
    }
    for (int at = step->slack_column; at < step->bent_column; at++)
        shortfall += step->programme.cost[at] * columns[at];
    figures[BLOCKED] = shortfall > 1e-5;
    read_duals(descent, step, duals);
    return model->network->annuity * bill + capital + shortfall * figures[MONEY];
}

/* What area costs: under each of a unit's options, and in forms that a programme can follow. */

#include "kernel.h"

#define ROUNDING 1e-9

/* OptionRow in hardware/area_table.py. It serves areas above `start`, and up to `end`. */
typedef struct {
    double area, lump, fixed, per_area, exponent, least, most, start, end, factor, enlarges;
} Option;

/* The first option is the unit as it stands, and `top` is the most that any gives. */
typedef struct { double count, typical, top; Option options[]; } Unit;

static const Unit *next_unit(const Unit *unit) {
    return (const Unit *)&unit->options[(int)unit->count];
}

static double power_of(double area, double exponent) {
    return area == 0 && exponent > 0 ? 0.0 : pow(area, exponent);
}

/* Area past its cap is a violation, and is not bought. */
double bought_area(const AreaCost *cost, double area) {
    return clipped(area - cost->installed, cost->least, cost->cap);
}

double full_cost(const AreaCost *cost, double added) {
    return cost->fixed + cost->per_area * power_of(added, cost->exponent);
}

static double along_secant(const AreaCost *cost, double added) {
    return cost->secant * added + cost->bend_rise * most_of(added - cost->bend_at, 0.0);
}

double capital_for(const AreaCost *cost, double area) {
    double added = bought_area(cost, area), full = full_cost(cost, added);
    return cost->lump + (cost->paid ? full : least_of(full, along_secant(cost, added)));
}

CapitalTangent capital_tangent(const AreaCost *cost, double area) {
    double added = most_of(area - cost->installed, cost->least), bought = bought_area(cost, area);
    CapitalTangent tangent = {0.0, cost->secant, cost->bend_rise};
    if (cost->paid || full_cost(cost, added) < along_secant(cost, added)) {
        double at = added > 1e-3 * cost->typical ? added : cost->typical / 2;
        tangent.slope = cost->per_area * cost->exponent * pow(at, cost->exponent - 1);
        tangent.rise = 0.0;
    }
    tangent.intercept = capital_for(cost, area) - tangent.slope * bought -
                        tangent.rise * most_of(bought - cost->bend_at, 0.0);
    return tangent;
}

/* Return an option's cost for an area, or for as much of it as the option can give. */
static double option_cost(const Option *option, double area) {
    if (!(option->most > 0)) return option->lump;
    double added = clipped(area - option->area, option->least, option->most);
    return option->lump + (option->fixed + option->per_area * power_of(added, option->exponent));
}

/* Return the least cost of an area, and give its option. Only those with the same upgrades as
   `alike` count, if there is one. */
static double least_cost(const Unit *unit, double area, const Option *alike, int *choice) {
    double least = INFINITY;
    area = least_of(area, unit->top) * (1 - ROUNDING);
    for (int at = 0; at < unit->count; at++) {
        const Option *option = &unit->options[at];
        if (area > option->end || area <= option->start) continue;
        double cost =
            alike && alike->factor != option->factor ? INFINITY : option_cost(option, area);
        if (cost < least && choice) *choice = at;
        least = least_of(least, cost);
    }
    return least;
}

/* Return the true cost of so much more area than stands. */
static double extra_cost(const Unit *unit, double added) {
    return least_cost(unit, unit->options->area + added, NULL, NULL) - unit->options->lump;
}

static AreaCost decided(const Unit *unit, int choice) {
    const Option *o = &unit->options[choice];
    return (AreaCost){
        o->area, o->lump, o->fixed, o->per_area, o->exponent, o->least, o->most, o->factor,
        unit->typical, choice, o->most > 0, 0.0, 0.0, 0.0,
    };
}

/* Return the cost of a unit that is free to grow for nothing, with its law for a large addition. */
static AreaCost opened(const Unit *unit) {
    const Option *first = unit->options, *largest = first;
    double dearest = first->lump;
    for (const Option *option = first; option < first + (int)unit->count; option++) {
        if (option->factor == first->factor && option->end > largest->end) largest = option;
        dearest = most_of(dearest, option->lump);
    }
    AreaCost cost = decided(unit, 0);
    cost.cap = unit->top - first->area;
    /* An option at a fixed price has no law, so nothing must undercut the dearest of them. */
    cost.fixed = largest->most > 0 ? largest->fixed : largest->fixed + dearest - first->lump;
    cost.per_area = largest->per_area;
    cost.exponent = largest->exponent;
    return cost;
}

/* Return the added area at which the option with the cheapest m² ends, if another goes further. */
static double bend_of(const Unit *unit) {
    const Option *first = unit->options;
    double bend = 0.0, cheapest = INFINITY;
    for (const Option *option = first; option < first + (int)unit->count; option++) {
        if (option->end <= first->area || option->end >= unit->top) continue;
        double width = option->end - first->area;
        double price = (option_cost(option, option->end) - first->lump) / width;
        if (price < cheapest) bend = width;
        cheapest = least_of(cheapest, price);
    }
    return bend;
}

static AreaCost relaxed(const Unit *unit, double knee) {
    AreaCost cost = opened(unit);
    if (cost.cap > 0) knee = least_of(knee, cost.cap);
    cost.secant = extra_cost(unit, knee) / knee;
    double at = bend_of(unit);
    if (!at) return cost;
    double far = knee > at ? knee : least_of(most_of(unit->typical, 2 * at), cost.cap);
    double first = knee > at ? extra_cost(unit, at) / at : cost.secant;
    double rise = (extra_cost(unit, far) - first * far) / most_of(far - at, ROUNDING);
    if (rise > 0) {
        cost.secant = first;
        cost.bend_at = at;
        cost.bend_rise = rise;
    }
    return cost;
}

static double estimate(const Unit *unit, double area, double leeway) {
    double least = INFINITY, knee = leeway * unit->typical;
    area = least_of(area, unit->top);
    for (const Option *option = unit->options; option < unit->options + (int)unit->count;
         option++) {
        double end = least_of(option->end, area);
        if (end <= option->start || area - end > knee) continue;
        double cost = option_cost(option, end);
        if (area > end) {
            double rise = least_cost(unit, end + knee, NULL, NULL) - cost;
            cost += rise / most_of(least_of(knee, unit->top - end), ROUNDING) * (area - end);
        }
        least = least_of(least, cost);
    }
    return least;
}

/* AreaTable in hardware/area_table.py says what each of these returns. */

EXPORTED void decided_costs(int units, const Unit *unit, const double *choice, AreaCost *costs) {
    for (int at = 0; at < units; at++, unit = next_unit(unit))
        costs[at] = decided(unit, (int)choice[at]);
}

EXPORTED void open_costs(int units, const Unit *unit, AreaCost *costs) {
    for (int at = 0; at < units; at++, unit = next_unit(unit)) costs[at] = opened(unit);
}

EXPORTED void relaxed_costs(int units, const Unit *unit, const double *knees, AreaCost *costs) {
    for (int at = 0; at < units; at++, unit = next_unit(unit)) costs[at] = relaxed(unit, knees[at]);
}

EXPORTED void option_costs(int units, const Unit *unit, int depth, const double *areas,
                           double *costs) {
    for (int at = 0; at < units; at++, unit = next_unit(unit))
        for (int option = 0; option < depth; option++)
            costs[option * units + at] = option_cost(
                &unit->options[(int)least_of(option, unit->count - 1)], areas[option * units + at]);
}

EXPORTED void cheapest_options(int units, const Unit *unit, const double *areas, double slight,
                               double *choice) {
    for (int at = 0; at < units; at++, unit = next_unit(unit)) {
        int cheapest = 0;
        least_cost(unit, areas[at] - slight * unit->typical, NULL, &cheapest);
        choice[at] = cheapest;
    }
}

EXPORTED void trim_options(int units, const Unit *unit, const double *areas, double *choice) {
    for (int at = 0; at < units; at++, unit = next_unit(unit)) {
        int cheapest = (int)choice[at];
        const Option *own = &unit->options[cheapest];
        least_cost(unit, least_of(areas[at], own->end), own, &cheapest);
        choice[at] = cheapest;
    }
}

EXPORTED double estimate_capital(int units, const Unit *unit, const double *areas, double leeway) {
    double capital = 0.0;
    for (int at = 0; at < units; at++, unit = next_unit(unit))
        capital += estimate(unit, areas[at], leeway);
    return capital;
}

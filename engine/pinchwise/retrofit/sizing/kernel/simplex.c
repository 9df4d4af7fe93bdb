/* The dual simplex method on a dense tableau, for programmes so small that HiGHS would spend most
   of its time in getting ready. An answer is given only if it passes a test of optimality. */

#include "kernel.h"

#define MOST_ENTRIES 400000
#define PIVOTS_PER_VARIABLE 4
#define TOLERANCE 1e-9
#define LEAST_PIVOT 1e-9
#define NEGLIGIBLE 1e-13
#define ACCEPTED_ERROR 1e-7
/* A row that is fuller than this is added whole, which the processor does in blocks. */
#define DENSE_SHARE 0.35

/* A column, or from `width` on a row. `way` is how one outside the basis can move: 1, -1 or 0. */
typedef struct { int number; double value, way; Range range; } Variable;

/* Each basic variable is its row of `entries` times the others. The costs are the last row. */
typedef struct {
    int height, width;
    double *entries, *costs, *row_scales;
    Variable *basic, *other;
    int *filled; /* room for the places of one row's entries */
} Tableau;

/* Start each column at its cheaper end. Only those that can move and are in a row join the
   tableau; return their places in it, counted from 1. */
static int *place_columns(const Programme *programme, Scratch *scratch, Tableau *tableau,
                          double *columns) {
    int *places = TAKE(scratch, int, programme->width);
    for (int at = 0; at < programme->starts[programme->height]; at++)
        places[programme->indices[at]] = 1;
    tableau->other = TAKE(scratch, Variable, programme->width);
    for (int column = 0; column < programme->width; column++) {
        Range range = programme->columns[column];
        double way = programme->cost[column] < 0 ? -1 : 1;
        columns[column] = way > 0 ? range.least : range.most;
        if (!isfinite(columns[column]) || range.least > range.most) return NULL;
        if (range.least == range.most) places[column] = 0;
        if (!places[column]) continue;
        tableau->other[tableau->width] = (Variable){column, columns[column], way, range};
        places[column] = ++tableau->width;
    }
    return places;
}

static void fill(const Programme *programme, Scratch *scratch, Tableau *tableau, const int *places,
                 const double *columns) {
    int width = tableau->width;
    tableau->entries = TAKE(scratch, double, (size_t)(tableau->height + 1) * width);
    tableau->costs = tableau->entries + (size_t)tableau->height * width;
    tableau->basic = TAKE(scratch, Variable, tableau->height);
    tableau->filled = TAKE(scratch, int, width);
    tableau->row_scales = TAKE(scratch, double, tableau->height);
    for (int at = 0; at < width; at++)
        tableau->costs[at] = programme->cost[tableau->other[at].number];
    for (int line = 0; line < tableau->height; line++) {
        int first = programme->starts[line], end = programme->starts[line + 1];
        double largest = 1.0, value = 0.0;
        for (int at = first; at < end; at++)
            largest = most_of(largest, fabs(programme->entries[at]));
        double scale = tableau->row_scales[line] = 1 / largest;
        for (int at = first; at < end; at++) {
            int column = programme->indices[at];
            value += scale * programme->entries[at] * columns[column];
            if (places[column])
                tableau->entries[line * width + places[column] - 1] =
                    scale * programme->entries[at];
        }
        Range range = {scale * programme->rows[line].least, scale * programme->rows[line].most};
        tableau->basic[line] = (Variable){programme->width + line, value, 0, range};
    }
}

/* Return the row whose basic variable lies furthest outside its range; -1 if none does. */
static int leaving_row(const Tableau *tableau) {
    double furthest = TOLERANCE;
    int found = -1;
    for (int line = 0; line < tableau->height; line++) {
        const Variable *basic = &tableau->basic[line];
        double outside =
            most_of(basic->range.least - basic->value, basic->value - basic->range.most);
        if (outside > furthest) {
            furthest = outside;
            found = line;
        }
    }
    return found;
}

/* Harris's ratio test: of the columns that are about the cheapest remedy, take the strongest. */
static int entering_column(const Tableau *tableau, const double *entries, double way) {
    double limit = INFINITY, strongest = 0.0;
    int found = -1;
    for (int at = 0; at < tableau->width; at++) {
        double own = tableau->other[at].way, effect = way * own * entries[at];
        if (effect > LEAST_PIVOT)
            limit = least_of(limit, (most_of(own * tableau->costs[at], 0.0) + TOLERANCE) / effect);
    }
    for (int at = 0; at < tableau->width; at++) {
        double own = tableau->other[at].way, effect = way * own * entries[at];
        if (effect > most_of(strongest, LEAST_PIVOT) &&
            own * tableau->costs[at] <= limit * effect) {
            strongest = effect;
            found = at;
        }
    }
    return found;
}

static void add_multiple(double *restrict to, const double *restrict from, double factor,
                         int count) {
    for (int at = 0; at < count; at++) to[at] += factor * from[at];
}

static void pivot(Tableau *tableau, int leaving, int entering, double way) {
    int width = tableau->width;
    double *own = tableau->entries + leaving * width, inverse = 1 / own[entering];
    Variable out = tableau->basic[leaving], in = tableau->other[entering];
    double end = way > 0 ? out.range.least : out.range.most, move = (end - out.value) * inverse;
    for (int at = 0; at < width; at++) own[at] *= -inverse;
    own[entering] = inverse;
    int count = 0, *filled = tableau->filled;
    for (int at = 0; at < width; at++) {
        filled[count] = at;
        count += own[at] != 0;
    }
    for (int line = 0; line <= tableau->height; line++) {
        double *entries = tableau->entries + line * width, factor = entries[entering];
        if (line == leaving) continue;
        entries[entering] = 0.0;
        if (fabs(factor) < NEGLIGIBLE) continue;
        if (count > DENSE_SHARE * width) add_multiple(entries, own, factor, width);
        else
            for (int at = 0; at < count; at++) entries[filled[at]] += factor * own[filled[at]];
        if (line < tableau->height) tableau->basic[line].value += factor * move;
    }
    in.value += move;
    out.value = end;
    out.way = out.range.least < out.range.most ? way : 0;
    tableau->basic[leaving] = in;
    tableau->other[entering] = out;
}

/* Whether a value is within its range, and at the end that its price calls for. */
static bool is_settled(double value, Range range, double error, double price, double price_error) {
    bool is_at_least = value <= range.least + error, is_at_most = value >= range.most - error;
    return value >= range.least - error && value <= range.most + error &&
           (is_at_least || price <= price_error) && (is_at_most || price >= -price_error);
}

/* Test the conditions of optimality on the programme itself, which holds no rounding of ours. */
static bool is_optimal(const Programme *programme, Scratch *scratch, const double *columns,
                       const double *duals) {
    double *credits = TAKE(scratch, double, programme->width),
           *sizes = TAKE(scratch, double, programme->width);
    for (int line = 0; line < programme->height; line++) {
        double value = 0.0;
        for (int at = programme->starts[line]; at < programme->starts[line + 1]; at++) {
            int column = programme->indices[at];
            value += programme->entries[at] * columns[column];
            credits[column] += programme->entries[at] * duals[line];
            sizes[column] += fabs(programme->entries[at] * duals[line]);
        }
        if (!is_settled(value, programme->rows[line], ACCEPTED_ERROR, duals[line], ACCEPTED_ERROR))
            return false;
    }
    for (int at = 0; at < programme->width; at++)
        if (!is_settled(columns[at], programme->columns[at], ACCEPTED_ERROR,
                        programme->cost[at] - credits[at], ACCEPTED_ERROR + TOLERANCE * sizes[at]))
            return false;
    return true;
}

static void read_tableau(const Tableau *tableau, int width, double *solution) {
    for (const Variable *basic = tableau->basic; basic < tableau->basic + tableau->height; basic++)
        if (basic->number < width) {
            /* Rounding must not leave a unit with a trace of duty. */
            bool is_at_least = basic->value < basic->range.least + NEGLIGIBLE;
            solution[basic->number] = is_at_least ? basic->range.least : basic->value;
        }
    for (int at = 0; at < tableau->width; at++) {
        int number = tableau->other[at].number;
        if (number < width) solution[number] = tableau->other[at].value;
        else if (fabs(tableau->costs[at]) > TOLERANCE)
            solution[number] = tableau->costs[at] * tableau->row_scales[number - width];
    }
}

/* Return the columns, followed by the rows' duals; NULL if the programme needs another solver. */
double *solve_small(const Programme *programme, Scratch *scratch) {
    double *solution = TAKE(scratch, double, programme->width + programme->height);
    Tableau tableau = {.height = programme->height};
    int *places = place_columns(programme, scratch, &tableau, solution);
    if (!places || (double)tableau.height * tableau.width > MOST_ENTRIES) return NULL;
    fill(programme, scratch, &tableau, places, solution);
    int pivots_left = PIVOTS_PER_VARIABLE * (tableau.height + tableau.width);
    for (int leaving; (leaving = leaving_row(&tableau)) >= 0;) {
        double way = tableau.basic[leaving].value < tableau.basic[leaving].range.least ? 1 : -1;
        int entering = entering_column(&tableau, tableau.entries + leaving * tableau.width, way);
        if (entering < 0 || !pivots_left--) return NULL;
        pivot(&tableau, leaving, entering, way);
    }
    read_tableau(&tableau, programme->width, solution);
    return is_optimal(programme, scratch, solution, solution + programme->width) ? solution : NULL;
}

int written_length(const Programme *programme) {
    return 3 + 3 * (programme->width + programme->height) +
           2 * programme->starts[programme->height];
}

/* Write the counts, costs, ranges, starts, indices and entries, for another solver. */
void write_programme(const Programme *programme, double *to) {
    int filled = programme->starts[programme->height];
    *to++ = programme->width;
    *to++ = programme->height;
    *to++ = filled;
    for (int at = 0; at < programme->width; at++) *to++ = programme->cost[at];
    memcpy(to, programme->columns, programme->width * sizeof(Range));
    to += 2 * programme->width;
    memcpy(to, programme->rows, programme->height * sizeof(Range));
    to += 2 * programme->height;
    for (int at = 0; at < programme->height; at++) *to++ = programme->starts[at];
    for (int at = 0; at < filled; at++) *to++ = programme->indices[at];
    memcpy(to, programme->entries, filled * sizeof(double));
}

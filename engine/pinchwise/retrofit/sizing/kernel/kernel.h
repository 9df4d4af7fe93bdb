/* What the kernel's files share. library.py repeats the layouts above the line of dashes.

   A run is one unit in one period. A point is the duties of all runs, period by period, and then
   the branches' flow fractions in the same way. Side 0 is hot, and side 1 is cold. The kernel
   keeps nothing between calls. */

#include <math.h>
#include <setjmp.h>
#include <stdbool.h>
#include <stddef.h>
#include <string.h>

#ifdef _WIN32
#define EXPORTED __declspec(dllexport)
#else
#define EXPORTED __attribute__((visibility("default")))
#endif

/* RunData in operation/runs.py. */
typedef struct {
    double heat[2], largest_duty, lower_bound, upper_bound, price, approach, least_gap;
    double own_resistance, has_area, may_idle, hottest_inlet, narrowest_span, firm_end[2];
    double film_weight[2], film_exponent[2], share_today[2];
} Run;

/* A stream going through a unit. Line 0 is a whole stream, and the others are branches. */
typedef struct { int unit, side, line, first_of_stream; } Pass;
typedef struct { int parent, fork; } Branch;
/* The passes whose heat must add up to a stream's duty, or to its heat at a vessel. */
typedef struct { int first, end; } Balance;
typedef struct { double least, most; } Range;
typedef struct { double count, allowed; } Shells;

/* `curves` has each run's two profiles: a count of segments, the supply temperature, and for each
   segment where it starts and by how much the slope and 1/h change there. */
typedef struct {
    int units, branch_count, periods, pass_count, balance_count, most_cuts, is_priced, is_strict;
    double annuity, heat_worth, most_xp, least_ft, harmless_ft;
    const Run *runs;
    const double *curves;
    const Pass *passes;
    const Branch *branches;
    const Balance *balances;
    const Range *heat_ranges;
    const Shells *shells;
} Network;

typedef struct { double run, least_use; } AreaUser;
typedef struct { double bar, share, exponent, area; } SideDrop;

/* The limits that a bypass or a pump would lift. hardware/fittings.py explains them. */
typedef struct {
    int user_count, trim_count, way_count;
    const AreaUser *users;
    const double *trims, *ways;
    const SideDrop *drops;
} Fittings;

/* One unit's cost of area. hardware/area_costs.py explains it. */
typedef struct {
    double installed, lump, fixed, per_area, exponent, least, cap, factor, typical, choice, paid;
    double secant, bend_at, bend_rise;
} AreaCost;

/* A descent is a table with these rows. */
enum {
    FIGURES, POINT, LOWER, UPPER, BOUND_WEIGHTS, BOUND_ALLOWANCES, HELD, AREAS, MARGINS,
    HOT_INLETS, FITTING_MARGINS, AREA_USE, MARGIN_WEIGHTS, AREA_WEIGHTS, LIMIT_WEIGHTS,
    HELD_WEIGHTS, PROPOSED, HEAT_DUALS, MARGIN_DUALS, AREA_DUALS, LIMIT_DUALS, HELD_DUALS,
    HOT_SIDE_WORTHS, COLD_SIDE_WORTHS, TANGENTS
};

/* Its first row holds these figures. */
enum {
    RADIUS, BOUND_COUNT, FITTED_COST, MONEY, PROMISED, BLOCKED, BILL, CAPITAL, PENALTY, MERIT,
    FEASIBLE, TANGENTS_KEPT
};

/* The arguments of a step. `solution` is another solver's answer to the programme `written`. */
typedef struct {
    const Network *network;
    const Fittings *fittings;
    const AreaCost *costs;
    double *table;
    int stride, moves;
    double tolerance, beat;
    double *written;
    const double *solution;
} Call;

enum { MOST_TANGENTS_KEPT = 3, FURTHER_MARGINS = 4, OUT_OF_MEMORY = -1 };

/* ------------------------------------------------------------------------------------------- */

/* Prices of breaking a constraint, in multiples of the most that a kW can be worth: for a kW of
   imbalance; for a kelvin, or a unit's own area, times the unit's largest duty. */
#define IMBALANCE_PENALTY 30.0
#define APPROACH_PENALTY 3.0
#define AREA_PENALTY 30.0
/* For money past a limit; and for a margin of 1, in multiples of the scale of money. */
#define LIMIT_PENALTY 50.0
#define HELD_PENALTY 1000.0

static inline double least_of(double a, double b) { return a < b ? a : b; }
static inline double most_of(double a, double b) { return a > b ? a : b; }
static inline double clipped(double value, double least, double most) {
    return least_of(most_of(value, least), most);
}

/* scratch.c: zeroed memory that lasts for one call. When it runs out, the call ends at `escape`. */
typedef struct Block Block;
typedef struct { Block *last; size_t left; jmp_buf escape; } Scratch;
void *take(Scratch *scratch, size_t bytes);
int with_scratch(int (*work)(void *arguments, Scratch *scratch), void *arguments);
#define TAKE(scratch, type, count) ((type *)take(scratch, (size_t)(count) * sizeof(type)))

/* rating.c */
enum { FIRM_HOT_END, FIRM_COLD_END, HOT_INLET, SHELL_LOADING };

/* Heat taken upstream of a unit's side, and the line on which it was taken. */
typedef struct { int unit, line; } Upstream;
typedef struct { int line, upstream_count; Upstream *upstream; } Side;

/* A network laid out for rating. `width` is the number of variables in one period. */
typedef struct {
    const Network *network;
    Scratch *scratch;
    int units, count, size, width, columns;
    Side *sides;
    const double **curves;
} Model;

/* One run. `margins` are kelvin above the least approach at each cut, then the further margins,
   which are infinite where they do not apply. A cut is a share of the duty from the hot end. */
typedef struct {
    int cut_count;
    double *cuts, *margins, area_per_kw, hot_inlet, hot_fall, cold_rise, cold_end;
} Rating;

/* A point with each run's area and least margin, and each unit's area in its hardest period. */
typedef struct { const double *point; double *areas, *margins, *hot_inlets, *hardest; } Rated;

Model model_of(const Network *network, Scratch *scratch);
Rating new_rating(const Model *model);
int variable_of(const Model *model, int period, int local);
int fraction_of(const Model *model, int run, int side);
double share_of(const Model *model, const double *point, int run, int side);
double inverse_fraction(const Model *model, const double *point, int period, int line);
double film_factor(const Model *model, const double *point, int run);
bool is_idle(const Model *model, const double *point, int run);
void find_states(const Model *model, const double *point, int run, double states[4]);
void rate_run(const Model *model, int run, const double states[4], Rating *rating);
Rated rate_point(const Model *model, const double *point);

/* tangents.c: a linear function of one period's variables. `by_side` is its slope against heat
   taken upstream on each side of its run. */
typedef struct Tangent {
    int run;
    double intercept, by_side[2], *slopes;
    struct Tangent *next;
} Tangent;
typedef struct { Tangent *first, *last; int count; } Tangents;

void append(Tangents *tangents, Tangent *tangent);
double tangent_at(const Model *model, const Tangent *tangent, const double *point);
void linearise(const Model *model, const double *point, const double *wanted, int stride,
               Tangents *margins, Tangents *areas);

/* area_costs.c: capital is about `intercept`, plus `slope` times the added area, plus `rise` times
   what of it lies past the bend. */
typedef struct { double intercept, slope, rise; } CapitalTangent;
double bought_area(const AreaCost *cost, double area);
double full_cost(const AreaCost *cost, double added);
double capital_for(const AreaCost *cost, double area);
CapitalTangent capital_tangent(const AreaCost *cost, double area);

/* descent.c */
typedef struct {
    Model model;
    const Fittings *fittings;
    const AreaCost *costs;
    double *table;
    int stride, limit_count;
} Descent;

static inline double *row(const Descent *descent, int name) {
    return descent->table + (size_t)name * descent->stride;
}

/* Earlier tangents are kept as their point, a row of flags for the areas, and one for each column
   of margins. */
static inline double *kept_tangents(const Descent *descent, int age) {
    return row(descent, TANGENTS + age * (2 + descent->model.columns));
}

/* fittings.c: a margin is `intercept`, plus slopes against the point and the added areas. */
typedef struct { double intercept, *by_point, *by_added; } FittingTangent;
double built_area(const Descent *descent, const Rated *rated, int unit);
double fitting_margin(const Descent *descent, const Rated *rated, int limit);
bool is_held_out(const Descent *descent, const double *point, int unit);
FittingTangent fitting_tangent(const Descent *descent, const Rated *here, const Tangent *areas,
                               int limit);

/* simplex.c: the least cost with columns and rows within their ranges. The matrix is by rows. */
typedef struct {
    int height, width, *starts, *indices;
    double *entries, *cost;
    Range *columns, *rows;
} Programme;

double *solve_small(const Programme *programme, Scratch *scratch);
int written_length(const Programme *programme);
void write_programme(const Programme *programme, double *to);

/* programme.c: the linear programme of one step, and where each kind of row and column starts. */
typedef struct {
    Programme programme;
    Range *box;
    Tangents margins, areas;
    CapitalTangent *capital;
    double *scale;
    int margin_row;
    int added_column, slack_column, bent_column;
} Step;

double worth_of(const Model *model, int run);
Step plan_step(const Descent *descent, const Rated *here);
double read_solution(const Descent *descent, const Step *step, const double *columns,
                     const double *duals, double *added);

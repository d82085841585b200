/* A small mixed-integer linear program, and the only door to GLPK. */
#pragma once

#include "solver/budget.h"

#define GS_MILP_MAX_COLUMNS 40

typedef struct GsMilp GsMilp;

/* A sum of coefficients times columns, plus a constant. Terms merge by construction. */
typedef struct
{
  double constant;
  double coefficients[GS_MILP_MAX_COLUMNS];
} GsLinear;

typedef enum
{
  GS_MILP_OPTIMAL,
  GS_MILP_INFEASIBLE,
  GS_MILP_UNKNOWN, /* stopped, or refused because a number was not finite */
} GsMilpStatus;

GsMilp *gs_milp_new (void);
void gs_milp_free (GsMilp *milp);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (GsMilp, gs_milp_free)

/* Adds a column and returns it as an expression. Names follow the rules of the LP format. */
GsLinear gs_milp_add_column (GsMilp *milp, const char *name, double low, double high, gboolean is_integer);

/* Demands that `expression` is at least, or exactly, zero. */
void gs_milp_require_nonnegative (GsMilp *milp, const char *name, const GsLinear *expression);
void gs_milp_require_zero (GsMilp *milp, const char *name, const GsLinear *expression);

void gs_milp_minimize (GsMilp *milp, const GsLinear *objective);
GsMilpStatus gs_milp_solve (GsMilp *milp, GsBudget *budget);
double gs_milp_value (const GsMilp *milp, const GsLinear *expression);

/* In CPLEX LP form, the same in every locale. */
void gs_milp_write (const GsMilp *milp, GString *out);

/* `sum` += `factor` · `term` */
void gs_linear_add (GsLinear *sum, double factor, const GsLinear *term);

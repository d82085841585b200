/* A small mixed-integer linear program, checked before GLPK sees it: GLPK aborts on some bad numbers
 * and quietly accepts others. */
#include "solver/milp.h"

#include <glpk.h>
#include <math.h>
#include <setjmp.h>

#define NAME_BYTES 32

typedef struct
{
  char name[NAME_BYTES];
  double low;
  double high;
  gboolean is_integer;
  double value;
} Column;

typedef struct
{
  char name[NAME_BYTES];
  gboolean is_equation;
  GsLinear expression;
} Row;

struct GsMilp
{
  guint n_columns;
  Column columns[GS_MILP_MAX_COLUMNS];
  GArray *rows;
  GsLinear objective;
};

GsMilp *
gs_milp_new (void)
{
  GsMilp *milp = g_new0 (GsMilp, 1);

  milp->rows = g_array_new (FALSE, FALSE, sizeof (Row));
  return milp;
}

void
gs_milp_free (GsMilp *milp)
{
  g_array_unref (milp->rows);
  g_free (milp);
}

void
gs_linear_add (GsLinear *sum, double factor, const GsLinear *term)
{
  sum->constant += factor * term->constant;
  for (guint i = 0; i < GS_MILP_MAX_COLUMNS; i++)
    sum->coefficients[i] += factor * term->coefficients[i];
}

GsLinear
gs_milp_add_column (GsMilp *milp, const char *name, double low, double high, gboolean is_integer)
{
  GsLinear expression = { 0 };

  g_assert (milp->n_columns < GS_MILP_MAX_COLUMNS);

  Column *column = &milp->columns[milp->n_columns];

  g_strlcpy (column->name, name, sizeof column->name);
  column->low = is_integer ? ceil (low - 1e-7) + 0.0 : low;
  column->high = is_integer ? floor (high + 1e-7) : high;
  column->is_integer = is_integer;
  expression.coefficients[milp->n_columns++] = 1;
  return expression;
}

static void
add_row (GsMilp *milp, const char *name, const GsLinear *expression, gboolean is_equation)
{
  Row row = { .is_equation = is_equation, .expression = *expression };

  g_strlcpy (row.name, name, sizeof row.name);
  g_array_append_val (milp->rows, row);
}

void
gs_milp_require_nonnegative (GsMilp *milp, const char *name, const GsLinear *expression)
{
  add_row (milp, name, expression, FALSE);
}

void
gs_milp_require_zero (GsMilp *milp, const char *name, const GsLinear *expression)
{
  add_row (milp, name, expression, TRUE);
}

void
gs_milp_minimize (GsMilp *milp, const GsLinear *objective)
{
  milp->objective = *objective;
}

double
gs_milp_value (const GsMilp *milp, const GsLinear *expression)
{
  double value = expression->constant;

  for (guint i = 0; i < milp->n_columns; i++)
    value += expression->coefficients[i] * milp->columns[i].value;
  return value;
}

static gboolean
is_finite (const GsLinear *expression)
{
  double size = fabs (expression->constant);

  for (guint i = 0; i < GS_MILP_MAX_COLUMNS; i++)
    size += fabs (expression->coefficients[i]);
  return isfinite (size);
}

/* GS_MILP_OPTIMAL here means only that GLPK may have it. */
static GsMilpStatus
screen (const GsMilp *milp)
{
  for (guint i = 0; i < milp->rows->len; i++)
    if (!is_finite (&g_array_index (milp->rows, Row, i).expression))
      return GS_MILP_UNKNOWN;
  for (const Column *column = milp->columns; column < milp->columns + milp->n_columns; column++)
    if (!isfinite (column->low) || !isfinite (column->high) || column->low > column->high)
      return column->low > column->high ? GS_MILP_INFEASIBLE : GS_MILP_UNKNOWN;
  return is_finite (&milp->objective) && milp->n_columns > 0 ? GS_MILP_OPTIMAL : GS_MILP_UNKNOWN;
}

static void
load_row (glp_prob *problem, const Row *row, guint n_columns)
{
  int index = glp_add_rows (problem, 1);
  int columns[GS_MILP_MAX_COLUMNS + 1] = { 0 };
  double values[GS_MILP_MAX_COLUMNS + 1] = { 0 };
  int n_terms = 0;

  for (guint i = 0; i < n_columns; i++)
    if (row->expression.coefficients[i] != 0)
      {
        columns[++n_terms] = (int) i + 1;
        values[n_terms] = row->expression.coefficients[i];
      }
  glp_set_mat_row (problem, index, n_terms, columns, values);
  glp_set_row_bnds (problem, index, row->is_equation ? GLP_FX : GLP_LO, -row->expression.constant,
                    -row->expression.constant);
}

static glp_prob *
load (const GsMilp *milp)
{
  glp_prob *problem = glp_create_prob ();

  for (guint i = 0; i < milp->n_columns; i++)
    {
      const Column *column = &milp->columns[i];
      int index = glp_add_cols (problem, 1);

      glp_set_col_bnds (problem, index, column->low < column->high ? GLP_DB : GLP_FX, column->low,
                        column->high);
      glp_set_col_kind (problem, index, column->is_integer ? GLP_IV : GLP_CV);
      glp_set_obj_coef (problem, index, milp->objective.coefficients[i]);
    }
  for (guint i = 0; i < milp->rows->len; i++)
    load_row (problem, &g_array_index (milp->rows, Row, i), milp->n_columns);
  return problem;
}

static void
stop_when_spent (glp_tree *tree, void *budget)
{
  if (gs_budget_is_spent (budget))
    glp_ios_terminate (tree);
}

static GsMilpStatus
run (GsMilp *milp, GsBudget *budget)
{
  glp_prob *problem = load (milp);
  glp_iocp options;

  glp_init_iocp (&options);
  options.msg_lev = GLP_MSG_OFF;
  options.presolve = GLP_ON;
  /* The cycle and the arrows come first, and settle the most. */
  options.br_tech = GLP_BR_FFV;
  options.tm_lim = GS_TIME_LIMIT_S * 1000 / 4;
  options.cb_func = stop_when_spent;
  options.cb_info = budget;

  int outcome = glp_intopt (problem, &options);

  if (outcome == GLP_ENOPFS || (outcome == 0 && glp_mip_status (problem) == GLP_NOFEAS))
    return GS_MILP_INFEASIBLE;
  if (outcome != 0 || glp_mip_status (problem) != GLP_OPT)
    return GS_MILP_UNKNOWN;
  for (guint i = 0; i < milp->n_columns; i++)
    milp->columns[i].value = glp_mip_col_val (problem, (int) i + 1);
  return GS_MILP_OPTIMAL;
}

static void
escape (void *place)
{
  longjmp (*(jmp_buf *) place, 1);
}

static int
swallow (void *unused, const char *text)
{
  return TRUE;
}

GsMilpStatus
gs_milp_solve (GsMilp *milp, GsBudget *budget)
{
  volatile GsMilpStatus status = screen (milp);
  jmp_buf on_error;

  if (status != GS_MILP_OPTIMAL)
    return status;

  /* GLPK keeps one environment for each thread. Freeing it frees the problem, after an error too. */
  status = GS_MILP_UNKNOWN;
  glp_term_hook (swallow, NULL);
  glp_term_out (GLP_OFF);
  glp_error_hook (escape, &on_error);
  if (setjmp (on_error) == 0)
    status = run (milp, budget);
  glp_free_env ();
  return status;
}

static void
write_number (GString *out, const char *format, double value)
{
  char text[G_ASCII_DTOSTR_BUF_SIZE];

  g_string_append (out, g_ascii_formatd (text, sizeof text, format, value + 0.0));
}

static void
write_terms (const GsMilp *milp, const char *name, const GsLinear *expression, GString *out)
{
  gboolean is_empty = TRUE;

  g_string_append_printf (out, " %s:", name);
  for (guint i = 0; i < milp->n_columns; i++)
    if (expression->coefficients[i] != 0)
      {
        g_string_append (out, expression->coefficients[i] < 0 ? " - " : " + ");
        write_number (out, "%.12g", fabs (expression->coefficients[i]));
        g_string_append_printf (out, " %s", milp->columns[i].name);
        is_empty = FALSE;
      }
  if (is_empty)
    g_string_append_printf (out, " 0 %s", milp->columns[0].name);
}

void
gs_milp_write (const GsMilp *milp, GString *out)
{
  g_string_append (out, "Minimize\n");
  write_terms (milp, "objective", &milp->objective, out);
  g_string_append (out, "\n\nSubject To\n");
  for (guint i = 0; i < milp->rows->len; i++)
    {
      const Row *row = &g_array_index (milp->rows, Row, i);

      write_terms (milp, row->name, &row->expression, out);
      g_string_append (out, row->is_equation ? " = " : " >= ");
      write_number (out, "%.12g", -row->expression.constant);
      g_string_append_c (out, '\n');
    }

  g_string_append (out, "\nBounds\n");
  for (const Column *column = milp->columns; column < milp->columns + milp->n_columns; column++)
    {
      g_string_append_c (out, ' ');
      write_number (out, "%.12g", column->low);
      g_string_append_printf (out, " <= %s <= ", column->name);
      write_number (out, "%.12g", column->high);
      g_string_append_c (out, '\n');
    }

  g_string_append (out, "\nGenerals\n");
  for (const Column *column = milp->columns; column < milp->columns + milp->n_columns; column++)
    if (column->is_integer)
      g_string_append_printf (out, " %s\n", column->name);
  g_string_append (out, "\nEnd\n");
}

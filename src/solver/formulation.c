/* Rouphail and Radwan's MILP. Multiplying their splits through by the cycle keeps it linear, needs no
 * binary for each cycle length, and lets the splits be whole steps of the resolution. */
#include "solver/formulation.h"

#include <string.h>

/* An arrow weighs so little that all four count for less than the smallest cycle step. */
#define ARROW_WEIGHT_S 0.01

typedef struct
{
  GsFormulation *form;
  const GsSite *site;
  const GsPhasing *phasing;
} Builder;

typedef struct
{
  char text[32];
} Name;

static Name
name_of (const char *subject, const char *owner)
{
  Name name;

  g_snprintf (name.text, sizeof name.text, "%s_%s", subject, owner);
  return name;
}

static GsLinear
combine (const GsLinear *a, double factor, const GsLinear *b)
{
  GsLinear sum = *a;

  gs_linear_add (&sum, factor, b);
  return sum;
}

static void
require (const Builder *builder, Name name, GsLinear nonnegative)
{
  gs_milp_require_nonnegative (builder->form->milp, name.text, &nonnegative);
}

static void
require_equal (const Builder *builder, Name name, const GsLinear *a, const GsLinear *b)
{
  GsLinear difference = combine (a, -1, b);

  gs_milp_require_zero (builder->form->milp, name.text, &difference);
}

/* Rounding belongs inside the model: a plan rounded afterward can break its limits. */
static GsLinear
add_time (const Builder *builder, Name name)
{
  const GsDesign *design = &builder->site->design;
  double unit_s = design->resolution_s > 0 ? design->resolution_s : 1;
  GsLinear steps = gs_milp_add_column (builder->form->milp, name.text, 0, design->max_cycle_s / unit_s,
                                       design->resolution_s > 0);

  return combine (&(GsLinear){ 0 }, unit_s, &steps);
}

static void
add_cycle (const Builder *builder)
{
  const GsDesign *design = &builder->site->design;
  GsMilp *milp = builder->form->milp;
  GsLinear steps = gs_milp_add_column (
      milp, "cycle_steps", 0, (design->max_cycle_s - design->min_cycle_s) / design->cycle_step_s, TRUE);
  GsLinear on_step = combine (&(GsLinear){ .constant = design->min_cycle_s }, design->cycle_step_s, &steps);

  builder->form->cycle_s =
      gs_milp_add_column (milp, "cycle", design->min_cycle_s, design->max_cycle_s, FALSE);
  require_equal (builder, name_of ("cycle", "on_step"), &builder->form->cycle_s, &on_step);
}

static const GsStreetPhasing *
street_of (const Builder *builder, GsDirection direction)
{
  return &builder->phasing->streets[gs_street_of (direction)];
}

/* Keeps a split between its bounds while `runs` is 1, and at zero otherwise. The paper lacks the upper
 * bound, which lets an unselected phase have green without lost time. */
static void
bound_split (const Builder *builder, const GsSlot *slot, const GsLinear *split_s, const GsLinear *runs,
             const char *code)
{
  double longest_s = fmin (gs_seconds (slot->max_ms), builder->site->design.max_cycle_s);
  GsLinear room = combine (&(GsLinear){ 0 }, longest_s, runs);

  require (builder, name_of ("min", code), combine (split_s, -gs_seconds (slot->min_ms), runs));
  if (slot->presence == GS_RUNS_IF_CHOSEN || slot->max_ms != GS_UNBOUNDED_MS)
    require (builder, name_of ("max", code), combine (&room, -1, split_s));
}

/* Returns the side whose columns an arrow uses: its own, unless it is tied to the first. */
static guint
owner_side (const GsStreetPhasing *street, guint side)
{
  return street->form != GS_FORM_RINGS && street->arrows[0].presence != GS_RUNS_NEVER ? 0 : side;
}

static void
add_arrow_choices (const Builder *builder)
{
  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    {
      const GsStreetPhasing *street = street_of (builder, d);
      GsPresence presence = street->arrows[d % 2].presence;
      GsLinear *has_arrow = &builder->form->has_arrow[d];

      if (presence != GS_RUNS_IF_CHOSEN)
        has_arrow->constant = presence == GS_RUNS_ALWAYS;
      else if (owner_side (street, d % 2) != d % 2)
        *has_arrow = builder->form->has_arrow[gs_opposite (d)];
      else
        *has_arrow = gs_milp_add_column (builder->form->milp,
                                         name_of ("arrow", gs_movement_code (gs_movement (d, GS_LEFT))).text,
                                         0, 1, TRUE);
    }
}

static void
add_arrow_split (const Builder *builder, GsDirection direction)
{
  const GsStreetPhasing *street = street_of (builder, direction);
  const char *code = gs_movement_code (gs_movement (direction, GS_LEFT));
  GsFormulation *form = builder->form;
  guint side = direction % 2;

  if (street->arrows[side].presence == GS_RUNS_NEVER)
    return;
  if (owner_side (street, side) != side)
    {
      form->arrow_s[direction] = form->arrow_s[gs_opposite (direction)];
      return;
    }
  form->arrow_s[direction] = add_time (builder, name_of ("split", code));
  bound_split (builder, &street->arrows[side], &form->arrow_s[direction], &form->has_arrow[direction], code);
}

/* In each ring an arrow and the opposing main phase fill the barrier. */
static void
add_street (const Builder *builder, GsStreet s)
{
  const GsStreetPhasing *street = &builder->phasing->streets[s];
  GsFormulation *form = builder->form;
  GsDirection first = gs_street_direction (s, 0);
  const GsLinear always = { .constant = 1 };

  if (gs_barrier_max_ms (street) == 0)
    return;
  form->barrier_s[s] = add_time (builder, name_of ("barrier", s == GS_EAST_WEST ? "EW" : "NS"));
  add_arrow_split (builder, first);
  add_arrow_split (builder, gs_opposite (first));

  for (GsDirection d = first; d <= gs_opposite (first); d++)
    {
      const GsLinear *ahead_s = &form->arrow_s[gs_opposite (d)];

      if (street->form == GS_FORM_SINGLE && street->arrows[d % 2].presence != GS_RUNS_NEVER)
        ahead_s = &form->arrow_s[d];
      if (street->form == GS_FORM_SPLIT && d == first)
        form->main_s[d] = add_time (builder, name_of ("split", gs_direction_code (d)));
      else
        form->main_s[d] =
            combine (&form->barrier_s[s], -1, street->form == GS_FORM_SPLIT ? &form->main_s[first] : ahead_s);
      if (street->mains[d % 2].presence != GS_RUNS_NEVER)
        bound_split (builder, &street->mains[d % 2], &form->main_s[d], &always, gs_direction_code (d));
    }
}

/* A split less its lost time. The loss is capped so that no effective green goes below zero. */
static GsLinear
effective_green_s (const GsSlot *slot, const GsLinear *split_s, const GsLinear *runs, double adjust_s)
{
  const GsPhase *phase = &slot->phase;
  double lost_s = phase->leading_interval_s + fmax (phase->yellow_s + phase->red_s + adjust_s, 0);

  return combine (split_s, -fmin (lost_s, gs_seconds (slot->min_ms)), runs);
}

static GsLinear
main_green_s (const Builder *builder, GsDirection direction, double adjust_s)
{
  return effective_green_s (&street_of (builder, direction)->mains[direction % 2],
                            &builder->form->main_s[direction], &(GsLinear){ .constant = 1 }, adjust_s);
}

/* The effective green of a left's arrow, in whichever phase it shows. */
static GsLinear
arrow_green_s (const Builder *builder, GsDirection direction, double adjust_s)
{
  const GsStreetPhasing *street = street_of (builder, direction);

  if (street->mains[direction % 2].phase.protected_movements & GS_BIT (gs_movement (direction, GS_LEFT)))
    return main_green_s (builder, direction, adjust_s);
  return effective_green_s (&street->arrows[direction % 2], &builder->form->arrow_s[direction],
                            &builder->form->has_arrow[direction], adjust_s);
}

/* The green in which a left filters: inside its own, and after the opposing queue (the paper's Eq. 7). */
static GsLinear
add_unblocked_green (const Builder *builder, const GsCapacityRow *row)
{
  const GsSite *site = builder->site;
  GsDirection opposite = gs_opposite (row->direction);
  GsTurn opposing_turn = gs_site_signals (site, opposite, GS_THROUGH) ? GS_THROUGH : GS_RIGHT;
  GsLinear unblocked_s = gs_milp_add_column (builder->form->milp, name_of ("unblocked", row->name).text, 0,
                                             site->design.max_cycle_s, FALSE);
  GsLinear shown_s = main_green_s (
      builder, site->approaches[row->direction].flashing_yellow_arrow ? opposite : row->direction,
      row->lost_s);
  GsLinear spare_s =
      main_green_s (builder, opposite, site->approaches[opposite].lost_time_adjust_s[opposing_turn]);

  require (builder, name_of ("inside_green", row->name), combine (&shown_s, -1, &unblocked_s));
  gs_linear_add (&spare_s, -row->opposing_flow_ratio, &builder->form->cycle_s);
  require (builder, name_of ("after_queue", row->name),
           combine (&spare_s, row->opposing_flow_ratio - 1, &unblocked_s));
  return unblocked_s;
}

/* In vehicles a cycle. */
static void
add_capacity (const Builder *builder, const GsCapacityRow *row)
{
  GsLinear main_s = main_green_s (builder, row->direction, row->lost_s);
  GsLinear arrow_s = arrow_green_s (builder, row->direction, row->lost_s);
  GsLinear overlap_s = arrow_green_s (builder, gs_overlap_parent (row->direction), row->lost_s);
  GsLinear spare = { .constant = row->max_vc * row->sneakers_veh };
  double per_s = row->max_vc / 3600;

  gs_linear_add (&spare, per_s * row->main_vph, &main_s);
  gs_linear_add (&spare, per_s * row->arrow_vph, &arrow_s);
  gs_linear_add (&spare, per_s * row->overlap_vph, &overlap_s);
  gs_linear_add (&spare, per_s * row->free_vph - row->flow_vph / 3600, &builder->form->cycle_s);
  if (row->filter_vph > 0 && row->opposing_flow_ratio < 1)
    {
      GsLinear unblocked_s = add_unblocked_green (builder, row);

      gs_linear_add (&spare, per_s * row->filter_vph, &unblocked_s);
    }
  require (builder, name_of ("capacity", row->name), spare);
}

void
gs_formulation_init (GsFormulation *form, const GsSite *site, const GsPhasing *phasing,
                     const GsLinearization *linear)
{
  const Builder builder = { form, site, phasing };
  GsLinear filled_s = { .constant = gs_seconds (phasing->walk_phase.min_ms) };

  memset (form, 0, sizeof *form);
  form->milp = gs_milp_new ();
  add_cycle (&builder);
  add_arrow_choices (&builder);
  for (GsStreet s = GS_EAST_WEST; s < GS_N_STREETS; s++)
    {
      add_street (&builder, s);
      gs_linear_add (&filled_s, 1, &form->barrier_s[s]);
    }
  require_equal (&builder, name_of ("cycle", "filled"), &filled_s, &form->cycle_s);
  for (guint i = 0; i < linear->n_rows; i++)
    add_capacity (&builder, &linear->rows[i]);

  GsLinear objective = form->cycle_s;

  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    gs_linear_add (&objective, ARROW_WEIGHT_S, &form->has_arrow[d]);
  gs_milp_minimize (form->milp, &objective);
}

void
gs_formulation_clear (GsFormulation *form)
{
  g_clear_pointer (&form->milp, gs_milp_free);
}

static GsMillis
value_ms (const GsFormulation *form, const GsPhasing *phasing, const GsLinear *time_s)
{
  return (GsMillis) lround (gs_milp_value (form->milp, time_s) * 1000 / phasing->grid_ms) * phasing->grid_ms;
}

static gboolean
fits (const GsSlot *slot, GsMillis split_ms)
{
  return slot->presence == GS_RUNS_NEVER || (split_ms >= slot->min_ms && split_ms <= slot->max_ms);
}

gboolean
gs_formulation_read (const GsFormulation *form, const GsPhasing *phasing, GsTiming *timing)
{
  gboolean all_fit = TRUE;

  timing->cycle_ms = value_ms (form, phasing, &form->cycle_s);
  timing->streets[0].barrier_ms = value_ms (form, phasing, &form->barrier_s[0]);
  timing->streets[1].barrier_ms =
      timing->cycle_ms - phasing->walk_phase.min_ms - timing->streets[0].barrier_ms;
  for (GsStreet s = GS_EAST_WEST; s < GS_N_STREETS; s++)
    {
      const GsStreetPhasing *street = &phasing->streets[s];
      GsStreetTiming *part = &timing->streets[s];
      GsDirection first = gs_street_direction (s, 0);

      for (guint side = 0; side < 2; side++)
        part->arrow_ms[side] = gs_milp_value (form->milp, &form->has_arrow[first + side]) > 0.5
                                   ? value_ms (form, phasing, &form->arrow_s[first + side])
                                   : 0;
      if (street->form == GS_FORM_SPLIT)
        {
          part->arrow_ms[0] = value_ms (form, phasing, &form->main_s[first]);
          part->arrow_ms[1] = part->barrier_ms - part->arrow_ms[0];
        }
      for (guint side = 0; side < 2; side++)
        all_fit &= fits (&street->mains[side], gs_main_split_ms (street, part, side))
                   && (part->arrow_ms[side] == 0 || fits (&street->arrows[side], part->arrow_ms[side]));
    }
  return all_fit;
}

/* Fills a project from the elements of its file, and remembers the line of each part. */
#include "formats/project/builder.h"

#include "formats/project/project-file.h"

#include <glib/gi18n.h>
#include <string.h>

/* Typed times are rounded to hundredths. */
#define CYCLE_SLACK_S 0.011

/* In these a line of 0 means that the file has not given the part. */
typedef struct
{
  guint scenario;
  guint flows[GS_N_FLOWS];
  guint pedestrians[GS_N_DIRECTIONS];
  guint bicycles[GS_N_DIRECTIONS];
  guint locks[GS_N_DIRECTIONS];
} ScenarioLines;

typedef struct
{
  guint approach;
  guint lanes[GS_MAX_LANES];
} ApproachLines;

struct GsBuilder
{
  GsProject *project;
  guint lines[GS_N_ELEMENTS];
  ApproachLines approach_lines[GS_N_DIRECTIONS];
  GArray *scenario_lines;

  /* The elements being read. */
  GsApproachRecord approach;
  GsScenario *scenario;
  GsFlowRecord flow;
  GsLegRecord leg;
  GsText note;
};

GsBuilder *
gs_builder_new (void)
{
  GsBuilder *builder = g_new0 (GsBuilder, 1);

  builder->project = gs_project_new ();
  builder->scenario_lines = g_array_new (FALSE, TRUE, sizeof (ScenarioLines));
  return builder;
}

void
gs_builder_free (GsBuilder *builder)
{
  gs_project_free (builder->project);
  g_array_unref (builder->scenario_lines);
  g_free (builder);
}

GsProject *
gs_builder_project (const GsBuilder *builder)
{
  return builder->project;
}

GsProject *
gs_builder_steal_project (GsBuilder *builder)
{
  return g_steal_pointer (&builder->project);
}

static gboolean
has_room (guint count, guint limit, GsElementId id, GError **error)
{
  if (count >= limit)
    g_set_error (error, GS_ERROR, GS_ERROR_TOO_LARGE, _ ("<%s> can hold at most %u <%s> elements."),
                 gs_element (gs_element (id)->parent)->name, limit, gs_element (id)->name);
  return count < limit;
}

static GsLane *
begin_lane (GsApproach *approach, GError **error)
{
  if (!has_room (approach->n_lanes, GS_MAX_LANES, GS_ELEMENT_LANE, error))
    return NULL;
  approach->lanes[approach->n_lanes] = gs_lane_default (GS_USE_NONE);
  return &approach->lanes[approach->n_lanes++];
}

static GsPhase *
begin_phase (GsPlan *plan, GsElementId id, GError **error)
{
  if (!has_room (plan->n_phases, GS_MAX_PHASES, id, error))
    return NULL;
  plan->phases[plan->n_phases] = gs_phase_record_default ();
  return &plan->phases[plan->n_phases++];
}

static GsScenario *
begin_scenario (GsBuilder *builder, GError **error)
{
  guint count = builder->project->scenarios->len;

  if (!has_room (count, GS_MAX_SCENARIOS, GS_ELEMENT_SCENARIO, error))
    return NULL;
  g_array_set_size (builder->scenario_lines, count + 1);
  builder->scenario = gs_project_add_scenario (builder->project, "");
  return builder->scenario;
}

gpointer
gs_builder_begin (GsBuilder *builder, GsElementId id, GError **error)
{
  switch (id)
    {
    case GS_ELEMENT_APPROACH:
      builder->approach = gs_approach_record_default ();
      return &builder->approach;
    case GS_ELEMENT_LANE:
      return begin_lane (&builder->approach.approach, error);
    case GS_ELEMENT_SCENARIO:
      return begin_scenario (builder, error);
    case GS_ELEMENT_FLOW:
      builder->flow = gs_flow_record_default ();
      return &builder->flow;
    case GS_ELEMENT_PEDESTRIANS:
    case GS_ELEMENT_BICYCLES:
    case GS_ELEMENT_LOCKED_SPLIT:
      builder->leg = gs_leg_record_default ();
      return &builder->leg;
    case GS_ELEMENT_EXISTING_TIMING:
    case GS_ELEMENT_PLAN:
      return builder->scenario;
    case GS_ELEMENT_EXISTING_PHASE:
      return begin_phase (&builder->scenario->existing, id, error);
    case GS_ELEMENT_PLAN_PHASE:
      return begin_phase (&builder->scenario->saved, id, error);
    case GS_ELEMENT_IMPORT_NOTE:
      return has_room (builder->project->import_notes->len, GS_MAX_IMPORT_NOTES, id, error) ? builder->note
                                                                                            : NULL;
    default:
      return gs_element (id)->parent == GS_ELEMENT_APPROACH ? (gpointer) &builder->approach
                                                            : builder->project;
    }
}

static gboolean
refuse (GError **error, const char *message)
{
  g_set_error_literal (error, GS_ERROR, GS_ERROR_INPUT, message);
  return FALSE;
}

/* Notes the line of an element that may be given once for each `code`. */
static gboolean
claim (guint *slot, guint line, GsElementId id, const char *code, GError **error)
{
  if (*slot != 0)
    {
      /* Translators: an element such as "flow", a code such as "EBL" and a line number. */
      g_set_error (error, GS_ERROR, GS_ERROR_INPUT,
                   _ ("The <%s> of %s is repeated; the first is on line %u. Keep one of them."),
                   gs_element (id)->name, code, *slot);
      return FALSE;
    }
  *slot = line;
  return TRUE;
}

static gboolean
end_approach (GsBuilder *builder, guint line, GError **error)
{
  const GsApproachRecord *record = &builder->approach;
  GsApproach *approach = &builder->project->intersection.approaches[record->direction];

  if (!claim (&builder->approach_lines[record->direction].approach, line, GS_ELEMENT_APPROACH,
              gs_direction_code (record->direction), error))
    return FALSE;
  if (!record->approach.present)
    return record->approach.n_lanes == 0
           || refuse (error, _ ("An approach that is not present cannot have lanes."));

  *approach = record->approach;
  for (GsRole role = GS_ROLE_LEFT; role < GS_N_ROLES; role++)
    {
      approach->phases[role].yellow_s = gs_value_or (approach->phases[role].yellow_s, record->yellow_s);
      approach->phases[role].red_s = gs_value_or (approach->phases[role].red_s, record->red_s);
    }
  return TRUE;
}

static ScenarioLines *
current_lines (const GsBuilder *builder)
{
  return &g_array_index (builder->scenario_lines, ScenarioLines, builder->scenario_lines->len - 1);
}

static gboolean
end_flow (GsBuilder *builder, guint line, GError **error)
{
  const GsFlowRecord *record = &builder->flow;
  const GsFlow *flow = &record->flow;
  gboolean is_u_turn = record->movement >= GS_N_MOVEMENTS;
  gboolean is_right = !is_u_turn && gs_movement_turn (record->movement) == GS_RIGHT;

  if (!claim (&current_lines (builder)->flows[record->movement], line, GS_ELEMENT_FLOW,
              gs_flow_code (record->movement), error))
    return FALSE;
  if (record->on_red_vph > 0 && !is_right)
    return refuse (error, _ ("Only a right turn can have a volume on red."));
  if (is_u_turn && (gs_is_set (flow->phf) || gs_is_set (flow->heavy_percent) || flow->growth_percent != 0))
    return refuse (
        error, _ ("U-turns share the PHF, heavy vehicles and growth of the left turn. Give these there."));

  if (is_u_turn)
    builder->scenario->u_turns_vph[record->movement - GS_N_MOVEMENTS] = flow->volume_vph;
  else
    builder->scenario->flows[record->movement] = *flow;
  if (is_right)
    builder->scenario->rights_on_red_vph[gs_movement_direction (record->movement)] = record->on_red_vph;
  return TRUE;
}

static gboolean
end_leg (GsBuilder *builder, GsElementId id, guint line, GError **error)
{
  const GsLegRecord *record = &builder->leg;
  GsDirection direction = record->direction;
  ScenarioLines *lines = current_lines (builder);
  guint *slots = lines->locks;

  if (id == GS_ELEMENT_PEDESTRIANS)
    {
      builder->scenario->pedestrians_per_h[direction] = record->per_h;
      slots = lines->pedestrians;
    }
  else if (id == GS_ELEMENT_BICYCLES)
    {
      builder->scenario->bicycles_per_h[direction] = record->per_h;
      slots = lines->bicycles;
    }
  else
    for (GsRole role = GS_ROLE_LEFT; role < GS_N_ROLES; role++)
      builder->scenario->locked_split_s[direction][role] = record->split_s[role];
  return claim (&slots[direction], line, id, gs_direction_code (direction), error);
}

static gboolean
end_plan (GsPlan *plan, GError **error)
{
  double given_cycle_s = plan->cycle_s;
  guint n_starts = 0;

  for (guint i = 0; i < plan->n_phases; i++)
    n_starts += gs_is_set (plan->phases[i].start_s) ? 1 : 0;
  if (n_starts > 0 && n_starts < plan->n_phases)
    return refuse (error, _ ("Give a start to every phase of this timing, or to none."));
  if (n_starts < plan->n_phases)
    {
      gs_plan_lay_out (plan);
      if (fabs (plan->cycle_s - given_cycle_s) > CYCLE_SLACK_S)
        {
          g_set_error (error, GS_ERROR, GS_ERROR_INPUT,
                       _ ("The phases add up to %g s, but the cycle is %g s."), plan->cycle_s, given_cycle_s);
          return FALSE;
        }
      plan->cycle_s = given_cycle_s;
    }
  gs_plan_sort (plan);
  return gs_validate_plan (plan, error);
}

static guint32
read_big_endian (const guint8 *bytes)
{
  return (guint32) bytes[0] << 24 | (guint32) bytes[1] << 16 | (guint32) bytes[2] << 8 | bytes[3];
}

static gboolean
end_logo (GsProject *project, const char *base64, GError **error)
{
  /* The signature and the first chunk's length and name; its width and height follow. */
  static const char png_start[] = "\x89PNG\r\n\x1a\n\0\0\0\rIHDR";
  const gsize start_size = sizeof png_start - 1;
  gsize size = 0;
  guint8 *png = g_base64_decode (base64, &size);

  project->logo_png = g_bytes_new_take (png, size);
  if (size < start_size + 8 || memcmp (png, png_start, start_size) != 0)
    return refuse (error, _ ("The logo must be a PNG image in Base64."));
  if (size > GS_MAX_LOGO_BYTES || read_big_endian (png + start_size) > GS_MAX_LOGO_PIXELS
      || read_big_endian (png + start_size + 4) > GS_MAX_LOGO_PIXELS)
    {
      g_set_error (error, GS_ERROR, GS_ERROR_TOO_LARGE,
                   _ ("The logo is larger than the limit of %u MiB and %d pixels a side."),
                   (guint) (GS_MAX_LOGO_BYTES >> 20), GS_MAX_LOGO_PIXELS);
      return FALSE;
    }
  return TRUE;
}

static gboolean
end_project (GsBuilder *builder, GError **error)
{
  if (builder->lines[GS_ELEMENT_INTERSECTION] == 0)
    return refuse (error, _ ("The project needs an <intersection>."));
  if (builder->project->scenarios->len == 0)
    return refuse (error, _ ("The project needs at least one <scenario>."));

  for (GsDirection leg = GS_EB; leg < GS_N_DIRECTIONS; leg++)
    if (builder->approach_lines[leg].approach == 0 && gs_project_feeds_leg (builder->project, leg))
      {
        builder->project->intersection.approaches[leg].present = TRUE;
        builder->project->intersection.approaches[leg].implied = TRUE;
      }
  return TRUE;
}

gboolean
gs_builder_end (GsBuilder *builder, GsElementId id, guint line, const char *text, GError **error)
{
  builder->lines[id] = line;
  switch (id)
    {
    case GS_ELEMENT_ROOT:
      return end_project (builder, error);
    case GS_ELEMENT_APPROACH:
      return end_approach (builder, line, error);
    case GS_ELEMENT_LANE:
      builder->approach_lines[builder->approach.direction].lanes[builder->approach.approach.n_lanes - 1] =
          line;
      return TRUE;
    case GS_ELEMENT_CROSSWALK:
      builder->approach.approach.crosswalk.present = TRUE;
      return TRUE;
    case GS_ELEMENT_SCENARIO:
      current_lines (builder)->scenario = line;
      return TRUE;
    case GS_ELEMENT_FLOW:
      return end_flow (builder, line, error);
    case GS_ELEMENT_PEDESTRIANS:
    case GS_ELEMENT_BICYCLES:
    case GS_ELEMENT_LOCKED_SPLIT:
      return end_leg (builder, id, line, error);
    case GS_ELEMENT_EXISTING_TIMING:
      return end_plan (&builder->scenario->existing, error);
    case GS_ELEMENT_PLAN:
      return end_plan (&builder->scenario->saved, error);
    case GS_ELEMENT_IMPORT_NOTE:
      g_ptr_array_add (builder->project->import_notes, g_strdup (builder->note));
      return TRUE;
    case GS_ELEMENT_LOGO:
      return end_logo (builder->project, text, error);
    default:
      return TRUE;
    }
}

static guint
line_or (guint line, guint fallback)
{
  return line != 0 ? line : fallback;
}

guint
gs_builder_problem_line (const GsBuilder *builder, const GsProblem *problem)
{
  const ScenarioLines *scenario = &g_array_index (builder->scenario_lines, ScenarioLines, problem->scenario);
  const ApproachLines *approach = &builder->approach_lines[problem->direction];
  guint u_turn_line = scenario->flows[GS_N_MOVEMENTS + problem->direction];

  switch (problem->place)
    {
    case GS_PLACE_APPROACH:
      return line_or (approach->approach, builder->lines[GS_ELEMENT_INTERSECTION]);
    case GS_PLACE_LANE:
      return approach->lanes[problem->lane];
    case GS_PLACE_CYCLE:
      return line_or (builder->lines[GS_ELEMENT_CYCLE], builder->lines[GS_ELEMENT_DESIGN]);
    case GS_PLACE_SCENARIO:
      return scenario->scenario;
    case GS_PLACE_FLOW:
      return line_or (scenario->flows[problem->movement], line_or (u_turn_line, scenario->scenario));
    case GS_PLACE_LOCK:
      return line_or (scenario->locks[problem->direction], scenario->scenario);
    default:
      return builder->lines[GS_ELEMENT_INTERSECTION];
    }
}

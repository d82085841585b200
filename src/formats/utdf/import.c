/* One signal of a UTDF file as a project. */
#include "formats/utdf/signal.h"

#include "model/validate.h"

#include <glib/gi18n.h>

static void
read_settings (GsUtdfSignal *self)
{
  GsProject *project = self->project;
  double metric =
      gs_utdf_strict_number (self, GS_UTDF_METRIC, GS_COLUMN_DATA, (GsRange){ .max = 1, .whole = TRUE });

  project->units = metric == 1 ? GS_UNITS_METRIC : GS_UNITS_US;
  if (!gs_is_set (metric))
    gs_utdf_note (self, _ ("The file does not name its units; feet and miles per hour are assumed."));
  project->intersection.base_saturation_vph =
      gs_value_or (gs_utdf_positive (self, GS_UTDF_DEFAULT_FLOW, GS_COLUMN_DATA, GS_QUANTITY_SATURATION_FLOW),
                   project->intersection.base_saturation_vph);
  project->design.walking_speed_fps =
      gs_value_or (gs_utdf_positive (self, GS_UTDF_WALKING_SPEED, GS_COLUMN_DATA, GS_QUANTITY_WALKING_SPEED),
                   project->design.walking_speed_fps);
}

static void
read_names (GsUtdfSignal *self)
{
  const GsUtdf *utdf = self->utdf;
  GsIntersection *intersection = &self->project->intersection;
  g_autofree char *when =
      g_strjoin (" ", gs_utdf_text (utdf, &utdf->settings, GS_UTDF_DATE, GS_COLUMN_DATA),
                 gs_utdf_text (utdf, &utdf->settings, GS_UTDF_TIME, GS_COLUMN_DATA), NULL);
  g_autofree char *source = g_strdup_printf (_ ("Synchro scenario of %s"), g_strstrip (when));
  g_autofree char *fallback = g_strdup_printf (_ ("Signal %s"), self->node->id);
  gboolean has_street = FALSE;

  gs_text_set (self->project->title_block.signal_number, self->node->id);
  gs_text_set (self->scenario->count_note, when[0] != '\0' ? source : "");
  gs_text_set (intersection->name, gs_utdf_name (utdf, self->node, GS_UTDF_NODE, GS_COLUMN_DESCRIPTION));
  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    has_street |= intersection->approaches[d].street[0] != '\0';
  if (intersection->name[0] == '\0' && !has_street)
    gs_text_set (intersection->name, fallback);
}

/* Western names seldom have a run of accented letters; another script read as Windows-1252 is little else. */
static gboolean
looks_garbled (const char *name)
{
  return g_regex_match_simple ("[^ -~]{3}|Ã[^ -~]", name, 0, 0);
}

static void
note_code_page (GsUtdfSignal *self)
{
  const GsIntersection *intersection = &self->project->intersection;

  for (GsDirection d = GS_EB; self->utdf->has_code_page && d < GS_N_DIRECTIONS; d++)
    if (looks_garbled (intersection->name) || looks_garbled (intersection->approaches[d].street))
      gs_utdf_note (
          self,
          _ ("The file is not in Unicode and was read as Windows-1252. If names look wrong, save it as UTF-8 and import it again."));
}

static void
note_rights_on_red (GsUtdfSignal *self)
{
  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    for (GsUtdfSlot slot = GS_SLOT_R; slot < GS_N_SLOTS; slot++)
      {
        const GsUtdfColumn *column = &self->legs[d].columns[slot];

        if (column->volume_vph > 0 && gs_utdf_number (self, GS_UTDF_ALLOW_RIGHT_ON_RED, column->index) > 0)
          gs_utdf_note (
              self,
              _ ("Right turns on red are allowed, but the file does not count them, so none are deducted."));
      }
}

static void
check_project (GsUtdfSignal *self)
{
  g_autoptr (GPtrArray) problems = gs_validate_project (self->project);

  if (problems->len > 0)
    gs_utdf_skip (self, "%s", ((const GsProblem *) problems->pdata[0])->message);
}

GsProject *
gs_utdf_import (const GsUtdf *utdf, guint index, GError **error)
{
  static void (*const steps[]) (GsUtdfSignal *) = {
    read_settings,
    gs_utdf_read_legs,
    gs_utdf_read_lanes,
    gs_utdf_read_approaches,
    gs_utdf_read_demand,
    gs_utdf_read_phases,
    gs_utdf_read_services,
    gs_utdf_read_crosswalks,
    gs_utdf_read_treatments,
    check_project,
    gs_utdf_read_timing,
    note_rights_on_red,
    read_names,
    note_code_page,
  };
  const GsUtdfNode *node = utdf->signals->pdata[index];
  const char *fault = node->fault == NULL && node->controller != NULL ? node->controller->fault : node->fault;
  g_autoptr (GsProject) project = gs_project_new ();
  GsUtdfSignal self = { .utdf = utdf,
                        .node = node,
                        .project = project,
                        .scenario = gs_project_add_scenario (project, _ ("Peak hour")) };

  if (fault != NULL)
    self.error = g_error_new_literal (GS_ERROR, GS_ERROR_INPUT, fault);
  for (guint i = 0; i < G_N_ELEMENTS (steps) && self.error == NULL; i++)
    steps[i](&self);
  if (self.error == NULL)
    return g_steal_pointer (&project);
  g_propagate_error (error, self.error);
  return NULL;
}

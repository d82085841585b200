/* The Limits page: what the solver aims for and what it must keep to. */
#include "app/pages/left-turn-row.h"
#include "app/pages/overrides.h"
#include "app/pages/page.h"
#include "app/pages/pages.h"
#include "app/pages/table-view.h"
#include "app/pages/widgets.h"
#include "draw/table/result-tables.h"

#include <glib/gi18n.h>

#define GS_TYPE_LIMITS_PAGE (gs_limits_page_get_type ())
G_DECLARE_FINAL_TYPE (GsLimitsPage, gs_limits_page, GS, LIMITS_PAGE, AdwBin)

struct _GsLimitsPage
{
  AdwBin parent_instance;

  GsDocument *document;
  GsBinder *binder;
  GsLeftTurnRow *left_turns[GS_N_DIRECTIONS];
  GsOverrideGrids grids;

  AdwComboRow *objective;
  GtkWidget *rings;
  GtkWidget *resolution;
  GtkSwitch *same_treatments;
  AdwActionRow *min_cycle;
  AdwActionRow *max_cycle;
  AdwActionRow *cycle_step;
  AdwActionRow *fixed_cycle;
  GtkLabel *cycle_problem;
  AdwActionRow *min_left_green;
  AdwActionRow *min_through_green;
  AdwActionRow *max_left_vc;
  AdwActionRow *max_through_vc;
  AdwActionRow *yellow;
  AdwActionRow *red;
  AdwPreferencesGroup *left_turn_group;
  GtkWidget *permitted_model;
  AdwActionRow *base_flow;
  AdwActionRow *sneakers;
  GtkSwitch *ignore_rights;
  AdwActionRow *walk;
  AdwActionRow *walking_speed;
  GtkSwitch *exclusive_phase;
  AdwActionRow *diagonal;
  GtkWidget *crosswalk_group;
  GtkLabel *phase_problem;
  AdwActionRow *base_saturation;
  GtkSwitch *business_district;
  GsTableView *saturation;
  GtkWidget *units;
};

G_DEFINE_FINAL_TYPE (GsLimitsPage, gs_limits_page, ADW_TYPE_BIN)

static GsNumberField *
add_number (GsLimitsPage *self, AdwActionRow *row, GsQuantity quantity, const double *field)
{
  GtkWidget *control =
      gs_number_field_new (quantity, adw_preferences_row_get_title (ADW_PREFERENCES_ROW (row)));

  adw_action_row_add_suffix (row, control);
  adw_action_row_set_activatable_widget (row, control);
  gtk_widget_set_focusable (GTK_WIDGET (row), FALSE);
  gs_binder_add_number (self->binder, GS_NUMBER_FIELD (control), field);
  return GS_NUMBER_FIELD (control);
}

static void
bind_numbers (GsLimitsPage *self, const GsProject *project, const GsScenario *scenario)
{
  const GsDesign *design = &project->design;

  add_number (self, self->min_cycle, GS_QUANTITY_CYCLE, &design->min_cycle_s);
  add_number (self, self->max_cycle, GS_QUANTITY_CYCLE, &design->max_cycle_s);
  add_number (self, self->cycle_step, GS_QUANTITY_CYCLE_STEP, &design->cycle_step_s);
  add_number (self, self->min_left_green, GS_QUANTITY_MIN_GREEN, &design->min_green_s[GS_ROLE_LEFT]);
  add_number (self, self->min_through_green, GS_QUANTITY_MIN_GREEN, &design->min_green_s[GS_ROLE_THROUGH]);
  add_number (self, self->max_left_vc, GS_QUANTITY_MAX_VC, &design->max_vc[GS_ROLE_LEFT]);
  add_number (self, self->max_through_vc, GS_QUANTITY_MAX_VC, &design->max_vc[GS_ROLE_THROUGH]);
  add_number (self, self->base_flow, GS_QUANTITY_SATURATION_FLOW, &design->base_flow_vph);
  add_number (self, self->sneakers, GS_QUANTITY_SNEAKERS, &design->sneakers);
  add_number (self, self->walk, GS_QUANTITY_WALK, &design->walk_s);
  add_number (self, self->walking_speed, GS_QUANTITY_WALKING_SPEED, &design->walking_speed_fps);
  add_number (self, self->base_saturation, GS_QUANTITY_SATURATION_FLOW,
              &project->intersection.base_saturation_vph);
  gs_number_field_set_optional (
      add_number (self, self->fixed_cycle, GS_QUANTITY_CYCLE, &scenario->fixed_cycle_s), GS_UNSET,
      _ ("None"));
  gs_number_field_set_optional (
      add_number (self, self->diagonal, GS_QUANTITY_CROSSING, &design->diagonal_crossing_ft), GS_UNSET,
      _ ("None"));
  gs_number_field_set_optional (add_number (self, self->yellow, GS_QUANTITY_YELLOW, &design->yellow_s),
                                GS_UNSET, _ ("Computed"));
  gs_number_field_set_optional (add_number (self, self->red, GS_QUANTITY_RED, &design->red_s), GS_UNSET,
                                _ ("Computed"));
}

static void
bind_choices (GsLimitsPage *self, const GsProject *project)
{
  static const double resolutions_s[] = { 1, 0.5, 0.1, 0 };
  const GsDesign *design = &project->design;
  g_autoptr (GtkStringList) objectives = gtk_string_list_new (NULL);

  for (GsObjective objective = GS_OBJECTIVE_SHORTEST_CYCLE; objective < GS_N_OBJECTIVES; objective++)
    gtk_string_list_append (objectives, gs_objective_label (objective));
  adw_combo_row_set_model (self->objective, G_LIST_MODEL (objectives));

  gs_binder_add_choice (self->binder, GTK_WIDGET (self->objective), &design->objective);
  gs_binder_add_choice (self->binder, self->rings, &design->rings);
  gs_binder_add_choice (self->binder, self->permitted_model, &design->permitted_model);
  gs_binder_add_choice (self->binder, self->units, &project->units);
  gs_binder_add_values (self->binder, self->resolution, &design->resolution_s, resolutions_s,
                        G_N_ELEMENTS (resolutions_s));
  gs_binder_add_switch (self->binder, self->same_treatments, &design->same_treatments);
  gs_binder_add_switch (self->binder, self->ignore_rights, &design->ignore_exclusive_rights);
  gs_binder_add_switch (self->binder, self->exclusive_phase, &design->exclusive_pedestrian_phase);
  gs_binder_add_switch (self->binder, self->business_district,
                        &project->intersection.central_business_district);
}

static GtkWidget *
build (GsDocument *document)
{
  GsLimitsPage *self = g_object_new (GS_TYPE_LIMITS_PAGE, NULL);
  const GsProject *project = gs_document_get_project (document);

  self->document = document;
  self->binder = gs_binder_new (document);
  bind_numbers (self, project, gs_project_scenario (project, gs_document_get_scenario (document)));
  bind_choices (self, project);
  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    {
      self->left_turns[d] = gs_left_turn_row_new (d, self->binder, document);
      adw_preferences_group_add (self->left_turn_group, GTK_WIDGET (self->left_turns[d]));
    }
  gs_overrides_build (&self->grids, self->binder, document);
  return GTK_WIDGET (self);
}

/* `places` has GS_BIT (place) for each that the label speaks for. */
static void
show_problem (GtkLabel *label, const GPtrArray *problems, guint places)
{
  const char *message = NULL;

  for (guint i = 0; i < problems->len && message == NULL; i++)
    if (places & GS_BIT (((const GsProblem *) problems->pdata[i])->place))
      message = ((const GsProblem *) problems->pdata[i])->message;
  gtk_label_set_text (label, message != NULL ? message : "");
  gtk_widget_set_visible (GTK_WIDGET (label), message != NULL);
}

static void
show_what_applies (GsLimitsPage *self, const GsProject *project)
{
  const GsScenario *scenario = gs_project_scenario (project, gs_document_get_scenario (self->document));
  g_autofree char *scope =
      g_markup_printf_escaped (_ ("For “%s” only, in place of the range"), scenario->name);
  gboolean has_crosswalk = FALSE;
  gboolean has_left = FALSE;

  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    {
      const GsApproach *approach = &project->intersection.approaches[d];

      has_crosswalk |= approach->present && approach->crosswalk.present;
      has_left |= gtk_widget_get_visible (GTK_WIDGET (self->left_turns[d]));
    }
  adw_action_row_set_subtitle (self->fixed_cycle, scope);
  gtk_widget_set_visible (self->crosswalk_group, has_crosswalk);
  gtk_widget_set_visible (GTK_WIDGET (self->left_turn_group), has_left);
  gtk_widget_set_sensitive (GTK_WIDGET (self->base_flow),
                            project->design.permitted_model == GS_PERMITTED_LINEAR);
  gtk_widget_set_sensitive (GTK_WIDGET (self->diagonal), project->design.exclusive_pedestrian_phase);
}

static void
refresh (GtkWidget *content)
{
  GsLimitsPage *self = GS_LIMITS_PAGE (content);
  const GsProject *project = gs_document_get_project (self->document);
  const GPtrArray *problems = gs_document_get_problems (self->document);
  const GsResult *result = gs_document_get_result (self->document);
  g_autofree GsSite *site = problems->len == 0 ? g_new (GsSite, 1) : NULL;

  if (site != NULL)
    gs_site_init (site, &project->intersection, &project->design,
                  gs_project_scenario (project, gs_document_get_scenario (self->document)));
  gs_binder_show (self->binder);
  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    gs_left_turn_row_show (self->left_turns[d], self->document, site);
  gs_overrides_show (&self->grids, project, site);
  show_what_applies (self, project);
  show_problem (self->cycle_problem, problems, GS_BIT (GS_PLACE_CYCLE) | GS_BIT (GS_PLACE_SCENARIO));
  show_problem (self->phase_problem, problems, GS_BIT (GS_PLACE_LOCK) | GS_BIT (GS_PLACE_APPROACH));
  if (result != NULL)
    gs_table_view_show (self->saturation, self->document,
                        gs_saturation_table (&result->site, &result->rating), NULL);
  gs_widget_set_stale (GTK_WIDGET (self->saturation), result == NULL);
  gtk_widget_set_visible (GTK_WIDGET (self->saturation),
                          site != NULL && gs_table_view_get_table (self->saturation) != NULL);
}

static void
gs_limits_page_finalize (GObject *object)
{
  gs_binder_free (GS_LIMITS_PAGE (object)->binder);
  G_OBJECT_CLASS (gs_limits_page_parent_class)->finalize (object);
}

static void
gs_limits_page_class_init (GsLimitsPageClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = gs_limits_page_finalize;
  g_type_ensure (GS_TYPE_TABLE_VIEW);
  gtk_widget_class_set_template_from_resource (widget_class, GS_PAGES_RESOURCE ("limits-page.ui"));
  gtk_widget_class_bind_template_child (widget_class, GsLimitsPage, objective);
  gtk_widget_class_bind_template_child (widget_class, GsLimitsPage, rings);
  gtk_widget_class_bind_template_child (widget_class, GsLimitsPage, resolution);
  gtk_widget_class_bind_template_child (widget_class, GsLimitsPage, same_treatments);
  gtk_widget_class_bind_template_child (widget_class, GsLimitsPage, min_cycle);
  gtk_widget_class_bind_template_child (widget_class, GsLimitsPage, max_cycle);
  gtk_widget_class_bind_template_child (widget_class, GsLimitsPage, cycle_step);
  gtk_widget_class_bind_template_child (widget_class, GsLimitsPage, fixed_cycle);
  gtk_widget_class_bind_template_child (widget_class, GsLimitsPage, cycle_problem);
  gtk_widget_class_bind_template_child (widget_class, GsLimitsPage, min_left_green);
  gtk_widget_class_bind_template_child (widget_class, GsLimitsPage, min_through_green);
  gtk_widget_class_bind_template_child (widget_class, GsLimitsPage, max_left_vc);
  gtk_widget_class_bind_template_child (widget_class, GsLimitsPage, max_through_vc);
  gtk_widget_class_bind_template_child (widget_class, GsLimitsPage, yellow);
  gtk_widget_class_bind_template_child (widget_class, GsLimitsPage, red);
  gtk_widget_class_bind_template_child (widget_class, GsLimitsPage, left_turn_group);
  gtk_widget_class_bind_template_child (widget_class, GsLimitsPage, permitted_model);
  gtk_widget_class_bind_template_child (widget_class, GsLimitsPage, base_flow);
  gtk_widget_class_bind_template_child (widget_class, GsLimitsPage, sneakers);
  gtk_widget_class_bind_template_child (widget_class, GsLimitsPage, ignore_rights);
  gtk_widget_class_bind_template_child (widget_class, GsLimitsPage, walk);
  gtk_widget_class_bind_template_child (widget_class, GsLimitsPage, walking_speed);
  gtk_widget_class_bind_template_child (widget_class, GsLimitsPage, exclusive_phase);
  gtk_widget_class_bind_template_child (widget_class, GsLimitsPage, diagonal);
  gtk_widget_class_bind_template_child (widget_class, GsLimitsPage, crosswalk_group);
  gtk_widget_class_bind_template_child (widget_class, GsLimitsPage, phase_problem);
  gtk_widget_class_bind_template_child (widget_class, GsLimitsPage, base_saturation);
  gtk_widget_class_bind_template_child (widget_class, GsLimitsPage, business_district);
  gtk_widget_class_bind_template_child (widget_class, GsLimitsPage, saturation);
  gtk_widget_class_bind_template_child (widget_class, GsLimitsPage, units);
  gtk_widget_class_bind_template_child (widget_class, GsLimitsPage, grids.phases);
  gtk_widget_class_bind_template_child (widget_class, GsLimitsPage, grids.crosswalks);
}

static void
gs_limits_page_init (GsLimitsPage *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  gs_widget_leave_wheel_to_page (GTK_WIDGET (self->grids.phases));
  gs_widget_leave_wheel_to_page (GTK_WIDGET (self->grids.crosswalks));
}

GtkWidget *
gs_limits_page_new (GsDocument *document)
{
  static const GsPageKind kind = { build, refresh };

  return gs_page_new (document, &kind);
}

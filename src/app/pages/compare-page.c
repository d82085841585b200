/* The Compare page: the existing timing, edited and set beside the design and Webster's plan. */
#include "app/pages/diagram-view.h"
#include "app/pages/existing.h"
#include "app/pages/note-list.h"
#include "app/pages/page.h"
#include "app/pages/pages.h"
#include "app/pages/phase-grid.h"
#include "app/pages/table-view.h"
#include "app/pages/widgets.h"
#include "draw/figures.h"
#include "draw/table/result-tables.h"
#include "model/plan-edit.h"

#include <adwaita.h>
#include <glib/gi18n.h>

/* The target of "existing.add-phase" is a movement, or this. */
#define PEDESTRIAN_PHASE GS_N_MOVEMENTS

#define GS_TYPE_COMPARE_PAGE (gs_compare_page_get_type ())
G_DECLARE_FINAL_TYPE (GsComparePage, gs_compare_page, GS, COMPARE_PAGE, AdwBin)

struct _GsComparePage
{
  AdwBin parent_instance;

  GsDocument *document;

  /* The plans on show, and the state for which they were found. */
  GsResult *design;
  GsResult *webster;
  GsSnapshot *snapshot;
  guint scenario;

  GsNoteList *problems;
  GtkWidget *no_existing;
  GtkWidget *existing;
  GtkToggleButton *edit_phases;
  GsDiagramView *existing_diagram;
  GtkLabel *existing_status;
  GsPhaseGrid *phases;
  GtkMenuButton *add_phase;
  GtkWidget *results;
  GsTableView *figures;
  GsNoteList *warnings;
  GsTableView *groups;
  GsDiagramView *design_diagram;
  GtkLabel *design_title;
  GtkWidget *baseline;
  GsDiagramView *webster_diagram;
};

G_DEFINE_FINAL_TYPE (GsComparePage, gs_compare_page, ADW_TYPE_BIN)

/* The cycle, and where the rings do not reach a barrier together. */
static void
show_existing_status (GsComparePage *self, const GsPlan *plan)
{
  g_autoptr (GString) text = g_string_new (NULL);

  g_string_printf (text, _ ("The splits make a cycle of %s s."), gs_figure_time (plan->cycle_s).text);
  for (guint i = 0; i < plan->n_phases; i++)
    {
      const GsPhase *phase = &plan->phases[i];
      double idle_s = gs_plan_idle_s (plan, phase->ring, phase->barrier);

      if (gs_plan_has_next (plan, i) || idle_s == 0)
        continue;
      g_string_append_c (text, ' ');
      g_string_append_printf (text, _ ("Ring %u shows no phase for %s s beside phase %u."), phase->ring,
                              gs_figure_time (idle_s).text, phase->number);
    }
  gtk_label_set_text (self->existing_status, text->str);
  gtk_widget_remove_css_class (GTK_WIDGET (self->existing_status), "error");
}

static void
on_refused (GsComparePage *self, const char *why)
{
  gtk_label_set_text (self->existing_status, why);
  gtk_widget_add_css_class (GTK_WIDGET (self->existing_status), "error");
}

static void
show_existing (GsComparePage *self, double scale_s)
{
  const GsPlan *plan = gs_existing_get (self->document);

  gtk_widget_set_visible (self->no_existing, plan->n_phases == 0);
  gtk_widget_set_visible (self->existing, plan->n_phases > 0);
  gtk_widget_action_set_enabled (GTK_WIDGET (self), "existing.copy-design",
                                 gs_document_get_result (self->document) != NULL);
  if (plan->n_phases == 0)
    return;
  gs_diagram_view_show (self->existing_diagram, self->document, plan,
                        (GsDiagramViewOptions){
                            .scale_s = scale_s, .is_given = TRUE, .is_editable = TRUE, .hide_legend = TRUE });
  gtk_widget_set_sensitive (GTK_WIDGET (self->add_phase), plan->n_phases < GS_MAX_PHASES);
  if (!gtk_toggle_button_get_active (self->edit_phases))
    return;
  gs_phase_grid_show (self->phases, self->document);
  show_existing_status (self, plan);
}

static void
show_warnings (GsComparePage *self, const GsResult *existing)
{
  const GsPlan *plan = gs_existing_get (self->document);
  g_autoptr (GError) error = NULL;

  gs_note_list_begin (self->warnings);
  if (existing != NULL && !gs_warnings_reach (existing->warnings, GS_SEVERITY_BROKEN_LIMIT))
    gs_note_list_add (self->warnings, self->document,
                      (GsNote){ .text = _ ("The existing timing meets every limit.") });
  if (existing != NULL)
    gs_note_list_add_warnings (self->warnings, self->document, existing->warnings);
  else if (plan->n_phases > 0 && !gs_validate_plan (plan, &error))
    gs_note_list_add (self->warnings, self->document,
                      (GsNote){ .kind = GS_NOTE_ERROR, .text = error->message });
  gs_note_list_end (self->warnings);
}

static void
show_results (GsComparePage *self, const GsResult *design, double scale_s)
{
  gboolean is_infeasible = design->status == GS_STATUS_INFEASIBLE;
  const GsComparedPlan plans[] = {
    { _ ("Existing"), gs_document_get_existing (self->document) },
    { is_infeasible ? _ ("Closest plan") : _ ("Design"), design },
    { _ ("Webster"), self->webster },
  };
  GsUnits units = gs_document_get_project (self->document)->units;

  gs_table_view_show (self->figures, self->document, gs_comparison_table (plans, G_N_ELEMENTS (plans), units),
                      NULL);
  gs_table_view_show (self->groups, self->document,
                      gs_group_comparison_table (plans, G_N_ELEMENTS (plans), units), NULL);
  show_warnings (self, plans[0].result);
  gtk_label_set_text (self->design_title, is_infeasible ? _ ("Closest Plan — Not for Use") : _ ("Design"));
  gs_diagram_view_show (self->design_diagram, self->document, &design->plan,
                        (GsDiagramViewOptions){ .scale_s = scale_s, .hide_legend = self->webster != NULL });
  gtk_widget_set_visible (self->baseline, self->webster != NULL);
  if (self->webster != NULL)
    gs_diagram_view_show (self->webster_diagram, self->document, &self->webster->plan,
                          (GsDiagramViewOptions){ .scale_s = scale_s });
}

static void
drop_plans (GsComparePage *self)
{
  g_clear_pointer (&self->design, gs_result_unref);
  g_clear_pointer (&self->webster, gs_result_unref);
  g_clear_pointer (&self->snapshot, gs_snapshot_unref);
}

static void
hold_plans (GsComparePage *self)
{
  GsResult *webster = gs_document_get_webster (self->document);

  drop_plans (self);
  self->design = gs_result_ref (gs_document_get_result (self->document));
  self->webster = webster != NULL ? gs_result_ref (webster) : NULL;
  self->snapshot = gs_snapshot_ref (gs_document_get_snapshot (self->document));
  self->scenario = gs_document_get_scenario (self->document);
}

/* The design does not depend on the existing timing, so the figures can follow a drag without waiting for it.
 */
static gboolean
plans_are_current (GsComparePage *self)
{
  if (self->snapshot == NULL || self->scenario != gs_document_get_scenario (self->document))
    return FALSE;

  g_autoptr (GsProject) project = gs_project_copy (gs_snapshot_project (self->snapshot));

  gs_project_scenario (project, self->scenario)->existing = *gs_existing_get (self->document);
  return gs_snapshot_matches (gs_document_get_snapshot (self->document), project);
}

static void
refresh (GtkWidget *content)
{
  GsComparePage *self = GS_COMPARE_PAGE (content);
  gboolean has_problems = gs_note_list_show_problems (self->problems, self->document);
  double scale_s = gs_existing_get (self->document)->cycle_s;

  /* Webster's plan comes with the reasons, or not at all. */
  if (gs_document_get_reasons (self->document) != NULL)
    hold_plans (self);
  if (self->design != NULL)
    scale_s = fmax (scale_s, self->design->plan.cycle_s);
  if (self->webster != NULL)
    scale_s = fmax (scale_s, self->webster->plan.cycle_s);

  gboolean is_current = self->design != NULL && plans_are_current (self);

  show_existing (self, scale_s);
  if (is_current)
    show_results (self, self->design, scale_s);
  gtk_widget_set_visible (self->results, !has_problems && self->design != NULL);
  gs_widget_set_stale (self->results, !is_current);
}

static void
on_plan_edited (GsComparePage *self, const GsPlan *plan)
{
  gs_existing_commit (self->document, GTK_WIDGET (self), plan, "existing-boundary");
}

static void
replace (GsComparePage *self, const GsPlan *plan, const char *message)
{
  gboolean had_one = gs_existing_get (self->document)->n_phases > 0;

  gs_existing_commit (self->document, GTK_WIDGET (self), plan, NULL);
  refresh (GTK_WIDGET (self));
  if (had_one)
    gs_widget_toast (GTK_WIDGET (self), message, TRUE);
  gtk_widget_child_focus (plan->n_phases > 0 ? GTK_WIDGET (self->existing_diagram) : self->no_existing,
                          GTK_DIR_TAB_FORWARD);
}

static void
enter_timing (GtkWidget *widget, const char *action, GVariant *parameter)
{
  GsComparePage *self = GS_COMPARE_PAGE (widget);
  GsPlan plan = gs_plan_starter (&gs_document_get_project (self->document)->intersection);

  gtk_toggle_button_set_active (self->edit_phases, TRUE);
  replace (self, &plan, _ ("Existing timing replaced"));
}

static void
copy_design (GtkWidget *widget, const char *action, GVariant *parameter)
{
  GsComparePage *self = GS_COMPARE_PAGE (widget);
  const GsResult *design = gs_document_get_result (self->document);

  if (design == NULL)
    return;

  /* A controller takes the splits as they are printed. */
  GsPlan plan = gs_plan_for_display (&design->plan);

  replace (self, &plan, _ ("Existing timing replaced"));
}

static void
remove_timing (GtkWidget *widget, const char *action, GVariant *parameter)
{
  replace (GS_COMPARE_PAGE (widget), &(GsPlan){ 0 }, _ ("Existing timing removed"));
}

static void
add_phase (GtkWidget *widget, const char *action, GVariant *parameter)
{
  GsComparePage *self = GS_COMPARE_PAGE (widget);
  const GsIntersection *intersection = &gs_document_get_project (self->document)->intersection;
  GsPlan plan = *gs_existing_get (self->document);
  GsMovement movement = MIN (g_variant_get_uint32 (parameter), PEDESTRIAN_PHASE);

  if (movement == PEDESTRIAN_PHASE)
    gs_plan_add_pedestrian_phase (&plan, intersection, NULL);
  else
    gs_plan_add_standard_phase (&plan, intersection, gs_movement_direction (movement),
                                gs_movement_turn (movement) == GS_LEFT ? GS_ROLE_LEFT : GS_ROLE_THROUGH,
                                NULL);
  gs_existing_commit (self->document, GTK_WIDGET (self), &plan, NULL);
}

static void
offer_phase (GMenu *section, const char *label, guint target)
{
  g_autoptr (GMenuItem) item = g_menu_item_new (label, NULL);

  g_menu_item_set_action_and_target (item, "existing.add-phase", "u", target);
  g_menu_append_item (section, item);
}

static void
fill_add_menu (GtkMenuButton *button, gpointer data)
{
  const GsIntersection *intersection =
      &gs_document_get_project (GS_COMPARE_PAGE (data)->document)->intersection;
  g_autoptr (GMenu) menu = g_menu_new ();
  g_autoptr (GMenu) arrows = g_menu_new ();
  g_autoptr (GMenu) greens = g_menu_new ();
  g_autoptr (GMenu) others = g_menu_new ();

  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    {
      GsMovement left = gs_movement (d, GS_LEFT);

      if (gs_intersection_count_lanes (intersection, left) > 0)
        offer_phase (arrows, gs_movement_label (left), left);
      if (intersection->approaches[d].present && intersection->approaches[d].n_lanes > 0)
        offer_phase (greens, gs_direction_label (d), gs_movement (d, GS_THROUGH));
    }
  offer_phase (others, _ ("Pedestrians Only"), PEDESTRIAN_PHASE);
  g_menu_append_section (menu, _ ("Arrow"), G_MENU_MODEL (arrows));
  g_menu_append_section (menu, _ ("Circular Green"), G_MENU_MODEL (greens));
  g_menu_append_section (menu, NULL, G_MENU_MODEL (others));
  gtk_menu_button_set_menu_model (button, G_MENU_MODEL (menu));
}

static void
gs_compare_page_finalize (GObject *object)
{
  drop_plans (GS_COMPARE_PAGE (object));
  G_OBJECT_CLASS (gs_compare_page_parent_class)->finalize (object);
}

static void
gs_compare_page_class_init (GsComparePageClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = gs_compare_page_finalize;
  gtk_widget_class_install_action (widget_class, "existing.enter", NULL, enter_timing);
  gtk_widget_class_install_action (widget_class, "existing.copy-design", NULL, copy_design);
  gtk_widget_class_install_action (widget_class, "existing.remove", NULL, remove_timing);
  gtk_widget_class_install_action (widget_class, "existing.add-phase", "u", add_phase);

  g_type_ensure (GS_TYPE_DIAGRAM_VIEW);
  g_type_ensure (GS_TYPE_NOTE_LIST);
  g_type_ensure (GS_TYPE_PHASE_GRID);
  g_type_ensure (GS_TYPE_TABLE_VIEW);
  gtk_widget_class_set_template_from_resource (widget_class, GS_PAGES_RESOURCE ("compare-page.ui"));
  gtk_widget_class_bind_template_child (widget_class, GsComparePage, problems);
  gtk_widget_class_bind_template_child (widget_class, GsComparePage, no_existing);
  gtk_widget_class_bind_template_child (widget_class, GsComparePage, existing);
  gtk_widget_class_bind_template_child (widget_class, GsComparePage, edit_phases);
  gtk_widget_class_bind_template_child (widget_class, GsComparePage, existing_diagram);
  gtk_widget_class_bind_template_child (widget_class, GsComparePage, existing_status);
  gtk_widget_class_bind_template_child (widget_class, GsComparePage, phases);
  gtk_widget_class_bind_template_child (widget_class, GsComparePage, add_phase);
  gtk_widget_class_bind_template_child (widget_class, GsComparePage, results);
  gtk_widget_class_bind_template_child (widget_class, GsComparePage, figures);
  gtk_widget_class_bind_template_child (widget_class, GsComparePage, warnings);
  gtk_widget_class_bind_template_child (widget_class, GsComparePage, groups);
  gtk_widget_class_bind_template_child (widget_class, GsComparePage, design_diagram);
  gtk_widget_class_bind_template_child (widget_class, GsComparePage, design_title);
  gtk_widget_class_bind_template_child (widget_class, GsComparePage, baseline);
  gtk_widget_class_bind_template_child (widget_class, GsComparePage, webster_diagram);
  gtk_widget_class_bind_template_callback (widget_class, on_plan_edited);
  gtk_widget_class_bind_template_callback (widget_class, on_refused);
  gtk_widget_class_bind_template_callback (widget_class, refresh);
}

static void
gs_compare_page_init (GsComparePage *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  gs_widget_leave_wheel_to_page (GTK_WIDGET (self->phases));
  gtk_menu_button_set_create_popup_func (self->add_phase, fill_add_menu, self, NULL);
}

static GtkWidget *
build (GsDocument *document)
{
  GsComparePage *self = g_object_new (GS_TYPE_COMPARE_PAGE, NULL);

  self->document = document;
  return GTK_WIDGET (self);
}

GtkWidget *
gs_compare_page_new (GsDocument *document)
{
  static const GsPageKind kind = { build, refresh };

  return gs_page_new (document, &kind);
}

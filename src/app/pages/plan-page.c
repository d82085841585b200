/* The Plan page: the design with its figures and reasons, or why there is none. */
#include "app/pages/diagram-view.h"
#include "app/pages/key-figures.h"
#include "app/pages/note-list.h"
#include "app/pages/page.h"
#include "app/pages/pages.h"
#include "app/pages/table-view.h"
#include "app/pages/widgets.h"
#include "draw/table/result-tables.h"

#include <adwaita.h>
#include <glib/gi18n.h>

#define GS_TYPE_PLAN_PAGE (gs_plan_page_get_type ())
G_DECLARE_FINAL_TYPE (GsPlanPage, gs_plan_page, GS, PLAN_PAGE, AdwBin)

struct _GsPlanPage
{
  AdwBin parent_instance;

  GsDocument *document;
  GsResult *shown;
  GPtrArray *shown_remedies;

  GsNoteList *problems;
  GtkWidget *waiting;
  GtkWidget *results;
  GtkWidget *no_plan;
  GtkLabel *no_plan_cause;
  GtkWidget *seeking_remedies;
  GsNoteList *remedies;
  GtkLabel *diagram_title;
  GtkWidget *warnings_button;
  AdwButtonContent *warnings_count;
  GsDiagramView *diagram;
  GsTableView *capacity;
  GtkToggleButton *all_figures;
  GtkFlowBox *key_figures;
  GsNoteList *warnings;
  GsNoteList *reasons;
  GsTableView *approaches;
  GsTableView *timing;
  GsNoteList *import_notes;
};

G_DEFINE_FINAL_TYPE (GsPlanPage, gs_plan_page, ADW_TYPE_BIN)

static void
show_capacity (GsPlanPage *self)
{
  const GsResult *result = gs_document_get_result (self->document);
  gboolean is_full = gtk_toggle_button_get_active (self->all_figures);

  if (result == NULL)
    return;

  g_autoptr (GsTable) table =
      gs_capacity_table (gs_document_get_project (self->document), gs_document_get_scenario (self->document),
                         result, is_full ? GS_DETAIL_FULL : GS_DETAIL_BRIEF);

  gs_table_view_show (self->capacity, self->document,
                      is_full ? gs_table_transpose (table) : g_steal_pointer (&table), NULL);
}

static char *
describe_no_plan (const GsResult *result)
{
  g_autoptr (GString) groups = g_string_new (NULL);
  guint n_groups = 0;

  for (guint g = 0; g < result->site.n_groups; g++)
    if (result->rating.groups[g].breaks_limit)
      g_string_append_printf (groups, "%s%s", n_groups++ > 0 ? ", " : "", result->site.groups[g].name);
  if (n_groups > 0)
    /* Translators: a list of lane groups, such as "EBT, SBT". */
    return g_strdup_printf (ngettext ("Below is the closest plan, in which %s is over its v/c limit.",
                                      "Below is the closest plan, in which %s are over their v/c limits.",
                                      n_groups),
                            groups->str);
  if (result->warnings->len > 0)
    return g_strdup (((const GsWarning *) result->warnings->pdata[0])->text);
  return g_strdup (_ ("Below is the closest plan."));
}

static void
show_warnings (GsPlanPage *self, const GPtrArray *warnings)
{
  g_autofree char *count =
      g_strdup_printf (ngettext ("%u Warning", "%u Warnings", warnings->len), warnings->len);

  adw_button_content_set_label (self->warnings_count, count);
  gs_widget_set_accessible_name (self->warnings_button, count);
  gtk_widget_set_visible (self->warnings_button, warnings->len > 0);
  gs_note_list_begin (self->warnings);
  gs_note_list_add_warnings (self->warnings, self->document, warnings);
  gs_note_list_end (self->warnings);
}

static void
show_result (GsPlanPage *self, GsResult *result)
{
  const GsProject *project = gs_document_get_project (self->document);
  gboolean is_infeasible = result->status == GS_STATUS_INFEASIBLE;

  g_clear_pointer (&self->shown, gs_result_unref);
  self->shown = gs_result_ref (result);

  gtk_widget_set_visible (self->no_plan, is_infeasible);
  if (is_infeasible)
    {
      g_autofree char *cause = describe_no_plan (result);

      gtk_label_set_text (self->no_plan_cause, cause);
    }
  gtk_label_set_text (self->diagram_title, is_infeasible ? _ ("Closest Plan — Not for Use") : _ ("Phases"));
  gs_widget_set_class (GTK_WIDGET (self->diagram_title), "error", is_infeasible);
  gs_diagram_view_show (self->diagram, self->document, &result->plan, (GsDiagramViewOptions){ 0 });
  show_capacity (self);
  gs_key_figures_show (self->key_figures, result,
                       gs_project_scenario (project, gs_document_get_scenario (self->document)));
  show_warnings (self, result->warnings);
  gs_table_view_show (self->approaches, self->document, gs_approach_table (result), NULL);
  gs_table_view_show (self->timing, self->document, gs_timing_table (&result->plan), &result->plan);
}

static void
show_reasons (GsPlanPage *self, gboolean has_result)
{
  const GPtrArray *reasons = gs_document_get_reasons (self->document);

  gs_widget_set_stale (GTK_WIDGET (self->reasons), has_result && reasons == NULL);
  if (reasons == NULL)
    return;
  gs_note_list_begin (self->reasons);
  for (guint i = 0; i < reasons->len; i++)
    {
      const GsReason *reason = reasons->pdata[i];

      gs_note_list_add (self->reasons, self->document,
                        (GsNote){ .text = reason->text, .movements = reason->movements });
    }
  gs_note_list_end (self->reasons);
}

static void
show_remedies (GsPlanPage *self)
{
  const GPtrArray *remedies = gs_document_get_remedies (self->document);

  g_clear_pointer (&self->shown_remedies, g_ptr_array_unref);
  gtk_widget_set_sensitive (GTK_WIDGET (self->remedies), remedies != NULL);
  gtk_widget_set_visible (self->seeking_remedies,
                          remedies == NULL && !gtk_widget_get_visible (GTK_WIDGET (self->remedies)));
  if (remedies == NULL)
    return;
  self->shown_remedies = g_ptr_array_ref ((GPtrArray *) remedies);
  gs_note_list_begin (self->remedies);
  for (guint i = 0; i < remedies->len; i++)
    {
      const GsRemedy *remedy = remedies->pdata[i];
      gboolean has_movement = remedy->kind == GS_REMEDY_TREATMENT || remedy->kind == GS_REMEDY_LANE;

      gs_note_list_add (self->remedies, self->document,
                        (GsNote){ .text = remedy->text,
                                  .movements = has_movement ? GS_BIT (remedy->movement) : 0,
                                  .button = _ ("Apply") });
    }
  if (remedies->len == 0 && self->shown != NULL && self->shown->status == GS_STATUS_INFEASIBLE)
    gs_note_list_add (
        self->remedies, self->document,
        (GsNote){ .text =
                      _ ("No single change is enough. Relax several limits together on the Limits page.") });
  gs_note_list_end (self->remedies);
}

static void
show_import_notes (GsPlanPage *self)
{
  const GPtrArray *notes = gs_document_get_project (self->document)->import_notes;

  gs_note_list_begin (self->import_notes);
  for (guint i = 0; i < notes->len; i++)
    gs_note_list_add (self->import_notes, self->document, (GsNote){ .text = notes->pdata[i] });
  gs_note_list_end (self->import_notes);
}

static void
refresh (GtkWidget *content)
{
  GsPlanPage *self = GS_PLAN_PAGE (content);
  GsResult *result = gs_document_get_result (self->document);
  gboolean has_problems = gs_note_list_show_problems (self->problems, self->document);

  if (result != NULL && result != self->shown)
    show_result (self, result);
  gtk_widget_set_visible (self->results, !has_problems && self->shown != NULL);
  gtk_widget_set_visible (self->waiting, !has_problems && self->shown == NULL);
  gs_widget_set_stale (self->results, result == NULL);
  show_reasons (self, result != NULL);
  show_remedies (self);
  show_import_notes (self);
}

static void
on_remedy_activated (GsPlanPage *self, guint index)
{
  /* A remedy was checked for one state of the project only. */
  if (self->shown_remedies == NULL || self->shown_remedies != gs_document_get_remedies (self->document))
    return;

  GsProject *edited = gs_project_copy (gs_document_get_project (self->document));

  gs_remedy_apply (self->shown_remedies->pdata[index], edited, gs_document_get_scenario (self->document));
  gs_document_commit (self->document, edited, NULL);
  gs_widget_toast (GTK_WIDGET (self), _ ("Remedy applied"), TRUE);
}

static void
on_warnings_clicked (GsPlanPage *self)
{
  gs_widget_scroll_to_top (GTK_WIDGET (self->warnings));
  gtk_widget_child_focus (GTK_WIDGET (self->warnings), GTK_DIR_TAB_FORWARD);
}

static void
gs_plan_page_finalize (GObject *object)
{
  g_clear_pointer (&GS_PLAN_PAGE (object)->shown, gs_result_unref);
  g_clear_pointer (&GS_PLAN_PAGE (object)->shown_remedies, g_ptr_array_unref);
  G_OBJECT_CLASS (gs_plan_page_parent_class)->finalize (object);
}

static void
gs_plan_page_class_init (GsPlanPageClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = gs_plan_page_finalize;
  g_type_ensure (GS_TYPE_DIAGRAM_VIEW);
  g_type_ensure (GS_TYPE_NOTE_LIST);
  g_type_ensure (GS_TYPE_TABLE_VIEW);
  gtk_widget_class_set_template_from_resource (widget_class, GS_PAGES_RESOURCE ("plan-page.ui"));
  gtk_widget_class_bind_template_child (widget_class, GsPlanPage, problems);
  gtk_widget_class_bind_template_child (widget_class, GsPlanPage, waiting);
  gtk_widget_class_bind_template_child (widget_class, GsPlanPage, results);
  gtk_widget_class_bind_template_child (widget_class, GsPlanPage, no_plan);
  gtk_widget_class_bind_template_child (widget_class, GsPlanPage, no_plan_cause);
  gtk_widget_class_bind_template_child (widget_class, GsPlanPage, seeking_remedies);
  gtk_widget_class_bind_template_child (widget_class, GsPlanPage, remedies);
  gtk_widget_class_bind_template_child (widget_class, GsPlanPage, diagram_title);
  gtk_widget_class_bind_template_child (widget_class, GsPlanPage, warnings_button);
  gtk_widget_class_bind_template_child (widget_class, GsPlanPage, warnings_count);
  gtk_widget_class_bind_template_child (widget_class, GsPlanPage, diagram);
  gtk_widget_class_bind_template_child (widget_class, GsPlanPage, capacity);
  gtk_widget_class_bind_template_child (widget_class, GsPlanPage, all_figures);
  gtk_widget_class_bind_template_child (widget_class, GsPlanPage, key_figures);
  gtk_widget_class_bind_template_child (widget_class, GsPlanPage, warnings);
  gtk_widget_class_bind_template_child (widget_class, GsPlanPage, reasons);
  gtk_widget_class_bind_template_child (widget_class, GsPlanPage, approaches);
  gtk_widget_class_bind_template_child (widget_class, GsPlanPage, timing);
  gtk_widget_class_bind_template_child (widget_class, GsPlanPage, import_notes);
  gtk_widget_class_bind_template_callback (widget_class, on_remedy_activated);
  gtk_widget_class_bind_template_callback (widget_class, on_warnings_clicked);
  gtk_widget_class_bind_template_callback (widget_class, show_capacity);
}

static void
gs_plan_page_init (GsPlanPage *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}

static GtkWidget *
build (GsDocument *document)
{
  GsPlanPage *self = g_object_new (GS_TYPE_PLAN_PAGE, NULL);

  self->document = document;
  return GTK_WIDGET (self);
}

GtkWidget *
gs_plan_page_new (GsDocument *document)
{
  static const GsPageKind kind = { build, refresh };

  return gs_page_new (document, &kind);
}

/* The best plan for each combination of left-turn treatments, ranked, to adopt with one click. */
#include "app/pages/explore-page.h"
#include "app/pages/job.h"
#include "app/pages/note-list.h"
#include "app/pages/page.h"
#include "app/pages/table-view.h"
#include "app/pages/widgets.h"
#include "draw/table/rating-cells.h"

#include <adwaita.h>
#include <glib/gi18n.h>

/* Four left turns make up to a hundred combinations, and most have no plan or a poor one. */
#define N_BEST 16

#define GS_TYPE_ALTERNATIVES_PAGE (gs_alternatives_page_get_type ())
G_DECLARE_FINAL_TYPE (GsAlternativesPage, gs_alternatives_page, GS, ALTERNATIVES_PAGE, AdwBin)

struct _GsAlternativesPage
{
  AdwBin parent_instance;

  GsDocument *document;
  GsJob job;
  GPtrArray *alternatives;
  GsObjective objective; /* by which they are ranked */

  GsNoteList *problems;
  GtkWidget *fixed;
  GtkWidget *waiting;
  GtkWidget *no_choice;
  GsTableView *table;
  GtkToggleButton *show_all;
};

G_DEFINE_FINAL_TYPE (GsAlternativesPage, gs_alternatives_page, ADW_TYPE_BIN)

static void
add_alternative (GsTable *table, const GsAlternative *alternative, guint rank, guint lefts)
{
  gs_table_add_row (table, 0)->marks = alternative->is_current ? GS_MARK_TOTAL : GS_MARK_NONE;
  gs_table_add_number (table, alternative->has_plan ? rank : GS_UNSET, 0);
  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    if (lefts & GS_BIT (d))
      gs_table_add_text (table, gs_treatment_abbreviation (alternative->left_turns[d]));
  gs_table_add_text (table,
                     alternative->has_plan ? gs_figure_time (alternative->cycle_s).text : GS_NO_FIGURE);
  gs_table_add_number (table, alternative->has_plan ? alternative->phase_count : GS_UNSET, 0);
  gs_table_add_number (table, alternative->delay_s, 1);
  gs_table_add_number (table, alternative->reserve_percent, 1);
  if (!alternative->has_plan)
    gs_table_add_text (table, _ ("No plan"));
  else if (alternative->is_current)
    gs_table_add_text (table, _ ("Current"));
  else
    gs_table_add_text (table, _ ("Adopt"))->value = rank;
}

/* GS_BIT (direction) for each approach that turns left. */
static guint
find_lefts (const GPtrArray *alternatives)
{
  guint lefts = 0;

  for (guint i = 0; i < alternatives->len; i++)
    for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
      if (((const GsAlternative *) alternatives->pdata[i])->left_turns[d] != GS_TREATMENT_AUTO)
        lefts |= GS_BIT (d);
  return lefts;
}

static GsTable *
make_table (const GPtrArray *alternatives, GsObjective objective, gboolean shows_all)
{
  static const char *const orders[] = {
    [GS_OBJECTIVE_SHORTEST_CYCLE] =
        N_ ("Each row is the best plan for its treatments, with the shortest cycle first."),
    [GS_OBJECTIVE_LEAST_DELAY] =
        N_ ("Each row is the best plan for its treatments, with the least delay first."),
    [GS_OBJECTIVE_MOST_RESERVE] =
        N_ ("Each row is the best plan for its treatments, with the most reserve first."),
  };
  GsTable *table = gs_table_new ();
  guint lefts = find_lefts (alternatives);
  guint n_with_plan = 0;

  gs_table_add_column (table, "rank", _ ("Rank"), "", GS_ALIGN_START);
  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    if (lefts & GS_BIT (d))
      gs_table_add_column (table, "left", gs_movement_code (gs_movement (d, GS_LEFT)), "", GS_ALIGN_START);
  gs_table_add_column (table, "cycle", _ ("Cycle"), _ ("s"), GS_ALIGN_END);
  gs_table_add_column (table, "phases", _ ("Phases"), "", GS_ALIGN_END);
  gs_table_add_column (table, "delay", _ ("Delay"), _ ("s/veh"), GS_ALIGN_END);
  gs_table_add_column (table, "reserve", _ ("Reserve"), _ ("%"), GS_ALIGN_END);
  gs_table_add_column (table, "action", "", "", GS_ALIGN_CENTER);
  for (guint i = 0; i < alternatives->len; i++)
    {
      const GsAlternative *alternative = alternatives->pdata[i];

      n_with_plan += alternative->has_plan ? 1 : 0;
      if (shows_all || alternative->is_current || (alternative->has_plan && i < N_BEST))
        add_alternative (table, alternative, i + 1, lefts);
    }
  gs_table_add_note (table,
                     ngettext ("%u of %u combinations has a plan that meets the limits.",
                               "%u of %u combinations have a plan that meets the limits.", n_with_plan),
                     n_with_plan, alternatives->len);
  gs_table_add_note (table, "%s", _ (orders[objective]));
  gs_table_add_note (table, "%s", _ ("Perm is permitted, Prot is protected only."));
  return table;
}

static void
show_state (GsAlternativesPage *self)
{
  const GsProject *project = gs_document_get_project (self->document);
  gboolean can_solve = !gs_note_list_show_problems (self->problems, self->document);
  gboolean is_fresh = gs_job_is_current (&self->job) && !gs_job_is_running (&self->job);
  gboolean has_choice = self->alternatives != NULL && find_lefts (self->alternatives) != 0;
  gboolean is_fixed = FALSE;

  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    is_fixed |= project->intersection.approaches[d].left_turn != GS_TREATMENT_AUTO;
  gtk_widget_set_visible (self->fixed, is_fixed);
  gtk_widget_set_visible (self->waiting, can_solve && !is_fresh && !has_choice);
  gtk_widget_set_visible (self->no_choice, can_solve && is_fresh && !has_choice);
  gtk_widget_set_visible (GTK_WIDGET (self->table), can_solve && has_choice);
  gs_widget_set_stale (GTK_WIDGET (self->table), !is_fresh);
}

static void
show_table (GsAlternativesPage *self)
{
  if (self->alternatives != NULL)
    gs_table_view_show (
        self->table, self->document,
        make_table (self->alternatives, self->objective, gtk_toggle_button_get_active (self->show_all)),
        NULL);
}

static GPtrArray *
find (const GsJobInput *input, GError **error)
{
  return gs_find_alternatives (input->project, input->scenario, input->result, input->cancellable);
}

static void
on_found (gpointer page, GPtrArray *alternatives, const GError *error)
{
  GsAlternativesPage *self = page;

  g_clear_pointer (&self->alternatives, g_ptr_array_unref);
  self->alternatives = alternatives;
  self->objective = gs_document_get_project (self->document)->design.objective;
  show_table (self);
  show_state (self);
}

static void
refresh (GtkWidget *content)
{
  GsAlternativesPage *self = GS_ALTERNATIVES_PAGE (content);

  if (!gs_job_is_current (&self->job))
    {
      gs_job_drop (&self->job);
      if (gs_document_get_result (self->document) != NULL)
        gs_job_start (&self->job, self->document, find, NULL, on_found, self);
    }
  show_state (self);
}

static void
on_adopt (GsAlternativesPage *self, guint row)
{
  /* Treatments mean the same under other flows, so a row that is being ranked again can still be adopted. */
  GsProject *edited = gs_project_copy (gs_document_get_project (self->document));
  guint rank = (guint) gs_table_cell (gs_table_view_get_table (self->table), row, 0)->value;

  gs_alternative_apply (self->alternatives->pdata[rank - 1], edited);
  gs_document_commit (self->document, edited, NULL);
}

static void
on_back_to_automatic (GsAlternativesPage *self)
{
  GsProject *edited = gs_project_copy (gs_document_get_project (self->document));

  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    edited->intersection.approaches[d].left_turn = GS_TREATMENT_AUTO;
  gs_document_commit (self->document, edited, NULL);
}

static void
on_unmap (GsAlternativesPage *self)
{
  if (gs_job_is_running (&self->job))
    gs_job_drop (&self->job);
}

static void
gs_alternatives_page_finalize (GObject *object)
{
  gs_job_drop (&GS_ALTERNATIVES_PAGE (object)->job);
  g_clear_pointer (&GS_ALTERNATIVES_PAGE (object)->alternatives, g_ptr_array_unref);
  G_OBJECT_CLASS (gs_alternatives_page_parent_class)->finalize (object);
}

static void
gs_alternatives_page_class_init (GsAlternativesPageClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = gs_alternatives_page_finalize;
  g_type_ensure (GS_TYPE_NOTE_LIST);
  g_type_ensure (GS_TYPE_TABLE_VIEW);
  gtk_widget_class_set_template_from_resource (widget_class, GS_PAGES_RESOURCE ("alternatives-page.ui"));
  gtk_widget_class_bind_template_child (widget_class, GsAlternativesPage, problems);
  gtk_widget_class_bind_template_child (widget_class, GsAlternativesPage, fixed);
  gtk_widget_class_bind_template_child (widget_class, GsAlternativesPage, waiting);
  gtk_widget_class_bind_template_child (widget_class, GsAlternativesPage, no_choice);
  gtk_widget_class_bind_template_child (widget_class, GsAlternativesPage, table);
  gtk_widget_class_bind_template_child (widget_class, GsAlternativesPage, show_all);
  gtk_widget_class_bind_template_callback (widget_class, show_table);
  gtk_widget_class_bind_template_callback (widget_class, on_adopt);
  gtk_widget_class_bind_template_callback (widget_class, on_back_to_automatic);
  gtk_widget_class_bind_template_callback (widget_class, on_unmap);
}

static void
gs_alternatives_page_init (GsAlternativesPage *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}

static GtkWidget *
build (GsDocument *document)
{
  GsAlternativesPage *self = g_object_new (GS_TYPE_ALTERNATIVES_PAGE, NULL);

  self->document = document;
  return GTK_WIDGET (self);
}

GtkWidget *
gs_alternatives_page_new (GsDocument *document)
{
  static const GsPageKind kind = { build, refresh };

  return gs_page_new (document, &kind);
}

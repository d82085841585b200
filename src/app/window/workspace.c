/* An open project on screen. */
#include "app/window/workspace.h"

#include "app/editor/intersection-editor.h"
#include "app/number-field.h"
#include "app/pages/pages.h"
#include "app/window/outcome.h"
#include "app/window/scenario-bar.h"

#include <glib/gi18n.h>

struct _GsWorkspace
{
  GtkBox parent_instance;

  GtkBox *top_bar;
  GtkPaned *paned;
  GtkStack *pages;
  GtkWidget *editor;
};

G_DEFINE_FINAL_TYPE (GsWorkspace, gs_workspace, GTK_TYPE_BOX)

static const struct
{
  const char *name;
  const char *title;
  GtkWidget *(*create) (GsDocument *document);
} pages[] = {
  { "plan", N_ ("Plan"), gs_plan_page_new },          { "volumes", N_ ("Volumes"), gs_volumes_page_new },
  { "limits", N_ ("Limits"), gs_limits_page_new },    { "compare", N_ ("Compare"), gs_compare_page_new },
  { "explore", N_ ("Explore"), gs_explore_page_new },
};

/* Splits the first width it gets in half. From then on the paned keeps the proportion. */
static void
on_paned_sized (GtkPaned *paned)
{
  int width = gtk_widget_get_allocated_width (GTK_WIDGET (paned));

  if (width <= 0)
    return;
  g_signal_handlers_disconnect_by_func (paned, on_paned_sized, NULL);
  gtk_paned_set_position (paned, width / 2);
}

static void
gs_workspace_class_init (GsWorkspaceClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/greensplit/Greensplit/window/workspace.ui");
  gtk_widget_class_bind_template_child (widget_class, GsWorkspace, top_bar);
  gtk_widget_class_bind_template_child (widget_class, GsWorkspace, paned);
  gtk_widget_class_bind_template_child (widget_class, GsWorkspace, pages);
}

static void
gs_workspace_init (GsWorkspace *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  g_signal_connect (self->paned, "notify::max-position", G_CALLBACK (on_paned_sized), NULL);
}

GsWorkspace *
gs_workspace_new (GsDocument *document)
{
  GsWorkspace *self = g_object_new (GS_TYPE_WORKSPACE, NULL);

  gtk_box_append (self->top_bar, gs_scenario_bar_new (document));
  gtk_box_append (self->top_bar, gs_outcome_new (document));
  self->editor = gs_intersection_editor_new (document);
  gtk_paned_set_start_child (self->paned, self->editor);
  for (gsize i = 0; i < G_N_ELEMENTS (pages); i++)
    gtk_stack_add_titled (self->pages, pages[i].create (document), pages[i].name, _ (pages[i].title));
  return self;
}

void
gs_workspace_show_page (GsWorkspace *self, const char *name)
{
  GtkWidget *page = gtk_stack_get_child_by_name (self->pages, name);

  if (page == NULL)
    return;
  gs_workspace_finish_editing (self);
  gtk_stack_set_visible_child (self->pages, page);
  if (gtk_widget_get_focus_child (page) == NULL)
    gtk_widget_child_focus (page, GTK_DIR_TAB_FORWARD);
}

void
gs_workspace_focus_drawing (GsWorkspace *self)
{
  gtk_widget_grab_focus (self->editor);
}

void
gs_workspace_finish_editing (GsWorkspace *self)
{
  GtkRoot *root = gtk_widget_get_root (GTK_WIDGET (self));

  gs_intersection_editor_finish (GS_INTERSECTION_EDITOR (self->editor));
  if (!GTK_IS_TEXT (gtk_root_get_focus (root)))
    return;

  /* Every field commits when the focus leaves it. The commit may remove the field. */
  g_autoptr (GtkWidget) text = g_object_ref (gtk_root_get_focus (root));

  gtk_root_set_focus (root, NULL);
  if (gtk_widget_get_mapped (text))
    gtk_widget_grab_focus (text);
}

gboolean
gs_workspace_focus_refused_text (GsWorkspace *self)
{
  g_autoptr (GPtrArray) shown = g_ptr_array_new ();

  g_ptr_array_add (shown, self);
  for (guint i = 0; i < shown->len; i++)
    {
      GtkWidget *widget = shown->pdata[i];

      if (gtk_widget_has_css_class (widget, GS_REFUSED_TEXT_CLASS))
        {
          gtk_widget_grab_focus (widget);
          return TRUE;
        }
      for (GtkWidget *child = gtk_widget_get_first_child (widget); child != NULL;
           child = gtk_widget_get_next_sibling (child))
        if (gtk_widget_get_mapped (child))
          g_ptr_array_add (shown, child);
    }
  return FALSE;
}

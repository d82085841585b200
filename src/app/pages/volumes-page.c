/* The Volumes page: moving about the grid, typing into it, copying and pasting. */
#include "app/number-field.h"
#include "app/number-text.h"
#include "app/pages/page.h"
#include "app/pages/pages.h"
#include "app/pages/volume-clipboard.h"
#include "app/pages/volume-grid.h"
#include "app/pages/widgets.h"

#include <adwaita.h>
#include <glib/gi18n.h>

#define PAGE_STEP_ROWS GS_N_MOVEMENTS

#define GS_TYPE_VOLUMES_PAGE (gs_volumes_page_get_type ())
G_DECLARE_FINAL_TYPE (GsVolumesPage, gs_volumes_page, GS, VOLUMES_PAGE, AdwBin)

struct _GsVolumesPage
{
  AdwBin parent_instance;

  GsDocument *document;
  GPtrArray *problems;     /* of all scenarios */
  GsVolumeCell cursor;     /* in the selected scenario */
  GsVolumeCell far_corner; /* of the selection */
  char *shown_text;        /* what the entry holds until the user types */
  gboolean is_editing;     /* keys and pointer then act on the text, not on the cells */
  char *complaint;         /* about what was typed or pasted */

  GsVolumeGrid *grid;
  GtkEntry *entry;
  GtkLabel *status;
};

G_DEFINE_FINAL_TYPE (GsVolumesPage, gs_volumes_page, ADW_TYPE_BIN)

static const GsProject *
project_of (GsVolumesPage *self)
{
  return gs_document_get_project (self->document);
}

static void
show_status (GsVolumesPage *self)
{
  const char *fault = self->complaint;
  g_autofree char *elsewhere = NULL;

  if (fault == NULL)
    fault = gs_volume_problem_at (project_of (self), self->problems, self->cursor);
  gs_widget_set_class (GTK_WIDGET (self->entry), "error", fault != NULL);
  for (guint i = 0; fault == NULL && elsewhere == NULL && i < self->problems->len; i++)
    {
      const GsProblem *problem = self->problems->pdata[i];

      if (problem->place == GS_PLACE_FLOW)
        /* Translators: the name of a scenario, and sentences on what is wrong with it. */
        elsewhere = g_strdup_printf (_ ("In “%s”: %s"),
                                     gs_project_scenario (project_of (self), problem->scenario)->name,
                                     problem->message);
    }
  if (elsewhere != NULL)
    fault = elsewhere;

  g_autofree char *range =
      gs_quantity_describe_range (gs_volume_row (self->cursor.row).quantity, project_of (self)->units);
  g_autofree char *hint =
      g_strdup_printf (_ ("Type a value from %s, or paste cells from a spreadsheet."), range);

  gtk_label_set_text (self->status, fault != NULL ? fault : hint);
  gs_widget_set_class (GTK_WIDGET (self->status), "error", fault != NULL);
  gs_widget_set_class (GTK_WIDGET (self->status), "dim-label", fault == NULL);
  gtk_accessible_update_property (GTK_ACCESSIBLE (self->entry), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                  gtk_label_get_text (self->status), -1);
}

/* Takes the text, which may be NULL. */
static void
complain (GsVolumesPage *self, char *complaint)
{
  g_free (self->complaint);
  self->complaint = complaint;
  show_status (self);
}

static void
set_editing (GsVolumesPage *self, gboolean is_editing)
{
  self->is_editing = is_editing;
  gtk_widget_remove_css_class (GTK_WIDGET (self->entry), GS_REFUSED_TEXT_CLASS);
  gtk_widget_set_can_target (GTK_WIDGET (self->entry), is_editing);
}

/* Drops whatever was typed. */
static void
show_cursor (GsVolumesPage *self)
{
  const GsProject *project = project_of (self);
  GsQuantity quantity = gs_volume_row (self->cursor.row).quantity;
  g_autofree char *name = gs_volume_cell_name (project, self->cursor);
  g_autofree char *in_force =
      gs_number_text_format (gs_volume_cell_in_force (project, self->cursor), quantity, project->units);

  g_free (self->shown_text);
  self->shown_text =
      gs_number_text_format (gs_volume_cell_get (project, self->cursor), quantity, project->units);
  gtk_editable_set_text (GTK_EDITABLE (self->entry), self->shown_text);
  gtk_editable_select_region (GTK_EDITABLE (self->entry), 0, -1);
  gtk_entry_set_placeholder_text (self->entry, *self->shown_text == '\0' ? in_force : NULL);
  gs_widget_set_accessible_name (GTK_WIDGET (self->entry), name);
  set_editing (self, FALSE);
}

static void
refresh (GtkWidget *content)
{
  GsVolumesPage *self = GS_VOLUMES_PAGE (content);
  guint scenario = gs_document_get_scenario (self->document);

  if (scenario != self->cursor.scenario || self->far_corner.scenario >= project_of (self)->scenarios->len)
    {
      self->cursor.scenario = scenario;
      self->far_corner = self->cursor;
      self->is_editing = FALSE;
      g_clear_pointer (&self->complaint, g_free);
      gs_volume_grid_reveal (self->grid, self->cursor);
    }
  g_clear_pointer (&self->problems, g_ptr_array_unref);
  self->problems = gs_validate_project (project_of (self));
  if (!self->is_editing)
    show_cursor (self);
  gs_volume_grid_show (self->grid, self->document, self->cursor, self->far_corner, self->problems);
  show_status (self);
}

/* FALSE if what is typed is bad; it then stays, marked. */
static gboolean
accept (GsVolumesPage *self)
{
  g_autofree char *text = g_strstrip (g_strdup (gtk_editable_get_text (GTK_EDITABLE (self->entry))));
  g_autoptr (GError) error = NULL;
  double value = GS_UNSET;

  if (!self->is_editing || self->cursor.scenario != gs_document_get_scenario (self->document))
    return TRUE;
  if (*text != '\0'
      && !gs_number_text_parse (text, gs_volume_row (self->cursor.row).quantity, project_of (self)->units,
                                gs_locale_decimal_mark (), &value, &error))
    {
      g_autofree char *name = gs_volume_cell_name (project_of (self), self->cursor);

      complain (self, g_strdup_printf (_ ("%s: %s"), name, error->message));
      gtk_widget_add_css_class (GTK_WIDGET (self->entry), GS_REFUSED_TEXT_CLASS);
      return FALSE;
    }
  if (!g_str_equal (text, self->shown_text))
    {
      GsProject *edited = gs_project_copy (project_of (self));

      gs_volume_cell_set (edited, self->cursor, value);
      gs_document_commit (self->document, edited, NULL);
    }
  show_cursor (self);
  complain (self, NULL);
  return TRUE;
}

static void
highlight_row (GsVolumesPage *self, guint row)
{
  gs_document_set_highlight (self->document, (GsHighlight){ .movements = gs_volume_row (row).movements });
}

static gboolean
go_to (GsVolumesPage *self, GsVolumeCell cell, gboolean extends)
{
  if (!accept (self))
    return FALSE;
  g_clear_pointer (&self->complaint, g_free);
  self->far_corner = cell;
  if (!extends)
    {
      self->cursor = cell;
      gs_document_select_scenario (self->document, cell.scenario);
      highlight_row (self, cell.row);
    }
  refresh (GTK_WIDGET (self));
  gs_volume_grid_reveal (self->grid, cell);
  return TRUE;
}

static gboolean
step (GsVolumesPage *self, int rows, int columns, gboolean extends)
{
  GsVolumeCell from = extends ? self->far_corner : self->cursor;
  GsVolumeCell to = { (guint) CLAMP ((int) from.row + rows, 0, GS_N_VOLUME_ROWS - 1),
                      (guint) CLAMP ((int) from.scenario + columns, 0,
                                     (int) project_of (self)->scenarios->len - 1) };

  go_to (self, to, extends);
  return TRUE;
}

static void
clear_selection (GsVolumesPage *self)
{
  GsVolumeRange range = gs_volume_range_between (self->cursor, self->far_corner);
  GsProject *edited = gs_project_copy (project_of (self));

  for (guint row = range.first.row; row <= range.last.row; row++)
    for (guint scenario = range.first.scenario; scenario <= range.last.scenario; scenario++)
      gs_volume_cell_set (edited, (GsVolumeCell){ row, scenario }, GS_UNSET);
  gs_document_commit (self->document, edited, NULL);
}

static void
copy_selection (GsVolumesPage *self)
{
  g_autofree char *text =
      gs_volumes_copy_range (project_of (self), gs_volume_range_between (self->cursor, self->far_corner));

  gdk_clipboard_set_text (gtk_widget_get_clipboard (GTK_WIDGET (self)), text);
}

static void
copy_table (GsVolumesPage *self)
{
  g_autofree char *text = gs_volumes_copy_table (project_of (self));

  gs_widget_copy_table (GTK_WIDGET (self), text);
}

static void
on_clipboard_read (GObject *clipboard, GAsyncResult *task, gpointer data)
{
  g_autoptr (GsVolumesPage) self = data;
  g_autofree char *text = gdk_clipboard_read_text_finish (GDK_CLIPBOARD (clipboard), task, NULL);
  g_autoptr (GError) error = NULL;

  if (!gtk_widget_get_mapped (GTK_WIDGET (self)))
    return;
  self->is_editing = FALSE;
  refresh (GTK_WIDGET (self));

  g_autoptr (GsProject) edited = gs_project_copy (project_of (self));
  g_autofree char *done = gs_volumes_paste (edited, self->cursor, text != NULL ? text : "", &error);

  /* Translators: %s is a sentence that says why. */
  complain (self, done == NULL ? g_strdup_printf (_ ("Nothing was pasted. %s"), error->message) : NULL);
  if (done == NULL)
    return;
  gs_document_commit (self->document, g_steal_pointer (&edited), NULL);
  gs_widget_toast (GTK_WIDGET (self), done, TRUE);
}

static void
paste (GsVolumesPage *self)
{
  gdk_clipboard_read_text_async (gtk_widget_get_clipboard (GTK_WIDGET (self)), NULL, on_clipboard_read,
                                 g_object_ref (self));
}

/* The keys that an entry would take for its text, while the user is not typing. */
static gboolean
handle_cell_key (GsVolumesPage *self, guint keyval, gboolean shift, gboolean control)
{
  switch (gdk_keyval_to_lower (keyval))
    {
    case GDK_KEY_Left:
    case GDK_KEY_Right:
      return step (self, 0, keyval == GDK_KEY_Left ? -1 : 1, shift);
    case GDK_KEY_Home:
    case GDK_KEY_End:
      return step (self, control ? (keyval == GDK_KEY_Home ? -1 : 1) * GS_N_VOLUME_ROWS : 0,
                   (keyval == GDK_KEY_Home ? -1 : 1) * GS_MAX_SCENARIOS, shift);
    case GDK_KEY_Delete:
      clear_selection (self);
      return TRUE;
    case GDK_KEY_c:
    case GDK_KEY_x:
      if (control)
        copy_selection (self);
      if (control && gdk_keyval_to_lower (keyval) == GDK_KEY_x)
        clear_selection (self);
      return control;
    case GDK_KEY_a:
      return control && go_to (self, (GsVolumeCell){ 0, 0 }, FALSE)
             && step (self, GS_N_VOLUME_ROWS, GS_MAX_SCENARIOS, TRUE);
    default:
      /* X11 can take the selection away after the fact, and a digit must replace the value, never join it. */
      gtk_editable_select_region (GTK_EDITABLE (self->entry), 0, -1);
      return FALSE;
    }
}

static gboolean
on_key_pressed (GsVolumesPage *self, guint keyval, guint keycode, GdkModifierType state)
{
  gboolean shift = (state & GDK_SHIFT_MASK) != 0;
  gboolean control = (state & GDK_CONTROL_MASK) != 0;

  switch (keyval)
    {
    case GDK_KEY_Up:
    case GDK_KEY_Down:
      return step (self, keyval == GDK_KEY_Up ? -1 : 1, 0, shift);
    case GDK_KEY_Page_Up:
    case GDK_KEY_Page_Down:
      return !control && step (self, keyval == GDK_KEY_Page_Up ? -PAGE_STEP_ROWS : PAGE_STEP_ROWS, 0, shift);
    case GDK_KEY_Tab:
    case GDK_KEY_ISO_Left_Tab:
      /* Down the scenario, and out of the grid at either end or with Ctrl. */
      return !control && self->cursor.row != (shift ? 0 : GS_N_VOLUME_ROWS - 1)
             && step (self, shift ? -1 : 1, 0, FALSE);
    case GDK_KEY_Escape:
      show_cursor (self);
      return step (self, 0, 0, FALSE);
    default:
      return !self->is_editing && handle_cell_key (self, keyval, shift, control);
    }
}

static void
on_pressed (GsVolumesPage *self, int n_presses, double x, double y, GtkEventController *gesture)
{
  gboolean shift = (gtk_event_controller_get_current_event_state (gesture) & GDK_SHIFT_MASK) != 0;
  GsVolumeCell cell = gs_volume_grid_cell_at (self->grid, x, y);

  if (self->is_editing && cell.row == self->cursor.row && cell.scenario == self->cursor.scenario)
    return;
  if (go_to (self, cell, shift))
    gtk_widget_grab_focus (GTK_WIDGET (self->entry));
  if (n_presses == 2)
    {
      set_editing (self, TRUE);
      gtk_editable_set_position (GTK_EDITABLE (self->entry), -1);
    }
}

static void
on_dragged (GsVolumesPage *self, double dx, double dy, GtkGestureDrag *gesture)
{
  double x = 0;
  double y = 0;

  if (!self->is_editing && gtk_gesture_drag_get_start_point (gesture, &x, &y))
    go_to (self, gs_volume_grid_cell_at (self->grid, x + dx, y + dy), TRUE);
}

static void
on_motion (GsVolumesPage *self, double x, double y)
{
  highlight_row (self, gs_volume_grid_cell_at (self->grid, x, y).row);
}

static void
on_leave (GsVolumesPage *self)
{
  gs_document_set_highlight (self->document, (GsHighlight){ 0 });
}

static void
on_focus_left (GsVolumesPage *self)
{
  if (gtk_widget_get_mapped (GTK_WIDGET (self)))
    accept (self);
  on_leave (self);
}

static void
on_text_changed (GsVolumesPage *self)
{
  set_editing (self, TRUE);
}

static void
on_activate (GsVolumesPage *self)
{
  step (self, 1, 0, FALSE);
}

/* Pasted text is cells, however the paste was asked for. */
static void
on_paste_clipboard (GsVolumesPage *self, GtkText *text)
{
  g_signal_stop_emission_by_name (text, "paste-clipboard");
  paste (self);
}

static void
gs_volumes_page_finalize (GObject *object)
{
  GsVolumesPage *self = GS_VOLUMES_PAGE (object);

  g_clear_pointer (&self->problems, g_ptr_array_unref);
  g_free (self->shown_text);
  g_free (self->complaint);
  G_OBJECT_CLASS (gs_volumes_page_parent_class)->finalize (object);
}

static void
gs_volumes_page_class_init (GsVolumesPageClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = gs_volumes_page_finalize;
  g_type_ensure (GS_TYPE_VOLUME_GRID);
  gtk_widget_class_set_template_from_resource (widget_class, GS_PAGES_RESOURCE ("volumes-page.ui"));
  gtk_widget_class_bind_template_child (widget_class, GsVolumesPage, grid);
  gtk_widget_class_bind_template_child (widget_class, GsVolumesPage, status);
  gtk_widget_class_bind_template_callback (widget_class, copy_table);
  gtk_widget_class_bind_template_callback (widget_class, paste);
  gtk_widget_class_bind_template_callback (widget_class, on_key_pressed);
  gtk_widget_class_bind_template_callback (widget_class, on_pressed);
  gtk_widget_class_bind_template_callback (widget_class, on_dragged);
  gtk_widget_class_bind_template_callback (widget_class, on_motion);
  gtk_widget_class_bind_template_callback (widget_class, on_leave);
  gtk_widget_class_bind_template_callback (widget_class, on_focus_left);
}

static void
gs_volumes_page_init (GsVolumesPage *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  self->entry = gs_volume_grid_get_entry (self->grid);
  g_signal_connect_swapped (self->entry, "changed", G_CALLBACK (on_text_changed), self);
  g_signal_connect_swapped (self->entry, "activate", G_CALLBACK (on_activate), self);
  g_signal_connect_swapped (gtk_editable_get_delegate (GTK_EDITABLE (self->entry)), "paste-clipboard",
                            G_CALLBACK (on_paste_clipboard), self);
}

static GtkWidget *
build (GsDocument *document)
{
  GsVolumesPage *self = g_object_new (GS_TYPE_VOLUMES_PAGE, NULL);

  self->document = document;
  return GTK_WIDGET (self);
}

GtkWidget *
gs_volumes_page_new (GsDocument *document)
{
  static const GsPageKind kind = { build, refresh };

  return gs_page_new (document, &kind);
}

/* Sentences under a title. */
#include "app/pages/note-list.h"

#include "app/pages/page.h"
#include "app/pages/pointing.h"
#include "app/pages/widgets.h"
#include "draw/pen.h"
#include "draw/phasing.h"

struct _GsNoteList
{
  GtkBox parent_instance;

  GtkLabel *title;
  GtkListBox *list;
  int n_added;
};

G_DEFINE_FINAL_TYPE (GsNoteList, gs_note_list, GTK_TYPE_BOX)

static void
on_button_clicked (GtkWidget *button, GsNoteList *self)
{
  GtkWidget *row = gtk_widget_get_ancestor (button, GTK_TYPE_LIST_BOX_ROW);

  g_signal_emit_by_name (self, "activated", (guint) gtk_list_box_row_get_index (GTK_LIST_BOX_ROW (row)));
}

/* An icon, the text and a button. */
static GtkListBoxRow *
append_row (GsNoteList *self)
{
  GtkBox *box = GTK_BOX (gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 12));
  GtkWidget *button = g_object_new (GTK_TYPE_BUTTON, "valign", GTK_ALIGN_CENTER, NULL);
  GtkListBoxRow *row = g_object_new (GTK_TYPE_LIST_BOX_ROW, "activatable", FALSE, "child", box, NULL);

  gtk_box_append (box,
                  g_object_new (GTK_TYPE_IMAGE, "accessible-role", GTK_ACCESSIBLE_ROLE_PRESENTATION, NULL));
  gtk_box_append (box, g_object_new (GTK_TYPE_LABEL, "wrap", TRUE, "wrap-mode", PANGO_WRAP_WORD_CHAR,
                                     "xalign", 0.0, "hexpand", TRUE, NULL));
  gtk_box_append (box, button);
  g_signal_connect (button, "clicked", G_CALLBACK (on_button_clicked), self);
  gtk_list_box_append (self->list, GTK_WIDGET (row));
  return row;
}

void
gs_note_list_begin (GsNoteList *self)
{
  self->n_added = 0;
}

void
gs_note_list_add (GsNoteList *self, GsDocument *document, GsNote note)
{
  GtkListBoxRow *row = gtk_list_box_get_row_at_index (self->list, self->n_added++);

  if (row == NULL)
    row = append_row (self);

  GtkWidget *icon = gtk_widget_get_first_child (gtk_list_box_row_get_child (row));
  GtkWidget *label = gtk_widget_get_next_sibling (icon);
  GtkWidget *button = gtk_widget_get_next_sibling (label);
  g_autoptr (PangoAttrList) attributes = gs_keep_units_whole (note.text);

  gtk_widget_set_visible (icon, note.kind != GS_NOTE_PLAIN);
  if (note.kind != GS_NOTE_PLAIN)
    gtk_image_set_from_icon_name (GTK_IMAGE (icon), note.kind == GS_NOTE_ERROR ? "dialog-error-symbolic"
                                                                               : "dialog-warning-symbolic");
  gs_widget_set_class (icon, "error", note.kind == GS_NOTE_ERROR);
  gs_widget_set_class (icon, "warning", note.kind == GS_NOTE_WARNING);
  gtk_label_set_text (GTK_LABEL (label), note.text);
  gtk_label_set_attributes (GTK_LABEL (label), attributes);
  gs_widget_set_accessible_name (GTK_WIDGET (row), note.text);
  gtk_widget_set_focusable (GTK_WIDGET (row), note.button == NULL);
  gtk_widget_set_visible (button, note.button != NULL);
  if (note.button != NULL)
    {
      gtk_button_set_label (GTK_BUTTON (button), note.button);
      gtk_accessible_update_property (GTK_ACCESSIBLE (button), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION, note.text,
                                      -1);
    }
  gs_pointing_set (GTK_WIDGET (row), document, (GsHighlight){ .movements = note.movements });
}

void
gs_note_list_end (GsNoteList *self)
{
  for (GtkListBoxRow *row; (row = gtk_list_box_get_row_at_index (self->list, self->n_added)) != NULL;)
    gtk_list_box_remove (self->list, GTK_WIDGET (row));
  gtk_widget_set_visible (GTK_WIDGET (self), self->n_added > 0);
}

void
gs_note_list_add_warnings (GsNoteList *self, GsDocument *document, const GPtrArray *warnings)
{
  for (guint i = 0; i < warnings->len; i++)
    {
      const GsWarning *warning = warnings->pdata[i];
      GsNoteKind kind = warning->severity == GS_SEVERITY_ADVICE ? GS_NOTE_WARNING : GS_NOTE_ERROR;

      gs_note_list_add (self, document, (GsNote){ kind, warning->text, warning->movements, NULL });
    }
}

static GsMovementSet
movements_at (const GsProblem *problem)
{
  if (problem->place == GS_PLACE_FLOW)
    return GS_BIT (problem->movement);
  if (problem->place == GS_PLACE_APPROACH || problem->place == GS_PLACE_LANE
      || problem->place == GS_PLACE_LOCK)
    return gs_movements_from (problem->direction);
  return 0;
}

gboolean
gs_note_list_show_problems (GsNoteList *self, GsDocument *document)
{
  const GPtrArray *problems = gs_document_get_problems (document);
  const GError *failure = gs_document_get_failure (document);

  gs_note_list_begin (self);
  for (guint i = 0; i < problems->len; i++)
    {
      const GsProblem *problem = problems->pdata[i];

      gs_note_list_add (self, document,
                        (GsNote){ GS_NOTE_ERROR, problem->message, movements_at (problem), NULL });
    }
  if (failure != NULL)
    gs_note_list_add (self, document, (GsNote){ .kind = GS_NOTE_ERROR, .text = failure->message });
  gs_note_list_end (self);
  return self->n_added > 0;
}

static void
gs_note_list_set_property (GObject *object, guint id, const GValue *value, GParamSpec *spec)
{
  GsNoteList *self = GS_NOTE_LIST (object);

  gtk_label_set_text (self->title, g_value_get_string (value));
  gtk_widget_show (GTK_WIDGET (self->title));
  gs_widget_set_accessible_name (GTK_WIDGET (self->list), g_value_get_string (value));
}

static void
gs_note_list_class_init (GsNoteListClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->set_property = gs_note_list_set_property;
  g_object_class_install_property (
      G_OBJECT_CLASS (klass), 1,
      g_param_spec_string ("title", NULL, NULL, "", G_PARAM_WRITABLE | G_PARAM_STATIC_STRINGS));
  g_signal_new ("activated", GS_TYPE_NOTE_LIST, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 1,
                G_TYPE_UINT);
  gtk_widget_class_set_template_from_resource (widget_class, GS_PAGES_RESOURCE ("note-list.ui"));
  gtk_widget_class_bind_template_child (widget_class, GsNoteList, title);
  gtk_widget_class_bind_template_child (widget_class, GsNoteList, list);
}

static void
gs_note_list_init (GsNoteList *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}

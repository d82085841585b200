/* Rows of inputs, each bound to a field of the project. */
#include "app/editor/form.h"

#include "app/number-field.h"

#include <glib/gi18n.h>

#define LINE_SPACING_PX 8

typedef struct
{
  GsSpotForm *form;
  GtkWidget *widget;
  const GsRow *row; /* NULL for a watched widget */
  GsSpotFormRefreshFunc refresh;
  GsSpot spot;
  GtkEventController *focus; /* of a name's entry */
  char *shown_name;
} Binding;

struct GsSpotForm
{
  GsDocument *document;
  GsSpot spot;
  guint scenario;
  GPtrArray *bindings;
  GCallback on_enter;
  gpointer data;
  gboolean is_refreshing;
};

static void
binding_free (gpointer data)
{
  Binding *binding = data;

  g_signal_handlers_disconnect_by_data (binding->widget, binding);
  if (binding->focus != NULL)
    g_signal_handlers_disconnect_by_data (binding->focus, binding);
  g_object_unref (binding->widget);
  g_free (binding->shown_name);
  g_free (binding);
}

GsSpotForm *
gs_spot_form_new (GsDocument *document, GsSpot spot, GCallback on_enter, gpointer data)
{
  GsSpotForm *form = g_new (GsSpotForm, 1);

  *form = (GsSpotForm){ document,
                        spot,
                        gs_document_get_scenario (document),
                        g_ptr_array_new_with_free_func (binding_free),
                        on_enter,
                        data,
                        FALSE };
  return form;
}

void
gs_spot_form_free (GsSpotForm *form)
{
  g_ptr_array_unref (form->bindings);
  g_free (form);
}

guint
gs_spot_form_get_scenario (const GsSpotForm *form)
{
  return form->scenario;
}

GsRowContext
gs_spot_form_get_context (const GsSpotForm *form)
{
  const GsProject *project = gs_document_get_project (form->document);

  return (GsRowContext){ project, gs_project_scenario (project, form->scenario),
                         &project->intersection.approaches[form->spot.leg], form->spot };
}

/* Like strchr(), it serves both reading and writing. */
static gpointer
find_field (const Binding *binding, const GsProject *project)
{
  GsSpot spot = binding->spot;
  const GsApproach *approach = &project->intersection.approaches[spot.leg];
  const GsScenario *scenario = gs_project_scenario (project, binding->form->scenario);
  gsize offset = binding->row->offset;

  switch (binding->row->owner)
    {
    case GS_OWNER_APPROACH_BY_TURN:
      return G_STRUCT_MEMBER_P (approach, offset + gs_movement_turn (spot.movement) * sizeof (double));
    case GS_OWNER_LANE:
      return G_STRUCT_MEMBER_P (&approach->lanes[spot.lane], offset);
    case GS_OWNER_FLOW:
      return G_STRUCT_MEMBER_P (&scenario->flows[spot.movement], offset);
    case GS_OWNER_SCENARIO_BY_LEG:
      return G_STRUCT_MEMBER_P (scenario, offset + spot.leg * sizeof (double));
    default:
      return G_STRUCT_MEMBER_P (approach, offset);
    }
}

/* A street's name also goes to the facing leg if that has none. */
static void
write_street_name (GsIntersection *intersection, GsDirection leg, const char *typed)
{
  g_autofree char *name = g_strstrip (g_strdup (typed));
  GsApproach *opposite = &intersection->approaches[gs_opposite (leg)];

  if (opposite->present && opposite->street[0] == '\0')
    {
      gs_text_set (opposite->street, name);
      opposite->implied = opposite->implied && name[0] == '\0';
    }
  gs_text_set (intersection->approaches[leg].street, name);
}

static void
commit (Binding *binding)
{
  if (binding->form->is_refreshing)
    return;

  GsProject *project = gs_project_copy (gs_document_get_project (binding->form->document));
  gpointer field = find_field (binding, project);

  if (binding->row->kind == GS_ROW_SWITCH)
    *(gboolean *) field = gtk_switch_get_active (GTK_SWITCH (binding->widget));
  else if (binding->row->kind == GS_ROW_CHOICE)
    *(guint *) field = gtk_drop_down_get_selected (GTK_DROP_DOWN (binding->widget));
  else if (binding->row->kind == GS_ROW_STREET_NAME)
    write_street_name (&project->intersection, binding->spot.leg,
                       gtk_editable_get_text (GTK_EDITABLE (binding->widget)));
  else
    *(double *) field = gs_number_field_get_value (GS_NUMBER_FIELD (binding->widget));
  project->intersection.approaches[binding->spot.leg].implied = FALSE;

  /* Holding Up or Down in a field makes one undo step. */
  g_autofree char *merge_key =
      g_strdup_printf ("%s %u %u %u %u", binding->row->label, binding->form->scenario, binding->spot.leg,
                       binding->spot.movement, binding->spot.lane);
  gboolean is_step =
      GS_IS_NUMBER_FIELD (binding->widget) && gs_number_field_is_stepping (GS_NUMBER_FIELD (binding->widget));

  gs_document_commit (binding->form->document, project, is_step ? merge_key : NULL);
}

static void
commit_name (Binding *binding)
{
  if (g_strcmp0 (binding->shown_name, gtk_editable_get_text (GTK_EDITABLE (binding->widget))) != 0)
    commit (binding);
}

static void
on_activate (Binding *binding)
{
  ((void (*) (gpointer)) binding->form->on_enter) (binding->form->data);
}

static GtkWidget *
new_choice (const GsRow *row)
{
  GtkStringList *labels = gtk_string_list_new (NULL);

  for (guint i = 0; row->choice_label (i) != NULL; i++)
    gtk_string_list_append (labels, row->choice_label (i));
  return gtk_drop_down_new (G_LIST_MODEL (labels), NULL);
}

static GtkWidget *
new_name_entry (Binding *binding)
{
  /* Four bytes a character at most, so that no name is cut. */
  GtkWidget *entry = g_object_new (GTK_TYPE_ENTRY, "max-length", GS_MAX_TEXT_BYTES / 4, "width-chars", 18,
                                   "max-width-chars", 18, NULL);

  binding->focus = gtk_event_controller_focus_new ();
  g_signal_connect_swapped (binding->focus, "leave", G_CALLBACK (commit_name), binding);
  gtk_widget_add_controller (entry, binding->focus);
  g_signal_connect_swapped (entry, "activate", G_CALLBACK (on_activate), binding);
  return entry;
}

static GtkWidget *
new_control (Binding *binding, const char *name)
{
  GsRowKind kind = binding->row->kind;

  if (kind == GS_ROW_NUMBER || kind == GS_ROW_OPTIONAL_NUMBER)
    {
      GtkWidget *field = gs_number_field_new (binding->row->quantity, name);

      g_signal_connect_swapped (field, "value-changed", G_CALLBACK (commit), binding);
      g_signal_connect_swapped (field, "activate", G_CALLBACK (on_activate), binding);
      return field;
    }

  GtkWidget *control = kind == GS_ROW_SWITCH   ? gtk_switch_new ()
                       : kind == GS_ROW_CHOICE ? new_choice (binding->row)
                                               : new_name_entry (binding);

  if (kind != GS_ROW_STREET_NAME)
    g_signal_connect_swapped (control, kind == GS_ROW_SWITCH ? "notify::active" : "notify::selected",
                              G_CALLBACK (commit), binding);
  gtk_accessible_update_property (GTK_ACCESSIBLE (control), GTK_ACCESSIBLE_PROPERTY_LABEL, name, -1);
  return control;
}

static Binding *
add_binding (GsSpotForm *form, Binding model)
{
  Binding *binding = g_memdup2 (&model, sizeof model);

  binding->form = form;
  g_ptr_array_add (form->bindings, binding);
  return binding;
}

GtkWidget *
gs_spot_form_bind (GsSpotForm *form, const GsRow *row, GsSpot spot, const char *accessible_name)
{
  Binding *binding = add_binding (form, (Binding){ .row = row, .spot = spot });

  binding->widget = g_object_ref_sink (new_control (binding, accessible_name));
  return binding->widget;
}

void
gs_spot_form_watch (GsSpotForm *form, GtkWidget *widget, GsSpotFormRefreshFunc refresh)
{
  add_binding (form, (Binding){ .widget = g_object_ref (widget), .refresh = refresh, .spot = form->spot });
}

GtkWidget *
gs_spot_form_append_line (GtkWidget *box, const char *label, GtkWidget *control)
{
  GtkWidget *line = gtk_box_new (GTK_ORIENTATION_HORIZONTAL, LINE_SPACING_PX);

  gtk_box_append (GTK_BOX (line), g_object_new (GTK_TYPE_LABEL, "label", label, "use-underline", TRUE,
                                                "xalign", 0.0, "hexpand", TRUE, "wrap", TRUE,
                                                "max-width-chars", 1, "mnemonic-widget", control, NULL));
  gtk_widget_set_valign (control, GTK_ALIGN_CENTER);
  gtk_box_append (GTK_BOX (line), control);
  gtk_box_append (GTK_BOX (box), line);
  return line;
}

void
gs_spot_form_append_rows (GsSpotForm *form, GtkWidget *box, const GsRow *rows, gsize n_rows)
{
  for (const GsRow *row = rows; row < rows + n_rows; row++)
    gs_spot_form_append_line (box, _ (row->label), gs_spot_form_bind (form, row, form->spot, _ (row->label)));
}

static void
refresh_number (const Binding *binding, const GsRowContext *context)
{
  GsNumberField *field = GS_NUMBER_FIELD (binding->widget);
  const GsRow *row = binding->row;

  gs_number_field_set_units (field, context->project->units);
  if (row->kind == GS_ROW_OPTIONAL_NUMBER)
    gs_number_field_set_optional (field, row->find_default != NULL ? row->find_default (context) : GS_UNSET,
                                  row->placeholder != NULL ? _ (row->placeholder) : NULL);
  gs_number_field_set_value (field, *(const double *) find_field (binding, context->project));
}

static void
refresh_row (Binding *binding, const GsRowContext *context)
{
  gconstpointer field = find_field (binding, context->project);

  if (binding->row->kind == GS_ROW_SWITCH)
    gtk_switch_set_active (GTK_SWITCH (binding->widget), *(const gboolean *) field);
  else if (binding->row->kind == GS_ROW_CHOICE)
    gtk_drop_down_set_selected (GTK_DROP_DOWN (binding->widget), *(const guint *) field);
  else if (binding->row->kind != GS_ROW_STREET_NAME)
    refresh_number (binding, context);
  else if (g_strcmp0 (binding->shown_name, field) != 0)
    {
      g_free (binding->shown_name);
      binding->shown_name = g_strdup (field);

      /* A longer name from a file must not be cut by showing it. */
      if (g_utf8_strlen (field, -1) > GS_MAX_TEXT_BYTES / 4)
        gtk_entry_set_max_length (GTK_ENTRY (binding->widget), GS_MAX_TEXT_BYTES);
      gtk_editable_set_text (GTK_EDITABLE (binding->widget), field);
    }
  if (binding->row->applies != NULL)
    gtk_widget_set_sensitive (gtk_widget_get_parent (binding->widget), binding->row->applies (context));
}

void
gs_spot_form_refresh (GsSpotForm *form)
{
  GsRowContext context = gs_spot_form_get_context (form);

  form->is_refreshing = TRUE;
  for (guint i = 0; i < form->bindings->len; i++)
    {
      Binding *binding = form->bindings->pdata[i];

      context.spot = binding->spot;
      if (binding->row != NULL)
        refresh_row (binding, &context);
      else
        binding->refresh (binding->widget, &context);
    }
  form->is_refreshing = FALSE;
}

GtkWidget *
gs_spot_form_accept (GsSpotForm *form)
{
  for (guint i = 0; i < form->bindings->len; i++)
    {
      Binding *binding = form->bindings->pdata[i];

      if (binding->focus != NULL)
        commit_name (binding);
      else if (GS_IS_NUMBER_FIELD (binding->widget) && gtk_widget_is_sensitive (binding->widget)
               && !gs_number_field_accept (GS_NUMBER_FIELD (binding->widget)))
        return binding->widget;
    }
  return NULL;
}

void
gs_spot_form_revert (GsSpotForm *form)
{
  for (guint i = 0; i < form->bindings->len; i++)
    {
      const Binding *binding = form->bindings->pdata[i];

      if (binding->focus != NULL)
        gtk_editable_set_text (GTK_EDITABLE (binding->widget), binding->shown_name);
      else if (GS_IS_NUMBER_FIELD (binding->widget))
        gs_number_field_revert (GS_NUMBER_FIELD (binding->widget));
    }
}

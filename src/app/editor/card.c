/* The small editor that floats over the drawing. */
#include "app/editor/card.h"

#include "app/editor/forms.h"
#include "app/number-field.h"

struct _GsSpotCard
{
  GtkWidget parent_instance;

  GtkWidget *frame;
  GtkLabel *title;
  GtkWidget *holder;

  GsDocument *document;
  GsSpot spot;
  GsSpotForm *form;
  GtkWidget *first_field;

  /* What the form was built for. */
  guint64 lanes;
  guint n_scenarios;
};

G_DEFINE_FINAL_TYPE (GsSpotCard, gs_spot_card, GTK_TYPE_WIDGET)

/* Differs whenever the spot's form would have other rows. */
static guint64
describe_lanes (const GsProject *project, GsSpot spot)
{
  const GsApproach *approach = &project->intersection.approaches[spot.leg];
  guint64 lanes = approach->present ? 1 : 0;

  for (guint i = 0; i < approach->n_lanes && (spot.part == GS_PART_MOVEMENT || spot.part == GS_PART_LANE);
       i++)
    lanes = lanes << GS_N_TURNS | (spot.part == GS_PART_MOVEMENT ? approach->lanes[i].use : 0);
  return lanes;
}

/* A field may lie on a hidden page. */
static void
bring_into_view (GtkWidget *field)
{
  for (GtkWidget *widget = field; !GS_IS_SPOT_CARD (widget); widget = gtk_widget_get_parent (widget))
    if (GTK_IS_STACK (gtk_widget_get_parent (widget)))
      gtk_stack_set_visible_child (GTK_STACK (gtk_widget_get_parent (widget)), widget);
}

static void
expand_more (GsSpotCard *self)
{
  GtkWidget *box = gtk_widget_get_last_child (self->holder);

  for (GtkWidget *child = gtk_widget_get_first_child (box); child != NULL;
       child = gtk_widget_get_next_sibling (child))
    if (GTK_IS_EXPANDER (child))
      gtk_expander_set_expanded (GTK_EXPANDER (child), TRUE);
}

gboolean
gs_spot_card_accept (GsSpotCard *self)
{
  GtkWidget *bad_field = self->form != NULL ? gs_spot_form_accept (self->form) : NULL;

  if (bad_field == NULL)
    return TRUE;

  /* A closed expander holds its child outside the tree. */
  if (!gtk_widget_is_ancestor (bad_field, GTK_WIDGET (self)))
    expand_more (self);
  bring_into_view (bad_field);
  gtk_widget_grab_focus (bad_field);
  gtk_widget_error_bell (bad_field);
  return FALSE;
}

gboolean
gs_spot_card_has_bad_value (GsSpotCard *self)
{
  return self->form != NULL && gs_spot_form_accept (self->form) != NULL;
}

static void
finish (GsSpotCard *self)
{
  if (gs_spot_card_accept (self))
    g_signal_emit_by_name (self, "finished");
}

static void
cancel (GsSpotCard *self)
{
  gs_spot_form_revert (self->form);
  g_signal_emit_by_name (self, "finished");
}

static void
build_form (GsSpotCard *self)
{
  const GsProject *project = gs_document_get_project (self->document);
  GtkWidget *box = gtk_box_new (GTK_ORIENTATION_VERTICAL, GS_FORM_SPACING_PX);
  g_autofree char *title = gs_spot_title (self->spot);

  self->form = gs_spot_form_new (self->document, self->spot, G_CALLBACK (finish), self);
  self->lanes = describe_lanes (project, self->spot);
  self->n_scenarios = project->scenarios->len;
  self->first_field = self->spot.part == GS_PART_MOVEMENT ? gs_movement_form_build (self->form, box)
                      : self->spot.part == GS_PART_LANE   ? gs_lane_form_build (self->form, box)
                                                          : gs_leg_form_build (self->form, box);
  gs_spot_form_refresh (self->form);
  gtk_label_set_text (self->title, title);
  gtk_box_append (GTK_BOX (self->holder), box);
}

static void
replace_form (GsSpotCard *self, GsSpot spot, gboolean takes_focus)
{
  GtkWidget *old_box = gtk_widget_get_first_child (self->holder);

  g_clear_pointer (&self->form, gs_spot_form_free);
  self->first_field = NULL;
  self->spot = spot;
  if (spot.part != GS_PART_NONE)
    build_form (self);

  /* The focus moves first: an entry must not be destroyed while it has it. */
  if (takes_focus && self->first_field != NULL)
    gtk_widget_grab_focus (self->first_field);
  if (old_box != NULL)
    gtk_box_remove (GTK_BOX (self->holder), old_box);
}

void
gs_spot_card_set_spot (GsSpotCard *self, GsSpot spot)
{
  replace_form (self, spot, TRUE);
}

GsSpot
gs_spot_card_get_spot (GsSpotCard *self)
{
  return self->spot;
}

void
gs_spot_card_begin_typing (GsSpotCard *self, const char *text)
{
  GtkEditable *entry = GTK_EDITABLE (gs_number_field_get_entry (GS_NUMBER_FIELD (self->first_field)));

  gtk_editable_set_text (entry, text);
  gtk_editable_set_position (entry, -1);
}

/* Before a form is built again, what was typed goes to the scenario in which it was typed. If the lanes
 * have changed, only the flow still has its place. */
static void
retire_form (GsSpotCard *self, gboolean has_same_rows)
{
  GsSpotForm *form = g_steal_pointer (&self->form);
  gboolean has_same_scenarios = self->n_scenarios == gs_document_get_project (self->document)->scenarios->len;

  if (has_same_scenarios && has_same_rows)
    gs_spot_form_accept (form);
  else if (has_same_scenarios)
    gs_number_field_accept (GS_NUMBER_FIELD (self->first_field));
  gs_spot_form_free (form);
}

static void
on_project_changed (GsSpotCard *self)
{
  if (self->form == NULL)
    return;

  const GsProject *project = gs_document_get_project (self->document);
  guint scenario = gs_document_get_scenario (self->document);
  gboolean has_same_rows = self->lanes == describe_lanes (project, self->spot);
  gboolean has_same_scenario = scenario == gs_spot_form_get_scenario (self->form);

  /* Once a lane is added or removed, a lane's number may mean another lane. A movement stays open even
   * if it has just lost its last flow, since that was typed here. */
  gboolean is_gone =
      !has_same_rows
      && (self->spot.part != GS_PART_MOVEMENT || !gs_spot_exists (self->spot, project, scenario));

  if (is_gone)
    {
      g_clear_pointer (&self->form, gs_spot_form_free);
      g_signal_emit_by_name (self, "finished");
    }
  else if (has_same_rows && has_same_scenario && self->n_scenarios == project->scenarios->len)
    gs_spot_form_refresh (self->form);
  else
    {
      retire_form (self, has_same_rows);
      replace_form (self, self->spot, gtk_widget_get_focus_child (GTK_WIDGET (self)) != NULL);
    }
}

static gboolean
on_key_pressed (GsSpotCard *self, guint keyval, guint keycode, GdkModifierType state)
{
  GtkWidget *focus = gtk_root_get_focus (gtk_widget_get_root (GTK_WIDGET (self)));
  gboolean is_tab = keyval == GDK_KEY_Tab || keyval == GDK_KEY_KP_Tab || keyval == GDK_KEY_ISO_Left_Tab;

  /* The keys of an open list or menu are its own. */
  if (self->form == NULL || focus == NULL || gtk_widget_get_ancestor (focus, GTK_TYPE_POPOVER) != NULL)
    return FALSE;
  if (keyval == GDK_KEY_Escape)
    {
      cancel (self);
      return TRUE;
    }

  /* The scrolled window would take Ctrl+Tab to mean leaving the form. */
  if (is_tab && (state & GDK_CONTROL_MASK))
    return gtk_widget_child_focus (GTK_WIDGET (self),
                                   (state & GDK_SHIFT_MASK) ? GTK_DIR_TAB_BACKWARD : GTK_DIR_TAB_FORWARD);
  if (!is_tab || self->spot.part != GS_PART_MOVEMENT || !gtk_widget_is_ancestor (focus, self->first_field))
    return FALSE;
  if (gs_spot_card_accept (self))
    g_signal_emit_by_name (self, "advance", (state & GDK_SHIFT_MASK) ? -1 : 1);
  return TRUE;
}

/* A scrolled window asks its child's height for no particular width, and wrapped labels then ask too much. */
static void
gs_spot_card_measure (GtkWidget *widget, GtkOrientation orientation, int for_size, int *minimum, int *natural,
                      int *minimum_baseline, int *natural_baseline)
{
  GsSpotCard *self = GS_SPOT_CARD (widget);
  int header = 0;
  int form = 0;

  gtk_widget_measure (self->frame, orientation, -1, minimum, natural, NULL, NULL);
  if (orientation == GTK_ORIENTATION_HORIZONTAL)
    return;
  gtk_widget_measure (gtk_widget_get_first_child (self->frame), orientation, -1, NULL, &header, NULL, NULL);
  gtk_widget_measure (self->holder, orientation, for_size, NULL, &form, NULL, NULL);
  *natural = MAX (*minimum, header + form);
}

/* Tab goes around within the card, and the arrow keys stop at its edge. */
static gboolean
gs_spot_card_focus (GtkWidget *widget, GtkDirectionType direction)
{
  GtkWidget *frame = GS_SPOT_CARD (widget)->frame;

  if (!gtk_widget_child_focus (frame, direction)
      && (direction == GTK_DIR_TAB_FORWARD || direction == GTK_DIR_TAB_BACKWARD))
    {
      gtk_root_set_focus (gtk_widget_get_root (widget), NULL);
      return gtk_widget_child_focus (frame, direction);
    }
  return TRUE;
}

static GtkSizeRequestMode
gs_spot_card_get_request_mode (GtkWidget *widget)
{
  return GTK_SIZE_REQUEST_HEIGHT_FOR_WIDTH;
}

static void
gs_spot_card_size_allocate (GtkWidget *widget, int width, int height, int baseline)
{
  gtk_widget_allocate (GS_SPOT_CARD (widget)->frame, width, height, baseline, NULL);
}

static void
gs_spot_card_dispose (GObject *object)
{
  GsSpotCard *self = GS_SPOT_CARD (object);

  g_clear_pointer (&self->form, gs_spot_form_free);
  g_clear_pointer (&self->frame, gtk_widget_unparent);
  g_clear_object (&self->document);
  G_OBJECT_CLASS (gs_spot_card_parent_class)->dispose (object);
}

static void
gs_spot_card_class_init (GsSpotCardClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = gs_spot_card_dispose;
  gtk_widget_class_set_template_from_resource (widget_class, "/org/greensplit/Greensplit/spot-card.ui");
  gtk_widget_class_bind_template_child (widget_class, GsSpotCard, frame);
  gtk_widget_class_bind_template_child (widget_class, GsSpotCard, title);
  gtk_widget_class_bind_template_child (widget_class, GsSpotCard, holder);
  gtk_widget_class_bind_template_callback (widget_class, finish);
  gtk_widget_class_bind_template_callback (widget_class, on_key_pressed);
  widget_class->focus = gs_spot_card_focus;
  widget_class->get_request_mode = gs_spot_card_get_request_mode;
  widget_class->measure = gs_spot_card_measure;
  widget_class->size_allocate = gs_spot_card_size_allocate;
  gtk_widget_class_set_css_name (widget_class, "spotcard");
  gtk_widget_class_set_accessible_role (widget_class, GTK_ACCESSIBLE_ROLE_GROUP);
  g_signal_new ("finished", GS_TYPE_SPOT_CARD, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
  g_signal_new ("advance", GS_TYPE_SPOT_CARD, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 1,
                G_TYPE_INT);
}

static void
gs_spot_card_init (GsSpotCard *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}

GsSpotCard *
gs_spot_card_new (GsDocument *document)
{
  GsSpotCard *self = g_object_new (GS_TYPE_SPOT_CARD, NULL);

  self->document = g_object_ref (document);
  g_signal_connect_object (document, "changed", G_CALLBACK (on_project_changed), self,
                           G_CONNECT_SWAPPED | G_CONNECT_AFTER);
  return self;
}

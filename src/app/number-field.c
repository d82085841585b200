/* An entry for one quantity, with its unit, its range and its last good value. */
#include "app/number-field.h"

#include "app/number-text.h"
#include "model/value.h"

#include <glib/gi18n.h>

#define FIELD_WIDTH_PX 120
#define COMPACT_WIDTH_PX 64
#define UNIT_MARGIN_PX 8
#define UNIT_GAP_PX 4
#define MAX_TYPED_CHARACTERS 32

struct _GsNumberField
{
  GtkWidget parent_instance;

  GtkWidget *overlay;
  GtkWidget *entry;
  GtkWidget *unit;
  GtkWidget *error;

  GsQuantity quantity;
  GsUnits units;
  char *label;
  char *placeholder;
  double value;
  double default_value;
  gboolean is_optional;
  gboolean is_compact;
  gboolean is_stepping;
  gboolean is_untouched; /* since it was focused with its text selected */
};

G_DEFINE_FINAL_TYPE (GsNumberField, gs_number_field, GTK_TYPE_WIDGET)

static void
mark (GsNumberField *self, const char *message)
{
  gtk_label_set_text (GTK_LABEL (self->error), message != NULL ? message : "");
  gtk_widget_set_visible (self->error, message != NULL);
  if (message != NULL)
    {
      gtk_widget_add_css_class (self->entry, "error");
      gtk_widget_add_css_class (self->entry, GS_REFUSED_TEXT_CLASS);
    }
  else
    {
      gtk_widget_remove_css_class (self->entry, "error");
      gtk_widget_remove_css_class (self->entry, GS_REFUSED_TEXT_CLASS);
    }
  gtk_accessible_update_state (GTK_ACCESSIBLE (self->entry), GTK_ACCESSIBLE_STATE_INVALID,
                               message != NULL ? GTK_ACCESSIBLE_INVALID_TRUE : GTK_ACCESSIBLE_INVALID_FALSE,
                               -1);
}

void
gs_number_field_revert (GsNumberField *self)
{
  g_autofree char *text = gs_number_text_format (self->value, self->quantity, self->units);
  GtkEditable *editable = GTK_EDITABLE (self->entry);

  if (!g_str_equal (text, gtk_editable_get_text (editable)))
    {
      gtk_editable_set_text (editable, text);
      if (gtk_widget_has_focus (GTK_WIDGET (gtk_editable_get_delegate (editable))))
        gtk_editable_select_region (editable, 0, -1);
    }
  mark (self, NULL);
}

/* A placeholder in words, such as "full lane", takes no unit. */
static void
show_unit (GsNumberField *self)
{
  GtkEditable *entry = GTK_EDITABLE (self->entry);
  gboolean shows_words = gtk_editable_get_text (entry)[0] == '\0' && self->placeholder != NULL
                         && !gs_is_set (self->default_value);
  const char *unit = self->is_compact || shows_words ? "" : gs_quantity_unit (self->quantity, self->units);
  int unit_width = 0;

  if (!g_str_equal (unit, gtk_label_get_text (GTK_LABEL (self->unit))))
    gtk_label_set_text (GTK_LABEL (self->unit), unit);
  gtk_widget_measure (self->unit, GTK_ORIENTATION_HORIZONTAL, -1, NULL, &unit_width, NULL, NULL);
  gtk_widget_set_margin_end (GTK_WIDGET (gtk_editable_get_delegate (entry)),
                             unit[0] != '\0' ? MAX (0, unit_width - UNIT_MARGIN_PX + UNIT_GAP_PX) : 0);
}

static void
show_placeholder (GsNumberField *self)
{
  g_autofree char *number = gs_number_text_format (self->default_value, self->quantity, self->units);

  gtk_entry_set_placeholder_text (GTK_ENTRY (self->entry), number[0] != '\0' ? number : self->placeholder);
  show_unit (self);
}

static void
show_quantity (GsNumberField *self)
{
  g_autofree char *range = gs_quantity_describe_range (self->quantity, self->units);
  /* Translators: the name of a field and its range, such as "0 to 20000 veh/h". */
  g_autofree char *tooltip =
      self->label != NULL ? g_strdup_printf (_ ("%s: %s"), self->label, range) : g_strdup (range);

  gtk_widget_set_size_request (self->entry, self->is_compact ? COMPACT_WIDTH_PX : FIELD_WIDTH_PX, -1);
  if (g_strcmp0 (tooltip, gtk_widget_get_tooltip_text (self->entry)) != 0)
    gtk_widget_set_tooltip_text (self->entry, tooltip);
  gtk_accessible_update_property (GTK_ACCESSIBLE (self->entry), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  self->label != NULL ? self->label : "", -1);
  show_placeholder (self);
}

static gboolean
is_same (double a, double b)
{
  return a == b || (!gs_is_set (a) && !gs_is_set (b));
}

static void
take_value (GsNumberField *self, double value)
{
  gboolean changes = !is_same (value, self->value);

  self->value = value;
  gs_number_field_revert (self);
  if (changes)
    g_signal_emit_by_name (self, "value-changed");
}

static gboolean
is_edited (GsNumberField *self)
{
  g_autofree char *shown = gs_number_text_format (self->value, self->quantity, self->units);

  return !g_str_equal (shown, gtk_editable_get_text (GTK_EDITABLE (self->entry)));
}

static gboolean
read_text (GsNumberField *self, double *value, GError **error)
{
  g_autofree char *text = g_strstrip (g_strdup (gtk_editable_get_text (GTK_EDITABLE (self->entry))));

  /* The text of a converted value is rounded, and reading it back would change the value. */
  if (!is_edited (self))
    *value = self->value;
  else if (text[0] == '\0' && self->is_optional)
    *value = GS_UNSET;
  else if (text[0] == '\0' && self->quantity == GS_QUANTITY_VOLUME)
    *value = 0;
  else
    return gs_number_text_parse (text, self->quantity, self->units, gs_locale_decimal_mark (), value, error);
  return TRUE;
}

gboolean
gs_number_field_accept (GsNumberField *self)
{
  g_autoptr (GError) error = NULL;
  double value = GS_UNSET;

  if (!read_text (self, &value, &error))
    {
      mark (self, error->message);
      return FALSE;
    }
  take_value (self, value);
  return TRUE;
}

static void
step (GsNumberField *self, int steps)
{
  GsRange range = gs_quantity_range (self->quantity, self->units);
  double value = GS_UNSET;

  if (!read_text (self, &value, NULL))
    value = self->value;
  value = gs_quantity_to_user (self->quantity, self->units, gs_value_or (value, self->default_value));

  double scale = pow (10, range.digits);
  double stepped = gs_is_set (value) ? round ((value + steps * range.step) * scale) / scale : 0;

  take_value (self,
              gs_quantity_from_user (self->quantity, self->units, CLAMP (stepped, range.min, range.max)));
}

static gboolean
on_key_pressed (GsNumberField *self, guint keyval, guint keycode, GdkModifierType state)
{
  /* On X11 the loss of an earlier field's primary selection can arrive late and unselect this one, so
   * that typing would add to the number instead of replacing it. */
  if (self->is_untouched)
    gtk_editable_select_region (GTK_EDITABLE (self->entry), 0, -1);
  if (keyval != GDK_KEY_Shift_L && keyval != GDK_KEY_Shift_R)
    self->is_untouched = FALSE;

  if (state & (GDK_CONTROL_MASK | GDK_ALT_MASK))
    return FALSE;
  if ((keyval == GDK_KEY_Up || keyval == GDK_KEY_Down) && !self->is_compact)
    {
      self->is_stepping = TRUE;
      step (self, keyval == GDK_KEY_Up ? 1 : -1);
      self->is_stepping = FALSE;
      return TRUE;
    }
  if (keyval == GDK_KEY_Escape)
    gs_number_field_revert (self);
  return FALSE;
}

static void
on_activate (GsNumberField *self)
{
  /* A handler of "value-changed" may drop the field. */
  g_autoptr (GsNumberField) held = g_object_ref (self);

  if (gs_number_field_accept (held))
    g_signal_emit_by_name (held, "activate");
}

static void
on_focus_left (GsNumberField *self)
{
  if (self->overlay != NULL)
    gs_number_field_accept (self);
}

static gboolean
gs_number_field_grab_focus (GtkWidget *widget)
{
  GsNumberField *self = GS_NUMBER_FIELD (widget);

  self->is_untouched = gtk_widget_grab_focus (self->entry);
  return self->is_untouched;
}

static gboolean
gs_number_field_focus (GtkWidget *widget, GtkDirectionType direction)
{
  GsNumberField *self = GS_NUMBER_FIELD (widget);

  self->is_untouched = GTK_WIDGET_CLASS (gs_number_field_parent_class)->focus (widget, direction);
  return self->is_untouched;
}

static void
on_touched (GsNumberField *self)
{
  self->is_untouched = FALSE;
}

static gboolean
gs_number_field_mnemonic_activate (GtkWidget *widget, gboolean group_cycling)
{
  return gs_number_field_grab_focus (widget);
}

static void
gs_number_field_map (GtkWidget *widget)
{
  /* The width of the unit is known only once the style is. */
  GTK_WIDGET_CLASS (gs_number_field_parent_class)->map (widget);
  show_quantity (GS_NUMBER_FIELD (widget));
}

static void
gs_number_field_dispose (GObject *object)
{
  GsNumberField *self = GS_NUMBER_FIELD (object);

  if (self->overlay != NULL)
    g_signal_handlers_disconnect_by_data (self->entry, self);
  g_clear_pointer (&self->overlay, gtk_widget_unparent);
  g_clear_pointer (&self->error, gtk_widget_unparent);
  g_clear_pointer (&self->label, g_free);
  g_clear_pointer (&self->placeholder, g_free);
  G_OBJECT_CLASS (gs_number_field_parent_class)->dispose (object);
}

static void
gs_number_field_class_init (GsNumberFieldClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = gs_number_field_dispose;
  widget_class->focus = gs_number_field_focus;
  widget_class->grab_focus = gs_number_field_grab_focus;
  widget_class->mnemonic_activate = gs_number_field_mnemonic_activate;
  widget_class->map = gs_number_field_map;
  gtk_widget_class_set_layout_manager_type (widget_class, GTK_TYPE_BOX_LAYOUT);
  gtk_widget_class_set_css_name (widget_class, "numberfield");
  gtk_widget_class_set_accessible_role (widget_class, GTK_ACCESSIBLE_ROLE_GROUP);
  g_signal_new ("value-changed", GS_TYPE_NUMBER_FIELD, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE,
                0);
  g_signal_new ("activate", GS_TYPE_NUMBER_FIELD, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
}

static void
build_children (GsNumberField *self)
{
  const char *unit_classes[] = { "dim-label", "caption", NULL };
  const char *error_classes[] = { "error", "caption", NULL };

  self->entry =
      g_object_new (GTK_TYPE_ENTRY, "xalign", 1.0, "width-chars", 4, "max-width-chars", 4, "max-length",
                    MAX_TYPED_CHARACTERS, "input-purpose", GTK_INPUT_PURPOSE_NUMBER, NULL);
  gtk_widget_add_css_class (self->entry, "numeric");
  self->unit = g_object_new (GTK_TYPE_LABEL, "halign", GTK_ALIGN_END, "margin-end", UNIT_MARGIN_PX,
                             "can-target", FALSE, "css-classes", unit_classes, NULL);
  self->error = g_object_new (GTK_TYPE_LABEL, "visible", FALSE, "wrap", TRUE, "max-width-chars", 1, "xalign",
                              1.0, "justify", GTK_JUSTIFY_RIGHT, "css-classes", error_classes, NULL);
  self->overlay = g_object_new (GTK_TYPE_OVERLAY, "child", self->entry, NULL);
  gtk_overlay_add_overlay (GTK_OVERLAY (self->overlay), self->unit);
  gtk_widget_set_parent (self->overlay, GTK_WIDGET (self));
  gtk_widget_set_parent (self->error, GTK_WIDGET (self));
}

static void
gs_number_field_init (GsNumberField *self)
{
  GtkWidget *widget = GTK_WIDGET (self);
  GtkEventController *focus = gtk_event_controller_focus_new ();
  GtkEventController *keys = gtk_event_controller_key_new ();
  GtkEventController *click = GTK_EVENT_CONTROLLER (gtk_gesture_click_new ());

  self->value = GS_UNSET;
  self->default_value = GS_UNSET;
  gtk_orientable_set_orientation (GTK_ORIENTABLE (gtk_widget_get_layout_manager (widget)),
                                  GTK_ORIENTATION_VERTICAL);
  gtk_widget_set_valign (widget, GTK_ALIGN_CENTER);
  build_children (self);

  g_signal_connect_swapped (self->entry, "changed", G_CALLBACK (show_unit), self);
  g_signal_connect_swapped (self->entry, "activate", G_CALLBACK (on_activate), self);
  g_signal_connect_swapped (focus, "leave", G_CALLBACK (on_focus_left), self);
  gtk_widget_add_controller (widget, focus);
  g_signal_connect_swapped (keys, "key-pressed", G_CALLBACK (on_key_pressed), self);
  gtk_event_controller_set_propagation_phase (keys, GTK_PHASE_CAPTURE);
  gtk_widget_add_controller (widget, keys);
  g_signal_connect_swapped (self->entry, "changed", G_CALLBACK (on_touched), self);
  g_signal_connect_swapped (click, "pressed", G_CALLBACK (on_touched), self);
  gtk_event_controller_set_propagation_phase (click, GTK_PHASE_CAPTURE);
  gtk_widget_add_controller (widget, click);
}

GtkWidget *
gs_number_field_new (GsQuantity quantity, const char *label)
{
  GsNumberField *self = g_object_new (GS_TYPE_NUMBER_FIELD, NULL);

  gs_number_field_set_quantity (self, quantity, label);
  return GTK_WIDGET (self);
}

void
gs_number_field_set_quantity (GsNumberField *self, GsQuantity quantity, const char *label)
{
  char *copy = g_strdup (label);
  gboolean changes = quantity != self->quantity;

  g_free (self->label);
  self->label = copy;
  self->quantity = quantity;
  show_quantity (self);
  if (changes)
    gs_number_field_revert (self);
}

void
gs_number_field_set_units (GsNumberField *self, GsUnits units)
{
  if (units == self->units)
    return;
  self->units = units;
  show_quantity (self);
  gs_number_field_revert (self);
}

void
gs_number_field_set_optional (GsNumberField *self, double default_value, const char *placeholder)
{
  char *copy = g_strdup (placeholder);

  g_free (self->placeholder);
  self->placeholder = copy;
  self->is_optional = TRUE;
  self->default_value = default_value;
  show_placeholder (self);
}

void
gs_number_field_set_compact (GsNumberField *self, gboolean is_compact)
{
  self->is_compact = is_compact;
  show_quantity (self);
}

void
gs_number_field_set_value (GsNumberField *self, double value)
{
  if (is_same (value, self->value))
    return;
  self->value = value;
  gs_number_field_revert (self);
}

double
gs_number_field_get_value (GsNumberField *self)
{
  return self->value;
}

gboolean
gs_number_field_is_stepping (GsNumberField *self)
{
  return self->is_stepping;
}

GtkEntry *
gs_number_field_get_entry (GsNumberField *self)
{
  return GTK_ENTRY (self->entry);
}

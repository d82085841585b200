/* What one phase of the existing timing serves, and where it stands in the rings. */
#include "app/pages/phase-popover.h"

#include "app/pages/existing.h"
#include "app/pages/labels.h"
#include "app/pages/page.h"
#include "app/pages/pointing.h"
#include "app/pages/widgets.h"
#include "model/plan-edit.h"

#include <glib/gi18n.h>

/* Where the template's grid leaves room for the check buttons. */
#define FIRST_ROW 2
#define FIRST_PROTECTED_COLUMN 1
#define FIRST_PERMITTED_COLUMN 5

struct _GsPhasePopover
{
  GtkPopover parent_instance;

  GsDocument *document;
  guint number;
  gboolean is_showing; /* the controls' signals are then not the user's doing */
  GtkCheckButton *is_protected[GS_N_MOVEMENTS];
  GtkCheckButton *is_permitted[GS_N_MOVEMENTS];
  GtkCheckButton *crosses[GS_N_DIRECTIONS];

  GtkGrid *movements;
  GtkGrid *crosswalks;
  GtkSpinButton *ring;
  GtkSpinButton *barrier;
  GtkWidget *earlier;
  GtkWidget *later;
};

G_DEFINE_FINAL_TYPE (GsPhasePopover, gs_phase_popover, GTK_TYPE_POPOVER)

static void
show_check (GtkCheckButton *check, gboolean is_active, gboolean is_possible)
{
  gtk_check_button_set_active (check, is_active);
  gtk_widget_set_sensitive (GTK_WIDGET (check), is_active || is_possible);
}

void
gs_phase_popover_show (GsPhasePopover *self, GsDocument *document, guint number)
{
  const GsIntersection *intersection = &gs_document_get_project (document)->intersection;
  const GsPlan *plan = gs_existing_get (document);
  gboolean has_crosswalk = FALSE;
  guint index = 0;

  self->document = document;
  self->number = number;
  if (!gs_existing_find (document, number, &index))
    return;

  const GsPhase *phase = &plan->phases[index];

  self->is_showing = TRUE;
  for (GsMovement m = GS_EBL; m < GS_N_MOVEMENTS; m++)
    {
      gboolean has_lane = gs_intersection_count_lanes (intersection, m) > 0;

      show_check (self->is_protected[m], (phase->protected_movements & GS_BIT (m)) != 0, has_lane);
      show_check (self->is_permitted[m], (phase->permitted_movements & GS_BIT (m)) != 0,
                  has_lane && gs_movement_turn (m) != GS_THROUGH);
      gs_pointing_set (GTK_WIDGET (self->is_protected[m]), document,
                       (GsHighlight){ .movements = GS_BIT (m) });
      gs_pointing_set (GTK_WIDGET (self->is_permitted[m]), document,
                       (GsHighlight){ .movements = GS_BIT (m) });
    }
  for (GsDirection leg = GS_EB; leg < GS_N_DIRECTIONS; leg++)
    {
      show_check (self->crosses[leg], (phase->crosswalks & GS_BIT (leg)) != 0,
                  intersection->approaches[leg].present && intersection->approaches[leg].crosswalk.present);
      has_crosswalk |= gtk_widget_get_sensitive (GTK_WIDGET (self->crosses[leg]));
    }
  gtk_widget_set_visible (GTK_WIDGET (self->crosswalks), has_crosswalk);
  gtk_spin_button_set_value (self->ring, phase->ring);
  gtk_spin_button_set_value (self->barrier, phase->barrier);
  gtk_widget_set_sensitive (self->earlier, index > 0 && gs_plan_has_next (plan, index - 1));
  gtk_widget_set_sensitive (self->later, gs_plan_has_next (plan, index));
  self->is_showing = FALSE;
}

static void
on_changed (GsPhasePopover *self, gpointer control)
{
  guint index = 0;

  if (self->is_showing || self->document == NULL || !gs_existing_find (self->document, self->number, &index))
    return;

  GsPhase phase = gs_existing_get (self->document)->phases[index];
  GsLegSet crosswalks = 0;

  /* Checking a movement in one half unchecks it in the other. */
  for (GsMovement m = GS_EBL; m < GS_N_MOVEMENTS; m++)
    if (control == self->is_protected[m] || control == self->is_permitted[m])
      {
        GsMovementSet *set =
            control == self->is_protected[m] ? &phase.protected_movements : &phase.permitted_movements;

        phase.protected_movements &= ~GS_BIT (m);
        phase.permitted_movements &= ~GS_BIT (m);
        *set |= gtk_check_button_get_active (control) ? GS_BIT (m) : 0;
      }
  for (GsDirection leg = GS_EB; leg < GS_N_DIRECTIONS; leg++)
    crosswalks |= gtk_check_button_get_active (self->crosses[leg]) ? GS_BIT (leg) : 0;
  gs_phase_set_crosswalks (&phase, crosswalks);
  phase.ring = (guint) gtk_spin_button_get_value_as_int (self->ring);
  phase.barrier = (guint) gtk_spin_button_get_value_as_int (self->barrier);
  gs_existing_replace_phase (self->document, GTK_WIDGET (self), index, phase);
}

static void
on_move (GsPhasePopover *self, GtkWidget *button)
{
  GsPlan plan = *gs_existing_get (self->document);
  guint index = 0;

  if (!gs_existing_find (self->document, self->number, &index) || (button == self->earlier && index-- == 0)
      || !gs_plan_has_next (&plan, index))
    return;
  gs_plan_swap_with_next (&plan, index);
  gs_existing_commit (self->document, GTK_WIDGET (self), &plan, NULL);
}

static void
on_remove (GsPhasePopover *self)
{
  GsPlan plan = *gs_existing_get (self->document);
  guint index = 0;

  gtk_popover_popdown (GTK_POPOVER (self));
  if (!gs_existing_find (self->document, self->number, &index))
    return;
  gs_plan_remove_phase (&plan, index);
  gs_existing_commit (self->document, GTK_WIDGET (self), &plan, NULL);
}

static GtkCheckButton *
add_check (GsPhasePopover *self, GtkGrid *grid, guint column, guint row, const char *name)
{
  GtkWidget *check = gtk_check_button_new ();

  gs_widget_set_accessible_name (check, name);
  gtk_widget_set_tooltip_text (check, name);
  gtk_grid_attach (grid, check, (int) column, (int) row, 1, 1);
  g_signal_connect_swapped (check, "toggled", G_CALLBACK (on_changed), self);
  return GTK_CHECK_BUTTON (check);
}

static void
add_label (GtkGrid *grid, guint column, guint row, const char *text)
{
  gtk_grid_attach (grid,
                   g_object_new (GTK_TYPE_LABEL, "label", text, "xalign", column == 0 ? 0.0 : 0.5,
                                 "margin-end", column == 0 ? 12 : 0, NULL),
                   (int) column, (int) row, 1, 1);
}

static void
gs_phase_popover_class_init (GsPhasePopoverClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  gtk_widget_class_set_template_from_resource (widget_class, GS_PAGES_RESOURCE ("phase-popover.ui"));
  gtk_widget_class_bind_template_child (widget_class, GsPhasePopover, movements);
  gtk_widget_class_bind_template_child (widget_class, GsPhasePopover, crosswalks);
  gtk_widget_class_bind_template_child (widget_class, GsPhasePopover, ring);
  gtk_widget_class_bind_template_child (widget_class, GsPhasePopover, barrier);
  gtk_widget_class_bind_template_child (widget_class, GsPhasePopover, earlier);
  gtk_widget_class_bind_template_child (widget_class, GsPhasePopover, later);
  gtk_widget_class_bind_template_callback (widget_class, on_changed);
  gtk_widget_class_bind_template_callback (widget_class, on_move);
  gtk_widget_class_bind_template_callback (widget_class, on_remove);
}

static void
gs_phase_popover_init (GsPhasePopover *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  for (GsMovement m = GS_EBL; m < GS_N_MOVEMENTS; m++)
    {
      g_autofree char *as_protected = g_strdup_printf (_ ("%s, protected"), gs_movement_label (m));
      g_autofree char *as_permitted = g_strdup_printf (_ ("%s, permitted"), gs_movement_label (m));
      guint row = FIRST_ROW + gs_movement_direction (m);
      GsTurn turn = gs_movement_turn (m);

      self->is_protected[m] =
          add_check (self, self->movements, FIRST_PROTECTED_COLUMN + turn, row, as_protected);
      self->is_permitted[m] =
          add_check (self, self->movements, FIRST_PERMITTED_COLUMN + turn, row, as_permitted);
    }
  for (GsTurn turn = GS_LEFT; turn < GS_N_TURNS; turn++)
    {
      add_label (self->movements, FIRST_PROTECTED_COLUMN + turn, FIRST_ROW - 1,
                 gs_lane_use_code (GS_BIT (turn)));
      add_label (self->movements, FIRST_PERMITTED_COLUMN + turn, FIRST_ROW - 1,
                 gs_lane_use_code (GS_BIT (turn)));
    }
  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    {
      add_label (self->movements, 0, FIRST_ROW + d, gs_direction_label (d));
      self->crosses[d] = add_check (self, self->crosswalks, d % 2, 1 + d / 2, gs_leg_heading (d));
      gtk_check_button_set_label (self->crosses[d], gs_leg_heading (d));
    }
}

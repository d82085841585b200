/* The form of a movement: its flow and its lanes, and under "More" all else that belongs to it. */
#include "app/editor/forms.h"

#include "app/editor/actions.h"

#include <glib/gi18n.h>

static double
scenario_phf (const GsRowContext *context)
{
  return context->scenario->phf;
}

static double
scenario_heavy_percent (const GsRowContext *context)
{
  return context->scenario->heavy_percent;
}

static const char *
treatment_label (guint choice)
{
  return choice < GS_N_TREATMENTS ? gs_treatment_label (choice) : NULL;
}

static const char *
sequence_label (guint choice)
{
  static const char *const labels[] = { N_ ("Lead"), N_ ("Lag") };

  return choice < G_N_ELEMENTS (labels) ? _ (labels[choice]) : NULL;
}

static const char *
right_control_label (guint choice)
{
  static const char *const labels[] = { N_ ("With the through"), N_ ("Overlap"), N_ ("Free") };

  return choice < G_N_ELEMENTS (labels) ? _ (labels[choice]) : NULL;
}

static gboolean
may_have_arrow (const GsRowContext *context)
{
  return context->approach->left_turn != GS_TREATMENT_PERMITTED;
}

static const GsRow flow_row = { GS_ROW_NUMBER, N_ ("Flow as counted"), GS_OWNER_FLOW,
                                offsetof (GsFlow, volume_vph), .quantity = GS_QUANTITY_VOLUME };

static const GsRow demand_rows[] = {
  { GS_ROW_OPTIONAL_NUMBER, N_ ("Peak hour factor"), GS_OWNER_FLOW, offsetof (GsFlow, phf), GS_QUANTITY_PHF,
    .find_default = scenario_phf },
  { GS_ROW_OPTIONAL_NUMBER, N_ ("Heavy vehicles"), GS_OWNER_FLOW, offsetof (GsFlow, heavy_percent),
    GS_QUANTITY_HEAVY_VEHICLES, .find_default = scenario_heavy_percent },
  { GS_ROW_NUMBER, N_ ("Added growth"), GS_OWNER_FLOW, offsetof (GsFlow, growth_percent),
    .quantity = GS_QUANTITY_GROWTH },
  { GS_ROW_NUMBER, N_ ("Lost time adjustment"), GS_OWNER_APPROACH_BY_TURN,
    offsetof (GsApproach, lost_time_adjust_s), .quantity = GS_QUANTITY_LOST_TIME_ADJUST },
};

static const GsRow left_rows[] = {
  { GS_ROW_CHOICE, N_ ("Treatment"), GS_OWNER_APPROACH, offsetof (GsApproach, left_turn),
    .choice_label = treatment_label },
  { GS_ROW_CHOICE, N_ ("Lead or lag"), GS_OWNER_APPROACH, offsetof (GsApproach, left_lags),
    .choice_label = sequence_label, .applies = may_have_arrow },
  { GS_ROW_SWITCH, N_ ("Flashing yellow arrow"), GS_OWNER_APPROACH,
    .offset = offsetof (GsApproach, flashing_yellow_arrow) },
  { GS_ROW_NUMBER, N_ ("U-turns"), GS_OWNER_SCENARIO_BY_LEG, offsetof (GsScenario, u_turns_vph),
    .quantity = GS_QUANTITY_VOLUME },
};

static const GsRow right_rows[] = {
  { GS_ROW_CHOICE, N_ ("Control"), GS_OWNER_APPROACH, offsetof (GsApproach, right_turn),
    .choice_label = right_control_label },
  { GS_ROW_NUMBER, N_ ("Right turns on red"), GS_OWNER_SCENARIO_BY_LEG,
    offsetof (GsScenario, rights_on_red_vph), .quantity = GS_QUANTITY_VOLUME },
};

/* The drawing adds a left's U-turns to its figure, which would else seem to differ from the field. */
static void
show_u_turns (GtkWidget *label, const GsRowContext *context)
{
  double u_turns_vph = context->scenario->u_turns_vph[context->spot.leg];
  g_autofree char *text = g_strdup_printf (_ ("U-turns add %g veh/h."), u_turns_vph);

  gtk_label_set_text (GTK_LABEL (label), text);
  gtk_widget_set_visible (label, u_turns_vph > 0);
}

static void
append_lane (GsSpotForm *form, GtkWidget *box, GsSpot spot, GsLaneUse use)
{
  /* Translators: a lane's number from the driver's left, and its use such as L or TR. */
  g_autofree char *label = g_strdup_printf (_ ("Lane %u · %s"), spot.lane + 1, gs_lane_use_code (use));
  g_autofree char *name = g_strdup_printf (_ ("Saturation flow of lane %u"), spot.lane + 1);
  g_autofree char *change = g_strdup_printf (_ ("Change Lane %u"), spot.lane + 1);
  g_autofree char *remove = g_strdup_printf (_ ("Remove Lane %u"), spot.lane + 1);
  GtkWidget *line =
      gs_spot_form_append_line (box, label, gs_spot_form_bind (form, &gs_saturation_row, spot, name));
  GtkWidget *buttons = gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 0);

  gtk_box_append (GTK_BOX (buttons), gs_spot_form_new_button (change, "document-edit-symbolic", "editor.open",
                                                              gs_spot_to_variant (spot)));
  gtk_box_append (GTK_BOX (buttons),
                  gs_spot_form_new_button (remove, "list-remove-symbolic", "street.remove-lane",
                                           gs_street_target (spot.leg, spot.lane, 0)));
  gtk_box_insert_child_after (GTK_BOX (line), buttons, gtk_widget_get_first_child (line));
}

static void
append_lanes (GsSpotForm *form, GtkWidget *box, const GsRowContext *context)
{
  GsSpot spot = context->spot;
  GsTurn turn = gs_movement_turn (spot.movement);
  GtkWidget *add = gs_spot_form_new_button (_ ("Add Lane"), "list-add-symbolic", "street.add-lane",
                                            gs_street_target (spot.leg, 0, turn));
  GtkWidget *heading =
      gtk_widget_get_first_child (gs_spot_form_append_line (box, _ ("_Saturation flow"), add));
  GtkWidget *factors = gs_spot_form_new_note ("");

  gtk_widget_add_css_class (heading, "caption-heading");
  gtk_widget_set_visible (add, context->approach->n_lanes < GS_MAX_LANES);
  for (guint i = 0; i < context->approach->n_lanes; i++)
    if (context->approach->lanes[i].use & GS_BIT (turn))
      append_lane (form, box, gs_spot_of_lane (&context->project->intersection, spot.leg, i),
                   context->approach->lanes[i].use);

  GtkWidget *first_line = gtk_widget_get_next_sibling (gtk_widget_get_parent (heading));

  gtk_label_set_mnemonic_widget (GTK_LABEL (heading), gtk_widget_get_last_child (first_line));
  gtk_box_append (GTK_BOX (box), factors);
  gs_spot_form_watch (form, factors, gs_saturation_show_factors);
}

/* A turn can share the lane at its side if that carries throughs. */
static void
append_lane_offers (GtkWidget *box, const GsRowContext *context)
{
  const GsApproach *approach = context->approach;
  GsDirection leg = context->spot.leg;
  GsTurn turn = gs_movement_turn (context->spot.movement);
  guint side = turn == GS_RIGHT && approach->n_lanes > 0 ? approach->n_lanes - 1 : 0;
  GtkWidget *buttons = g_object_new (GTK_TYPE_BOX, "spacing", GS_FORM_SPACING_PX, "homogeneous", TRUE, NULL);

  gtk_box_append (GTK_BOX (box), gs_spot_form_new_note (_ ("No lane serves this movement.")));
  if (!approach->present)
    gtk_box_append (GTK_BOX (buttons), gs_spot_form_new_button (_ ("Add Le_g"), NULL, "street.add-leg",
                                                                gs_street_target (leg, 0, 0)));
  else if (approach->n_lanes < GS_MAX_LANES)
    gtk_box_append (GTK_BOX (buttons), gs_spot_form_new_button (_ ("_Add Lane"), NULL, "street.add-lane",
                                                                gs_street_target (leg, 0, turn)));
  if (approach->present && approach->n_lanes > 0 && turn != GS_THROUGH)
    gtk_box_append (
        GTK_BOX (buttons),
        gs_spot_form_new_button (_ ("_Share a Lane"), NULL, "street.lane-use",
                                 gs_street_target (leg, side, approach->lanes[side].use | GS_BIT (turn))));
  gtk_box_append (GTK_BOX (box), buttons);
}

static void
append_more (GsSpotForm *form, GtkWidget *box, GsTurn turn)
{
  GtkWidget *expander = gtk_expander_new_with_mnemonic (_ ("_More"));
  GtkWidget *more = g_object_new (GTK_TYPE_BOX, "orientation", GTK_ORIENTATION_VERTICAL, "spacing",
                                  GS_FORM_SPACING_PX, "margin-top", GS_FORM_SPACING_PX, NULL);

  if (turn == GS_LEFT)
    gs_spot_form_append_rows (form, more, left_rows, G_N_ELEMENTS (left_rows));
  if (turn == GS_RIGHT)
    gs_spot_form_append_rows (form, more, right_rows, G_N_ELEMENTS (right_rows));
  gs_spot_form_append_rows (form, more, demand_rows, G_N_ELEMENTS (demand_rows));
  gtk_expander_set_child (GTK_EXPANDER (expander), more);
  gtk_box_append (GTK_BOX (box), expander);
}

GtkWidget *
gs_movement_form_build (GsSpotForm *form, GtkWidget *box)
{
  GsRowContext context = gs_spot_form_get_context (form);
  GtkWidget *flow = gs_spot_form_bind (form, &flow_row, context.spot, _ (flow_row.label));

  gs_spot_form_append_line (box, _ (flow_row.label), flow);
  if (gs_movement_turn (context.spot.movement) == GS_LEFT)
    {
      GtkWidget *note = gs_spot_form_new_note ("");

      gtk_box_append (GTK_BOX (box), note);
      gs_spot_form_watch (form, note, show_u_turns);
    }
  if (gs_intersection_count_lanes (&context.project->intersection, context.spot.movement) > 0)
    append_lanes (form, box, &context);
  else
    append_lane_offers (box, &context);
  if (context.approach->present)
    append_more (form, box, gs_movement_turn (context.spot.movement));
  gtk_box_append (GTK_BOX (box), gs_spot_form_new_note (_ ("Tab: next movement · Ctrl+Tab: next field")));
  return flow;
}

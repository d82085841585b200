/* The forms of movements, lanes and legs, and the pieces that they share. */
#pragma once

#include "app/editor/form.h"

#define GS_FORM_SPACING_PX 6

/* Each fills a vertical box and returns the widget to focus first. */
GtkWidget *gs_movement_form_build (GsSpotForm *form, GtkWidget *box);
GtkWidget *gs_lane_form_build (GsSpotForm *form, GtkWidget *box);
GtkWidget *gs_leg_form_build (GsSpotForm *form, GtkWidget *box);

/* A lane's own saturation flow, with the HCM estimate as its default. */
extern const GsRow gs_saturation_row;

/* Sets a label to the factors of the estimate for the lanes of the context's movement or lane. */
void gs_saturation_show_factors (GtkWidget *label, const GsRowContext *context);

/* The context's scenario worked up on a changed copy of its intersection, to learn what a field would
 * default to. NULL while the project has problems. The caller frees it. */
GsSite *gs_spot_form_new_site (const GsRowContext *context, const GsIntersection *intersection);

/* Small, dim and wrapped. */
GtkWidget *gs_spot_form_new_note (const char *text);

/* A button for an action. With an icon, the label is its tooltip and accessible name. */
GtkWidget *gs_spot_form_new_button (const char *label, const char *icon_name, const char *action,
                                    GVariant *target);

/* The edits that buttons, menus and keys share, as actions named "street.…". */
#pragma once

#include "app/document.h"
#include "app/editor/spot.h"

#include <gtk/gtk.h>

/* Every action takes a leg, a lane and a value, and ignores those that it has no use for:
 *
 *   add-lane       value: a GsTurn           remove-lane
 *   lane-use       value: a GsLaneUse        lane-bay       value: whether the lane is a bay
 *   add-leg                                  remove-leg
 *   traffic        value: a GsTraffic        exit-lanes     value: their number
 *   crosswalk      value: whether there is one              square-leg
 *
 * One that no longer fits the project, as after an undo, does nothing. */
GVariant *gs_street_target (GsDirection leg, guint lane, guint value);

/* The actions live as long as `widget`, which must hold a reference to the document. */
void gs_street_actions_install (GtkWidget *widget, GsDocument *document);

/* Sets the states that a menu about this spot shows as radio marks. */
void gs_street_actions_aim (GtkWidget *widget, GsSpot spot);

/* "editor.open" opens the form of a spot, and "editor.menu" its menu; both take this. */
GVariant *gs_spot_to_variant (GsSpot spot);
GsSpot gs_spot_from_variant (GVariant *variant);
#define GS_SPOT_VARIANT_TYPE "(uuuu)"

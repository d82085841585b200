/* The line that says how the selected scenario's design came out. */
#pragma once

#include "app/document.h"

#include <adwaita.h>

#define GS_TYPE_OUTCOME (gs_outcome_get_type ())
G_DECLARE_FINAL_TYPE (GsOutcome, gs_outcome, GS, OUTCOME, GtkBox)

GtkWidget *gs_outcome_new (GsDocument *document);

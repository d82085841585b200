/* Names that several pages use. */
#pragma once

#include "model/plan.h"

/* Translated, to stand alone: "West leg". */
const char *gs_leg_heading (GsDirection leg);

/* Such as "EBT WBT (EBL WBL)", with the permitted ones in parentheses. The caller frees it. */
char *gs_phase_movements_label (const GsPhase *phase);

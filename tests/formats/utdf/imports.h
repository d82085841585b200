/* What the UTDF tests share: importing text, and reading the outcome. */
#pragma once

#include "formats/utdf/utdf.h"

GsUtdf *gs_test_parse_utdf (const char *text, GError **error);

/* The signal with this INTID, which must be in the text. NULL if it is refused. */
GsProject *gs_test_import (const char *text, const char *id, GError **error);

/* samples/network.csv after the edits of support/edits.h, which may be NULL. The caller frees it. */
char *gs_test_network (const char *const *edits);

/* A signal of that network, which must import. */
GsProject *gs_test_network_signal (const char *id, const char *const *edits);

/* `lanes` is such as "L T TR"; "" for a leg without any, and "none" for no leg. */
void gs_test_assert_lanes (const GsProject *project, GsDirection direction, const char *lanes);

void gs_test_assert_note (const GsProject *project, const char *part);

/* The existing phase of the first scenario, which must run. */
const GsPhase *gs_test_phase (const GsProject *project, guint number);

double gs_test_total_volume_vph (const GsProject *project);

/* Exports the first scenario with the result's timing, imports that, and compares lanes, volumes and timing.
 */
void gs_test_assert_round_trip (const GsProject *project, const GsResult *result);

/* The undo history: whole snapshots, one of which is current. */
#pragma once

#include "app/snapshot.h"

typedef struct GsHistory GsHistory;

/* Both take the snapshot. */
GsHistory *gs_history_new (GsSnapshot *first);

/* Drops what could be redone. `scenario_before` was selected when the edit was made, and undoing it
 * returns there. A push soon after one with the same `merge_key` (may be NULL) replaces it. */
void gs_history_push (GsHistory *history, GsSnapshot *snapshot, guint scenario_before, guint scenario_after,
                      const char *merge_key);

void gs_history_free (GsHistory *history);

GsSnapshot *gs_history_current (const GsHistory *history);

/* Keeps the next push from merging with the last. */
void gs_history_end_step (GsHistory *history);

gboolean gs_history_can_undo (const GsHistory *history);
gboolean gs_history_can_redo (const GsHistory *history);

/* Each returns the scenario in which the change shows. */
guint gs_history_undo (GsHistory *history);
guint gs_history_redo (GsHistory *history);

/* One state of a project, which never changes, with the designs that have been found for it.
 * Undo steps, background work and exports all hold snapshots. Safe in any thread. */
#pragma once

#include "solver/result.h"

typedef struct GsSnapshot GsSnapshot;

/* Takes the project. */
GsSnapshot *gs_snapshot_new (GsProject *project);
GsSnapshot *gs_snapshot_ref (GsSnapshot *snapshot);
void gs_snapshot_unref (GsSnapshot *snapshot);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (GsSnapshot, gs_snapshot_unref)

const GsProject *gs_snapshot_project (const GsSnapshot *snapshot);

/* Whether `project` holds the same as the snapshot. */
gboolean gs_snapshot_matches (const GsSnapshot *snapshot, const GsProject *project);

/* The scenario's design if it has been found, else NULL. It lasts as long as the snapshot. */
GsResult *gs_snapshot_peek (GsSnapshot *snapshot, guint scenario);

/* Like gs_solve(), but a scenario has only ever one design, so the screen, the saved file and the
 * exports agree even where a time limit cut a search short. It lasts as long as the snapshot. */
GsResult *gs_snapshot_solve (GsSnapshot *snapshot, guint scenario, GCancellable *cancellable, GError **error);

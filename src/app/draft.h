/* A copy of unsaved work that outlives a crash: a folder under $XDG_STATE_HOME/greensplit/drafts.
 * Its owner holds a lock on the folder, which the kernel lifts however the program ends, so a draft
 * that can be locked has been orphaned. */
#pragma once

#include "app/origin.h"

typedef struct GsDraft GsDraft;

/* Touches no file until there is something to keep. */
GsDraft *gs_draft_new (void);

/* The newest orphaned draft, now owned by the caller, or NULL. */
GsDraft *gs_draft_claim_orphan (void);

/* Finishes any writing and leaves on disk what was kept. */
void gs_draft_free (GsDraft *draft);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (GsDraft, gs_draft_free)

/* These two return at once and do their work in a thread, in order. */
void gs_draft_keep (GsDraft *draft, GsSnapshot *snapshot, const GsOrigin *origin);
void gs_draft_discard (GsDraft *draft);

/* Whether the last attempt to keep something failed, as on a full disk. */
gboolean gs_draft_has_failed (GsDraft *draft);

/* For a claimed orphan. Loading fills in an empty `origin`; the caller unrefs the time. */
GsProject *gs_draft_load (const GsDraft *draft, GsOrigin *origin, GError **error);
GDateTime *gs_draft_get_time (const GsDraft *draft);

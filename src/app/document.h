/* An open project with its undo history and its results: the one gate for every edit.
 *
 * Signals, all without arguments:
 *   "changed"            the project or the selected scenario is another; results are out of date
 *   "result-changed"     results arrived or went out of date
 *   "insight-changed"    reasons, remedies or the baseline arrived or went out of date
 *   "highlight-changed"  the pointer or the focus is on something else
 *   "saved"              the project counts as unmodified, or no longer does, without having changed
 *
 * What a getter returns belongs to the document and lasts until the next of these signals. */
#pragma once

#include "app/snapshot.h"
#include "model/validate.h"
#include "solver/insight.h"
#include "solver/sweep.h"

#define GS_TYPE_DOCUMENT (gs_document_get_type ())
G_DECLARE_FINAL_TYPE (GsDocument, gs_document, GS, DOCUMENT, GObject)

/* Takes the project and starts solving it. */
GsDocument *gs_document_new (GsProject *project);

const GsProject *gs_document_get_project (GsDocument *self);
guint gs_document_get_scenario (GsDocument *self);
void gs_document_select_scenario (GsDocument *self, guint scenario);

/* To edit: gs_project_copy() the project, change the copy and commit it. This takes the copy, ignores
 * it if nothing differs, and else makes an undo step, cancels older work and solves. Commits in quick
 * succession with the same `merge_key` (may be NULL), as from a drag or a spin button, are one step. */
void gs_document_commit (GsDocument *self, GsProject *edited, const char *merge_key);

/* A commit that also selects `scenario` of the edited project, in the same undo step. */
void gs_document_commit_and_select (GsDocument *self, GsProject *edited, guint scenario);

/* Undo and redo select the scenario that was edited, and do nothing at the end of the history. */
gboolean gs_document_can_undo (GsDocument *self);
gboolean gs_document_can_redo (GsDocument *self);
void gs_document_undo (GsDocument *self);
void gs_document_redo (GsDocument *self);

/* The present state, for background work to take a reference to. */
GsSnapshot *gs_document_get_snapshot (GsDocument *self);

/* Modified means that the project differs from the snapshot last marked as saved, at first the one it
 * began with. NULL marks none, for work that exists nowhere else. */
gboolean gs_document_is_modified (GsDocument *self);
void gs_document_mark_saved (GsDocument *self, GsSnapshot *saved);

/* Of GsProblem, for the selected scenario. While there is any, nothing is solved. */
const GPtrArray *gs_document_get_problems (GsDocument *self);

/* The selected scenario's design. NULL while solving or with problems: never a stale one. */
GsResult *gs_document_get_result (GsDocument *self);

/* Why a scenario without problems got no design, such as a plan that was withheld. Usually NULL. */
const GError *gs_document_get_failure (GsDocument *self);

/* The latest design, which may be stale: only for showing dimmed until the next arrives. May be NULL. */
GsResult *gs_document_get_last_result (GsDocument *self);

/* The selected scenario's existing timing, rated. NULL if it has none, or with problems. */
GsResult *gs_document_get_existing (GsDocument *self);

/* These follow the result in the background, and are NULL until then. */
const GPtrArray *gs_document_get_reasons (GsDocument *self);
const GPtrArray *gs_document_get_remedies (GsDocument *self);
GsResult *gs_document_get_webster (GsDocument *self);

/* Canceled by the next edit or change of scenario: for background work on the current project. */
GCancellable *gs_document_get_cancellable (GsDocument *self);

/* What the user points at. For a phase, `permitted` and `crosswalks` complete its right of way. */
typedef struct
{
  GsMovementSet movements;
  guint phase_number; /* 0 unless it is a phase */
  GsMovementSet permitted;
  GsLegSet crosswalks;
} GsHighlight;

GsHighlight gs_document_get_highlight (GsDocument *self);
void gs_document_set_highlight (GsDocument *self, GsHighlight highlight);

/* The sweep of a parameter whose charts go on the timing sheet, for the scenario then selected; NULL for
 * none. The choice lasts while the project is open and is no edit. */
const GsSweep *gs_document_get_sheet_sweep (GsDocument *self, GsSweepParameter parameter);
void gs_document_set_sheet_sweep (GsDocument *self, GsSweepParameter parameter, const GsSweep *sweep);

/* Plans sorted by what there is to say about them, so that the sheet says each thing once. */
#pragma once

#include <glib.h>

typedef struct
{
  GPtrArray *texts; /* in the order first added */
  GPtrArray *plans; /* for each text a GArray of guint */
} GsPlanGroups;

GsPlanGroups *gs_plan_groups_new (void);
void gs_plan_groups_free (GsPlanGroups *groups);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (GsPlanGroups, gs_plan_groups_free)

/* Add plans in rising order. */
void gs_plan_groups_add (GsPlanGroups *groups, const char *text, guint plan);

/* From indices, as guint: "Plan 2" or "Plans 1–3, 5". The caller frees it. */
char *gs_name_plans (const GArray *indices);

/* Phase numbers: the agency's, else NEMA's, or the paper's with one ring. */
#include "analysis/site-parts.h"

static guint
usual_number (const GsSite *site, GsDirection direction, GsRole role)
{
  static const guint nema[GS_N_DIRECTIONS][GS_N_ROLES] = { { 5, 2 }, { 1, 6 }, { 3, 8 }, { 7, 4 } };
  guint first_of_street = 2 * gs_street_of (direction) + 1;

  /* Split approaches follow each other in ring 1. */
  if (site->approaches[direction].treatment == GS_TREATMENT_SPLIT)
    return MIN (nema[direction][GS_ROLE_LEFT], nema[direction][GS_ROLE_THROUGH]);
  if (site->design.rings == GS_RINGS_SINGLE)
    return first_of_street + role;

  /* A left comes just ahead of the through that it crosses, whichever number the agency gave that. */
  guint crossed = site->approaches[gs_opposite (direction)].phases[GS_ROLE_THROUGH].number;

  return role == GS_ROLE_LEFT && crossed > 0 && crossed % 2 == 0 ? crossed - 1 : nema[direction][role];
}

static guint
free_number (guint64 taken, guint wanted)
{
  guint number = wanted;

  if (taken >> wanted & 1)
    for (number = 2 - wanted % 2; taken >> number & 1; number += 2)
      continue;
  return number;
}

/* Throughs choose first, and a number that is free goes to the phase that usually has it. */
static void
fill_in (GsSite *site, guint64 taken)
{
  for (guint pass = 0; pass < 2 * GS_N_ROLES; pass++)
    for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
      {
        GsRole role = pass % 2 == 0 ? GS_ROLE_THROUGH : GS_ROLE_LEFT;
        GsPhaseTimes *phase = &site->approaches[d].phases[role];
        guint wanted = usual_number (site, d, role);

        if (phase->number != 0 || (pass < GS_N_ROLES && (taken >> wanted & 1)))
          continue;
        phase->number = free_number (taken, wanted);
        taken |= G_GUINT64_CONSTANT (1) << phase->number;
      }
}

void
gs_site_number_phases (GsSite *site, const GsIntersection *intersection)
{
  guint64 taken = 0;

  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    for (GsRole role = GS_ROLE_LEFT; role < GS_N_ROLES; role++)
      {
        const GsApproach *given = &intersection->approaches[d];
        GsPhaseTimes *phase = &site->approaches[d].phases[role];

        if (site->design.rings == GS_RINGS_SINGLE)
          phase->number = usual_number (site, d, role);
        else if (given->present)
          phase->number = (guint) gs_value_or (given->phases[role].number, 0);
        taken |= G_GUINT64_CONSTANT (1) << phase->number;
      }
  fill_in (site, taken);

  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    if (site->approaches[d].treatment == GS_TREATMENT_SPLIT)
      site->approaches[d].phases[GS_ROLE_LEFT].number = site->approaches[d].phases[GS_ROLE_THROUGH].number;
}

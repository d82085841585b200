/* Names that several pages use. */
#include "app/pages/labels.h"

#include "draw/phasing.h"

#include <glib/gi18n.h>

const char *
gs_leg_heading (GsDirection leg)
{
  static const char *const names[] = { N_ ("West leg"), N_ ("East leg"), N_ ("South leg"), N_ ("North leg") };

  return _ (names[leg]);
}

char *
gs_phase_movements_label (const GsPhase *phase)
{
  if (gs_phase_movements (phase) == 0)
    return g_strdup (phase->crosswalks != 0 ? _ ("Pedestrians") : _ ("No movement"));

  g_autofree char *with_right_of_way = gs_movements_name (phase->protected_movements);
  g_autofree char *permitted = gs_movements_name (phase->permitted_movements);

  return *permitted != '\0' ? g_strchug (g_strdup_printf ("%s (%s)", with_right_of_way, permitted))
                            : g_steal_pointer (&with_right_of_way);
}

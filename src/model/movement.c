/* Codes and labels of directions and movements. */
#include "model/movement.h"

#include <glib/gi18n.h>

const char *
gs_direction_code (GsDirection direction)
{
  static const char *const codes[] = { "EB", "WB", "NB", "SB" };

  return codes[direction];
}

const char *
gs_movement_code (GsMovement movement)
{
  static const char *const codes[] = { "EBL", "EBT", "EBR", "WBL", "WBT", "WBR",
                                       "NBL", "NBT", "NBR", "SBL", "SBT", "SBR" };

  return codes[movement];
}

gboolean
gs_direction_parse (const char *code, GsDirection *direction)
{
  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    if (g_ascii_strcasecmp (code, gs_direction_code (d)) == 0)
      {
        *direction = d;
        return TRUE;
      }
  return FALSE;
}

gboolean
gs_movement_parse (const char *code, GsMovement *movement)
{
  for (GsMovement m = GS_EBL; m < GS_N_MOVEMENTS; m++)
    if (g_ascii_strcasecmp (code, gs_movement_code (m)) == 0)
      {
        *movement = m;
        return TRUE;
      }
  return FALSE;
}

const char *
gs_direction_label (GsDirection direction)
{
  static const char *const labels[] = { N_ ("Eastbound"), N_ ("Westbound"), N_ ("Northbound"),
                                        N_ ("Southbound") };

  return _ (labels[direction]);
}

const char *
gs_movement_label (GsMovement movement)
{
  static const char *const labels[] = {
    N_ ("Eastbound left"),    N_ ("Eastbound through"), N_ ("Eastbound right"),    N_ ("Westbound left"),
    N_ ("Westbound through"), N_ ("Westbound right"),   N_ ("Northbound left"),    N_ ("Northbound through"),
    N_ ("Northbound right"),  N_ ("Southbound left"),   N_ ("Southbound through"), N_ ("Southbound right"),
  };

  return _ (labels[movement]);
}

const char *
gs_leg_label (GsDirection leg)
{
  static const char *const labels[] = { N_ ("west leg"), N_ ("east leg"), N_ ("south leg"),
                                        N_ ("north leg") };

  return _ (labels[leg]);
}

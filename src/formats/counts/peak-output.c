/* The peak hours of a count as JSON and CSV. */
#include "formats/counts/peak-output.h"

#include "formats/results/json-writer.h"
#include "formats/results/records.h"
#include "model/value.h"

#define VOLUME_DECIMALS 2
#define PHF_DECIMALS 3
#define PERCENT_DECIMALS 1

/* The order of most count sheets. */
static const GsDirection directions[] = { GS_NB, GS_SB, GS_EB, GS_WB };

typedef struct
{
  char text[4];
} Code;

static Code
u_turn_code (GsDirection direction)
{
  Code code;

  g_snprintf (code.text, sizeof code.text, "%sU", gs_direction_code (direction));
  return code;
}

static double
heavy_percent (const GsCount *count, const GsPeak *peak)
{
  return count->has_heavy_vehicles ? gs_traffic_total_heavy_percent (&peak->traffic) : GS_UNSET;
}

static void
add_by_approach (GString *json, const char *key, const double values[GS_N_DIRECTIONS], gboolean is_counted)
{
  if (!is_counted)
    {
      gs_json_add_text (json, key, NULL);
      return;
    }
  gs_json_begin_object (json, key);
  for (gsize i = 0; i < G_N_ELEMENTS (directions); i++)
    gs_json_add_number (json, gs_direction_code (directions[i]), values[directions[i]], VOLUME_DECIMALS);
  gs_json_end_object (json);
}

static void
add_peak (GString *json, const GsCount *count, const GsPeak *peak)
{
  const GsTraffic *traffic = &peak->traffic;

  gs_json_begin_object (json, NULL);
  gs_json_add_text (json, "period", gs_period_code (peak->period));
  gs_json_add_text (json, "start", gs_clock_format (peak->start_minute).text);
  gs_json_add_number (json, "total", traffic->total_vehicles, VOLUME_DECIMALS);
  gs_json_add_number (json, "phf", peak->phf, PHF_DECIMALS);
  gs_json_begin_object (json, "volumes");
  for (gsize i = 0; i < G_N_ELEMENTS (directions); i++)
    {
      for (GsTurn turn = GS_LEFT; turn < GS_N_TURNS; turn++)
        {
          GsMovement movement = gs_movement (directions[i], turn);

          gs_json_add_number (json, gs_movement_code (movement), gs_traffic_volume (traffic, movement),
                              VOLUME_DECIMALS);
        }
      gs_json_add_number (json, u_turn_code (directions[i]).text,
                          traffic->vehicles[directions[i]][GS_COUNTED_U_TURN], VOLUME_DECIMALS);
    }
  gs_json_end_object (json);
  gs_json_add_number (json, "heavy_percent", heavy_percent (count, peak), PERCENT_DECIMALS);
  add_by_approach (json, "pedestrians", traffic->pedestrians, count->has_pedestrians);
  add_by_approach (json, "bicycles", traffic->bicycles, count->has_bicycles);
  gs_json_end_object (json);
}

static void
add_sentences (GString *json, const char *key, const GPtrArray *sentences)
{
  gs_json_begin_array (json, key);
  for (guint i = 0; i < sentences->len; i++)
    gs_json_add_text (json, NULL, sentences->pdata[i]);
  gs_json_end_array (json);
}

char *
gs_peaks_to_json (const GsCount *count, const GArray *peaks)
{
  GString *json = g_string_new ("");

  gs_json_begin_object (json, NULL);
  gs_json_begin_array (json, "peaks");
  for (guint i = 0; i < peaks->len; i++)
    add_peak (json, count, &g_array_index (peaks, GsPeak, i));
  gs_json_end_array (json);
  gs_json_add_text (json, "site", *count->site != '\0' ? count->site : NULL);
  gs_json_add_text (json, "date", *count->date != '\0' ? count->date : NULL);
  gs_json_add_number (json, "interval", count->bin_min, 0);
  add_sentences (json, "notes", count->notes);
  add_sentences (json, "warnings", count->warnings);
  gs_json_end_object (json);
  g_string_append_c (json, '\n');
  return g_string_free (json, FALSE);
}

static void
add_row (GsRecords *records, const GsCount *count, const GsPeak *peak)
{
  gs_records_add_row (records);
  gs_records_add_text (records, count->site);
  gs_records_add_text (records, count->date);
  gs_records_add_text (records, gs_period_code (peak->period));
  gs_records_add_text (records, gs_clock_format (peak->start_minute).text);
  gs_records_add_number (records, peak->traffic.total_vehicles, VOLUME_DECIMALS);
  gs_records_add_number (records, peak->phf, PHF_DECIMALS);
  gs_records_add_number (records, heavy_percent (count, peak), PERCENT_DECIMALS);
  for (gsize i = 0; i < G_N_ELEMENTS (directions); i++)
    {
      for (GsTurn turn = GS_LEFT; turn < GS_N_TURNS; turn++)
        gs_records_add_number (records, gs_traffic_volume (&peak->traffic, gs_movement (directions[i], turn)),
                               VOLUME_DECIMALS);
      gs_records_add_number (records, peak->traffic.vehicles[directions[i]][GS_COUNTED_U_TURN],
                             VOLUME_DECIMALS);
    }
}

char *
gs_peaks_to_csv (const GsCount *count, const GArray *peaks)
{
  g_autoptr (GsRecords) records =
      gs_records_new ("site", "date", "period", "start", "total", "phf", "heavy_percent", NULL);

  for (gsize i = 0; i < G_N_ELEMENTS (directions); i++)
    {
      for (GsTurn turn = GS_LEFT; turn < GS_N_TURNS; turn++)
        gs_records_add_text (records, gs_movement_code (gs_movement (directions[i], turn)));
      gs_records_add_text (records, u_turn_code (directions[i]).text);
    }
  for (guint i = 0; i < peaks->len; i++)
    add_row (records, count, &g_array_index (peaks, GsPeak, i));
  return gs_records_to_csv (records, TRUE);
}

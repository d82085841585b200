/* The count reader: one invented count in many layouts, and small tables with one difficulty each. */
#include "formats/counts/peaks.h"
#include "formats/counts/columns.h"
#include "support/fixtures.h"

#include <string.h>

/* Added up apart from the reader, by NB, SB, EB, WB and L, T, R. */
static const double peak_volumes[2][GS_N_MOVEMENTS] = {
  { 73, 227, 54, 103, 278, 75, 56, 125, 54, 108, 226, 48 },
  { 71, 234, 56, 111, 285, 71, 52, 127, 52, 108, 233, 55 },
};

static void
test_sample (gconstpointer path)
{
  static const GsDirection directions[] = { GS_NB, GS_SB, GS_EB, GS_WB };
  g_autoptr (GError) error = NULL;
  g_autoptr (GsCountFile) file = gs_count_file_load (path, NULL, &error);
  g_autoptr (GsCount) count = file != NULL ? gs_count_file_read_day (file, 0, NULL, &error) : NULL;

  g_assert_no_error (error);
  if (count == NULL)
    return;

  g_autoptr (GArray) peaks = gs_count_find_peaks (count);

  g_assert_cmpuint (gs_count_file_n_days (file), ==, 1);
  g_assert_cmpuint (peaks->len, ==, 2);
  for (guint i = 0; i < count->warnings->len; i++)
    g_assert_nonnull (strstr (count->warnings->pdata[i], "no AM or PM"));
  for (guint i = 0; i < MIN (peaks->len, 2); i++)
    {
      const GsPeak *peak = &g_array_index (peaks, GsPeak, i);

      g_assert_cmpstr (gs_clock_format (peak->start_minute).text, ==, i == 0 ? "07:15" : "16:15");
      g_assert_cmpfloat_with_epsilon (peak->phf, i == 0 ? 1427.0 / (4 * 397) : 1455.0 / (4 * 394), 1e-9);
      for (guint m = 0; m < GS_N_MOVEMENTS; m++)
        g_assert_cmpfloat (gs_traffic_volume (&peak->traffic, gs_movement (directions[m / 3], m % 3)), ==,
                           peak_volumes[i][m]);
      if (count->has_heavy_vehicles)
        g_assert_cmpfloat_with_epsilon (gs_traffic_total_heavy_percent (&peak->traffic),
                                        i == 0 ? 5200.0 / 1427 : 4400.0 / 1455, 1e-9);
    }
}

typedef struct
{
  const char *name;
  const char *text;
  const char *outcome; /* a part of the error, or of describe() */
  const char *rule;
} Case;

#define HOURS "7:00,10,20\n8:00,30,40\n"
#define QUARTERS "7:00,10,20\n7:15,10,20\n7:30,10,20\n7:45,20,30\n"

static const Case cases[] = {
  { "leg-is-opposite", "Time,North leg L,From East Thru\n" HOURS, "08:00 WBT=40 SBL=30 phf=nan", NULL },
  { "street-is-no-direction", ",N Main St,\n,Eastbound,\nTime,L,T\n" HOURS, "EBL=30 EBT=40", NULL },
  { "ramp-is-no-direction", ",\"I-5 SB Ramp\nWestbound\",\nTime,L,S\n" HOURS, "WBL=30 WBT=40", NULL },
  { "lanes-are-added", ",NB,\nTime,Thru 1,Thru 2\n" HOURS, "NBT=70", NULL },
  { "bound-below", ",North,,South,\n,Bound,,Bound,\nTime,L,T,L,T\n7:00,1,2,3,4\n8:00,1,2,3,4\n",
    "NBL=1 NBT=2 SBL=3", NULL },
  { "time-last", "NB,,SB,,\nL,T,L,T,Time\n1,2,3,4,7:00\n1,2,3,4,8:00\n", "NBL=1 NBT=2 SBL=3", NULL },
  { "heavy-yes-or-no",
    "Time,Movement,Heavy vehicle,Volume\n7:00,NBL,false,5\n7:00,NBL,true,1\n8:00,NBL,false,2\n", "NBL=6",
    NULL },
  { "peak-row", ",Time,NBL,NBT\n,7:00,1,2\n,8:00,3,4\nAM peak,7:00,9,9\n", "08:00 NBL=3", NULL },
  { "total-as-site", "Site,Time,NBL,NBT\nA,7:00,1,2\nA,8:00,3,4\nTotal,8:00,4,6\n", "08:00 NBL=3", NULL },
  { "units-in-cells", "Time,NBL,NBT\n7:00,1 s,2\n8:00,3 s,4\n", "Cell B2 holds “1 s”", NULL },
  { "text-in-first-record", "Time,Leg,Turn,Count\n7:00,N,L,?\n7:00,N,T,5\n8:00,N,L,2\n", "Cell D2 holds “?”",
    NULL },
  { "unknown-turn-label", "Time,Leg,Turn,Count\n7:00,N,Lfet,4\n7:00,N,T,5\n8:00,N,L,2\n", "Say which turn",
    NULL },
  { "stamp-beside-local-time",
    "Stamp,Int,NBL,NBT\n2026-04-14T17:30:00+05:30,7:00-7:30,1,2\n2026-04-14T18:00:00+05:30,7:30-8:00,3,4\n",
    "07:00 NBL=4", NULL },
  { "tie-takes-earliest", "Time,NBL,NBT\n7:00,1,2\n8:00,2,1\n", "07:00 NBL=1", NULL },
  { "five-minutes",
    "Time,NBT\n700,1\n705,1\n710,5\n715,5\n720,5\n725,1\n730,1\n735,1\n740,1\n745,1\n750,1\n755,1\n",
    "NBT=24 phf=0.400", NULL },
  { "through-midnight", "Time,NBL,NBT\n23:30,1,2\n23:45,1,2\n0:00,1,2\n0:15,1,2\n", "23:30 NBL=4 NBT=8",
    NULL },
  { "bare-afternoon", "Time,NBL,NBT\n4:00,1,2\n5:00,3,4\n", "17:00 NBL=3 NBT=4", NULL },
  { "hourly-rows-off-peak", "Time,NBL,NBT\n" QUARTERS "8:00,50,90\n9:00,50,90\n10:00,50,90\n",
    "07:00 NBL=50 NBT=90 phf=0.700", NULL },
  { "absent-movement", "Time,NBL,NBT\n7:00,N/A,2\n8:00,N/A,4\n", "08:00 NBT=4", NULL },
  { "empty-fifth-leg", "Time,NBT,NEL\n7:00,1,0\n8:00,2,0\n", "NBT=2", NULL },
  { "rights-include-red", "Time,NBR,NB RTOR,Total\n7:00,10,4,10\n8:00,20,5,20\n", "NBR=20 ", NULL },
  { "total-has-bicycles",
    "Cars\nTime,NBL,NBT\n" HOURS "Bikes\n7:00,1,1\n8:00,1,1\nTotals\n7:00,11,21\n8:00,31,41\n",
    "NBL=30 NBT=40", NULL },
  { "heavy-is-subtotal", "Time,NBT Cars,NBT Trucks,NBT Buses,NBT Heavy\n7:00,9,2,1,3\n8:00,10,3,1,4\n",
    "NBT=14", NULL },
  { "unknown-class", "Cars\nTime,NBL,NBT\n" HOURS "Scooters\n7:00,1,1\n8:00,1,1\n", "“Scooters” (cell B6)",
    NULL },
  { "gap", "Time,NBL,NBT\n" QUARTERS "8:00,,\n8:15,90,90\n",
    "gap from 08:00 to 08:15, between cells B5 and B7", NULL },
  { "hole", "Time,NBL,NBT\n7:00,1,50\n7:15,1,\n7:30,1,50\n7:45,1,50\n", "no vehicles at 07:15", NULL },
  { "wrong-row-total", "Time,NBL,NBT,Total\n7:00,1,2,3\n8:00,1,2,9\n", "cell D3 is 9", NULL },
  { "wrong-column-total", "Time,NBL,NBT\n" HOURS "Total,40,75\n", "cell A4 come to 115", NULL },
  { "wrong-hourly-total", "Time,NBL,NBT\n" HOURS "Hourly total,40,75\n", "cell A4 come to 115", NULL },
  { "unknown-turn", "Time,NBL,NB Lfet\n" HOURS, "“NB Lfet” (cell C2) were left out", NULL },
  { "bare-compass", ",North,\nTime,L,T\n" HOURS, "in:3: Cell B3 has traffic under “L”. A bare compass",
    NULL },
  { "street-only", ",Elm Street,\nTime,L,T\n" HOURS, "named only by a street", NULL },
  { "street-mapped", ",Elm Street,\nTime,L,T\n" HOURS, "SBL=30 SBT=40", "B:C=SB" },
  { "contradiction", ",From North,\n,Northbound,\nTime,L,T\n" HOURS, "two different approaches", NULL },
  { "fifth-leg", "Time,NBT,NEL\n" HOURS, "diagonal leg", NULL },
  { "bear-turn", "Time,NBT,NB Bear Left\n" HOURS, "more than four legs", NULL },
  { "repeated-time", "Time,NBL,NBT\n" HOURS "7:00,11,20\n", "as 10 in cell B2 and as 11 in cell B4", NULL },
  { "repeated-column", "Time,NBL,NBL\n" HOURS, "given twice", NULL },
  { "unnamed-tables", "Bank 1\nTime,NBL,NBT\n" HOURS "Bank 2\n7:00,1,1\n8:00,1,1\n",
    "“Bank 1”, “Bank 2” cover the same times", NULL },
  { "unnamed-beside-trucks", "Bank 1\nTime,NBL,NBT\n" HOURS "Trucks\n7:00,1,1\n8:00,1,1\n",
    "unclear whether “Bank 1” includes", NULL },
  { "unnamed-mapped", "Bank 1\nTime,NBL,NBT\n" HOURS "Trucks\n7:00,1,1\n8:00,1,1\n", "NBL=31 NBT=41",
    "Bank 1=light" },
  { "text-in-count", "Time,NBL,NBT\n7:00,1,2\n8:00,1,2O\n", "in:3: Cell C3 holds “2O”", NULL },
  { "negative-count", "Time,NBL,NBT\n7:00,-1,2\n8:00,1,2\n", "in:2: Cell B2 holds “-1”", NULL },
  { "no-hour", "Time,NBL,NBT\n7:00,1,2\n7:15,1,2\n7:30,1,2\n", "no complete hour", NULL },
  { "overlap", "Time,NBL,NBT\n" QUARTERS "7:50,1,1\n", "starts at 07:50", NULL },
  { "several-sites", "Site,Time,NBL,NBT\nA,7:00,1,2\nA,8:00,1,2\nB,7:00,1,2\nB,8:00,1,2\n",
    "several sites: “A”, “B”", NULL },
  { "several-dates", "Date: 4/14/2026\nTime,NBL,NBT\n" HOURS "Date: 4/15/2026\n" HOURS,
    "“2026-04-14”, “2026-04-15”", NULL },
  { "minutes-alone", "Time,NBL,NBT\n7:00,1,2\n:15,1,2\n:30,1,2\n:45,1,2\n", "07:00 NBL=4 NBT=8", NULL },
  { "minutes-alone-as-ends", "Time ending,NBL,NBT\n7:15,1,2\n:30,1,2\n:45,1,2\n:00,1,2\n", "07:00 NBL=4",
    NULL },
  { "hour-stands-once", "Hour,Minute,NBL,NBT\n7,0,1,2\n,30,1,2\n8,0,5,6\n,30,5,6\n", "08:00 NBL=10", NULL },
  { "minutes-repeat-time", "Time,Minute,NBL,NBT\n7:00,0,1,2\n7:30,30,1,2\n", "07:00 NBL=2", NULL },
  { "rows-without-time", "Time,NBL,NBT\n7:00,1,2\n,1,2\n,1,2\n,1,2\n8:00,1,2\n",
    "from cell A3 on have counts but no time", NULL },
  { "starred-times", "Time,NBL,NBT\n*7:00,1,2\n7:30 AM*,1,2\n", "07:00 NBL=2", NULL },
  { "range-from-first-minute", "Time,NBL,NBT\n7:01-7:30,1,2\n7:31-8:00,1,2\n", "07:00 NBL=2", NULL },
  { "stamp-spellings",
    "Time,NBL,NBT\n14APR2026:07:00:00,1,2\n4/14/2026 - 7:15 AM,1,2\n7:30 AM 4/14/2026,1,2\n14 April 2026 at 7 h 45,1,2\n",
    "07:00 NBL=4", NULL },
  { "range-of-stamps",
    "Time,NBL,NBT\n4/14/2026 7:00 - 4/14/2026 7:30,1,2\n4/14/2026 7:30 - 4/14/2026 8:00,1,2\n", "07:00 NBL=2",
    NULL },
  { "padded-afternoon", "Time,NBL,NBT\n07:00,1,2\n08:00,1,2\nTime,NBL,NBT\n04:00,3,4\n05:00,3,4\n",
    "from 16:00 to 17:00", NULL },
  { "early-morning-after-night", "Time,NBL,NBT\n22:00,1,2\n23:00,1,2\nTime,NBL,NBT\n04:00,3,4\n05:00,3,4\n",
    "04:00 NBL=3", NULL },
  { "one-stated-hour", "60 Minute Counts\nDATE,TIME,INTID,NBL,NBT\n4/14/2026,1700,1,10,20\n",
    "17:00 NBL=10 NBT=20", NULL },
  { "one-range", "Time,NBL,NBT\n16:30-17:30,10,20\n", "16:30 NBL=10 NBT=20", NULL },
  { "one-unstated-row", "Time,NBL,NBT\n16:30,10,20\n", "no complete hour", NULL },
  { "rolling-hours-alone", "Hour beginning,NBL,NBT\n" QUARTERS, "their hours overlap", NULL },
  { "flow-rates", "Flow rates (veh/h)\nTime,NBL,NBT\n7:00,40,80\n7:15,44,80\n7:30,40,84\n7:45,80,120\n",
    "NBL=51 NBT=91", NULL },
  { "hourly-totals-in-title", "15-minute counts and hourly totals\nTime,NBL,NBT\n" QUARTERS, "NBL=50 NBT=90",
    NULL },
  { "lost-separator", "Time,NBL,NBT,NBR\n7:00,1,2,3\n7:15,12,3\n7:30,1,2,3\n7:45,1,2,3\n",
    "in:3: The row that ends at cell C3 has 3 cells", NULL },
  { "stray-separator", "Time,NBL,NBT,NBR\n7:00,1,2,3\n7:15,1,2,0,2\n7:30,1,2,3\n7:45,1,2,3\n",
    "in:3: The row that ends at cell E3 has 5 cells", NULL },
  { "remark-beside-row", "Time,NBL,NBT\n7:00,1,2\n7:15,1,2,rain\n7:30,1,2\n7:45,1,2\n", "NBL=4 NBT=8", NULL },
  { "blanks-dropped-from-ends", "Time,NBL,NBT,NBR\n7:00,1,2\n7:15,1,2,3\n7:30,1,2\n7:45,1,2,3\n",
    "NBL=4 NBT=8 NBR=6", NULL },
  { "captions-below", "Time,NBL,NBT\n" HOURS "Cars\n\nTime,NBL,NBT\n7:00,1,1\n8:00,2,3\nBikes\n",
    "NBL=30 NBT=40", NULL },
  { "captions-unclear", "Time,NBL,NBT\n" HOURS "Cars\nTime,NBL,NBT\n7:00,1,1\n8:00,2,3\nTrucks\n",
    "may name the table above it or the one below", NULL },
  { "total-adds-heavy", "Time,NBT Vehicles,NBT Heavy vehicles,Total\n7:00,50,2,52\n8:00,60,3,63\n", "NBT=63 ",
    NULL },
  { "total-omits-heavy", "Time,NBT Vehicles,NBT Heavy vehicles,Total\n7:00,50,2,50\n8:00,60,3,60\n",
    "NBT=60 ", NULL },
  { "fewer-than-heavy", "Vehicles\nTime,NBL,NBT\n7:00,1,50\n8:00,0,60\nHeavy vehicles\n7:00,2,1\n8:00,2,1\n",
    "NBL=2 NBT=61", NULL },
  { "heavy-includes-buses",
    "Time,NBT Cars,NBT Heavy,NBT Buses,NBT All vehicles\n7:00,50,4,1,54\n8:00,60,5,2,65\n", "NBT=65 ", NULL },
  { "heavy-may-include-buses", "Time,NBT Cars,NBT Heavy,NBT Buses\n7:00,50,4,1\n8:00,60,5,2\n",
    "may already be included", NULL },
  { "large-unknown-class", "Cars\nTime,NBL,NBT\n" HOURS "Bank 2\n7:00,30,70\n8:00,90,70\n",
    "no known vehicle class", NULL },
  { "headings-shifted", "NBL,NBT,NBR\n7:00,1,2,3\n8:00,1,2,3\n", "cell A2 stands under “NBL”", NULL },
  { "straight-on", "Time,NBS,SB ST,EB Forward\n7:00,1,2,3\n8:00,1,2,3\n", "EBT=3 NBT=1 SBT=2", NULL },
  { "arrows", "Time,S->W,South → North\n" HOURS, "NBL=30 NBT=40", NULL },
  { "exit-in-title", "From South to West\nTime,Cars,Trucks\n" HOURS, "NBL=70", NULL },
  { "approach-direction", "Time,Approach direction,Left,Thru\n7:00,N,1,2\n8:00,N,1,2\n", "A bare compass",
    NULL },
  { "missing-leg-of-zeros", ",NB,,,\nTime,L,T,L,T\n7:00,1,2,0,0\n8:00,3,4,0,0\n", "NBL=3 NBT=4", NULL },
  { "cumulative-beside-counts", ",NBL,\nTime,Cum,Incr\n7:00,5,5\n8:00,12,7\n", "08:00 NBL=7", NULL },
  { "detectors-are-added", "Time,Movement,Detector,Volume\n7:00,NBT,1,5\n7:00,NBT,2,6\n8:00,NBT,1,2\n",
    "NBT=11", NULL },
  { "total-of-several-rows", "Time,Movement,Count,Total\n7:00,NBL,5,11\n7:00,NBT,6,11\n8:00,NBT,2,2\n",
    "NBL=5 NBT=6", NULL },
  { "unknown-class-column", "Time,Movement,Cars,Other\n7:00,NBL,5,1\n8:00,NBL,2,1\n", "class: “NBL Other”",
    NULL },
  { "axles", "Cars\nTime,NBL,NBT\n" HOURS "2 Axle\n7:00,1,1\n8:00,1,1\n3axle\n7:00,1,1\n8:00,1,1\n",
    "NBL=32 NBT=42", NULL },
  { "including-trucks", "All vehicles including trucks\nTime,NBL,NBT\n" HOURS "Trucks\n7:00,1,1\n8:00,1,1\n",
    "NBL=30 NBT=40", NULL },
  { "footnote-includes-heavy",
    "Time,NBL,NBT\n" HOURS "Note: volumes include heavy vehicles.\nTrucks\n7:00,1,1\n8:00,1,1\n",
    "NBL=30 NBT=40", NULL },
  { "copied-table", "Cars\nTime,NBL,NBT\n" HOURS "Cars (2)\n" HOURS, "NBL=30 NBT=40", NULL },
  { "equivalents-are-no-total", "Cars\nTime,NBL,NBT\n" HOURS "Total PCE\n7:00,12,22\n8:00,32,42\n",
    "NBL=30 NBT=40", NULL },
  { "summary-is-no-title",
    "Cars\nTime,NBL,NBT\n" HOURS
    "Peak hour:,8:00-9:00,,Total\nVolume:,30,40,70\n\nTime,NBL,NBT\n9:00,50,60\n10:00,1,1\n"
    "Trucks\nTime,NBL,NBT\n7:00,1,1\n8:00,1,1\n9:00,1,1\n10:00,1,1\n",
    "09:00 NBL=51 NBT=61", NULL },
  { "site-on-two-lines",
    "Location:,N: Elm\nLocation:,E: Oak\nCars\nTime,NBL,NBT\n" HOURS
    "Location:,N: Elm\nLocation:,E: Oak\nTrucks\nTime,NBL,NBT\n" HOURS,
    "NBL=60 NBT=80", NULL },
  { "ways-across-a-leg",
    "Time,NBL,NBT\n" HOURS
    "Pedestrians\n,North leg,,South leg,\nTime,EB,WB,EB,WB\n7:00,1,2,3,4\n8:00,1,2,3,4\n",
    "peds:NB=7 peds:SB=3", NULL },
  { "no-table", "Name,Age\nA,3\n", "No table of counts", NULL },
};

/* The first peak, as "07:00 NBL=30 phf=0.900", its pedestrians and the warnings. */
static char *
describe (const GsCount *count)
{
  g_autoptr (GArray) peaks = gs_count_find_peaks (count);
  const GsPeak *peak = &g_array_index (peaks, GsPeak, 0);
  GString *text = g_string_new (gs_clock_format (peak->start_minute).text);

  for (GsMovement m = GS_EBL; m < GS_N_MOVEMENTS; m++)
    if (gs_traffic_volume (&peak->traffic, m) > 0)
      g_string_append_printf (text, " %s=%g", gs_movement_code (m), gs_traffic_volume (&peak->traffic, m));
  g_string_append_printf (text, " phf=%.3f", peak->phf);
  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    if (peak->traffic.pedestrians[d] > 0)
      g_string_append_printf (text, " peds:%s=%g", gs_direction_code (d), peak->traffic.pedestrians[d]);
  for (guint i = 0; i < count->warnings->len; i++)
    g_string_append_printf (text, " %s", (const char *) count->warnings->pdata[i]);
  return g_string_free (text, FALSE);
}

static void
test_case (gconstpointer data)
{
  const Case *test = data;
  g_autoptr (GBytes) bytes = g_bytes_new_static (test->text, strlen (test->text));
  g_autoptr (GsCountMapping) mapping = gs_count_mapping_new ();
  g_autoptr (GError) error = NULL;
  g_autoptr (GsCountFile) file = gs_count_file_parse (bytes, "in", NULL, &error);
  g_autoptr (GsCount) count = NULL;
  guint day = 0;

  if (file != NULL && gs_count_file_find_day (file, NULL, NULL, &day, &error)
      && (test->rule == NULL || gs_count_file_add_rule (file, day, test->rule, mapping, &error)))
    count = gs_count_file_read_day (file, day, mapping, &error);

  g_autofree char *outcome = count != NULL ? describe (count) : g_strdup (error->message);

  if (strstr (outcome, test->outcome) == NULL)
    g_test_fail_printf ("“%s” is not in “%s”", test->outcome, outcome);
}

static void
add_samples (const char *folder)
{
  g_autofree char *path = gs_test_path (folder);
  g_autoptr (GDir) files = g_dir_open (path, 0, NULL);

  for (const char *name; (name = g_dir_read_name (files)) != NULL;)
    {
      g_autofree char *test = g_strconcat ("/counts/layout/", name, NULL);

      if (!g_str_has_suffix (name, ".xml"))
        g_test_add_data_func_full (test, g_build_filename (path, name, NULL), test_sample, g_free);
    }
}

int
main (int argc, char **argv)
{
  gs_test_init (&argc, &argv);
  add_samples ("formats/counts/samples/text");
  add_samples ("formats/counts/samples/workbooks");
  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *test = g_strconcat ("/counts/case/", cases[i].name, NULL);

      g_test_add_data_func (test, &cases[i], test_case);
    }
  return g_test_run ();
}

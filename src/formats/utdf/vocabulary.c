/* The names of UTDF's sections, records and columns. */
#include "formats/utdf/vocabulary.h"

#include <string.h>

static const struct
{
  const char *name;
  const char *title;
  GsUtdfRecord first_record;
} sections[GS_UTDF_N_SECTIONS] = {
  { "Network", "Network Settings", GS_UTDF_VERSION },
  { "Nodes", "Node Data", GS_UTDF_NODE },
  { "Links", "Link Data", GS_UTDF_LINK_UP_ID },
  { "Lanes", "Lane Group Data", GS_UTDF_UP_NODE },
  { "Timeplans", "Timing Plan Settings", GS_UTDF_CONTROL_TYPE },
  { "Phases", "Phasing Data", GS_UTDF_BRP },
};

static const char *const record_names[GS_UTDF_N_RECORDS] = {
  [GS_UTDF_VERSION] = "UTDFVERSION",
  [GS_UTDF_METRIC] = "Metric",
  [GS_UTDF_DEFAULT_YELLOW] = "yellowTime",
  [GS_UTDF_DEFAULT_RED] = "allRedTime",
  [GS_UTDF_DEFAULT_HEAVY] = "HV",
  [GS_UTDF_DEFAULT_PHF] = "PHF",
  [GS_UTDF_DEFAULT_WIDTH] = "DefWidth",
  [GS_UTDF_DEFAULT_FLOW] = "DefFlow",
  [GS_UTDF_DEFAULT_GROWTH] = "growth",
  [GS_UTDF_WALKING_SPEED] = "PedSpeed",
  [GS_UTDF_DATE] = "ScenarioDate",
  [GS_UTDF_TIME] = "ScenarioTime",
  [GS_UTDF_NODE] = "Node",
  [GS_UTDF_LINK_UP_ID] = "Up ID",
  [GS_UTDF_LINK_LANES] = "Lanes",
  [GS_UTDF_LINK_NAME] = "Name",
  [GS_UTDF_LINK_DISTANCE] = "Distance",
  [GS_UTDF_LINK_SPEED] = "Speed",
  [GS_UTDF_LINK_GRADE] = "Grade",
  [GS_UTDF_LINK_MEDIAN] = "Median",
  [GS_UTDF_UP_NODE] = "Up Node",
  [GS_UTDF_DEST_NODE] = "Dest Node",
  [GS_UTDF_LANE_COUNT] = "Lanes",
  [GS_UTDF_SHARED] = "Shared",
  [GS_UTDF_WIDTH] = "Width",
  [GS_UTDF_STORAGE] = "Storage",
  [GS_UTDF_STORAGE_LANES] = "StLanes",
  [GS_UTDF_GRADE] = "Grade",
  [GS_UTDF_SPEED] = "Speed",
  [GS_UTDF_PHASE_1] = "Phase1",
  "Phase2",
  "Phase3",
  "Phase4",
  [GS_UTDF_PERMITTED_PHASE_1] = "PermPhase1",
  "PermPhase2",
  "PermPhase3",
  "PermPhase4",
  [GS_UTDF_LOST_TIME] = "LostTime",
  [GS_UTDF_LOST_TIME_ADJUST] = "Lost Time Adjust",
  [GS_UTDF_IDEAL_FLOW] = "IdealFlow",
  [GS_UTDF_SATURATION_FLOW] = "SatFlow",
  [GS_UTDF_PERMITTED_SATURATION_FLOW] = "SatFlowPerm",
  [GS_UTDF_ALLOW_RIGHT_ON_RED] = "Allow RTOR",
  [GS_UTDF_VOLUME] = "Volume",
  [GS_UTDF_PEDESTRIANS] = "Peds",
  [GS_UTDF_BICYCLES] = "Bicycles",
  [GS_UTDF_PHF] = "PHF",
  [GS_UTDF_GROWTH] = "Growth",
  [GS_UTDF_HEAVY_VEHICLES] = "HeavyVehicles",
  [GS_UTDF_BUS_STOPS] = "BusStops",
  [GS_UTDF_PARKING] = "Parking",
  [GS_UTDF_RIGHT_CHANNELED] = "Right Channeled",
  [GS_UTDF_CBD] = "CBD",
  [GS_UTDF_CONTROL_TYPE] = "Control Type",
  [GS_UTDF_CYCLE] = "Cycle Length",
  [GS_UTDF_OFFSET] = "Offset",
  [GS_UTDF_NODE_0] = "Node 0",
  "Node 1",
  "Node 2",
  "Node 3",
  "Node 4",
  "Node 5",
  "Node 6",
  "Node 7",
  [GS_UTDF_BRP] = "BRP",
  [GS_UTDF_MIN_GREEN] = "MinGreen",
  [GS_UTDF_MAX_GREEN] = "MaxGreen",
  [GS_UTDF_YELLOW] = "Yellow",
  [GS_UTDF_ALL_RED] = "AllRed",
  [GS_UTDF_RECALL] = "Recall",
  [GS_UTDF_WALK] = "Walk",
  [GS_UTDF_DONT_WALK] = "DontWalk",
  [GS_UTDF_START] = "Start",
  [GS_UTDF_END] = "End",
  [GS_UTDF_YIELD] = "Yield",
};

GsUtdfKey
gs_utdf_key (const char *name)
{
  GsUtdfKey key = { "" };
  g_autofree char *plain = g_str_is_ascii (name) || strlen (name) > 4 * sizeof key.text
                               ? NULL
                               : g_utf8_normalize (name, -1, G_NORMALIZE_NFKC);

  if (plain != NULL)
    name = plain;
  for (gsize length = 0; *name != '\0' && length < sizeof key.text - 1; name++)
    if (g_ascii_isalnum (*name))
      key.text[length++] = g_ascii_toupper (*name);
  return key;
}

const char *
gs_utdf_section_name (GsUtdfSection section)
{
  return sections[section].name;
}

const char *
gs_utdf_section_title (GsUtdfSection section)
{
  return sections[section].title;
}

const char *
gs_utdf_record_name (GsUtdfRecord record)
{
  return record_names[record];
}

GsUtdfSection
gs_utdf_record_section (GsUtdfRecord record)
{
  GsUtdfSection section = GS_UTDF_PHASES;

  while (record < sections[section].first_record)
    section--;
  return section;
}

GsUtdfKey
gs_utdf_column_name (GsUtdfSection section, guint column)
{
  static const char *const headings[GS_N_HEADINGS] = { "EB", "WB", "NB", "SB", "NE", "SW", "NW", "SE" };
  static const char *const slots[GS_N_SLOTS] = { "U", "L2", "L", "T", "R", "R2" };
  static const char *const node_columns[] = { "TYPE", "X", "Y", "DESCRIPTION", "CBD" };
  GsUtdfKey name = { "" };

  if (section == GS_UTDF_NODES && column < G_N_ELEMENTS (node_columns))
    g_strlcpy (name.text, node_columns[column], sizeof name.text);
  else if (section == GS_UTDF_LINKS && column < GS_N_HEADINGS)
    g_strlcpy (name.text, headings[column], sizeof name.text);
  else if (section == GS_UTDF_LANES && column < GS_COLUMN_PED)
    g_snprintf (name.text, sizeof name.text, "%s%s", headings[column / GS_N_SLOTS],
                slots[column % GS_N_SLOTS]);
  else if (section == GS_UTDF_LANES)
    g_strlcpy (name.text, column == GS_COLUMN_PED ? "PED" : "HOLD", sizeof name.text);
  else if (section == GS_UTDF_PHASES && column >= 1 && column <= GS_UTDF_MAX_PHASE)
    g_snprintf (name.text, sizeof name.text, "D%u", column);
  else if ((section == GS_UTDF_NETWORK || section == GS_UTDF_TIMEPLANS) && column == GS_COLUMN_DATA)
    g_strlcpy (name.text, "DATA", sizeof name.text);
  return name;
}

guint
gs_utdf_find_column (GsUtdfSection section, const char *name)
{
  GsUtdfKey key = gs_utdf_key (name);

  for (guint column = 0; key.text[0] != '\0' && column < GS_N_COLUMNS; column++)
    if (g_str_equal (gs_utdf_column_name (section, column).text, key.text))
      return column;
  return GS_N_COLUMNS;
}

double
gs_heading_bearing_deg (GsHeading heading)
{
  static const double bearings_deg[GS_N_HEADINGS] = { 90, 270, 0, 180, 45, 225, 315, 135 };

  return bearings_deg[heading];
}

gboolean
gs_utdf_could_be_thousands (const char *text)
{
  gsize leading = strspn (text, G_CSET_DIGITS);

  return leading >= 1 && leading <= 2 && text[0] != '0' && (text[leading] == '.' || text[leading] == ',')
         && strspn (text + leading + 1, G_CSET_DIGITS) == 3 && text[leading + 4] == '\0';
}

guint
gs_utdf_standard_brp (guint number)
{
  guint index = number - 1;

  return (1 + index / 8 * 2 + index / 2 % 2) * 100 + (1 + index / 4 % 2) * 10 + 1 + index % 2;
}

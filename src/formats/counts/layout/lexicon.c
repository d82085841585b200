/* The words that counts use: English, and the commonest in Spanish and French. */
#include "formats/counts/layout/lexicon.h"

static const GsTerm terms[] = {
  { GS_TERM_COMPASS, GS_COMPASS_NORTH, "n north northern norte nord" },
  { GS_TERM_COMPASS, GS_COMPASS_SOUTH, "s south southern sur sud" },
  { GS_TERM_COMPASS, GS_COMPASS_EAST, "e east eastern este est" },
  { GS_TERM_COMPASS, GS_COMPASS_WEST, "w west western oeste ouest" },
  { GS_TERM_COMPASS, GS_COMPASS_DIAGONAL, "ne nw se sw northeast northwest southeast southwest" },
  { GS_TERM_CROSSWALK, GS_COMPASS_NORTH, "nx" },
  { GS_TERM_CROSSWALK, GS_COMPASS_SOUTH, "sx" },
  { GS_TERM_CROSSWALK, GS_COMPASS_EAST, "ex" },
  { GS_TERM_CROSSWALK, GS_COMPASS_WEST, "wx" },
  { GS_TERM_BOUND, GS_COMPASS_NORTH, "northbound northbnd nbound" },
  { GS_TERM_BOUND, GS_COMPASS_SOUTH, "southbound southbnd sbound" },
  { GS_TERM_BOUND, GS_COMPASS_EAST, "eastbound eastbnd ebound" },
  { GS_TERM_BOUND, GS_COMPASS_WEST, "westbound westbnd wbound" },
  { GS_TERM_BOUND, GS_COMPASS_DIAGONAL, "northeastbound northwestbound southeastbound southwestbound" },
  { GS_TERM_CODE, GS_COMPASS_NORTH, "nb nbd" },
  { GS_TERM_CODE, GS_COMPASS_SOUTH, "sb sbd" },
  { GS_TERM_CODE, GS_COMPASS_EAST, "eb ebd" },
  { GS_TERM_CODE, GS_COMPASS_WEST, "wb wbd" },
  { GS_TERM_CODE, GS_COMPASS_DIAGONAL, "neb nwb seb swb" },
  { GS_TERM_FROM, 0, "from fr desde" },
  { GS_TERM_TO, 0, "to onto toward towards" },
  { GS_TERM_NOT, 0, "non not except excluding excl excludes without" },
  { GS_TERM_INCLUDING, 0, "including includes incl" },

  { GS_TERM_TURN, GS_WORD_TURN_LEFT, "l lt lft left lefts izquierda izq gauche" },
  { GS_TERM_TURN, GS_WORD_TURN_THROUGH,
    "t th thr thru thrus through throughs straight str tru ahead forward fwd recto frente directo toutdroit" },
  { GS_TERM_TURN, GS_WORD_TURN_RIGHT, "r rt rgt rght right rights rightongreen rtog derecha der droite" },
  { GS_TERM_TURN, GS_WORD_TURN_U, "u ut utr utn utrn utrns uturn uturns retorno demitour" },
  { GS_TERM_TURN, GS_WORD_TURN_RIGHT_ON_RED,
    "rtor ror rr rightonred rightsonred rightturnonred rightturnsonred rtonred ronred onred" },
  { GS_TERM_TURN, GS_WORD_TURN_OTHER, "hard bear slight sharp soft hl hr bl br tr ltr lr" },

  { GS_TERM_CLASS, GS_CLASS_CAR, "car cars auto autos automobile automobiles passenger pc pv pcs voitures" },
  { GS_TERM_CLASS, GS_CLASS_LIGHT, "light lights lv ldv lmv ligeros livianos" },
  { GS_TERM_CLASS, GS_CLASS_MOTORCYCLE,
    "motorcycle motorcycles motorbike motorbikes mc mcl moto motos moped mopeds" },
  { GS_TERM_CLASS, GS_CLASS_VAN,
    "van vans lgv lgvs lcv lightgoods lighttruck lighttrucks pickup pickups pickuptruck pickuptrucks suv suvs "
    "workvan" },
  { GS_TERM_CLASS, GS_CLASS_TAXI, "taxi taxis" },
  { GS_TERM_CLASS, GS_CLASS_MEDIUM,
    "medium mediums mediumtruck mediumtrucks singleunit singleunits singleunittruck singleunittrucks su sut "
    "sutruck sutrucks duals boxtruck boxtrucks rigid" },
  { GS_TERM_CLASS, GS_CLASS_TRUCK, "truck trucks trk trks lorry lorries ogv camion camiones camions" },
  { GS_TERM_CLASS, GS_CLASS_ARTICULATED,
    "articulated articulatedtruck articulatedtrucks artic semi semis semitruck semitrucks tractortrailer "
    "tractortrailers ttst ttsts multiunit multiunittrucks combinationtrucks" },
  { GS_TERM_CLASS, GS_CLASS_HEAVY,
    "heavy heavies heavys heavytruck heavytrucks hv hvs hvy ht hgv hgvs hdv hmv hcv cv commercial pesados lourds" },
  { GS_TERM_CLASS, GS_CLASS_BUS, "bus buses busses minibus minibuses psv coach coaches autobus autobuses" },
  { GS_TERM_CLASS, GS_CLASS_SCHOOL_BUS, "schoolbus schoolbuses" },
  { GS_TERM_CLASS, GS_CLASS_TRAM, "streetcar streetcars tram trams" },
  { GS_TERM_CLASS, GS_CLASS_PEDESTRIAN, "ped peds pedestrian pedestrians peatones pietons" },
  { GS_TERM_CLASS, GS_CLASS_BICYCLE,
    "bike bikes bicycle bicycles bicyclist bicyclists cycle cycles cyclist cyclists pedalcycle pedalcycles "
    "pedalbike pedalbikes pcl bicicletas velos" },
  { GS_TERM_CLASS, GS_CLASS_CROSSWALK, "crosswalk crosswalks xwalk xing crossing crossings sidewalk cw ccw" },
  { GS_TERM_CLASS, GS_CLASS_PEDESTRIAN | GS_CLASS_BICYCLE, "nonmotorized nonmotorised" },

  { GS_TERM_SAYS, GS_SAYS_TIME,
    "time times interval intervals period bin timestamp slot hhmm tod hora heure" },
  { GS_TERM_SAYS, GS_SAYS_TIME | GS_SAYS_DATE, "datetime" },
  { GS_TERM_SAYS, GS_SAYS_START, "start starts starting begin begins beginning commencing inicio debut" },
  { GS_TERM_SAYS, GS_SAYS_END, "end ends ending ended finish stop until fin" },
  { GS_TERM_SAYS, GS_SAYS_HOUR, "hour hours hrs hh" },
  { GS_TERM_SAYS, GS_SAYS_HOUR | GS_SAYS_RATE,
    "hourly rolling rollingonehour movinghour slidinghour perhour 60min 60mins 60minute 60minutes" },
  { GS_TERM_SAYS, GS_SAYS_HOUR | GS_SAYS_RATE | GS_SAYS_START, "hourbeginning hourstarting hourcommencing" },
  { GS_TERM_SAYS, GS_SAYS_HOUR | GS_SAYS_RATE | GS_SAYS_END, "hourending" },
  { GS_TERM_SAYS, GS_SAYS_MINUTE, "minute minutes min mins mm" },
  { GS_TERM_SAYS, GS_SAYS_AM, "am morning" },
  { GS_TERM_SAYS, GS_SAYS_PM, "pm afternoon evening" },
  { GS_TERM_SAYS, GS_SAYS_UTC, "utc gmt" },
  { GS_TERM_SAYS, GS_SAYS_DATE, "date fecha" },
  { GS_TERM_SAYS, GS_SAYS_YEAR, "year yr" },
  { GS_TERM_SAYS, GS_SAYS_MONTH, "month" },
  { GS_TERM_SAYS, GS_SAYS_DAY, "day" },
  { GS_TERM_SAYS, GS_SAYS_SITE,
    "site intersection int intx location loc junction node signal station interseccion carrefour" },
  { GS_TERM_SAYS, GS_SAYS_STUDY, "studyname" },
  { GS_TERM_SAYS, GS_SAYS_ID, "id uid code no num number" },
  { GS_TERM_SAYS, GS_SAYS_STREET,
    "st street rd ave av avenue blvd boulevard dr drive hwy highway pkwy parkway ln way route ramp ramps "
    "driveway calle rue" },
  { GS_TERM_SAYS, GS_SAYS_SUM, "total totals tot ttl sum subtotal subtotals all combined overall totales" },
  { GS_TERM_SAYS, GS_SAYS_COUNT,
    "count counts cnt volume volumes vol qty quantity value flow flows volumen" },
  { GS_TERM_SAYS, GS_SAYS_COUNT | GS_SAYS_RATE, "vph vehh vehhr flowrate flowrates" },
  { GS_TERM_SAYS, GS_SAYS_PEAK, "peak pk" },
  { GS_TERM_SAYS, GS_SAYS_NO_COUNT,
    "percent percentage pct phf factor ratio average avg mean pcu pcus pce speed queue delay lanes duration "
    "runningtotal cum cumulative accumulated percentages unassigned exiting comment comments note notes remark remarks weather lat latitude lon lng longitude" },
  { GS_TERM_SAYS, GS_SAYS_LEG,
    "leg legs arm side approach approaches appr app apprch entry entrance origin acceso approche" },
  { GS_TERM_SAYS, GS_SAYS_TRAVEL, "bound heading travel traveling travelling" },
  { GS_TERM_SAYS, GS_SAYS_EXIT, "exit destination dest outbound departure" },
  { GS_TERM_SAYS, GS_SAYS_DIRECTION, "direction dir approachdirection approachdir sentido" },
  { GS_TERM_SAYS, GS_SAYS_TURN,
    "turn turns turning movement movements mvmt mvt move maneuver manoeuvre motion giro movimiento" },
  { GS_TERM_SAYS, GS_SAYS_CLASS, "class classes classification type types mode category group groups" },
  { GS_TERM_SAYS, GS_SAYS_LANE, "lane detector" },
  { GS_TERM_SAYS, GS_SAYS_AXLES, "axle axles" },
  { GS_TERM_SAYS, GS_SAYS_VEHICLES,
    "vehicle vehicles veh vehs vehicular motor motorized motorised vehiculos" },
  { GS_TERM_SAYS, GS_SAYS_PRINTED, "printed print generated created processed exported report run updated" },
  { GS_TERM_SAYS, 0,
    "and of on in at by the for per plus only with data table summary summaries breakdown traffic tmc name "
    "road roads roadway onstreet local grand goods incr increment large duty raw study survey counted midday noon "
    "sheet entering inbound" },
};

static gpointer
index_terms (gpointer unused)
{
  GHashTable *index = g_hash_table_new (g_str_hash, g_str_equal);

  for (gsize i = 0; i < G_N_ELEMENTS (terms); i++)
    {
      g_autofree char **spellings = g_strsplit (terms[i].spellings, " ", -1);

      for (char **spelling = spellings; *spelling != NULL; spelling++)
        g_hash_table_insert (index, *spelling, (gpointer) &terms[i]);
    }
  return index;
}

const GsTerm *
gs_lexicon_find (const char *word)
{
  static GOnce once = G_ONCE_INIT;

  return g_hash_table_lookup (g_once (&once, index_terms, NULL), word);
}

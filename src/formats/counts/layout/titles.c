/* What stands around a table: its vehicle class, its site and its date. */
#include "formats/counts/layout/titles.h"

#include <string.h>

#define MAX_TITLE_LINES 60
#define MAX_LINE_CELLS 16
#define MAX_TRANSPOSED_DEPTH 8
#define MAX_KEY_BYTES 64
#define FEWEST_NUMBERS_IN_SUMMARY 3

/* The cells of one row, or of one row of the sheet where the view is transposed, that are not blank. */
typedef struct
{
  const char *cells[MAX_LINE_CELLS];
  guint n_cells;
} Line;

/* Better names for a site rank higher. */
typedef enum
{
  SITE_NONE,
  SITE_STUDY,
  SITE_CODE,
  SITE_CROSSING, /* "Main St & Oak Ave" without a key */
  SITE_NAME,
} SiteRank;

typedef struct
{
  const GsView *view;
  GsSiteTracker *site;
  GsTitles titles;
  gboolean has_keyed_date;
  guint n_titles;
  const char *new_site;
  guint new_site_rank;
  gboolean site_changed;
  char last_site_key[MAX_KEY_BYTES];
  guint n_repeats;            /* of that key */
  gboolean is_beyond_numbers; /* a row of numbers stands between this line and the table */
} Reader;

void
gs_site_tracker_init (GsSiteTracker *tracker)
{
  *tracker = (GsSiteTracker){ g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_free), NULL };
}

void
gs_site_tracker_clear (GsSiteTracker *tracker)
{
  g_clear_pointer (&tracker->values, g_hash_table_unref);
  g_clear_pointer (&tracker->name, g_free);
}

static void
offer_site (Reader *self, const char *key_text, const char *value, SiteRank rank)
{
  /* "Location" may take a line for each street, and the second names no other site. */
  self->n_repeats =
      *key_text != '\0' && g_str_equal (self->last_site_key, key_text) ? self->n_repeats + 1 : 0;

  char *key = g_strdup_printf ("%s\n%u", key_text, self->n_repeats);
  const char *before = g_hash_table_lookup (self->site->values, key);
  gboolean differs = before != NULL && g_ascii_strcasecmp (before, value) != 0;

  /* A name that stays the same cannot tell the new site from the old. */
  guint weight = rank + (differs ? SITE_NAME : 0);

  self->site_changed |= differs;
  if (weight > self->new_site_rank)
    {
      self->new_site = value;
      self->new_site_rank = weight;
    }
  g_hash_table_insert (self->site->values, key, g_strdup (value));
  g_strlcpy (self->last_site_key, key_text, sizeof self->last_site_key);
}

static void
settle_site (Reader *self)
{
  if (self->new_site != NULL && (self->site->name == NULL || self->site_changed))
    {
      g_free (self->site->name);
      self->site->name = g_strdup (self->new_site);
    }
}

static SiteRank
rank_site_key (const GsWords *key)
{
  if (!key->is_pure || gs_words_name_traffic (key)
      || (key->says & ~(guint) (GS_SAYS_SITE | GS_SAYS_ID | GS_SAYS_STUDY)) != 0)
    return SITE_NONE;
  if (gs_words_say (key, GS_SAYS_SITE))
    return gs_words_say (key, GS_SAYS_ID) ? SITE_CODE : SITE_NAME;
  return gs_words_say (key, GS_SAYS_STUDY) ? SITE_STUDY : SITE_NONE;
}

static gboolean
is_date_key (const GsWords *key)
{
  return gs_words_say (key, GS_SAYS_DATE | GS_SAYS_DAY) && !gs_words_say (key, GS_SAYS_END | GS_SAYS_PRINTED);
}

static void
offer_date (Reader *self, const char *text, gboolean is_keyed)
{
  GsCountDate date = { 0, 0 };
  double number = 0;

  if (self->has_keyed_date || (!is_keyed && self->titles.date.julian != 0))
    return;
  if (gs_date_find (text, self->view->date_order, &date)
      || (is_keyed && gs_cells_parse_number (self->view->cells, text, &number)
          && gs_date_from_number (number, &date)))
    {
      self->titles.date = date;
      self->has_keyed_date = is_keyed;
    }
}

static gboolean
names_crossing (const char *text)
{
  return strpbrk (text, "&@") != NULL || strstr (text, " at ") != NULL || strstr (text, " and ") != NULL;
}

/* "Truck %" and "Total PCE" are no counts of that class. */
static gboolean
names_derived_figures (const char *text)
{
  return strchr (text, '%') != NULL || strcasestr (text, "percent") != NULL
         || strcasestr (text, "pce") != NULL || strcasestr (text, "pcu") != NULL;
}

/* Titles come nearest first, so the first to say a thing stands. */
static void
offer_title (Reader *self, const char *text)
{
  GsWords words = gs_words_read (text);
  GsWords *title = &self->titles.words;
  gboolean is_nearest = self->n_titles++ == 0;

  if (is_nearest)
    self->titles.name = text;
  if (!gs_words_say (&words, GS_SAYS_PRINTED | GS_SAYS_END))
    offer_date (self, text, FALSE);
  if (gs_words_say (&words, GS_SAYS_STREET) && words.classes == 0 && names_crossing (text))
    offer_site (self, "", text, SITE_CROSSING);

  /* A "Total" that has numbers of its own under it belongs to the summary of the table before. */
  if (words.classes == 0 && words.is_pure && gs_words_say (&words, GS_SAYS_SUM)
      && !gs_words_say (&words, GS_SAYS_SITE) && !self->is_beyond_numbers)
    gs_words_merge (&words, &(GsWords){ .classes = GS_CLASSES_MOTOR, .class_rank = GS_RANK_PURE });
  if (gs_words_say (&words, GS_SAYS_VEHICLES) && (words.classes & GS_CLASSES_MOTOR) == 0)
    words.classes = 0; /* "Vehicles and pedestrians" */
  if (gs_words_say (&words, GS_SAYS_NO_COUNT) && names_derived_figures (text))
    words.classes = 0;
  if (words.classes != 0 && title->classes == 0 && (words.class_rank >= GS_RANK_PURE || is_nearest))
    {
      title->classes = words.classes;
      title->class_rank = words.class_rank;
      title->number = words.number;
      self->titles.name = text;
    }
  if (words.compass != GS_COMPASS_NONE && (words.is_pure || is_nearest))
    gs_words_merge (
        title,
        &(GsWords){ .compass = words.compass, .sense = words.sense, .compass_rank = words.compass_rank });
  if (words.is_pure && title->turn == GS_WORD_TURN_NONE)
    gs_words_merge (
        title,
        &(GsWords){ .exit = words.exit, .turn = words.turn, .turn_rank = words.turn != GS_WORD_TURN_NONE });
  if (self->n_titles <= 2)
    title->says |= words.says & (GS_SAYS_AM | GS_SAYS_PM | GS_SAYS_PEAK | GS_SAYS_HOUR);

  /* "15-minute counts and hourly totals" has both, but "15-minute flow rates" only rates. */
  if (self->n_titles <= 2 && words.is_pure && !gs_words_say (&words, GS_SAYS_PEAK)
      && !(gs_words_say (&words, GS_SAYS_MINUTE) && gs_words_say (&words, GS_SAYS_HOUR)))
    title->says |= words.says & GS_SAYS_RATE;
  if (words.is_pure && gs_words_say (&words, GS_SAYS_END)
      && gs_words_say (&words, GS_SAYS_TIME | GS_SAYS_MINUTE | GS_SAYS_RATE) && strstr (text, "ing") != NULL)
    title->says |= GS_SAYS_END; /* "15 minutes ending" */
}

static void
offer_pair (Reader *self, const char *key_text, const char *value)
{
  GsWords key = gs_words_read (key_text);
  GsWords words = gs_words_read (value);
  gboolean is_approach = words.is_pure && words.compass != GS_COMPASS_NONE;

  if (is_date_key (&key))
    offer_date (self, value, TRUE);
  else if (rank_site_key (&key) != SITE_NONE && !is_approach)
    offer_site (self, key_text, value, rank_site_key (&key));
  else if (key.is_pure && gs_words_say (&key, GS_SAYS_START) && !gs_words_say (&key, GS_SAYS_END))
    offer_date (self, value, FALSE);
  else if (key.is_pure && !gs_words_say (&key, GS_SAYS_NO_COUNT)
           && (is_approach || gs_words_say (&key, GS_SAYS_CLASS | GS_SAYS_VEHICLES | GS_SAYS_TURN)))
    offer_title (self, value);
}

static gboolean
is_key (const char *text)
{
  GsWords words = gs_words_read (text);

  if (g_str_has_suffix (text, ":"))
    return TRUE;
  return words.is_pure && !gs_words_name_traffic (&words) && strpbrk (text, ":0123456789") == NULL
         && gs_words_say (&words, ~(guint) (GS_SAYS_AM | GS_SAYS_PM | GS_SAYS_COUNT | GS_SAYS_VEHICLES))
         && !gs_words_say (&words, GS_SAYS_SUM | GS_SAYS_PEAK);
}

/* A cell may hold both: "Date: 4/14/2026". */
static void
read_lone_cell (Reader *self, const char *text)
{
  const char *colon = strchr (text, ':');

  if (colon == NULL || colon == text || g_ascii_isdigit (colon[-1]) || colon[1] == '\0')
    {
      offer_title (self, text);
      return;
    }

  g_autofree char *key_text = g_strndup (text, colon - text);
  GsWords key = gs_words_read (key_text);

  if (key.classes != 0 || gs_words_say (&key, GS_SAYS_SUM | GS_SAYS_PEAK))
    offer_title (self, text);
  else
    offer_pair (self, key_text, colon + 1 + strspn (colon + 1, " \t"));
}

static void
read_line (Reader *self, const Line *line)
{
  guint n_numbers = 0;
  guint n_traffic = 0;
  double number = 0;

  for (guint i = 0; i < line->n_cells; i++)
    {
      GsWords words = gs_words_read (line->cells[i]);

      n_numbers += gs_cells_parse_number (self->view->cells, line->cells[i], &number);
      n_traffic += words.is_pure && gs_words_name_traffic (&words);
    }

  /* The rows of a summary or a legend are no titles, though a key and its value may stand beside them. */
  for (guint i = 0; i < line->n_cells; i++)
    if (i + 1 < line->n_cells && is_key (line->cells[i]))
      {
        if (!g_str_has_suffix (line->cells[i + 1], ":"))
          {
            offer_pair (self, line->cells[i], line->cells[i + 1]);
            i++;
          }
      }
    else if (n_numbers == 0 && n_traffic <= 1 + (line->n_cells == 2))
      read_lone_cell (self, line->cells[i]);
}

static void
add_cell (Line *line, const char *text)
{
  if (*text != '\0' && line->n_cells < MAX_LINE_CELLS)
    line->cells[line->n_cells++] = text;
}

/* The corner where the heading rows meet the column of times, and any columns before it. */
static void
read_corner (Reader *self, const GsPanel *panel, const GsHeadingRows *heading_rows)
{
  gboolean has_margin = panel->label_columns->len == 0 && panel->count_columns->len > 0
                        && g_array_index (panel->count_columns, guint, 0) > panel->time.column
                        && !self->view->is_transposed;

  for (guint column = has_margin ? panel->columns.first : panel->time.column; column <= panel->time.column;
       column++)
    for (guint i = 0; i < heading_rows->n_rows; i++)
      {
        const char *text = gs_view_text (self->view, heading_rows->rows[i], column);
        GsWords words = gs_words_read (text);

        if (words.is_pure
            && (gs_words_name_traffic (&words) || gs_words_say (&words, GS_SAYS_AM | GS_SAYS_PM)
                || (gs_words_say (&words, GS_SAYS_SUM) && gs_words_say (&words, GS_SAYS_VEHICLES))))
          offer_title (self, text);
        else
          offer_date (self, text, FALSE);
      }
}

GsTitles
gs_titles_read (const GsView *view, const GsPanel *panel, const GsHeadingRows *heading_rows, GsSpan above,
                GsSiteTracker *site)
{
  Reader self = { .view = view, .site = site };
  guint n_lines = 0;

  if (heading_rows->rows[0] >= above.first)
    read_corner (&self, panel, heading_rows);
  for (guint column = panel->time.column; view->is_transposed && column > panel->columns.first; column--)
    {
      Line line = { .n_cells = 0 };

      if (column - 1 == panel->date_column || n_lines++ == MAX_TITLE_LINES)
        break;
      for (guint row = above.first; row < above.end + MAX_TRANSPOSED_DEPTH; row++)
        add_cell (&line, gs_view_text (view, row, column - 1));
      read_line (&self, &line);
    }
  for (guint row = above.end; row > above.first && n_lines < MAX_TITLE_LINES; row--)
    {
      Line line = { .n_cells = 0 };

      if (gs_heading_rows_contain (heading_rows, row - 1))
        continue;
      for (guint column = panel->columns.first;
           column < MIN (panel->columns.end, gs_view_row_length (view, row - 1)); column++)
        add_cell (&line, gs_view_text (view, row - 1, column));
      read_line (&self, &line);
      n_lines += line.n_cells > 0;
      self.is_beyond_numbers |=
          above.first > 0 && row <= heading_rows->rows[heading_rows->n_rows - 1]
          && gs_view_summarize (view, row - 1, panel->columns).n_numbers >= FEWEST_NUMBERS_IN_SUMMARY;
    }
  settle_site (&self);
  return self.titles;
}

GsTitles
gs_titles_of_sheet (const GsView *view, GsSiteTracker *site)
{
  Reader self = { .view = view, .site = site };
  const char *name = gs_cells_name (view->cells);
  GsWords words = gs_words_read (name);

  if (*name == '\0')
    return self.titles;
  offer_title (&self, name);
  if (words.classes == 0 && !words.is_pure && names_crossing (name))
    offer_site (&self, "", name, SITE_CROSSING);
  else if (!gs_words_name_traffic (&words) && gs_words_say (&words, GS_SAYS_SITE | GS_SAYS_STREET)
           && !gs_words_say (&words, GS_SAYS_AM | GS_SAYS_PM | GS_SAYS_SUM))
    offer_site (&self, "", name, SITE_CODE);
  settle_site (&self);
  return self.titles;
}

GsTitles
gs_titles_of_text (const GsView *view, const char *text)
{
  GsSiteTracker site;
  Reader self = { .view = view, .site = &site };

  gs_site_tracker_init (&site);
  if ((gs_words_read (text).says & GS_SAYS_NO_COUNT) == 0)
    offer_title (&self, text);
  gs_site_tracker_clear (&site);
  return self.titles;
}

gboolean
gs_row_is_site_or_date (const GsView *view, guint row)
{
  GsRowSummary summary = gs_view_summarize_row (view, row);
  GsWords key = gs_view_words (view, row, summary.first_text);

  return summary.n_texts > 0 && summary.n_numbers <= 2
         && (is_date_key (&key) || rank_site_key (&key) != SITE_NONE);
}

gboolean
gs_row_includes_heavy (const GsView *view, guint row, const GsRowSummary *summary)
{
  static const char *const phrases[] = { "volumes include heavy", "counts include heavy",
                                         "volumes include trucks", "counts include trucks" };

  for (gsize i = 0; summary->n_texts == 1 && i < G_N_ELEMENTS (phrases); i++)
    if (strcasestr (gs_view_text (view, row, summary->first_text), phrases[i]) != NULL)
      return TRUE;
  return FALSE;
}

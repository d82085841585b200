/* A file of turning-movement counts, and the choice of one site and date from it. */
#include "formats/counts/count-file.h"

#include "formats/counts/assembly/assembly.h"
#include "formats/counts/cells/workbook.h"
#include "formats/counts/layout/scan.h"
#include "formats/counts/peaks.h"
#include "formats/file-io.h"

#include <glib/gi18n.h>
#include <string.h>

#define MAX_CHOICES_LISTED 40

GsCountFile *
gs_count_file_parse (GBytes *bytes, const char *name, GCancellable *cancellable, GError **error)
{
  g_autoptr (GPtrArray) sheets = gs_workbook_parse (bytes, name, cancellable, error);
  g_autoptr (GsCountFile) file = sheets != NULL ? gs_count_records_new (name, sheets) : NULL;

  if (file == NULL || !gs_scan_sheets (file, cancellable, error))
    return NULL;
  if (file->days->len > 0)
    return g_steal_pointer (&file);
  g_set_error (
      error, GS_ERROR, GS_ERROR_INPUT, "%s: %s", name,
      _ ("No table of counts was found. One needs a time for each interval, and headings that name the approaches and turns, such as “NBL” or “Northbound” over “Left”."));
  return NULL;
}

GsCountFile *
gs_count_file_load (const char *path, GCancellable *cancellable, GError **error)
{
  g_autoptr (GBytes) bytes = gs_file_read (path, GS_CELLS_MAX_FILE_BYTES, error);
  g_autofree char *name = g_filename_display_name (path);

  return bytes != NULL ? gs_count_file_parse (bytes, name, cancellable, error) : NULL;
}

void
gs_count_file_free (GsCountFile *file)
{
  gs_count_records_free (file);
}

guint
gs_count_file_n_days (const GsCountFile *file)
{
  return file->days->len;
}

const char *
gs_count_file_site (const GsCountFile *file, guint day)
{
  return ((const GsDay *) file->days->pdata[day])->site;
}

char *
gs_count_file_date (const GsCountFile *file, guint day)
{
  return gs_day_date_text (file->days->pdata[day]);
}

/* Each says how well a day fits what the user asked for: 0 not at all, and higher is better. */
typedef guint (*Fit) (const GsDay *day, const char *wanted);

static guint
fit_site (const GsDay *day, const char *wanted)
{
  g_autofree char *site = g_utf8_casefold (day->site, -1);
  g_autofree char *folded = g_utf8_casefold (wanted, -1);
  g_auto (GStrv) parts = g_strsplit (site, " · ", -1);
  gboolean is_number = folded[strspn (folded, "0123456789")] == '\0';

  if (g_str_equal (site, folded) || g_strv_contains ((const char *const *) parts, folded))
    return 2;

  /* Site 2 is 0002, but not 12. */
  for (char **part = parts; is_number && *part != NULL; part++)
    if (g_ascii_isdigit (**part) && g_ascii_strtoull (*part, NULL, 10) == g_ascii_strtoull (folded, NULL, 10))
      return 1;
  return !is_number && strstr (site, folded) != NULL;
}

static guint
fit_date (const GsDay *day, const char *wanted)
{
  g_autofree char *text = gs_day_date_text (day);
  GsCountDate date = { 0, 0 };

  if (g_str_equal (text, wanted))
    return 2;
  if (!gs_date_find (wanted, GS_DATE_ORDER_UNKNOWN, &date))
    return 0;
  if (date.other_julian != 0 && date.julian == day->date.julian
      && date.other_julian == day->date.other_julian)
    return 2;
  return date.julian == day->date.julian || date.julian == day->date.other_julian
         || (date.other_julian != 0 && date.other_julian == day->date.julian);
}

static GPtrArray *
keep_best (const GPtrArray *days, Fit fit, const char *wanted)
{
  g_autofree char *valid = wanted != NULL ? g_strstrip (g_utf8_make_valid (wanted, -1)) : NULL;
  GPtrArray *kept = g_ptr_array_new ();
  guint best = 1;

  for (guint i = 0; i < days->len; i++)
    {
      guint quality = valid != NULL ? fit (days->pdata[i], valid) : 1;

      if (quality > best)
        g_ptr_array_set_size (kept, 0);
      best = MAX (best, quality);
      if (quality == best)
        g_ptr_array_add (kept, days->pdata[i]);
    }
  return kept;
}

static char *
list_choices (const GPtrArray *days, gboolean by_site, guint *n_choices)
{
  g_autoptr (GHashTable) seen = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  g_autoptr (GPtrArray) names = g_ptr_array_new ();

  for (guint i = 0; i < days->len; i++)
    {
      const GsDay *day = days->pdata[i];
      g_autofree char *name = by_site ? g_strdup (day->site) : gs_day_date_text (day);

      if (g_hash_table_contains (seen, name))
        continue;
      g_ptr_array_add (names, name);
      g_hash_table_add (seen, g_steal_pointer (&name));
    }
  *n_choices = names->len;
  return gs_quote_names (names, MAX_CHOICES_LISTED);
}

/* A count that ends at midnight may have one last row on the next date. */
static void
drop_stray_date (GPtrArray *days)
{
  const GsDay *last = days->len == 2 ? days->pdata[1] : NULL;

  if (last == NULL || last->date.julian != ((const GsDay *) days->pdata[0])->date.julian + 1)
    return;
  for (guint i = 0; i < last->records->len; i++)
    if (g_array_index (last->records, GsRecord, i).minute != 0)
      return;
  g_ptr_array_set_size (days, 1);
}

gboolean
gs_count_file_find_day (const GsCountFile *file, const char *site, const char *date, guint *day,
                        GError **error)
{
  g_autoptr (GPtrArray) at_site = keep_best (file->days, fit_site, site);
  g_autoptr (GPtrArray) on_date = keep_best (at_site, fit_date, date);
  guint n_sites = 0;
  guint n_dates = 0;
  g_autofree char *sites = list_choices (on_date->len > 0 ? on_date : file->days, TRUE, &n_sites);
  g_autofree char *dates = list_choices (on_date->len > 0 ? on_date : at_site, FALSE, &n_dates);

  if (n_sites == 1)
    drop_stray_date (on_date);
  if (on_date->len == 1)
    return g_ptr_array_find (file->days, on_date->pdata[0], day);
  if (at_site->len == 0)
    g_set_error (error, GS_ERROR, GS_ERROR_INPUT, _ ("%s: No site is named “%s”. The sites are %s."),
                 file->name, site, sites);
  else if (on_date->len == 0)
    g_set_error (error, GS_ERROR, GS_ERROR_INPUT, _ ("%s: Nothing was counted on “%s”. The dates are %s."),
                 file->name, date, dates);
  else if (n_sites > 1 && n_dates > 1)
    g_set_error (error, GS_ERROR, GS_ERROR_AMBIGUOUS,
                 _ ("%s: The count has several sites (%s) and dates (%s). Choose with --site and --date."),
                 file->name, sites, dates);
  else if (n_sites > 1)
    g_set_error (error, GS_ERROR, GS_ERROR_AMBIGUOUS,
                 _ ("%s: The count has several sites: %s. Choose one with --site."), file->name, sites);
  else
    g_set_error (error, GS_ERROR, GS_ERROR_AMBIGUOUS,
                 _ ("%s: The count has several dates: %s. Choose one with --date."), file->name, dates);
  return FALSE;
}

GsCount *
gs_count_file_read_day (const GsCountFile *file, guint day, const GsCountMapping *mapping, GError **error)
{
  g_autoptr (GsCount) count = gs_assemble_day (file, file->days->pdata[day], mapping, error);
  g_autoptr (GArray) peaks = count != NULL ? gs_count_find_peaks (count) : NULL;

  if (count != NULL && peaks->len > 0 && !gs_is_set (g_array_index (peaks, GsPeak, 0).phf))
    gs_remarks_add (count->notes,
                    _ ("Intervals of %u minutes give no peak-hour factor, so a project keeps its own."),
                    count->bin_min);
  if (count == NULL || peaks->len > 0)
    return g_steal_pointer (&count);

  g_autoptr (GString) message = g_string_new (_ ("The count has no complete hour with traffic."));

  for (guint i = 0; i < MIN (count->warnings->len, 2); i++)
    g_string_append_printf (message, " %s", (const char *) count->warnings->pdata[i]);
  if (count->warnings->len == 0 && count->notes->len > 0)
    g_string_append_printf (message, " %s", (const char *) count->notes->pdata[count->notes->len - 1]);
  g_set_error (error, GS_ERROR, GS_ERROR_INPUT, "%s: %s", file->name, message->str);
  return NULL;
}

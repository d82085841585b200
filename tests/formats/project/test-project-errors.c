/* Bad project files: each is refused with its line and its cause. */
#include "formats/project/project-file.h"
#include "support/edits.h"
#include "support/fixtures.h"

typedef struct
{
  const char *name;
  const char *pattern; /* in the example */
  const char *replacement;
  guint line;
  const char *cause;
} Fault;

#define PHASE(attributes) "<phase number='2' green='30' yellow='3' " attributes "/>"
#define TIMING(phases) "</scenario>", "<existing-timing cycle='66'>" phases "</existing-timing>\\0", 41

static const Fault faults[] = {
  { "empty", "^.*$", " \n", 1, "is empty" },
  { "not-xml", "^.*$", "a,b\n1,2\n", 1, "not a Greensplit project" },
  { "other-root", "greensplit", "svg", 2, "begins with <svg>" },
  { "truncated", "<flow movement=\"WBL\".*", "", 35, "not well-formed" },
  { "unclosed", "(volume=\"80\")/", "\\1", 36, "“/” missing" },
  { "mismatched", "</design>", "</desing>", 31, "not well-formed" },
  { "bare-ampersand", "Rouphail and", "Rouphail &", 3, "&amp;" },
  { "unknown-entity", "Rouphail and", "Rouphail &nbsp;", 3, "nbsp" },
  { "no-break-space", " phf", "\u00A0phf", 32, "no-break space" },
  { "dtd", "<greensplit", "<!DOCTYPE g [<!ENTITY a 'b'>]>\\0", 2, "DTD" },
  { "external-dtd", "<greensplit", "<!DOCTYPE g SYSTEM 'absent.dtd'>\\0", 2, "DTD" },
  { "newer", "version=\"1\"", "novelty='x' version='2'", 2, "made by a newer Greensplit" },
  { "no-version", "version=\"1\"", "", 2, "version=\"1\"" },
  { "unknown-encoding", "UTF-8", "KLINGON", 1, "“KLINGON” is unknown" },
  { "unknown-element", "<cycle", "<cycles", 26, "Unknown element <cycles> in <design>" },
  { "unknown-attribute", "sneakers=", "sneaker=", 30, "Unknown attribute “sneaker”" },
  { "namespace", "<cycle", "<cycle xmlns:a='urn:a'", 26, "namespaces" },
  { "missing-attribute", "movement=\"WBL\"", "", 35, "needs the attribute “movement”" },
  { "stray-text", "<flow movement=\"WBL\"", "80\n\\0", 35, "the text “80”" },
  { "repeated-flow", "WBL", "EBL", 35, "EBL is repeated; the first is on line 33" },
  { "repeated-approach", "\"WB\"", "'EB'", 9, "EB is repeated" },
  { "repeated-setting", "<min-green", "<cycle/>\\0", 27, "<cycle> is repeated" },
  { "negative", "\"80\"", "'-1'", 35, "0 to 20000 veh/h" },
  { "too-high", "\"80\"", "'20000.1'", 35, "0 to 20000 veh/h" },
  { "nan", "\"80\"", "'NaN'", 35, "plain number" },
  { "infinite", "\"80\"", "'1e999'", 35, "plain number" },
  { "hexadecimal", "\"80\"", "'0x50'", 35, "plain number" },
  { "blank", "\"80\"", "''", 35, "plain number" },
  { "comma", "\"1200\"", "'1,200'", 40, "no comma" },
  { "vc-above-one", "\"0.85\"", "'1.01'", 29, "0.05 to 1" },
  { "resolution", "\"0.5\"", "'0.25'", 25, "0, 0.1, 0.5 or 1" },
  { "keyword", "\"single\"", "'triple'", 25, "dual, single" },
  { "empty-use", "use=\"L\"", "use=''", 5, "The choices are: L, T" },
  { "fraction-of-a-lane", "\"EB\"", "\\0 exit-lanes='1.5'", 4, "whole number" },
  { "metric-range", "\"us\"(.*?\"EB\")", "'metric'\\1 speed='140'", 4, "km/h" },
  { "clock", "phf=\"1\"", "start='24:00'", 32, "00:00 to 23:59" },
  { "ninth-lane", "<lane use=\"L\"",
    "<lane use='L'/><lane use='L'/><lane use='L'/><lane use='L'/><lane use='L'/><lane use='L'/>\\0", 7,
    "at most 8" },
  { "no-scenario", "<scenario.*</scenario>", "", 2, "at least one <scenario>" },
  { "no-intersection", "<intersection.*</intersection>", "", 2, "needs an <intersection>" },
  { "left-on-red", "\"80\"", "\\0 on-red='5'", 35, "Only a right turn" },
  { "u-turn-phf", "\"WBL\"", "'WBU' phf='0.9'", 35, "U-turns share" },
  { "no-lane", "<lane use=\"L\" saturation-flow=\"1400\"/>", "", 33, "EBL has 100 veh/h but no lane" },
  { "no-exit", "\"WB\"", "\\0 exit-lanes='0'", 34, "EBT has 1000 veh/h but no exit" },
  { "crossing-arrows", "\"L\"", "'R'", 6, "cross" },
  { "cycle-order", "max=\"150\"", "max='30'", 26, "above the longest" },
  { "lock-off-grid", "</scenario>", "<locked-split approach='NB' left='9.2'/>\\0", 41, "9.2 s" },
  { "logo", "</greensplit>", "<logo>R0lGODlh</logo>\\0", 42, "PNG" },
  { "huge-logo", "</greensplit>", "<logo>iVBORw0KGgoAAAANSUhEUgABAAAAAQAACAYAAAA=</logo>\\0", 42,
    "4096 pixels" },
  { "timing-empty", TIMING (""), "from 1 to 16 phases" },
  { "timing-short", TIMING (PHASE ("")), "add up to 33 s, but the cycle is 66 s" },
  { "timing-some-starts", TIMING (PHASE ("") PHASE ("start='33'")), "every phase" },
  { "timing-overruns", TIMING (PHASE ("start='40'")), "does not fit" },
  { "timing-ring", TIMING (PHASE ("ring='5'")), "1 to 4" },
  { "timing-movement", TIMING (PHASE ("protected='EBT XYZ'")), "EBL, EBT" },
};

static void
assert_refused (const char *text, gsize size, guint line, const char *cause)
{
  g_autoptr (GBytes) xml = g_bytes_new (text, size);
  g_autoptr (GError) error = NULL;
  g_autoptr (GsProject) project = gs_project_parse (xml, "file", GS_READ_SOLVABLE, &error);
  g_autofree char *place = g_strdup_printf ("file:%u: ", line);

  g_assert_null (project);
  gs_test_assert_contains (error != NULL ? error->message : NULL, place);
  gs_test_assert_contains (error != NULL ? error->message : NULL, cause);
}

static void
test_fault (gconstpointer data)
{
  const Fault *fault = data;
  g_autofree char *text = gs_test_edit_example (GS_EDITS (fault->pattern, fault->replacement));

  assert_refused (text, strlen (text), fault->line, fault->cause);
}

static void
test_bad_bytes (void)
{
  g_autofree char *text = gs_test_read_text ("cases/example.greensplit");
  gsize size = strlen (text);
  char *letter = strstr (text, "Cross");

  *letter = '\xC7';
  assert_refused (text, size, 14, "not UTF-8");
  *letter = '\0';
  assert_refused (text, size, 14, "binary data");
  assert_refused ("\xFF\xFE<\0a", 5, 1, "UTF-16");
  assert_refused (NULL, 0, 1, "is empty");
}

static void
assert_repetition_refused (const char *head, const char *unit, guint count, const char *cause)
{
  g_autoptr (GString) text = g_string_new ("<greensplit version='1'>");

  g_string_append (text, head);
  for (guint i = 0; i < count; i++)
    g_string_append (text, unit);
  g_string_append (text, "'/></greensplit>");
  assert_refused (text->str, text->len, 1, cause);
}

static void
test_limits (void)
{
  g_autofree char *spaces = g_strnfill (1 << 20, ' ');

  assert_repetition_refused ("", "<scenario/>", GS_MAX_SCENARIOS + 1, "at most 1000 <scenario>");
  assert_repetition_refused ("", "<import-note text=''/>", GS_MAX_IMPORT_NOTES + 1, "at most 1000");
  assert_repetition_refused ("", "<scenario>", 100000, "Unknown element");
  assert_repetition_refused ("<scenario ", "a='' ", 100000, "too many attributes");
  assert_repetition_refused ("<scenario name='", "&x;", 100000, "too many");
  assert_repetition_refused ("", "<?x?>", 100000, "too many");
  assert_repetition_refused ("<scenario name='", "é", 501, "1000 bytes");
  assert_repetition_refused ("", spaces, 32, "32 MiB");
}

int
main (int argc, char **argv)
{
  gs_test_init (&argc, &argv);
  for (guint i = 0; i < G_N_ELEMENTS (faults); i++)
    {
      g_autofree char *path = g_strconcat ("/project/errors/", faults[i].name, NULL);

      g_test_add_data_func (path, &faults[i], test_fault);
    }
  g_test_add_func ("/project/errors/bad-bytes", test_bad_bytes);
  g_test_add_func ("/project/errors/limits", test_limits);
  return g_test_run ();
}

/* Making xlsx workbooks for tests. */
#include "workbooks.h"

#include <gsf/gsf.h>
#include <string.h>

static void
close_output (gpointer output)
{
  gsf_output_close (output);
  g_object_unref (output);
}

static void
add_part (gpointer folder, const char *name, const char *xml)
{
  GsfOutput *part = gsf_outfile_new_child (folder, name, FALSE);

  gsf_output_puts (part, xml);
  close_output (part);
}

GBytes *
gs_test_pack_xlsx (const char *const *sheets)
{
  GsfOutput *memory = gsf_output_memory_new ();
  GsfOutfile *zip = gsf_outfile_zip_new (memory, NULL);
  GsfOutput *folder = gsf_outfile_new_child (zip, "xl", TRUE);
  GsfOutput *relationships = gsf_outfile_new_child (GSF_OUTFILE (folder), "_rels", TRUE);
  g_autoptr (GString) workbook = g_string_new ("<workbook xmlns:r='urn:r'><sheets>");
  g_autoptr (GString) targets = g_string_new ("<Relationships>");

  for (guint i = 0; sheets[i] != NULL; i += 2)
    {
      g_autofree char *part = g_strdup_printf ("%u.xml", i);

      g_string_append_printf (workbook, "<sheet name='%s' r:id='r%u'/>", sheets[i], i);
      g_string_append_printf (targets, "<Relationship Id='r%u' Type='a/worksheet' Target='%s'/>", i, part);
      add_part (folder, part, sheets[i + 1]);
    }
  add_part (folder, "workbook.xml", g_string_append (workbook, "</sheets></workbook>")->str);
  add_part (relationships, "workbook.xml.rels", g_string_append (targets, "</Relationships>")->str);
  close_output (relationships);
  close_output (folder);
  close_output (zip);

  GBytes *bytes =
      g_bytes_new (gsf_output_memory_get_bytes (GSF_OUTPUT_MEMORY (memory)), gsf_output_size (memory));

  g_object_unref (memory);
  return bytes;
}

char *
gs_test_worksheet (const char *csv)
{
  GString *xml = g_string_new ("<worksheet><sheetData>");
  g_auto (GStrv) lines = g_strsplit (csv, "\n", -1);

  for (char **line = lines; *line != NULL; line++)
    {
      g_auto (GStrv) cells = g_strsplit (*line, ",", -1);

      g_string_append (xml, "<row>");
      for (char **cell = cells; *cell != NULL; cell++)
        if ((*cell)[strspn (*cell, "0123456789")] == '\0')
          g_string_append_printf (xml, "<c><v>%s</v></c>", *cell);
        else
          g_string_append_printf (xml, "<c t='inlineStr'><is><t>%s</t></is></c>", *cell);
      g_string_append (xml, "</row>");
    }
  return g_string_free (g_string_append (xml, "</sheetData></worksheet>"), FALSE);
}

void
gs_test_allow_libgsf_messages (void)
{
  static const char *const domains[] = { "GLib", "GLib-GObject", "GLib-GIO" };

  g_log_set_always_fatal (G_LOG_FATAL_MASK);
  for (gsize i = 0; i < G_N_ELEMENTS (domains); i++)
    g_log_set_fatal_mask (domains[i], G_LOG_LEVEL_CRITICAL | G_LOG_LEVEL_WARNING);
}

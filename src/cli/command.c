/* What the commands of greensplit-cli share: options, output, errors and exit statuses. */
#include "config.h"

#include "cli/command.h"

#include <errno.h>
#include <glib/gi18n.h>
#include <locale.h>
#include <stdio.h>
#include <unistd.h>

#define ERASE_LINE "\r\033[K"

gboolean
gs_cli_choose (const GsCommand *command, const char *option, const char *given, const char *const *codes,
               guint *choice)
{
  if (given == NULL)
    return TRUE;
  for (guint i = 0; codes[i] != NULL; i++)
    if (g_ascii_strcasecmp (given, codes[i]) == 0)
      {
        *choice = i;
        return TRUE;
      }

  g_autofree char *list = g_strjoinv (", ", (char **) codes);

  /* Translators: an option such as "--format", what was typed, and a list of codes. */
  gs_cli_usage_error (command, _ ("%s cannot be “%s”. The choices are: %s."), option, given, list);
  return FALSE;
}

static GOptionContext *
new_context (const GsCommand *command)
{
  g_autofree char *usage = g_strdup_printf ("%s %s", g_get_prgname (), command->name);
  GOptionContext *context = g_option_context_new (NULL);

  g_set_prgname (usage);
  g_option_context_set_translation_domain (context, GETTEXT_PACKAGE);
  g_option_context_set_summary (context, command->summary);
  g_option_context_set_description (context, command->details);
  return context;
}

void
gs_cli_leave_locale (void)
{
  (void) setlocale (LC_MESSAGES, "C");
  (void) setlocale (LC_NUMERIC, "C");
  (void) setlocale (LC_TIME, "C");
}

GStrv
gs_cli_parse (const GsCommand *command, char **arguments, const GOptionEntry *options, GsFormat *format)
{
  static const char *const formats[] = { "text", "json", "csv", NULL };
  g_autofree char *format_code = NULL;
  g_auto (GStrv) files = NULL;
  const GOptionEntry format_option[] = {
    { "format", 'f', 0, G_OPTION_ARG_FILENAME, &format_code, N_ ("Print text (the default), json or csv"),
      N_ ("FORMAT") },
    G_OPTION_ENTRY_NULL,
  };
  const GOptionEntry operands[] = {
    { G_OPTION_REMAINING, 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &files, NULL, command->operands },
    G_OPTION_ENTRY_NULL,
  };
  g_autoptr (GOptionContext) context = new_context (command);
  g_autoptr (GStrvBuilder) builder = g_strv_builder_new ();
  g_autoptr (GError) error = NULL;

  if (options != NULL)
    g_option_context_add_main_entries (context, options, GETTEXT_PACKAGE);
  if (format != NULL)
    g_option_context_add_main_entries (context, format_option, GETTEXT_PACKAGE);
  g_option_context_add_main_entries (context, operands, GETTEXT_PACKAGE);
  g_strv_builder_add (builder, command->name);
  g_strv_builder_addv (builder, (const char **) arguments);

  g_auto (GStrv) words = g_strv_builder_end (builder);

  if (!g_option_context_parse_strv (context, &words, &error))
    gs_cli_usage_error (command, "%s", error->message);
  else if (format != NULL
           && !gs_cli_choose (command, "--format", format_code != NULL ? format_code : "text", formats,
                              format))
    return NULL;
  else if (files == NULL)
    gs_cli_usage_error (command, _ ("A file is required."));
  else if (files[1] != NULL && !command->takes_many_files)
    gs_cli_usage_error (command, _ ("This command takes one file, but “%s” follows it."), files[1]);
  else
    {
      if (format != NULL && *format != GS_FORMAT_TEXT)
        gs_cli_leave_locale ();
      return g_steal_pointer (&files);
    }
  return NULL;
}

GsExit
gs_cli_usage_error (const GsCommand *command, const char *format, ...)
{
  va_list arguments;

  va_start (arguments, format);

  g_autofree char *message = g_strdup_vprintf (format, arguments);

  va_end (arguments);
  gs_cli_note ("greensplit-cli %s: %s", command->name, message);
  /* Translators: %s is a command such as "solve". */
  gs_cli_note (_ ("Try “greensplit-cli %s --help”."), command->name);
  return GS_EXIT_USAGE;
}

GsExit
gs_cli_fail (const GError *error)
{
  gs_cli_note ("%s", error->message);
  return GS_EXIT_FAILED;
}

static gboolean
shows_progress (void)
{
  return isatty (STDERR_FILENO) && g_strcmp0 (g_getenv ("TERM"), "dumb") != 0;
}

static void
erase_progress (void)
{
  if (shows_progress ())
    (void) fputs (ERASE_LINE, stderr);
}

void
gs_cli_note (const char *format, ...)
{
  va_list arguments;

  /* Keeps results and errors in order where both go to one place. */
  (void) fflush (stdout);
  erase_progress ();
  va_start (arguments, format);
  (void) vfprintf (stderr, format, arguments);
  va_end (arguments);
  (void) fputc ('\n', stderr);
}

void
gs_cli_print (const char *format, ...)
{
  va_list arguments;

  erase_progress ();
  va_start (arguments, format);
  (void) vfprintf (stdout, format, arguments);
  va_end (arguments);
}

GsExit
gs_exit_worst (GsExit a, GsExit b)
{
  return a == GS_EXIT_DONE || b == GS_EXIT_DONE ? MAX (a, b) : MIN (a, b);
}

void
gs_cli_progress (guint done, guint total)
{
  if (!shows_progress ())
    return;
  (void) fflush (stdout);
  erase_progress ();
  if (done < total)
    /* Translators: progress, such as "12 of 243". */
    (void) fprintf (stderr, _ ("%u of %u"), done, total);
}

GsExit
gs_cli_finish (GsExit status)
{
  erase_progress ();
  errno = 0;
  if (fflush (stdout) == 0 && !ferror (stdout))
    return status;
  gs_cli_note ("%s: %s: %s", _ ("standard output"), _ ("cannot be written"),
               g_strerror (errno != 0 ? errno : EIO));
  return GS_EXIT_FAILED;
}

/* greensplit-cli: picks the command and runs it. */
#include "config.h"

#include "cli/command.h"
#include "formats/locations.h"

#include <glib/gi18n.h>
#include <locale.h>
#include <signal.h>

static const GsCommand *const commands[] = {
  &gs_command_solve,       &gs_command_evaluate, &gs_command_report, &gs_command_sweep,
  &gs_command_import_utdf, &gs_command_counts,   &gs_command_export, NULL,
};

static char *
describe_usage (void)
{
  GString *help = g_string_new (NULL);

  g_string_append_printf (help, "%s\n\n%s\n\n%s\n", _ ("Usage: greensplit-cli COMMAND [OPTION…] FILE…"),
                          _ ("Designs and rates the signal timing of an intersection."), _ ("Commands:"));
  for (guint i = 0; commands[i] != NULL; i++)
    g_string_append_printf (help, "  %-13s%s\n", commands[i]->name, _ (commands[i]->summary));
  g_string_append_printf (
      help, "\n%s\n\n%s",
      _ ("“greensplit-cli COMMAND --help” lists a command’s options, and --version gives the version."),
      _ ("Exit status: 0 done, 1 bad input or a failed write, 2 wrong usage, 3 no plan meets the limits."));
  return g_string_free (help, FALSE);
}

static const GsCommand *
find_command (const char *name)
{
  for (guint i = 0; commands[i] != NULL; i++)
    if (g_str_equal (commands[i]->name, name))
      return commands[i];
  return NULL;
}

static GsExit
dispatch (char **arguments)
{
  static const char *const help_words[] = { "--help", "-h", "help", NULL };
  const char *name = arguments[0];
  const GsCommand *command = name != NULL ? find_command (name) : NULL;

  if (command != NULL)
    return command->run (arguments + 1);
  if (g_strcmp0 (name, "--version") == 0)
    {
      gs_cli_print ("greensplit-cli %s\n", GS_VERSION);
      return GS_EXIT_DONE;
    }
  if (name != NULL && !g_strv_contains (help_words, name))
    {
      gs_cli_note (_ ("greensplit-cli: “%s” is not a command. Try “greensplit-cli --help”."), name);
      return GS_EXIT_USAGE;
    }

  g_autofree char *usage = describe_usage ();

  if (name == NULL)
    {
      gs_cli_note ("%s", usage);
      return GS_EXIT_USAGE;
    }
  command = arguments[1] != NULL ? find_command (arguments[1]) : NULL;
  if (command != NULL)
    return command->run ((char *[]){ (char[]){ "--help" }, NULL });
  gs_cli_print ("%s\n", usage);
  return GS_EXIT_DONE;
}

int
main (int argc, char **argv)
{
  g_autofree char *locale_folder = gs_location_find (GS_LOCATION_LOCALE);

  (void) setlocale (LC_ALL, "");
  /* All output is UTF-8, and this keeps GLib from turning the help's punctuation into question marks. */
  if (!g_get_charset (NULL))
    (void) setlocale (LC_CTYPE, "C.UTF-8");
  bindtextdomain (GETTEXT_PACKAGE, locale_folder);
  bind_textdomain_codeset (GETTEXT_PACKAGE, "UTF-8");
  textdomain (GETTEXT_PACKAGE);
  g_set_prgname ("greensplit-cli");

  /* Past a file size limit, a write must fail and be reported rather than end the program. */
  (void) signal (SIGXFSZ, SIG_IGN);
  return (int) gs_cli_finish (dispatch (argc > 0 ? argv + 1 : argv));
}

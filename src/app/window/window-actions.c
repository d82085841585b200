/* The window's actions for editing and moving about, and which of all its actions are enabled. */
#include "app/window/window-private.h"

#include "app/dialogs/details.h"
#include "app/scenario-edit.h"

#include <glib/gi18n.h>

/* The document, with what is being typed committed to it. */
static GsDocument *
settled_document (gpointer window)
{
  gs_workspace_finish_editing (GS_WINDOW (window)->workspace);
  return GS_WINDOW (window)->document;
}

static void
undo (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  gs_document_undo (settled_document (window));
}

static void
redo (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  gs_document_redo (settled_document (window));
}

static void
project_details (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  gs_project_details_present (window, settled_document (window));
}

static void
scenario_details (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  gs_scenario_details_present (window, settled_document (window));
}

static void
add_scenario (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  gs_document_add_scenario (settled_document (window));
  scenario_details (action, parameter, window);
}

static void
duplicate_scenario (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  gs_document_duplicate_scenario (settled_document (window));
  scenario_details (action, parameter, window);
}

static void
remove_scenario (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  GsDocument *document = settled_document (window);
  g_autofree char *name = g_strdup (
      gs_project_scenario (gs_document_get_project (document), gs_document_get_scenario (document))->name);

  gs_document_remove_scenario (document);

  AdwToast *toast = gs_window_toast (window, _ ("Removed the scenario “%s”"), name);

  adw_toast_set_button_label (toast, _ ("_Undo"));
  adw_toast_set_action_name (toast, "win.undo");
}

static void
move_scenario_earlier (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  GsDocument *document = settled_document (window);

  gs_document_move_scenario (document, gs_document_get_scenario (document) - 1);
}

static void
move_scenario_later (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  GsDocument *document = settled_document (window);

  gs_document_move_scenario (document, gs_document_get_scenario (document) + 1);
}

static void
step_scenario (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  GsDocument *document = settled_document (window);
  guint n_scenarios = gs_document_get_project (document)->scenarios->len;
  guint step = g_variant_get_int32 (parameter) < 0 ? n_scenarios - 1 : 1;

  gs_document_select_scenario (document, (gs_document_get_scenario (document) + step) % n_scenarios);
}

static void
show_page (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  gs_workspace_show_page (GS_WINDOW (window)->workspace, g_variant_get_string (parameter, NULL));
}

static void
focus_drawing (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  gs_workspace_focus_drawing (GS_WINDOW (window)->workspace);
}

/* GtkApplication would build this for every window at start-up. */
static void
show_shortcuts (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  g_autoptr (GtkBuilder) builder =
      gtk_builder_new_from_resource ("/org/greensplit/Greensplit/window/shortcuts.ui");
  GtkWindow *shortcuts = GTK_WINDOW (gtk_builder_get_object (builder, "shortcuts"));

  gtk_window_set_transient_for (shortcuts, window);
  gtk_window_present (shortcuts);
}

void
gs_window_add_actions (GsWindow *self)
{
  static const GActionEntry actions[] = {
    { .name = "undo", .activate = undo },
    { .name = "redo", .activate = redo },
    { .name = "project-details", .activate = project_details },
    { .name = "scenario-details", .activate = scenario_details },
    { .name = "add-scenario", .activate = add_scenario },
    { .name = "duplicate-scenario", .activate = duplicate_scenario },
    { .name = "remove-scenario", .activate = remove_scenario },
    { .name = "move-scenario-earlier", .activate = move_scenario_earlier },
    { .name = "move-scenario-later", .activate = move_scenario_later },
    { .name = "step-scenario", .activate = step_scenario, .parameter_type = "i" },
    { .name = "show-page", .activate = show_page, .parameter_type = "s" },
    { .name = "focus-drawing", .activate = focus_drawing },
    { .name = "show-shortcuts", .activate = show_shortcuts },
  };

  g_action_map_add_action_entries (G_ACTION_MAP (self), actions, G_N_ELEMENTS (actions), self);
  gs_window_add_open_actions (self);
  gs_window_add_save_actions (self);
  gs_window_add_export_actions (self);
  gs_window_add_recovery_actions (self);
  gs_window_update_actions (self);
}

static void
enable (GsWindow *self, const char *name, gboolean is_enabled)
{
  g_simple_action_set_enabled (G_SIMPLE_ACTION (g_action_map_lookup_action (G_ACTION_MAP (self), name)),
                               is_enabled);
}

void
gs_window_update_actions (GsWindow *self)
{
  static const char *const for_any_project[] = { "save",          "save-as",         "reload",
                                                 "export",        "print",           "show-page",
                                                 "focus-drawing", "project-details", "scenario-details",
                                                 "print-preview" };
  GsDocument *document = self->document;
  guint n_scenarios = document != NULL ? gs_document_get_project (document)->scenarios->len : 0;
  guint scenario = document != NULL ? gs_document_get_scenario (document) : 0;

  for (gsize i = 0; i < G_N_ELEMENTS (for_any_project); i++)
    enable (self, for_any_project[i], document != NULL);
  enable (self, "undo", document != NULL && gs_document_can_undo (document));
  enable (self, "redo", document != NULL && gs_document_can_redo (document));
  enable (self, "add-scenario", document != NULL && n_scenarios < GS_MAX_SCENARIOS);
  enable (self, "duplicate-scenario", document != NULL && n_scenarios < GS_MAX_SCENARIOS);
  enable (self, "remove-scenario", n_scenarios > 1);
  enable (self, "step-scenario", n_scenarios > 1);
  enable (self, "move-scenario-earlier", scenario > 0);
  enable (self, "move-scenario-later", scenario + 1 < n_scenarios);
}

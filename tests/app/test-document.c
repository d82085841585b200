/* The document: undo, the modified state, and results that always belong to the present project.
 * Cycles of the paper's example: 85 s as it is, and 40 s with no northbound traffic. */
#include "app/document.h"
#include "app/scenario-edit.h"
#include "support/fixtures.h"

#define EXAMPLE_CYCLE_S 85
#define EXAMPLE_WBL_VPH 80

static GsScenario *
selected (GsDocument *document)
{
  return gs_project_scenario (gs_document_get_project (document), gs_document_get_scenario (document));
}

static void
set_volume (GsDocument *document, GsMovement movement, double volume_vph, const char *merge_key)
{
  GsProject *project = gs_project_copy (gs_document_get_project (document));

  gs_project_scenario (project, gs_document_get_scenario (document))->flows[movement].volume_vph = volume_vph;
  gs_document_commit (document, project, merge_key);
}

static double
wbl_vph (GsDocument *document)
{
  return selected (document)->flows[GS_WBL].volume_vph;
}

static double
await_cycle_s (GsDocument *document)
{
  while (gs_document_get_result (document) == NULL && gs_document_get_failure (document) == NULL)
    g_main_context_iteration (NULL, TRUE);
  g_assert_no_error (gs_document_get_failure (document));
  return gs_document_get_result (document) != NULL ? gs_document_get_result (document)->plan.cycle_s : 0;
}

static void
await_insight (GsDocument *document)
{
  while (gs_document_get_reasons (document) == NULL)
    g_main_context_iteration (NULL, TRUE);
}

static void
on_finalized (gpointer is_gone, GObject *object)
{
  g_atomic_int_set ((int *) is_gone, TRUE);
  g_main_context_wakeup (NULL);
}

/* Every task holds the document's cancellable until it has reported back. */
static void
close_and_drain (GsDocument *document)
{
  int is_drained = FALSE;
  int is_freed = FALSE;

  g_object_weak_ref (G_OBJECT (gs_document_get_cancellable (document)), on_finalized, &is_drained);
  g_object_weak_ref (G_OBJECT (document), on_finalized, &is_freed);
  g_object_unref (document);
  g_assert_true (is_freed);
  while (!g_atomic_int_get (&is_drained))
    g_main_context_iteration (NULL, TRUE);
}

static void
test_edit_withdraws_the_result_and_cancels (void)
{
  GsDocument *document = gs_document_new (gs_test_example ());

  g_assert_cmpfloat (await_cycle_s (document), ==, EXAMPLE_CYCLE_S);
  await_insight (document);

  g_autoptr (GCancellable) older = g_object_ref (gs_document_get_cancellable (document));

  set_volume (document, GS_NBL, 0, NULL);
  set_volume (document, GS_NBT, 0, NULL);
  g_assert_true (g_cancellable_is_cancelled (older));
  g_assert_null (gs_document_get_result (document));
  g_assert_null (gs_document_get_reasons (document));
  g_assert_cmpfloat (gs_document_get_last_result (document)->plan.cycle_s, ==, EXAMPLE_CYCLE_S);
  g_assert_cmpfloat (await_cycle_s (document), ==, 40);
  close_and_drain (document);
}

static void
check_result_is_current (GsDocument *document, guint *n_results)
{
  const GsResult *result = gs_document_get_result (document);

  for (guint i = 0; result != NULL && i < result->site.n_groups; i++)
    if (result->site.groups[i].movements == GS_BIT (GS_WBL))
      {
        g_assert_cmpfloat (result->rating.groups[i].flow_vph, ==, wbl_vph (document));
        ++*n_results;
      }
}

static void
test_no_stale_result_in_a_burst_of_edits (void)
{
  GsDocument *document = gs_document_new (gs_test_example ());
  g_autoptr (GRand) random = g_rand_new_with_seed (1);
  guint n_results = 0;

  g_signal_connect (document, "changed", G_CALLBACK (check_result_is_current), &n_results);
  g_signal_connect (document, "result-changed", G_CALLBACK (check_result_is_current), &n_results);
  for (int volume_vph = 280; volume_vph >= EXAMPLE_WBL_VPH; volume_vph--)
    {
      set_volume (document, GS_WBL, volume_vph, NULL);

      /* Edits fall before, during and after the solves of earlier ones. */
      g_usleep ((gulong) g_rand_int_range (random, 0, 3000));
      if (g_rand_boolean (random))
        g_main_context_iteration (NULL, FALSE);
    }
  g_assert_cmpfloat (await_cycle_s (document), ==, EXAMPLE_CYCLE_S);
  g_assert_cmpuint (n_results, >, 0);
  close_and_drain (document);
}

static void
test_closing_during_a_solve (void)
{
  close_and_drain (gs_document_new (gs_test_example ()));
}

static void
test_a_problem_gives_no_result (void)
{
  GsDocument *document = gs_document_new (gs_test_example ());
  GsProject *project = gs_project_copy (gs_document_get_project (document));

  await_cycle_s (document);
  gs_test_set_lanes (project, GS_EB, "T T");
  gs_document_commit (document, project, NULL);
  g_assert_cmpuint (gs_document_get_problems (document)->len, ==, 1);
  g_assert_null (gs_document_get_result (document));
  gs_document_undo (document);
  g_assert_cmpuint (gs_document_get_problems (document)->len, ==, 0);
  g_assert_cmpfloat (await_cycle_s (document), ==, EXAMPLE_CYCLE_S);
  close_and_drain (document);
}

static void
test_undo_and_redo (void)
{
  GsDocument *document = gs_document_new (gs_test_example ());

  set_volume (document, GS_WBL, EXAMPLE_WBL_VPH, NULL);
  g_assert_false (gs_document_can_undo (document));
  set_volume (document, GS_WBL, 1, NULL);
  set_volume (document, GS_WBL, 2, NULL);
  gs_document_undo (document);
  g_assert_cmpfloat (wbl_vph (document), ==, 1);
  gs_document_redo (document);
  g_assert_cmpfloat (wbl_vph (document), ==, 2);
  gs_document_undo (document);
  set_volume (document, GS_WBL, 3, NULL);
  g_assert_false (gs_document_can_redo (document));
  gs_document_undo (document);
  gs_document_undo (document);
  g_assert_cmpfloat (wbl_vph (document), ==, EXAMPLE_WBL_VPH);
  g_assert_false (gs_document_can_undo (document));
  close_and_drain (document);
}

static void
test_a_drag_is_one_step_up_to_a_save (void)
{
  GsDocument *document = gs_document_new (gs_test_example ());

  set_volume (document, GS_WBL, 1, "drag");
  set_volume (document, GS_WBL, 2, "drag");
  gs_document_mark_saved (document, gs_document_get_snapshot (document));
  set_volume (document, GS_WBL, 3, "drag");
  gs_document_undo (document);
  g_assert_cmpfloat (wbl_vph (document), ==, 2);
  gs_document_undo (document);
  g_assert_cmpfloat (wbl_vph (document), ==, EXAMPLE_WBL_VPH);
  close_and_drain (document);
}

static void
test_modified_means_unlike_what_was_saved (void)
{
  GsDocument *document = gs_document_new (gs_test_example ());

  g_assert_false (gs_document_is_modified (document));
  set_volume (document, GS_WBL, 1, NULL);
  g_assert_true (gs_document_is_modified (document));

  g_autoptr (GsSnapshot) being_saved = gs_snapshot_ref (gs_document_get_snapshot (document));

  set_volume (document, GS_WBL, 2, NULL);
  gs_document_mark_saved (document, being_saved);
  g_assert_true (gs_document_is_modified (document));
  gs_document_undo (document);
  g_assert_false (gs_document_is_modified (document));
  gs_document_mark_saved (document, NULL);
  g_assert_true (gs_document_is_modified (document));
  close_and_drain (document);
}

static void
test_scenario_edits_and_their_undo (void)
{
  GsDocument *document = gs_document_new (gs_test_example ());

  gs_document_duplicate_scenario (document);
  g_assert_cmpstr (selected (document)->name, ==, "Peak hour 2");
  g_assert_cmpfloat (wbl_vph (document), ==, EXAMPLE_WBL_VPH);
  gs_document_select_scenario (document, 0);
  gs_document_duplicate_scenario (document);
  g_assert_cmpstr (selected (document)->name, ==, "Peak hour 3");
  gs_document_add_scenario (document);
  g_assert_cmpstr (selected (document)->name, ==, "Scenario 4");
  g_assert_cmpfloat (wbl_vph (document), ==, 0);
  gs_document_move_scenario (document, 2);
  g_assert_cmpstr (gs_project_scenario (gs_document_get_project (document), 3)->name, ==, "Peak hour 2");
  gs_document_remove_scenario (document);
  g_assert_cmpstr (selected (document)->name, ==, "Peak hour 2");
  gs_document_select_scenario (document, 0);
  gs_document_undo (document);
  g_assert_cmpstr (selected (document)->name, ==, "Scenario 4");
  close_and_drain (document);
}

static void
test_start_times_as_people_type_them (void)
{
  static const struct
  {
    const char *text;
    int minute; /* -1: refused */
  } cases[] = {
    { "06:30", 390 }, { " 6:30 ", 390 }, { "0630", 390 }, { "630", 390 },       { "15", 900 },
    { "15.45", 945 }, { "3 pm", 900 },   { "3PM", 900 },  { "3:05 p.m.", 905 }, { "12 am", 0 },
    { "12pm", 720 },  { "24:00", -1 },   { "6:60", -1 },  { "13 pm", -1 },      { "6:3", -1 },
    { "noon", -1 },   { "6.5", -1 },
  };
  double minute = 0;

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    g_assert_cmpfloat (gs_start_time_parse (cases[i].text, &minute) ? minute : -1, ==, cases[i].minute);
  g_assert_true (gs_start_time_parse (" ", &minute));
  g_assert_false (gs_is_set (minute));
}

int
main (int argc, char **argv)
{
  gs_test_init (&argc, &argv);
  g_test_add_func ("/document/edit-withdraws-the-result-and-cancels",
                   test_edit_withdraws_the_result_and_cancels);
  g_test_add_func ("/document/no-stale-result-in-a-burst-of-edits", test_no_stale_result_in_a_burst_of_edits);
  g_test_add_func ("/document/closing-during-a-solve", test_closing_during_a_solve);
  g_test_add_func ("/document/a-problem-gives-no-result", test_a_problem_gives_no_result);
  g_test_add_func ("/document/undo-and-redo", test_undo_and_redo);
  g_test_add_func ("/document/a-drag-is-one-step-up-to-a-save", test_a_drag_is_one_step_up_to_a_save);
  g_test_add_func ("/document/modified-means-unlike-what-was-saved",
                   test_modified_means_unlike_what_was_saved);
  g_test_add_func ("/document/scenario-edits-and-their-undo", test_scenario_edits_and_their_undo);
  g_test_add_func ("/document/start-times-as-people-type-them", test_start_times_as_people_type_them);
  return g_test_run ();
}

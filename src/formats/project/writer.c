/* Writes a project file in the schema's order, leaving out what has its default. */
#include "formats/project/writer.h"

#include "formats/file-io.h"
#include "formats/numbers.h"
#include "formats/project/project-file.h"
#include "formats/project/schema.h"
#include "formats/project/xml-stream.h"

#include <libxml/tree.h>

#define BASE64_LINE_BYTES 72

/* A value that a metric file moves in its last digit must keep its fingerprint. */
#define BASIS_DECIMALS 8

typedef struct
{
  const GsProject *project;
  GsProject *defaults;
  gboolean is_basis; /* for a fingerprint */
  xmlDoc *document;
  xmlNode *root;
} Writer;

static char *
format_for_basis (const GsAttribute *attribute, gconstpointer record)
{
  switch (attribute->type)
    {
    case GS_ATTRIBUTE_TEXT:
    case GS_ATTRIBUTE_CLOCK:
    case GS_ATTRIBUTE_FINGERPRINT:
      return NULL;
    case GS_ATTRIBUTE_QUANTITY:
      return g_strdup (
          gs_number_format (G_STRUCT_MEMBER (const double, record, attribute->offset), BASIS_DECIMALS).text);
    default:
      return gs_attribute_format (attribute, GS_UNITS_US, record);
    }
}

/* Returns whether any optional attribute was written. */
static gboolean
add_attributes (const Writer *writer, xmlNode *node, GsElementId id, gconstpointer record,
                gconstpointer defaults)
{
  gboolean has_optional = FALSE;

  for (const GsAttribute *attribute = gs_element (id)->attributes; attribute->name != NULL; attribute++)
    {
      gboolean is_optional = attribute->presence == GS_PRESENCE_OPTIONAL;

      if (is_optional && gs_attribute_equal (attribute, record, defaults))
        continue;

      g_autofree char *text = writer->is_basis
                                  ? format_for_basis (attribute, record)
                                  : gs_attribute_format (attribute, writer->project->units, record);

      if (text == NULL)
        continue;
      xmlNewProp (node, BAD_CAST attribute->name, BAD_CAST text);
      has_optional |= is_optional;
    }
  return has_optional;
}

static xmlNode *
add_node (xmlNode *parent, GsElementId id)
{
  return xmlNewChild (parent, NULL, BAD_CAST gs_element (id)->name, NULL);
}

static void
remove_node (xmlNode *node)
{
  xmlUnlinkNode (node);
  xmlFreeNode (node);
}

static xmlNode *
add_element (const Writer *writer, xmlNode *parent, GsElementId id, gconstpointer record,
             gconstpointer defaults)
{
  xmlNode *node = add_node (parent, id);

  add_attributes (writer, node, id, record, defaults);
  return node;
}

static void
add_unless_default (const Writer *writer, xmlNode *parent, GsElementId id, gconstpointer record,
                    gconstpointer defaults)
{
  xmlNode *node = add_node (parent, id);

  if (!add_attributes (writer, node, id, record, defaults))
    remove_node (node);
}

/* Moves a value that both phases have to `shared`. */
static void
share (double *left, double *through, double *shared)
{
  if (*left != *through)
    return;
  *shared = *left;
  *left = GS_UNSET;
  *through = GS_UNSET;
}

static void
add_approach (const Writer *writer, xmlNode *parent, GsDirection direction)
{
  const GsApproach *approach = &writer->project->intersection.approaches[direction];
  const GsApproachRecord defaults = gs_approach_record_default ();
  const GsLane default_lane = gs_lane_default (GS_USE_NONE);
  GsApproachRecord record = defaults;
  GsPhaseOverrides *phases = record.approach.phases;

  record.direction = direction;
  if (!approach->present)
    {
      /* Silence would bring the leg into being. */
      record.approach.present = FALSE;
      if (gs_project_feeds_leg (writer->project, direction))
        add_element (writer, parent, GS_ELEMENT_APPROACH, &record, &defaults);
      return;
    }
  record.approach = *approach;
  share (&phases[GS_ROLE_LEFT].yellow_s, &phases[GS_ROLE_THROUGH].yellow_s, &record.yellow_s);
  share (&phases[GS_ROLE_LEFT].red_s, &phases[GS_ROLE_THROUGH].red_s, &record.red_s);

  xmlNode *node = add_element (writer, parent, GS_ELEMENT_APPROACH, &record, &defaults);

  for (guint i = 0; i < approach->n_lanes; i++)
    add_element (writer, node, GS_ELEMENT_LANE, &approach->lanes[i], &default_lane);
  if (approach->crosswalk.present)
    add_element (writer, node, GS_ELEMENT_CROSSWALK, &record, &defaults);
  for (GsElementId id = GS_ELEMENT_PHASE_NUMBER; gs_element (id)->parent == GS_ELEMENT_APPROACH; id++)
    add_unless_default (writer, node, id, &record, &defaults);
}

static void
add_intersection_and_design (const Writer *writer)
{
  xmlNode *intersection =
      add_element (writer, writer->root, GS_ELEMENT_INTERSECTION, writer->project, writer->defaults);
  xmlNode *design = add_element (writer, writer->root, GS_ELEMENT_DESIGN, writer->project, writer->defaults);

  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    add_approach (writer, intersection, d);
  for (GsElementId id = GS_ELEMENT_CYCLE; gs_element (id)->parent == GS_ELEMENT_DESIGN; id++)
    add_unless_default (writer, design, id, writer->project, writer->defaults);
  if (design->properties == NULL && design->children == NULL)
    remove_node (design);
}

static void
add_flows (const Writer *writer, xmlNode *parent, const GsScenario *scenario, GsDirection direction)
{
  const GsFlowRecord defaults = gs_flow_record_default ();
  GsFlowRecord u_turn = { GS_N_MOVEMENTS + direction, defaults.flow, 0 };

  u_turn.flow.volume_vph = scenario->u_turns_vph[direction];
  add_unless_default (writer, parent, GS_ELEMENT_FLOW, &u_turn, &defaults);
  for (GsTurn turn = GS_LEFT; turn < GS_N_TURNS; turn++)
    {
      GsMovement movement = gs_movement (direction, turn);
      GsFlowRecord record = { movement, scenario->flows[movement],
                              turn == GS_RIGHT ? scenario->rights_on_red_vph[direction] : 0 };

      add_unless_default (writer, parent, GS_ELEMENT_FLOW, &record, &defaults);
    }
}

static xmlNode *
add_scenario (const Writer *writer, const GsScenario *scenario)
{
  const GsLegRecord default_leg = gs_leg_record_default ();
  xmlNode *node = add_element (writer, writer->root, GS_ELEMENT_SCENARIO, scenario,
                               gs_project_scenario (writer->defaults, 0));

  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    add_flows (writer, node, scenario, d);
  for (GsElementId id = GS_ELEMENT_PEDESTRIANS; id <= GS_ELEMENT_LOCKED_SPLIT; id++)
    for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
      {
        const double *split_s = scenario->locked_split_s[d];
        double per_h =
            id == GS_ELEMENT_PEDESTRIANS ? scenario->pedestrians_per_h[d] : scenario->bicycles_per_h[d];
        GsLegRecord record = { d, per_h, { split_s[GS_ROLE_LEFT], split_s[GS_ROLE_THROUGH] } };

        add_unless_default (writer, node, id, &record, &default_leg);
      }
  return node;
}

static void
add_timing (const Writer *writer, xmlNode *parent, GsElementId id, const GsScenario *scenario)
{
  const GsPlan *plan = id == GS_ELEMENT_PLAN ? &scenario->saved : &scenario->existing;
  const GsPhase default_phase = gs_phase_record_default ();

  if (plan->n_phases == 0)
    return;

  xmlNode *node = add_element (writer, parent, id, scenario, gs_project_scenario (writer->defaults, 0));

  for (guint i = 0; i < plan->n_phases; i++)
    add_element (writer, node, GS_ELEMENT_PLAN_PHASE, &plan->phases[i], &default_phase);
}

static void
add_logo (const Writer *writer, GBytes *png)
{
  gsize size = 0;
  const guint8 *bytes = g_bytes_get_data (png, &size);
  g_autoptr (GString) text = g_string_new ("\n  ");

  for (gsize at = 0; at < size; at += BASE64_LINE_BYTES)
    {
      g_autofree char *line = g_base64_encode (bytes + at, MIN (size - at, BASE64_LINE_BYTES));

      g_string_append_printf (text, "  %s\n  ", line);
    }
  xmlNodeAddContent (add_node (writer->root, GS_ELEMENT_LOGO), BAD_CAST text->str);
}

static Writer
begin_document (const GsProject *project, gboolean is_basis)
{
  gs_xml_init ();

  Writer writer = { project, gs_project_new (), is_basis, xmlNewDoc (BAD_CAST "1.0"),
                    xmlNewNode (NULL, BAD_CAST gs_element (GS_ELEMENT_ROOT)->name) };

  gs_project_add_scenario (writer.defaults, "");
  xmlDocSetRootElement (writer.document, writer.root);
  xmlNewProp (writer.root, BAD_CAST "version", BAD_CAST G_STRINGIFY (GS_PROJECT_VERSION));
  return writer;
}

static GBytes *
finish_document (Writer *writer)
{
  xmlChar *text = NULL;
  int size = 0;

  xmlDocDumpFormatMemoryEnc (writer->document, &text, &size, "UTF-8", 1);
  /* As GLib does without memory, rather than saving an empty file over a project. */
  g_assert (text != NULL);
  xmlFreeDoc (writer->document);
  gs_project_free (writer->defaults);
  return g_bytes_new_with_free_func (text, (gsize) size, xmlFree, text);
}

GBytes *
gs_project_serialize (const GsProject *project)
{
  Writer writer = begin_document (project, FALSE);

  add_attributes (&writer, writer.root, GS_ELEMENT_ROOT, project, writer.defaults);
  add_unless_default (&writer, writer.root, GS_ELEMENT_TITLE_BLOCK, project, writer.defaults);
  add_intersection_and_design (&writer);
  for (guint i = 0; i < project->scenarios->len; i++)
    {
      const GsScenario *scenario = gs_project_scenario (project, i);
      xmlNode *node = add_scenario (&writer, scenario);

      add_timing (&writer, node, GS_ELEMENT_EXISTING_TIMING, scenario);
      add_timing (&writer, node, GS_ELEMENT_PLAN, scenario);
    }
  for (guint i = 0; i < MIN (project->import_notes->len, GS_MAX_IMPORT_NOTES); i++)
    {
      GsText note;

      gs_text_set (note, project->import_notes->pdata[i]);
      add_element (&writer, writer.root, GS_ELEMENT_IMPORT_NOTE, note, "");
    }
  if (project->logo_png != NULL)
    add_logo (&writer, project->logo_png);
  return finish_document (&writer);
}

GBytes *
gs_project_serialize_plan_basis (const GsProject *project, guint scenario)
{
  Writer writer = begin_document (project, TRUE);
  const GsScenario *own = gs_project_scenario (project, scenario);

  add_intersection_and_design (&writer);
  add_timing (&writer, add_scenario (&writer, own), GS_ELEMENT_PLAN, own);
  for (guint i = 0; project->design.same_treatments && i < project->scenarios->len; i++)
    if (i != scenario)
      add_scenario (&writer, gs_project_scenario (project, i));
  return finish_document (&writer);
}

gboolean
gs_project_save (const GsProject *project, const char *path, GError **error)
{
  g_autoptr (GBytes) xml = gs_project_serialize (project);

  return gs_file_write (path, xml, error);
}

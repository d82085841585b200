/* The context menus of lanes, movements and legs. */
#pragma once

#include "app/editor/spot.h"

/* The caller unrefs it. */
GMenuModel *gs_spot_menu_new (GsSpot spot, const GsIntersection *intersection);

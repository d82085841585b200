/* Timings of the kinds that signals in the field have. */
#pragma once

#include "model/plan.h"

typedef enum
{
  PLAN_PAPER,       /* the example's single ring: 36.5, 8 and 40.5 s */
  PLAN_EIGHT_PHASE, /* 120 s, with a lagging left, crosswalks, a leading interval and an overlap */
  PLAN_T_JUNCTION,  /* 70 s; ring 2 idles in barrier 2 */
  PLAN_SCRAMBLE,    /* split phasing and a phase for pedestrians */
  PLAN_CROWDED,     /* four rings and barriers, with very short phases */
  N_SAMPLE_PLANS
} SamplePlan;

GsPlan sample_plan (SamplePlan which);

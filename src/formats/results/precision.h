/* The decimals of figures in JSON and CSV: enough to check each against its limit. */
#pragma once

#include "model/plan.h"

enum
{
  GS_TIME_DECIMALS = 4,
  GS_RATIO_DECIMALS = 4,
  GS_DELAY_DECIMALS = 3,
  GS_FLOW_DECIMALS = 2,
  GS_QUEUE_DECIMALS = 2,
  GS_LENGTH_DECIMALS = 1,
  GS_RESERVE_DECIMALS = 2,
  GS_VALUE_DECIMALS = 9, /* a swept or proposed value */
};

/* Rounding the boundaries of continuous splits, rather than each time, keeps their sum at the cycle. */
static inline GsPlan
gs_plan_for_data (const GsPlan *plan)
{
  return gs_plan_rounded (plan, pow (10, -GS_TIME_DECIMALS));
}

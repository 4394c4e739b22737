package org.limiar.internal.model;

import java.util.Locale;

/** The 28 topics of the CHEERS 2022 checklist, in its order, as keys of a file's {@code report}. */
public enum CheersTopic {
  TITLE,
  ABSTRACT,
  BACKGROUND,
  ANALYSIS_PLAN,
  POPULATION,
  SETTING,
  COMPARATORS,
  PERSPECTIVE,
  HORIZON,
  DISCOUNTING,
  OUTCOMES,
  OUTCOME_MEASUREMENT,
  OUTCOME_VALUATION,
  COSTS,
  CURRENCY,
  MODEL,
  ASSUMPTIONS,
  HETEROGENEITY,
  EQUITY,
  UNCERTAINTY,
  ENGAGEMENT,
  PARAMETERS,
  RESULTS,
  UNCERTAINTY_RESULTS,
  ENGAGEMENT_RESULTS,
  DISCUSSION,
  FUNDING,
  CONFLICTS;

  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}

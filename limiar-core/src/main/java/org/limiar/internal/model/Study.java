package org.limiar.internal.model;

import java.io.Serializable;
import java.util.List;

/** The ways of looking at a model that its file names. */
public record Study(
    List<Scenario> scenarios,
    List<Subgroup> subgroups,
    List<Perspective> perspectives,
    List<AnalysisEntry> analyses,
    Places places)
    implements Serializable {

  public Study withSubgroups(List<Subgroup> others) {
    return new Study(scenarios, others, perspectives, analyses, places);
  }
}

package org.limiar.internal.model;

import java.io.Serializable;
import java.util.List;

/** The variants of a model, and the analyses of it, that its file names. */
public record Study(
    List<Scenario> scenarios,
    List<Subgroup> subgroups,
    List<Perspective> perspectives,
    List<AnalysisEntry> analyses,
    Places places)
    implements Serializable {}

package org.limiar.internal.format;

/** Something that a model's author names. As a type, it is a reference to such a name. */
public enum Part implements Type {
  PARAMETER,
  NAMED_FORMULA,
  TABLE,
  CURVE,
  JOINT_GROUP,
  OUTCOME,
  PERSPECTIVE,
  STRATEGY,
  SCENARIO,
  SUBGROUP,
  PLACE_COLUMN,
  ANALYSIS,
  STATE,
  ATTRIBUTE,
  TRACKER,
  BRANCH,
  COMPARTMENT,
  STRATUM;

  /** Whether formulas use the names of such parts, so that no two of them may share a name. */
  public boolean isInFormulas() {
    return switch (this) {
      case PARAMETER,
          NAMED_FORMULA,
          TABLE,
          CURVE,
          PLACE_COLUMN,
          ATTRIBUTE,
          TRACKER,
          COMPARTMENT,
          STRATUM ->
          true;
      case JOINT_GROUP,
          OUTCOME,
          PERSPECTIVE,
          STRATEGY,
          SCENARIO,
          SUBGROUP,
          ANALYSIS,
          STATE,
          BRANCH ->
          false;
    };
  }
}

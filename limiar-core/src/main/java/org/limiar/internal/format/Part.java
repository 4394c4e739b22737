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
  STRATUM
}

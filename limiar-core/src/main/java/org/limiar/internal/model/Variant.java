package org.limiar.internal.model;

import java.io.Serializable;

/** Which version of a model an analysis looks at. An empty name leaves that choice alone. */
public record Variant(String subgroup, String scenario, Definitions set, String perspective)
    implements Serializable {
  public static final Variant BASE = new Variant("", "", Definitions.NONE, "");
}

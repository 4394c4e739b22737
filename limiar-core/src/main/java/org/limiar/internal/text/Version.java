package org.limiar.internal.text;

import java.util.Objects;

/** The version of Limiar, as the build wrote it into the jar. */
public final class Version {
  public static final String NUMBER =
      Objects.requireNonNullElse(Version.class.getPackage().getImplementationVersion(), "dev");

  private Version() {}
}

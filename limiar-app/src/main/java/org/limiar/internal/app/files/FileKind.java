package org.limiar.internal.app.files;

import java.io.IOException;
import java.nio.file.Path;

/** Tells whether an existing file is of the kind that is about to be written in its place. */
@FunctionalInterface
public interface FileKind {
  /** For a file that must be new. */
  FileKind NONE = file -> false;

  boolean includes(Path file) throws IOException;
}

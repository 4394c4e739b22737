package org.limiar.internal.render;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import org.limiar.internal.text.Position;
import org.limiar.internal.text.Problem;

/**
 * Writes a file whole or not at all: an error or Ctrl-C leaves the old file and no scraps. Missing
 * folders are made. A failure is a {@code ProblemException} with a code of the letter O.
 */
public final class AtomicFile {
  /** Drafts being written. Guards {@link #stopping} too. */
  private static final Set<Path> DRAFTS = new HashSet<>();

  private static boolean stopping;

  static {
    Runtime.getRuntime().addShutdownHook(new Thread(AtomicFile::discardAll));
  }

  private AtomicFile() {}

  /** Produces a file's content. It need not flush or close. */
  @FunctionalInterface
  public interface Content<T> {
    void writeTo(T out) throws IOException;
  }

  /** In UTF-8. */
  public static void writeText(Path file, Content<Writer> content) {
    write(
        file,
        out -> {
          try (Writer writer =
              new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8))) {
            content.writeTo(writer);
          }
        });
  }

  public static void write(Path file, Content<OutputStream> content) {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw Problem.error("O104", Position.NOWHERE, file.toString()).exception();
    }
    Path folder = file.getParent();
    if (folder != null) {
      makeFolder(folder);
    }
    try {
      // A link stays a link.
      replace(Files.exists(file) ? file.toRealPath() : file, content);
    } catch (IOException | UncheckedIOException e) {
      throw Problem.error("O103", Position.NOWHERE, file.toString()).exception();
    }
  }

  /** Call it before long work, so that a wrong folder is reported at once. */
  public static void makeFolder(Path folder) {
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
    } catch (IOException e) {
      String code = Files.exists(folder) ? "O102" : "O101";
      throw Problem.error(code, Position.NOWHERE, folder.toString()).exception();
    }
  }

  private static void replace(Path file, Content<OutputStream> content) throws IOException {
    Path draft =
        file.resolveSibling(
            ".limiar-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
    try {
      try (OutputStream out = open(draft)) {
        keepPermissions(file, draft);
        content.writeTo(out);
      }
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      discard(draft);
    }
  }

  private static OutputStream open(Path draft) throws IOException {
    synchronized (DRAFTS) {
      if (stopping) {
        throw new IOException("the program is stopping");
      }
      DRAFTS.add(Files.createFile(draft));
      return new BufferedOutputStream(Files.newOutputStream(draft), 1 << 16);
    }
  }

  private static void keepPermissions(Path file, Path draft) throws IOException {
    PosixFileAttributeView old = Files.getFileAttributeView(file, PosixFileAttributeView.class);
    if (old != null && Files.exists(file)) {
      Files.setPosixFilePermissions(draft, old.readAttributes().permissions());
    }
  }

  private static void discard(Path draft) {
    synchronized (DRAFTS) {
      if (draft.toFile().delete() || !Files.exists(draft)) {
        DRAFTS.remove(draft);
      }
    }
  }

  private static void discardAll() {
    synchronized (DRAFTS) {
      stopping = true;
      List.copyOf(DRAFTS).forEach(AtomicFile::discard);
    }
  }
}

package org.limiar.internal.app.files;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;
import org.limiar.internal.app.code.OutputCodes;
import org.limiar.internal.text.Position;
import org.limiar.internal.text.ProblemException;

/**
 * New contents, written beside their files and then renamed over them: all, or none. An error or
 * Ctrl-C leaves the old files and no temporary ones.
 */
final class StagedFiles implements AutoCloseable {
  /** Those that are open. Its lock guards {@link #stopping} and every change to a folder. */
  private static final Set<StagedFiles> OPEN = new HashSet<>();

  private static boolean stopping;

  static {
    Runtime.getRuntime().addShutdownHook(new Thread(StagedFiles::closeAll));
  }

  /**
   * @param named as the user gave it
   * @param file where any links lead
   * @param old where the earlier file waits until every rename is done
   */
  private record StagedFile(Path named, Path file, Path temporary, Path old) {}

  private final List<StagedFile> drafts = new ArrayList<>();
  private final Deque<Path> newFolders = new ArrayDeque<>();

  /** Writes and syncs the draft of a file. Missing folders are made. */
  void add(Path named, Path file, OutputFiles.Content<OutputStream> content) {
    StagedFile draft = new StagedFile(named, file, beside(file, ".tmp"), beside(file, ".old"));
    try (FileChannel channel = open(draft)) {
      keepAccess(file, draft.temporary);
      OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16);
      content.writeTo(out);
      out.flush();
      channel.force(true);
    } catch (IOException | UncheckedIOException e) {
      throw OutputFiles.error(OutputCodes.CANNOT_WRITE, named);
    }
  }

  /** Puts every draft in its file's place. If one fails, the earlier files are put back. */
  void commit() {
    synchronized (OPEN) {
      for (int i = 0; i < drafts.size(); i++) {
        StagedFile draft = drafts.get(i);
        try {
          // Nothing can fail after the last rename.
          if (i < drafts.size() - 1) {
            keepOld(draft);
          }
          Files.move(draft.temporary, draft.file, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
          throw rolledBack(i);
        }
      }
      drafts.forEach(draft -> delete(draft.old));
      Stream.concat(drafts.stream().map(StagedFile::file), newFolders.stream())
          .map(StagedFiles::folderOf)
          .distinct()
          .forEach(StagedFiles::sync);
      drafts.clear();
      newFolders.clear();
    }
  }

  @Override
  public void close() {
    synchronized (OPEN) {
      drafts.forEach(draft -> delete(draft.temporary));
      newFolders.forEach(StagedFiles::delete);
      OPEN.remove(this);
    }
  }

  private FileChannel open(StagedFile draft) throws IOException {
    synchronized (OPEN) {
      if (stopping) {
        throw new IOException("the program is stopping");
      }
      OPEN.add(this);
      makeFolder(folderOf(draft.file));
      drafts.add(draft);
      return FileChannel.open(
          draft.temporary, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
    }
  }

  private void makeFolder(Path folder) throws IOException {
    if (!Files.exists(folder)) {
      makeFolder(folderOf(folder));
      // Another command may make it at the same moment.
      if (folder.toFile().mkdir()) {
        newFolders.push(folder);
      }
    }
  }

  /** Prefers a hard link to a rename, so that the file is never absent from its place. */
  private static void keepOld(StagedFile draft) throws IOException {
    if (!Files.isRegularFile(draft.file)) {
      return;
    }
    try {
      // In a shared folder, a link to someone else's file may be impossible to remove.
      if (Files.getOwner(draft.file).equals(Files.getOwner(draft.temporary))) {
        Files.createLink(draft.old, draft.file);
        return;
      }
    } catch (IOException | UnsupportedOperationException e) {
      // Some disks have no hard links.
    }
    Files.move(draft.file, draft.old, StandardCopyOption.ATOMIC_MOVE);
  }

  private ProblemException rolledBack(int failed) {
    ProblemException failure =
        OutputFiles.error(OutputCodes.CANNOT_WRITE, drafts.get(failed).named);
    for (int i = failed; i >= 0; i--) {
      StagedFile draft = drafts.get(i);
      try {
        if (Files.exists(draft.old)) {
          if (!OutputFiles.isSame(draft.old, draft.file)) {
            Files.move(draft.old, draft.file, StandardCopyOption.ATOMIC_MOVE);
          }
          delete(draft.old);
        } else if (i < failed) {
          delete(draft.file);
        }
      } catch (IOException e) {
        failure =
            OutputCodes.CANNOT_RESTORE.exception(
                Position.NOWHERE, draft.named.toString(), draft.old.toString());
      }
    }
    return failure;
  }

  private static void keepAccess(Path file, Path draft) throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(draft, PosixFileAttributeView.class);
    if (view == null || !Files.exists(file)) {
      return;
    }
    PosixFileAttributes old = Files.readAttributes(file, PosixFileAttributes.class);
    try {
      view.setPermissions(old.permissions());
      view.setGroup(old.group());
      view.setOwner(old.owner());
    } catch (IOException e) {
      // Only an administrator may give a file away, and some disks have no permissions.
    }
  }

  private static void sync(Path folder) {
    try (FileChannel channel = FileChannel.open(folder, StandardOpenOption.READ)) {
      channel.force(true);
    } catch (IOException e) {
      // Windows and some network disks cannot sync a folder. The files themselves are synced.
    }
  }

  private static Path folderOf(Path file) {
    return Objects.requireNonNull(file.getParent());
  }

  private static Path beside(Path file, String extension) {
    return file.resolveSibling(
        ".limiar-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + extension);
  }

  private static void delete(Path temporary) {
    try {
      Files.deleteIfExists(temporary);
    } catch (IOException e) {
      // A new folder stays if another program has put files in it.
    }
  }

  private static void closeAll() {
    synchronized (OPEN) {
      stopping = true;
      List.copyOf(OPEN).forEach(StagedFiles::close);
    }
  }
}

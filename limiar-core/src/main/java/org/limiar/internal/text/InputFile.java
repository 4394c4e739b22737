package org.limiar.internal.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import org.limiar.internal.text.code.InputCodes;

/** Reads a user's file whole, up to a limit. */
public final class InputFile {
  private static final int CHUNK_BYTES = 1 << 20;

  private InputFile() {}

  /** Errors point at {@code askedAt}, where the user named the file. */
  public static byte[] read(Path file, int maxMegabytes, Position askedAt) {
    if (Files.isDirectory(file)) {
      throw InputCodes.IS_FOLDER.exception(askedAt, file.toString());
    }
    int maxBytes = maxMegabytes << 20;
    try (InputStream in = Files.newInputStream(file)) {
      long size = Files.size(file);
      byte[] bytes = size > maxBytes ? null : read(in, (int) size, maxBytes + 1);
      if (bytes == null || bytes.length > maxBytes) {
        throw InputCodes.TOO_LARGE.exception(askedAt, file.toString(), maxMegabytes);
      }
      return bytes;
    } catch (NoSuchFileException e) {
      throw InputCodes.NOT_FOUND.exception(askedAt, file.toString());
    } catch (IOException e) {
      throw InputCodes.UNREADABLE.exception(askedAt, file.toString());
    } catch (OutOfMemoryError e) {
      long megabytes = Runtime.getRuntime().maxMemory() >> 20;
      throw InputCodes.NOT_ENOUGH_MEMORY.exception(Position.ofFile(file.toString()), megabytes);
    }
  }

  /** Holds a large file in memory only once. A pipe has no size, so the read is bounded too. */
  private static byte[] read(InputStream in, int size, int maxBytes) throws IOException {
    byte[] bytes = new byte[size];
    for (int at = 0; at < size; at += CHUNK_BYTES) {
      int wanted = Math.min(CHUNK_BYTES, size - at);
      int got = in.readNBytes(bytes, at, wanted);
      if (got < wanted) {
        return Arrays.copyOf(bytes, at + got);
      }
    }
    byte[] rest = in.readNBytes(maxBytes - size);
    if (rest.length > 0) {
      bytes = Arrays.copyOf(bytes, size + rest.length);
      System.arraycopy(rest, 0, bytes, size, rest.length);
    }
    return bytes;
  }
}

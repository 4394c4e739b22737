package org.limiar.internal.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Reads a user's file whole, up to a limit. */
public final class InputFile {
  private InputFile() {}

  /**
   * The file's bytes.
   *
   * @param askedAt where the file was named, for errors
   */
  public static byte[] read(Path file, int mostMegabytes, Position askedAt) {
    if (Files.isDirectory(file)) {
      throw Problem.error("I102", askedAt, file.toString()).exception();
    }
    int most = mostMegabytes << 20;
    try (InputStream in = Files.newInputStream(file)) {
      // A pipe has no size, so the read is bounded too.
      byte[] bytes = Files.size(file) > most ? null : in.readNBytes(most + 1);
      if (bytes == null || bytes.length > most) {
        throw Problem.error("I103", askedAt, file.toString(), mostMegabytes).exception();
      }
      return bytes;
    } catch (NoSuchFileException e) {
      throw Problem.error("I101", askedAt, file.toString()).exception();
    } catch (IOException e) {
      throw Problem.error("I104", askedAt, file.toString()).exception();
    }
  }
}

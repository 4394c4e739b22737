package org.limiar.internal.app.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Standard output that does not fail when its reader, such as {@code head}, closes the pipe. */
final class StandardOutput extends OutputStream {
  /** What a shell reports for any program that is stopped by a closed pipe. */
  static final int CLOSED_PIPE = 141;

  private static final int TYPE = 0xF000;
  private static final int PIPE = 0x1000;
  private static final int SOCKET = 0xC000;

  private final OutputStream out = new FileOutputStream(FileDescriptor.out);
  private volatile boolean readerLeft;

  boolean readerLeft() {
    return readerLeft;
  }

  @Override
  public void write(int b) throws IOException {
    write(new byte[] {(byte) b}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int from, int length) throws IOException {
    try {
      if (!readerLeft) {
        out.write(bytes, from, length);
      }
    } catch (IOException e) {
      if (!isPipe(e)) {
        throw e;
      }
      readerLeft = true;
    }
  }

  /** The system's message is in the user's language, so it is the last resort. */
  private static boolean isPipe(IOException failure) {
    try {
      int type = (Integer) Files.getAttribute(Path.of("/dev/stdout"), "unix:mode") & TYPE;
      return type == PIPE || type == SOCKET;
    } catch (IOException | UnsupportedOperationException | IllegalArgumentException e) {
      return String.valueOf(failure.getMessage()).contains("pipe");
    }
  }
}

package org.limiar.internal.app.cli;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectOutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.limiar.internal.app.code.CommandCodes;
import org.limiar.internal.app.code.OutputCodes;
import org.limiar.internal.app.files.OutputFiles;
import org.limiar.internal.engine.ChunkedJob;
import org.limiar.internal.engine.Runner;
import org.limiar.internal.engine.Work;
import org.limiar.internal.model.Origin;
import org.limiar.internal.text.Position;
import org.limiar.internal.text.Version;

/**
 * Keeps each finished chunk in a file, so that a run that was killed goes on where it stopped. The
 * file is named after the whole job, so another model, seed or version never meets it. It is only
 * appended to, and a record cut short by the kill is dropped.
 *
 * @param resumed is given the share of the job that was already done
 */
record Checkpoints(Path folder, OutputFiles output, Runner runner, Consumer<Double> resumed)
    implements Runner {
  /** A record's numbers of rows and of columns, and its checksum. */
  private static final int FRAME = 3 * Integer.BYTES;

  @Override
  public void run(ChunkedJob job, int first, Work work, ObjIntConsumer<double[][]> receiver) {
    Path file = folder.resolve(name(job) + "-" + first + ".chunks");
    output.check(file, Checkpoints::isLog);
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
    } catch (IOException e) {
      throw OutputCodes.CANNOT_MAKE_FOLDER.exception(Position.NOWHERE, folder.toString());
    }
    try (FileChannel log = FileChannel.open(file, CREATE, READ, WRITE);
        FileLock lock = log.tryLock()) {
      if (lock == null) {
        throw CommandCodes.CHECKPOINT_IN_USE.exception(Position.NOWHERE, file.toString());
      }
      int next = replay(log, first, job.chunks(), receiver);
      if (next > first) {
        resumed.accept((double) next / job.chunks());
      }
      ObjIntConsumer<double[][]> logging =
          (chunk, index) -> {
            append(log, chunk);
            receiver.accept(chunk, index);
          };
      runner.run(job, next, work, logging);
      log.force(true);
    } catch (IOException | UncheckedIOException | OverlappingFileLockException e) {
      throw OutputCodes.CANNOT_WRITE.exception(Position.NOWHERE, file.toString());
    }
  }

  /** A log starts with two small integers. After a power cut it may be shorter, or hold zeros. */
  private static boolean isLog(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] start = Arrays.copyOf(in.readNBytes(FRAME), FRAME);
      return start[0] == 0 && start[Integer.BYTES] == 0;
    }
  }

  private static String name(ChunkedJob job) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeUTF(Version.NUMBER);
      out.writeObject(job);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return Origin.Fingerprint.of("", bytes.toByteArray()).sha256();
  }

  /**
   * Hands over the whole records, cuts off what follows them, and gives the next chunk's number.
   */
  private static int replay(
      FileChannel log, int first, int chunks, ObjIntConsumer<double[][]> receiver)
      throws IOException {
    DataInputStream in = new DataInputStream(new BufferedInputStream(Channels.newInputStream(log)));
    long whole = 0;
    int next = first;
    while (next < chunks && log.size() - whole >= FRAME) {
      int rows = in.readInt();
      int columns = in.readInt();
      int checksum = in.readInt();
      double length = (double) rows * columns * Double.BYTES;
      long most = Math.min(Integer.MAX_VALUE, log.size() - whole - FRAME);
      if (rows < 1 || columns < 1 || length > most) {
        break;
      }
      ByteBuffer values = ByteBuffer.wrap(in.readNBytes((int) length));
      if (checksum(values.duplicate()) != checksum) {
        break;
      }
      double[][] chunk = new double[rows][columns];
      Stream.of(chunk).forEach(values.asDoubleBuffer()::get);
      receiver.accept(chunk, next++);
      whole += FRAME + (long) length;
    }
    log.truncate(whole).position(whole);
    return next;
  }

  private static void append(FileChannel log, double[][] chunk) {
    ByteBuffer record = ByteBuffer.allocate(FRAME + chunk.length * chunk[0].length * Double.BYTES);
    ByteBuffer values = record.slice(FRAME, record.capacity() - FRAME);
    Stream.of(chunk).forEach(values.asDoubleBuffer()::put);
    record.putInt(chunk.length).putInt(chunk[0].length).putInt(checksum(values)).rewind();
    try {
      while (record.hasRemaining()) {
        log.write(record);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static int checksum(ByteBuffer bytes) {
    CRC32 crc = new CRC32();
    crc.update(bytes);
    return (int) crc.getValue();
  }
}

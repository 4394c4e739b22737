package org.limiar.internal.app.cli;

import java.io.PrintStream;
import org.limiar.internal.engine.Work;
import org.limiar.internal.text.Language;
import org.limiar.internal.text.Message;

/** Shows long work on standard error: a bar on a terminal, and now and then a line in a log. */
final class ProgressBar implements Work.Progress {
  private static final int WIDTH = 30;
  private static final long SECOND = 1_000_000_000L;

  /** The launcher says so, since Java 17 cannot tell whether standard error is a terminal. */
  private final boolean terminal = Boolean.getBoolean("limiar.terminal");

  private final PrintStream err;
  private final Language language;
  private volatile long due = System.nanoTime() + (terminal ? SECOND / 2 : 2 * SECOND);
  private int shown;

  ProgressBar(PrintStream err, Language language) {
    this.err = err;
    this.language = language;
  }

  @Override
  public void at(long done, long total) {
    if (System.nanoTime() - due >= 0) {
      draw((double) done / total);
    }
  }

  private synchronized void draw(double share) {
    due = System.nanoTime() + (terminal ? SECOND / 10 : 5 * SECOND);
    int filled = (int) (share * WIDTH);
    String bar = "#".repeat(filled) + "-".repeat(WIDTH - filled);
    String line = Message.of("cli.progress", bar, Math.floor(100 * share)).in(language);
    err.print(terminal ? "\r" + line + "  " : line + "\n");
    err.flush();
    shown = terminal ? line.length() + 2 : 0;
  }

  synchronized void clear() {
    if (shown > 0) {
      err.print("\r" + " ".repeat(shown) + "\r");
      shown = 0;
    }
  }
}

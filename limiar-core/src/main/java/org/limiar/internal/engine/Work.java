package org.limiar.internal.engine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;

/** The threads that a job may use, with its progress and a way to cancel it. */
public final class Work {
  /** Is told how far the outermost loop has come. Called from any thread. */
  @FunctionalInterface
  public interface Progress {
    void at(long done, long total);
  }

  private static final ThreadLocal<Boolean> IN_TASK = ThreadLocal.withInitial(() -> false);

  private final int threads;
  private final Progress progress;
  private final Runner runner;
  private final AtomicBoolean cancelled;

  public Work(int threads, Progress progress) {
    this(threads, progress, Runner.LOCAL);
  }

  public Work(int threads, Progress progress, Runner runner) {
    this(threads, progress, runner, new AtomicBoolean());
  }

  private Work(int threads, Progress progress, Runner runner, AtomicBoolean cancelled) {
    this.cancelled = cancelled;
    this.runner = runner;
    this.threads = threads;
    this.progress = progress;
  }

  /** On all cores, with no progress shown. It is only for the public API and tests. */
  public static Work quiet() {
    return new Work(Runtime.getRuntime().availableProcessors(), (done, total) -> {});
  }

  /** The same job without progress, for short loops that would each restart the progress bar. */
  public Work unwatched() {
    return new Work(threads, (done, total) -> {}, runner, cancelled);
  }

  /** For work that is done elsewhere than in {@link #forEach}. */
  public Progress progress() {
    return progress;
  }

  public Runner runner() {
    return runner;
  }

  public void cancel() {
    cancelled.set(true);
  }

  /** For loops that run long between tasks. */
  public void stopIfCancelled() {
    if (cancelled.get()) {
      throw new CancellationException();
    }
  }

  /** The results of tasks 0 to {@code count} - 1, in order. */
  public <T> List<T> map(int count, IntFunction<T> task) {
    List<T> results = new ArrayList<>(Collections.nCopies(count, null));
    forEach(count, index -> results.set(index, task.apply(index)));
    return results;
  }

  /** Hands each task's result to the receiver in order, keeping only those that finish early. */
  public <T> void inOrder(int count, IntFunction<T> task, ObjIntConsumer<T> receiver) {
    Map<Integer, T> early = new HashMap<>();
    AtomicInteger next = new AtomicInteger();
    forEach(
        count,
        index -> {
          T result = task.apply(index);
          synchronized (early) {
            early.put(index, result);
            while (early.containsKey(next.get())) {
              receiver.accept(early.remove(next.get()), next.get());
              next.incrementAndGet();
            }
          }
        });
  }

  /**
   * Runs tasks 0 to {@code count} - 1. Where several fail, the failure of the lowest is thrown, so
   * that errors do not depend on the threads. Loops within a task stay on its thread.
   */
  public void forEach(int count, IntConsumer task) {
    if (count == 1 || IN_TASK.get()) {
      for (int index = 0; index < count; index++) {
        stopIfCancelled();
        task.accept(index);
      }
    } else {
      inParallel(count, task);
    }
  }

  private void inParallel(int count, IntConsumer task) {
    AtomicInteger next = new AtomicInteger();
    AtomicInteger done = new AtomicInteger();
    NavigableMap<Integer, Throwable> failures =
        Collections.synchronizedNavigableMap(new TreeMap<>());
    Runnable worker =
        () -> {
          IN_TASK.set(true);
          int index;
          while ((index = next.getAndIncrement()) < count && !cancelled.get()) {
            try {
              task.accept(index);
              progress.at(done.incrementAndGet(), count);
            } catch (RuntimeException | Error e) {
              next.set(count);
              failures.put(index, e);
            }
          }
          IN_TASK.remove();
        };
    List<Thread> helpers = new ArrayList<>();
    for (int i = 1; i < Math.min(threads, count); i++) {
      Thread helper = new Thread(null, worker, "limiar-work", 16 << 20);
      helper.setDaemon(true);
      helper.start();
      helpers.add(helper);
    }
    worker.run();
    try {
      for (Thread helper : helpers) {
        helper.join();
      }
    } catch (InterruptedException e) {
      cancel();
      Thread.currentThread().interrupt();
    }
    stopIfCancelled();
    if (!failures.isEmpty()) {
      Throwable first = failures.firstEntry().getValue();
      if (first instanceof Error error) {
        throw error;
      }
      throw (RuntimeException) first;
    }
  }
}

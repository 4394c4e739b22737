package org.limiar.internal.app.web;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Predicate;
import org.limiar.internal.app.code.WorkbenchCodes;
import org.limiar.internal.text.Position;

/** The work under way. Few jobs run at once, and few finished ones are kept. */
final class Jobs {
  /** Analyses and previews are counted apart, so that analyses cannot crowd the previews out. */
  static final int MOST_RUNNING = 4;

  private static final int MOST_FINISHED = 24;
  private static final int MOST_FILES = 3;

  /** Deep formulas and trees are walked by recursion. */
  private static final long STACK = 64 << 20;

  /** The oldest first. */
  private final Map<String, Job> byId = new LinkedHashMap<>();

  static Thread thread(Runnable task) {
    Thread thread = new Thread(null, task, "limiar-web", STACK);
    thread.setDaemon(true);
    return thread;
  }

  synchronized Job start(JobRequest task) {
    Predicate<Job> alike = job -> job.task.view().isPresent() == task.view().isPresent();
    if (byId.values().stream().filter(Job::isRunning).filter(alike).count() >= MOST_RUNNING) {
      throw WorkbenchCodes.TOO_MANY_JOBS.exception(Position.NOWHERE, MOST_RUNNING);
    }
    forget(job -> job.task.makesFile(), MOST_FILES);
    forget(job -> !job.task.makesFile(), MOST_FINISHED);
    String id = UUID.randomUUID().toString();
    Job job = new Job(id, task);
    byId.put(id, job);
    job.start();
    return job;
  }

  synchronized Job find(String id) {
    Job job = byId.get(id);
    if (job == null) {
      throw WorkbenchCodes.NOT_FOUND.exception(Position.NOWHERE, id);
    }
    return job;
  }

  synchronized boolean isBusy() {
    return byId.values().stream().anyMatch(Job::isRunning);
  }

  synchronized void cancelAll() {
    byId.values().forEach(Job::cancel);
  }

  private void forget(Predicate<Job> kind, int kept) {
    List<Job> finished =
        byId.values().stream().filter(job -> kind.test(job) && !job.isRunning()).toList();
    byId.values().removeAll(finished.subList(0, Math.max(0, finished.size() - kept)));
  }
}

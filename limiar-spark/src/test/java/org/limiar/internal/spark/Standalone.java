package org.limiar.internal.spark;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.limiar.testing.Project;

/** A real Spark master with two workers, each a process of its own, on loopback. */
final class Standalone implements AutoCloseable {
  private static final String LOOPBACK = "127.0.0.1";
  private static final Path HOME = Project.ROOT.resolve("limiar-spark/target/spark");
  static final Map<String, String> ENVIRONMENT =
      Map.of(
          "SPARK_HOME",
          HOME.toString(),
          "SPARK_LOCAL_IP",
          LOOPBACK,
          "SPARK_LOCAL_HOSTNAME",
          LOOPBACK,
          "SPARK_SCALA_VERSION",
          "2.13",
          "LC_ALL",
          "C.UTF-8");

  private final Path folder;
  private final List<Process> processes = new ArrayList<>();
  private final int port;

  Standalone(Path folder) throws Exception {
    this.folder = folder;
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      port = free.getLocalPort();
    }
    try {
      start("master", "master.Master", "--port", Integer.toString(port));
      await(() -> log("master").contains("New state: ALIVE"));
      for (String worker : List.of("worker1", "worker2")) {
        start(
            worker,
            "worker.Worker",
            "--cores",
            "1",
            "--memory",
            "1g",
            "--work-dir",
            folder.resolve(worker).toString(),
            master());
      }
      await(
          () ->
              log("master").lines().filter(line -> line.contains("Registering worker")).count()
                  == 2);
    } catch (Exception | AssertionError e) {
      close();
      throw e;
    }
  }

  String master() {
    return "spark://" + LOOPBACK + ":" + port;
  }

  /** Worker 1 or 2, with the executor that it started. */
  void kill(int worker) {
    List<ProcessHandle> executors = processes.get(worker).descendants().toList();
    processes.get(worker).destroyForcibly();
    executors.forEach(ProcessHandle::destroyForcibly);
  }

  /** Waits two minutes at most. */
  void await(Callable<Boolean> condition) throws Exception {
    for (int tries = 0; !condition.call(); tries++) {
      if (tries == 2400) {
        throw new AssertionError("gave up waiting; the master says:\n" + log("master"));
      }
      Thread.sleep(50);
    }
  }

  @Override
  public void close() {
    for (int i = 0; i < processes.size(); i++) {
      kill(i);
    }
    processes.forEach(process -> process.onExit().join());
  }

  private String log(String name) throws IOException {
    return Files.readString(folder.resolve(name + ".log"));
  }

  private void start(String name, String main, String... arguments) throws IOException {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-Dspark.master.rest.enabled=false",
                "-cp",
                HOME + "/jars/*",
                "org.apache.spark.deploy." + main,
                "--host",
                LOOPBACK,
                "--webui-port",
                "0"));
    command.addAll(List.of(arguments));
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    builder.environment().putAll(ENVIRONMENT);
    processes.add(builder.redirectOutput(folder.resolve(name + ".log").toFile()).start());
  }
}

package org.limiar.internal.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.limiar.testing.Launched;
import org.limiar.testing.Project;

/** The expected output is that of the same command on one machine. */
class SparkClusterIT {
  /** Places × draws × patients, with a table from a file that the workers are never given. */
  private static final String MODEL =
      """
      format: 1
      thresholds: [20000]
      outcomes: {cost: {role: cost, discount: 5%}, qaly: {role: effect, discount: 5%}}
      parameters:
        risk: {distribution: "beta(alpha=10, beta=90)"}
        price: {distribution: "gamma(mean=900, sd=100)"}
        exposure: 1
      tables:
        mortality: {file: mortality.csv}
      subgroups:
        North: {weight: 1, set: {exposure: 2}}
        South: {weight: 3}
      strategies:
        None: {}
        Vaccine: {upfront: {cost: price}, set: {exposure: exposure / 3}}
      markov:
        cycle: 1 year
        cycles: 30
        states:
          Well:
            start: 1
            per_year: {qaly: 1}
            to: {Ill: risk * exposure, Dead: mortality(50 + time), Well: rest}
          Ill:
            per_year: {cost: 300, qaly: 0.8}
            to: {Dead: mortality(50 + time), Well: rest}
          Dead: {dead: true}
      """;

  @TempDir Path folder;

  @Test
  void aClusterGivesTheLocalResultEvenWhenAWorkerDies() throws Exception {
    Files.writeString(folder.resolve("model.yaml"), MODEL);
    Files.writeString(folder.resolve("mortality.csv"), "age,q\n50,0.01\n60,0.02\n70,0.05\n");
    Launched local = psa();
    assertThat(local.out()).as(local.err()).contains("evpi");

    try (Standalone cluster = new Standalone(folder)) {
      CompletableFuture<Launched> run =
          CompletableFuture.supplyAsync(() -> psa("--spark", cluster.master()));
      cluster.await(() -> run.isDone() || (hasWorked(1) && hasWorked(2)));
      assertThat(run).as("still running when the worker dies").isNotDone();
      cluster.kill(1);

      Launched remote = run.get();
      assertThat(remote.err()).contains("Lost executor");
      assertThat(remote.out()).as(remote.err()).isEqualTo(local.out());
    }
  }

  private boolean hasWorked(int worker) throws IOException {
    try (Stream<Path> files = Files.walk(folder.resolve("worker" + worker))) {
      for (Path log : files.filter(file -> file.endsWith("stderr")).toList()) {
        if (Files.readString(log).contains("Finished task")) {
          return true;
        }
      }
    }
    return false;
  }

  private Launched psa(Object... more) {
    Map<String, String> environment = new HashMap<>(Standalone.ENVIRONMENT);
    environment.put("LIMIAR_HOME", Project.ROOT.resolve("limiar-app/target").toString());
    environment.put(
        "LIMIAR_SPARK_JAR",
        Project.ROOT.resolve("limiar-spark/target/limiar-spark.jar").toString());
    environment.put("JAVA_OPTS", "-Dspark.log.level=INFO");
    List<Object> usual =
        List.of(
            "sh",
            Project.ROOT.resolve("limiar-app/src/main/dist/limiar"),
            "psa",
            "model.yaml",
            "--draws",
            1500,
            "--patients",
            2000,
            "--seed",
            7,
            "--json");
    return Launched.run(
        folder, environment, Stream.concat(usual.stream(), Stream.of(more)).toArray());
  }
}

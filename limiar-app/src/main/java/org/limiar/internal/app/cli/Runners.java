package org.limiar.internal.app.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.function.Consumer;
import org.limiar.internal.app.code.CommandCodes;
import org.limiar.internal.engine.Runner;
import org.limiar.internal.format.Option;
import org.limiar.internal.text.Figure;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Position;

/** Where the draws of a command are done: here or on a cluster, with or without checkpoints. */
final class Runners {
  static final List<Option> OPTIONS =
      List.of(Option.value("checkpoint", "DIR"), Option.value("spark", "MASTER"));

  private Runners() {}

  static Runner of(Invocation call) {
    // spark-submit names the master in a property.
    Runner runner =
        call.value("spark")
            .or(() -> Optional.ofNullable(System.getProperty("spark.master")))
            .map(Runners::cluster)
            .orElse(Runner.LOCAL);
    Consumer<Double> resumed = share -> call.tell(Message.of("cli.resumed", Figure.percent(share)));
    return call.value("checkpoint")
        .<Runner>map(folder -> new Checkpoints(Path.of(folder), call.files(), runner, resumed))
        .orElse(runner);
  }

  private static Runner cluster(String master) {
    return ServiceLoader.load(Runner.Cluster.class)
        .findFirst()
        .orElseThrow(() -> CommandCodes.NO_SPARK.exception(Position.ofFile("--spark")))
        .at(master);
  }
}

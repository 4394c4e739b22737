package org.limiar.internal.app.cli;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.concurrent.CountDownLatch;
import org.limiar.internal.app.web.Workbench;
import org.limiar.internal.format.Option;
import org.limiar.internal.text.Message;

/** Opens the workbench over a folder, until the program is stopped. */
final class ServeCommand {
  static final List<Option> OPTIONS = List.of(Option.value("port", "N"), Option.flag("no_browser"));

  private static final int LAST_PORT = 65_535;

  private ServeCommand() {}

  static int run(Invocation call) {
    int port = call.read(OPTIONS, given -> given.get("port").whole(0, LAST_PORT, -1));
    Path folder = Path.of(call.argument(0).orElse("."));
    try (Workbench workbench =
        Workbench.start(folder, port < 0 ? OptionalInt.empty() : OptionalInt.of(port))) {
      workbench.warmUp();
      call.out().println(workbench.address());
      call.out().flush();
      String served = folder.toAbsolutePath().normalize().toString();
      call.tell(Message.of("serve.running", served, workbench.address().toString()));
      if (!call.has("no_browser")) {
        browse(workbench.address(), call);
      }
      new CountDownLatch(1).await();
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
    }
    return Command.DONE;
  }

  private static void browse(URI address, Invocation call) {
    String system = System.getProperty("os.name", "").toLowerCase(Locale.ROOT);
    List<String> command =
        system.startsWith("windows")
            ? List.of("rundll32", "url.dll,FileProtocolHandler", address.toString())
            : List.of(system.startsWith("mac") ? "open" : "xdg-open", address.toString());
    try {
      new ProcessBuilder(command)
          .redirectErrorStream(true)
          .redirectOutput(ProcessBuilder.Redirect.DISCARD)
          .start();
    } catch (IOException e) {
      call.tell(Message.of("serve.no_browser"));
    }
  }
}

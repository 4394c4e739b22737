package org.limiar.internal.app.web;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.limiar.internal.app.code.WorkbenchCodes;
import org.limiar.internal.text.Position;

/** The web server of {@code limiar serve}. It listens on the loopback address only. */
public final class Workbench implements AutoCloseable {
  /** Browsers keep drafts by port, so the same one is tried first each time. */
  private static final int USUAL_PORT = 8741;

  private static final int THREADS = 16;

  private final HttpServer server;
  private final ExecutorService threads = Executors.newFixedThreadPool(THREADS, Jobs::thread);
  private final Jobs jobs = new Jobs();
  private final Pages pages;
  private final Api api;

  private Workbench(Folder folder, HttpServer server) {
    this.server = server;
    pages = new Pages(folder);
    api = new Api(folder, jobs);
    server.setExecutor(threads);
    server.createContext("/", this::answer);
    server.start();
  }

  /** Port 0 is any free one; with no port, the usual one if it is free. */
  public static Workbench start(Path folder, OptionalInt port) {
    // Without the first, Nagle's algorithm holds each answer back for 40 ms.
    System.setProperty("sun.net.httpserver.nodelay", "true");
    System.setProperty("sun.net.httpserver.maxReqTime", "60");
    Folder root = Folder.of(folder);
    int wanted = port.orElse(USUAL_PORT);
    return bind(wanted)
        .or(() -> port.isEmpty() ? bind(0) : Optional.empty())
        .map(server -> new Workbench(root, server))
        .orElseThrow(
            () -> WorkbenchCodes.PORT_IN_USE.exception(Position.NOWHERE, Integer.toString(wanted)));
  }

  public URI address() {
    return URI.create("http://127.0.0.1:" + server.getAddress().getPort() + "/");
  }

  /** Has the JVM compile what a slider needs while the browser is still opening. */
  public void warmUp() {
    Jobs.thread(() -> WarmUp.run(jobs::isBusy)).start();
  }

  @Override
  public void close() {
    jobs.cancelAll();
    server.stop(0);
    threads.shutdownNow();
  }

  private static Optional<HttpServer> bind(int port) {
    try {
      InetAddress loopback = InetAddress.getByAddress(new byte[] {127, 0, 0, 1});
      return Optional.of(HttpServer.create(new InetSocketAddress(loopback, port), 0));
    } catch (IOException taken) {
      return Optional.empty();
    }
  }

  private void answer(HttpExchange exchange) throws IOException {
    try (exchange) {
      reply(new WebRequest(exchange)).send(exchange);
    }
  }

  private Reply reply(WebRequest request) {
    try {
      request.checkSender(server.getAddress().getPort());
      return request.route().startsWith("/api/") ? api.reply(request) : pages.reply(request);
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError failure) {
      return Reply.refusal(ProblemJson.behind(failure), request.language());
    }
  }
}

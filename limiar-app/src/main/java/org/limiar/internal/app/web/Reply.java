package org.limiar.internal.app.web;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.limiar.internal.app.code.CommandCodes;
import org.limiar.internal.app.code.OutputCodes;
import org.limiar.internal.app.code.WorkbenchCodes;
import org.limiar.internal.app.present.Json;
import org.limiar.internal.app.render.JsonWriter;
import org.limiar.internal.text.Code;
import org.limiar.internal.text.Language;
import org.limiar.internal.text.Problem;

/** An answer. With a file name, the browser saves it instead of showing it. */
record Reply(int status, String type, byte[] body, String fileName) {
  private static final String POLICY =
      "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self';"
          + " base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

  /** Any other problem lies in the model or the edit, and is 422. */
  private static final Map<Code, Integer> STATUSES =
      Map.of(
          WorkbenchCodes.BAD_REQUEST, 400,
          WorkbenchCodes.FOREIGN_REQUEST, 403,
          WorkbenchCodes.OUTSIDE_FOLDER, 403,
          WorkbenchCodes.NOT_FOUND, 404,
          WorkbenchCodes.CHANGED_ON_DISK, 409,
          OutputCodes.WOULD_REPLACE_OTHER, 409,
          WorkbenchCodes.UPLOAD_TOO_LARGE, 413,
          WorkbenchCodes.TOO_MANY_JOBS, 429,
          CommandCodes.INTERNAL_ERROR, 500);

  static Reply json(Object value) {
    return json(200, value);
  }

  static Reply refusal(List<Problem> problems, Language language) {
    return json(
        STATUSES.getOrDefault(new Code(problems.get(0).code()), 422),
        Json.object("problems", ProblemJson.json(problems, language)));
  }

  void send(HttpExchange exchange) throws IOException {
    Headers headers = exchange.getResponseHeaders();
    headers.set("Content-Type", type);
    headers.set("Content-Security-Policy", POLICY);
    headers.set("X-Content-Type-Options", "nosniff");
    headers.set("Referrer-Policy", "same-origin");
    headers.set("Cross-Origin-Resource-Policy", "same-origin");
    headers.set("Cache-Control", "no-store");
    if (!fileName.isEmpty()) {
      String name = URLEncoder.encode(fileName, StandardCharsets.UTF_8).replace("+", "%20");
      headers.set("Content-Disposition", "attachment; filename*=UTF-8''" + name);
    }
    boolean bare = exchange.getRequestMethod().equals("HEAD");
    exchange.sendResponseHeaders(status, bare ? -1 : body.length);
    if (!bare) {
      exchange.getResponseBody().write(body);
    }
  }

  private static Reply json(int status, Object value) {
    byte[] body = JsonWriter.compact(value).getBytes(StandardCharsets.UTF_8);
    return new Reply(status, "application/json", body, "");
  }
}

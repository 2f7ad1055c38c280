package dev.wright.workbench;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wright.files.Refusal;
import dev.wright.table.InputException;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.util.Map;
import java.util.concurrent.RejectedExecutionException;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;

/** Takes each request past the guard to its route, and turns failures into messages. */
final class WorkbenchHandler extends Handler.Abstract {
  static final String POLICY_HEADER = "Content-Security-Policy";

  /** The charts give their SVG elements a style attribute. Nothing else is inline. */
  private static final String POLICY =
      "default-src 'none'; script-src 'self'; style-src 'self'; style-src-attr 'unsafe-inline';"
          + " img-src data:; connect-src 'self'; base-uri 'none'; form-action 'none';"
          + " frame-ancestors 'none'";

  private static final Map<String, String> HEADERS =
      Map.of(
          POLICY_HEADER,
          POLICY,
          "X-Content-Type-Options",
          "nosniff",
          "Referrer-Policy",
          "same-origin",
          "Cross-Origin-Resource-Policy",
          "same-origin",
          "Cache-Control",
          "no-store");

  private final RequestGuard guard;
  private final Routes routes;
  private final PrintWriter err;

  WorkbenchHandler(RequestGuard guard, Routes routes, PrintWriter err) {
    this.guard = guard;
    this.routes = routes;
    this.err = err;
  }

  @Override
  public boolean handle(Request request, Response response, Callback callback) throws IOException {
    Reply reply;
    try {
      reply = answer(request);
    } catch (IOException | RuntimeException e) {
      HttpException refused = explained(e);
      response.setStatus(refused.status);
      // Its body may be unread.
      response.getHeaders().put("Connection", "close");
      reply =
          Reply.of(
              "text/plain; charset=utf-8", String.valueOf(refused.getMessage()).getBytes(UTF_8));
    }
    HEADERS.forEach(response.getHeaders()::put);
    reply.headers().forEach(response.getHeaders()::put);
    try (OutputStream out = Content.Sink.asOutputStream(response)) {
      reply.body().writeTo(out);
    }
    callback.succeeded();
    return true;
  }

  private Reply answer(Request request) throws IOException {
    guard.admit(request);
    String path = request.getHttpURI().getDecodedPath();
    return switch (request.getMethod()) {
      case "GET" -> {
        var query = Request.extractQueryParameters(request);
        yield routes.get(path, name -> query.get(name) == null ? "" : query.getValue(name));
      }
      case "POST" -> Reply.json(routes.post(path, guard.body(request)));
      default -> throw new HttpException(405, "The workbench takes only GET and POST.");
    };
  }

  private HttpException explained(Exception e) {
    Throwable cause = e instanceof UncheckedIOException wrapper ? wrapper.getCause() : e;
    if (cause instanceof HttpException refused) {
      return refused;
    }
    if (cause instanceof InputException
        || cause instanceof InvalidPathException
        || cause instanceof org.eclipse.jetty.http.HttpException) {
      return HttpException.bad(String.valueOf(cause.getMessage()));
    }
    if (cause instanceof IOException io) {
      return HttpException.bad(
          "A file could not be read or written: " + Refusal.describe(io) + ".");
    }
    if (cause instanceof RejectedExecutionException) {
      return new HttpException(503, "Wright is closing.");
    }
    e.printStackTrace(err);
    return new HttpException(500, "This is a bug in Wright. Please report it: " + e);
  }
}

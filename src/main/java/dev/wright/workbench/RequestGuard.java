package dev.wright.workbench;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.wright.table.Json;
import dev.wright.table.Problems;
import java.io.IOException;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.server.Request;

/** Admits only the workbench's own page: other users and other sites can reach loopback too. */
final class RequestGuard {
  static final int MAX_MEGABYTES = 4;
  private static final int MAX_BYTES = MAX_MEGABYTES << 20;

  private final String token;

  RequestGuard() {
    byte[] bytes = new byte[24];
    new SecureRandom().nextBytes(bytes);
    token = HexFormat.of().formatHex(bytes);
  }

  String token() {
    return token;
  }

  void admit(Request request) {
    int port = Request.getLocalPort(request);
    // A site can point its own name at loopback, but cannot make the browser send another Host.
    String host =
        String.valueOf(request.getHeaders().get(HttpHeader.HOST)).toLowerCase(Locale.ROOT);
    if (!List.of("127.0.0.1:" + port, "localhost:" + port).contains(host)) {
      throw HttpException.forbidden("The workbench answers only at the address that it printed.");
    }
    String origin = request.getHeaders().get(HttpHeader.ORIGIN);
    if (origin != null && !origin.equals("http://" + host)) {
      throw HttpException.forbidden("The workbench answers only its own page.");
    }
    String given = String.valueOf(Request.extractQueryParameters(request).getValue("token"));
    if (!MessageDigest.isEqual(given.getBytes(UTF_8), token.getBytes(UTF_8))) {
      throw HttpException.forbidden(
          "Open the whole address that Wright printed, with its token. Each start has a new one.");
    }
  }

  /** The JSON object that a request carries. */
  JsonNode body(Request request) throws IOException {
    HttpException tooLarge =
        new HttpException(
            413, "This is more than the workbench's limit of " + MAX_MEGABYTES + " MB.");
    if (request.getLength() > MAX_BYTES) {
      throw tooLarge;
    }
    byte[] bytes = Request.asInputStream(request).readNBytes(MAX_BYTES + 1);
    if (bytes.length > MAX_BYTES) {
      throw tooLarge;
    }
    // A form on another site can post any other type without the browser asking first.
    if (!String.valueOf(request.getHeaders().get(HttpHeader.CONTENT_TYPE))
        .startsWith("application/json")) {
      throw new HttpException(415, "A request must be JSON.");
    }
    Problems problems = new Problems();
    var json = Json.parse(new String(bytes, UTF_8), "the request", problems);
    problems.throwIfAny();
    if (!json.orElseThrow().node().isObject()) {
      throw HttpException.bad("A request must be a JSON object.");
    }
    return json.orElseThrow().node();
  }
}

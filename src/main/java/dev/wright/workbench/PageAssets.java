package dev.wright.workbench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The page and the scripts and styles that it names, all from the class path. */
final class PageAssets {
  private static final String OWN = "/dev/wright/workbench/";
  private static final String WEBJARS = "/META-INF/resources/webjars/";
  private static final Pattern ASSET = Pattern.compile("/(app|page)/([a-z-]+\\.(?:js|css))");
  private static final Map<String, String> LIBRARIES =
      Map.of(
          "/lib/echarts.js", WEBJARS + "echarts/5.3.1/dist/echarts.min.js",
          "/lib/tabulator.js", WEBJARS + "tabulator-tables/6.3.1/dist/js/tabulator.min.js",
          "/lib/tabulator.css",
              WEBJARS + "tabulator-tables/6.3.1/dist/css/tabulator_simple.min.css");

  private final String token;

  PageAssets(String token) {
    this.token = token;
  }

  Reply get(String path) throws IOException {
    if (path.equals("/")) {
      String page = new String(read(OWN + "index.html"), UTF_8).replace("TOKEN", token);
      return Reply.of("text/html; charset=utf-8", page.getBytes(UTF_8));
    }
    Matcher asset = ASSET.matcher(path);
    String resource =
        asset.matches()
            ? (asset.group(1).equals("app") ? OWN : "/dev/wright/page/") + asset.group(2)
            : LIBRARIES.get(path);
    if (resource == null) {
      throw HttpException.missing("There is no such page.");
    }
    String type = path.endsWith(".js") ? "text/javascript" : "text/css";
    byte[] body = read(resource);
    if (asset.matches()) {
      // A module's imports are requests too, and need the token.
      body =
          new String(body, UTF_8).replace(".js\";", ".js?token=" + token + "\";").getBytes(UTF_8);
    }
    return Reply.of(type + "; charset=utf-8", body);
  }

  private static byte[] read(String resource) throws IOException {
    try (InputStream in = PageAssets.class.getResourceAsStream(resource)) {
      if (in == null) {
        throw HttpException.missing("There is no such page.");
      }
      return in.readAllBytes();
    }
  }
}

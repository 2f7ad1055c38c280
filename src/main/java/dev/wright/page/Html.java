package dev.wright.page;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes a page's words as markup, and leaves its figures as data for the scripts to draw. */
final class Html {
  private static final String HERE = "/dev/wright/page/";
  private static final String ECHARTS =
      "/META-INF/resources/webjars/echarts/5.3.1/dist/echarts.min.js";

  /** The browser itself refuses to fetch anything. */
  private static final String POLICY =
      "default-src 'none'; script-src 'unsafe-inline' data:; style-src 'unsafe-inline'; img-src data:";

  private static final Pattern IMPORT = Pattern.compile("\"(\\.\\.?/[a-z/-]+\\.js)\";");

  private final StringBuilder out = new StringBuilder();
  private final List<Object> figures = new ArrayList<>();
  private final Set<String> scripts = new LinkedHashSet<>();
  private final Map<String, String> modules = new TreeMap<>();
  private int sections;

  private Html() {}

  static String render(Page page) {
    return new Html().page(page);
  }

  private String page(Page page) {
    out.append("<!DOCTYPE html>\n<html lang=\"en\"><head><meta charset=\"utf-8\">\n")
        .append("<meta http-equiv=\"Content-Security-Policy\" content=\"" + POLICY + "\">\n")
        .append("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n")
        .append("<link rel=\"icon\" href=\"data:,\">\n");
    element("title", "", page.title());
    out.append("<style>\n").append(resource(HERE + "page.css")).append("</style></head><body>\n");
    out.append("<header>");
    element("p", "brand", "Wright");
    element("h1", "", page.title());
    element("p", "subtitle", page.subtitle());
    out.append("</header>\n");
    links(page);
    out.append("<main class=\"blocks\">\n<noscript><p class=\"warning\">")
        .append("The charts and tables need JavaScript.</p></noscript>\n");
    page.blocks().forEach(block -> block(block, 2));
    out.append("</main>\n<script type=\"application/json\" id=\"figures\">")
        .append(ScriptData.of(figures))
        .append("</script>\n");
    out.append("<script>\n").append(resource(ECHARTS)).append("\n</script>\n");
    String start = "import { start } from \"" + embed(HERE + "figure.js") + "\";\n";
    String panels =
        scripts.stream()
            .map(script -> "import \"" + embed(script) + "\";\n")
            .collect(Collectors.joining());
    out.append(
        "<script type=\"importmap\">" + ScriptData.of(Map.of("imports", modules)) + "</script>\n");
    return out.append(
            "<script type=\"module\">\n" + start + panels + "start();\n</script></body></html>\n")
        .toString();
  }

  /** Puts a module, and all that it imports, into the page. Returns the name to import it by. */
  private String embed(String path) {
    String name = path.substring(1);
    if (modules.putIfAbsent(name, "") == null) {
      String code =
          IMPORT
              .matcher(resource(path))
              .replaceAll(
                  found ->
                      "\"" + embed(URI.create(path).resolve(found.group(1)).getPath()) + "\";");
      modules.put(
          name,
          "data:text/javascript;base64,"
              + Base64.getEncoder().encodeToString(code.getBytes(StandardCharsets.UTF_8)));
    }
    return name;
  }

  private void links(Page page) {
    List<Section> all =
        page.blocks().stream().filter(Section.class::isInstance).map(Section.class::cast).toList();
    if (all.size() < 3) {
      return;
    }
    out.append("<nav><div class=\"links\">");
    for (int i = 0; i < all.size(); i++) {
      out.append("<a href=\"#section-" + (i + 1) + "\">" + escape(all.get(i).title()) + "</a>");
    }
    out.append("</div></nav>\n");
  }

  private void block(Block block, int level) {
    if (block instanceof Section section) {
      out.append("<section class=\"blocks\"");
      out.append(level == 2 ? " id=\"section-" + ++sections + "\">" : ">");
      element("h" + Math.min(level, 6), "", section.title());
      section.blocks().forEach(inner -> block(inner, level + 1));
      out.append("</section>\n");
    } else if (block instanceof Text text) {
      element("p", text.tone().name().toLowerCase(Locale.ROOT), text.text());
    } else if (block instanceof Headlines headlines) {
      out.append("<dl class=\"headlines\">");
      for (Headline figure : headlines.figures()) {
        out.append("<div>");
        element("dt", "", figure.label());
        element("dd", "value", figure.value());
        element("dd", "", figure.note());
        out.append("</div>");
      }
      out.append("</dl>\n");
    } else if (block instanceof TextVariants variants) {
      out.append("<div class=\"blocks variants\">");
      variants.each().get(0).forEach(inner -> block(inner, level));
      for (List<Block> other : variants.each().subList(1, variants.each().size())) {
        out.append("<template>");
        other.forEach(inner -> block(inner, level));
        out.append("</template>");
      }
      out.append("</div>\n");
    } else if (block instanceof Panel panel) {
      scripts.addAll(panel.scripts());
      figure(Map.of("panel", panel.name(), "data", panel.data()));
    } else {
      figure(block);
    }
  }

  private void figure(Object data) {
    out.append("<div data-figure=\"" + figures.size() + "\"></div>\n");
    figures.add(data);
  }

  private void element(String tag, String style, String text) {
    out.append("<" + tag + (style.isEmpty() ? "" : " class=\"" + style + "\"") + ">")
        .append(escape(text))
        .append("</" + tag + ">\n");
  }

  /** For element content only: no user's text goes into an attribute. */
  private static String escape(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }

  private static String resource(String name) {
    try (InputStream in = Html.class.getResourceAsStream(name)) {
      if (in == null) {
        throw new IllegalStateException(name + " is not on the class path");
      }
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

package dev.wright.lp;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * Names that every reader of MPS and LP takes. A key that is unsafe or too long becomes an alias
 * such as {@code Cote~3}. No key that is kept has a tilde, so different names stay different.
 */
final class ExportNames {
  /** CBC drops every name of an LP file if one is longer. */
  private static final int LONGEST_NAME = 100;

  private static final Pattern UNSAFE = Pattern.compile("[^A-Za-z0-9_.]+");
  private static final int LONGEST_STEM = 12;

  /** In characters of up to six bytes each; some readers take lines of only 255. */
  private static final int LEGEND_WIDTH = 35;

  private final String open;
  private final String close;
  private final Map<String, String> aliases = new LinkedHashMap<>();

  ExportNames(String open, String close) {
    this.open = open;
    this.close = close;
  }

  String of(Name name) {
    List<String> keys = new ArrayList<>(name.keys());
    keys.replaceAll(key -> key.isEmpty() || UNSAFE.matcher(key).find() ? alias(key) : key);
    String text = join(name, keys);
    while (text.length() > LONGEST_NAME) {
      String longest =
          keys.stream()
              .filter(key -> key.length() > LONGEST_STEM && !key.contains("~"))
              .max(Comparator.comparingInt(String::length))
              .orElse(null);
      if (longest == null) {
        return "name_" + alias(name.toString());
      }
      keys.set(keys.indexOf(longest), alias(longest));
      text = join(name, keys);
    }
    return text;
  }

  /** What each alias so far stands for, as JSON strings. A long one goes on after {@code +}. */
  List<String> legend() {
    List<String> lines = new ArrayList<>();
    aliases.forEach(
        (key, alias) -> {
          int[] points = key.codePoints().toArray();
          for (int from = 0; from == 0 || from < points.length; from += LEGEND_WIDTH) {
            String part = new String(points, from, Math.min(LEGEND_WIDTH, points.length - from));
            lines.add(alias + (from == 0 ? " = " : " + ") + quoted(part));
          }
        });
    return lines;
  }

  private String join(Name name, List<String> keys) {
    return name.family() + (keys.isEmpty() ? "" : open + String.join(",", keys) + close);
  }

  private String alias(String key) {
    return aliases.computeIfAbsent(
        key,
        absent -> {
          String stem = UNSAFE.matcher(key).replaceAll("_").replaceAll("^_+|_+$", "");
          return stem.substring(0, Math.min(stem.length(), LONGEST_STEM))
              + "~"
              + (aliases.size() + 1);
        });
  }

  private static String quoted(String text) {
    return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
  }
}

package dev.wright.table;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Compares names as people type them, and finds the one that a slip was meant to be. */
public final class Names {
  private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");
  private static final Pattern INVISIBLE = Pattern.compile("[\\u200b\\u2060\\ufeff\\u00ad]");
  private static final Pattern ID = Pattern.compile("[a-z][a-z0-9_.\\[\\]]*");
  private static final Pattern WORD_GAP = Pattern.compile("[ ,;]+");
  private static final Pattern MARKS =
      Pattern.compile(
          "[\\p{InCombiningDiacriticalMarks}\\p{Cf}]|(?<!\\d)[\\p{Pd}_ ]|[\\p{Pd}_ ](?!\\d)");

  // Cyrillic and Greek letters that pass for Latin ones, as capitals or as they stand.
  private static final String LIKE_LATIN = "авекмнорстухіјѕαεικορτχ";
  private static final String LATIN = "abekmhopctyxijsaeikoptx";
  private static final int LONGEST_SHOWN = 60;
  private static final int MOST_LISTED = 20;
  private static final int MOST_COMPARED = 2000;

  private Names() {}

  /** The name without stray spaces or invisible marks, with its accents composed. */
  public static String tidy(String name) {
    if (isPlain(name)) {
      return name;
    }
    String visible = INVISIBLE.matcher(name).replaceAll("");
    return Normalizer.normalize(
        SPACES.matcher(visible).replaceAll(" ").strip(), Normalizer.Form.NFC);
  }

  /** What is left of a name when letter case and stray spaces do not count. */
  public static String fold(String name) {
    return tidy(name).toLowerCase(Locale.ROOT);
  }

  /** Folds a column heading or keyword, in which a space or hyphen may stand for an underscore. */
  public static String foldKeyword(String keyword) {
    String folded = fold(keyword).replace(' ', '_').replace('-', '_');
    // A heading may be wrapped at its underscore.
    return folded.replace("__", "_");
  }

  /** The names in a cell that lists several. */
  public static Stream<String> words(String cell) {
    return WORD_GAP.splitAsStream(tidy(cell)).filter(word -> !word.isEmpty());
  }

  /**
   * The same for names that look alike: in other widths or scripts, or but for accents and gaps.
   */
  public static String look(String name) {
    String bare =
        MARKS.matcher(Normalizer.normalize(fold(name), Normalizer.Form.NFKD)).replaceAll("");
    StringBuilder look = new StringBuilder();
    for (int i = 0; i < bare.length(); i++) {
      int at = LIKE_LATIN.indexOf(bare.charAt(i));
      look.append(at < 0 ? bare.charAt(i) : LATIN.charAt(at));
    }
    return look.toString();
  }

  /** The known name that is closest, if any is close enough to be what was meant. */
  public static Optional<String> nearest(String typed, Collection<String> known) {
    String folded = fold(shortened(typed));
    int allowed = Math.max(Math.min(2, folded.length() - 1), folded.length() / 3);
    String best = null;
    int bestDistance = Integer.MAX_VALUE;
    for (String candidate : known.stream().limit(MOST_COMPARED).toList()) {
      String other = fold(shortened(candidate));
      int distance = LevenshteinDistance.getDefaultInstance().apply(folded, other);
      boolean partOf =
          Math.min(folded.length(), other.length()) >= 3
              && (other.contains(folded) || folded.contains(other));
      if ((distance <= allowed || partOf) && distance < bestDistance) {
        best = candidate;
        bestDistance = distance;
      }
    }
    return Optional.ofNullable(best);
  }

  /** A sentence that offers the nearest known name, or else lists the known ones. */
  public static String suggest(String typed, Collection<String> known) {
    return nearest(typed, known)
        .map(name -> "Did you mean " + quoted(name) + "?")
        .orElseGet(() -> known.isEmpty() ? "" : "Choose from: " + list(known) + ".");
  }

  /** An id as the start of a sentence: {@code pv_module} as "PV module". Other text stays. */
  public static String inWords(String id) {
    String text = spaced(id);
    return !ID.matcher(id).matches() || text.isEmpty()
        ? text
        : text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
  }

  /** An id as words inside a sentence. Other text is the user's own wording, and stays. */
  public static String spaced(String id) {
    if (!ID.matcher(id).matches()) {
      return id;
    }
    return Stream.of(id.split("[_.\\[\\]]+", -1))
        .map(
            word ->
                switch (word) {
                  case "pv", "ccs", "csp", "co2", "smr", "egs", "iamc" ->
                      word.toUpperCase(Locale.ROOT);
                  case "om" -> "O&M";
                  case "capex" -> "capital cost";
                  case "max", "min" -> word + "imum";
                  default -> word;
                })
        .collect(Collectors.joining(" "))
        .strip();
  }

  /** The first few names, with a count of the rest. */
  public static String list(Collection<String> names) {
    return names.stream().limit(MOST_LISTED).map(Names::shortened).collect(Collectors.joining(", "))
        + (names.size() > MOST_LISTED ? " and " + (names.size() - MOST_LISTED) + " more" : "");
  }

  /** The user's text as a message shows it. */
  public static String quoted(String text) {
    return '"' + shortened(text) + '"';
  }

  private static String shortened(String text) {
    return text.length() <= LONGEST_SHOWN ? text : text.substring(0, LONGEST_SHOWN) + "...";
  }

  private static boolean isPlain(String name) {
    for (int i = 0; i < name.length(); i++) {
      char next = name.charAt(i);
      boolean innerSpace =
          next == ' ' && i > 0 && i < name.length() - 1 && name.charAt(i - 1) != ' ';
      if ((next <= ' ' || next > '~') && !innerSpace) {
        return false;
      }
    }
    return true;
  }
}

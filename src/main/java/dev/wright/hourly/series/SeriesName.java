package dev.wright.hourly.series;

import dev.wright.table.Names;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * What a series is of, and where.
 *
 * @param region as typed; empty if the file does not say
 * @param series one of the kinds below, perhaps with a qualifier, or else a name of the user's own
 */
public record SeriesName(String region, String series) {
  public static final String LOAD = "load";
  public static final String PV = "pv";
  public static final String ONSHORE = "wind_onshore";
  public static final String OFFSHORE = "wind_offshore";
  public static final String WAVE = "wave";
  public static final String CSP = "csp";
  public static final String HYDRO = "hydro";

  /** The words for each kind. The first kind with a word in a name is the name's. */
  private static final List<Map.Entry<String, Set<String>>> KINDS =
      List.of(
          Map.entry(LOAD, Set.of("load", "loads", "demand", "consumption")),
          Map.entry(CSP, Set.of("csp")),
          Map.entry(PV, Set.of("pv", "solar", "photovoltaic", "spv")),
          Map.entry(WAVE, Set.of("wave")),
          Map.entry(OFFSHORE, Set.of("offshore", "offwind", "floating")),
          Map.entry(ONSHORE, Set.of("onshore", "onwind", "wind")),
          Map.entry(HYDRO, Set.of("hydro")));

  private static final Set<String> QUALIFIERS =
      Set.of(
          "rooftop utility large moderate floating float fixed ac dc hsat tracking".split(" ", -1));

  /** Words that say nothing of kind or place. */
  private static final Set<String> FILLERS =
      Set.of(
          ("kw mw gw kwh mwh gwh cf pu capacity factor profile value electricity national output"
                  + " generation power actual current total availability")
              .split(" ", -1));

  /** Reads a heading such as {@code DE0 0 offwind-ac}, {@code EUW_load} or {@code Solar (MW)}. */
  static SeriesName of(String heading) {
    Optional<String> kind = kindOf(heading);
    List<String> series = new ArrayList<>(kind.stream().toList());
    List<String> rest = new ArrayList<>();
    for (String word : words(heading)) {
      String folded = word.toLowerCase(Locale.ROOT);
      if (kind.isPresent() && QUALIFIERS.contains(folded)) {
        series.add(folded);
      } else if (!FILLERS.contains(folded) && kindOf(word).isEmpty()) {
        rest.add(word);
      }
    }
    return new SeriesName(String.join(" ", rest), String.join("_", series));
  }

  /** The name under which a series with this heading is kept, if the heading names no region. */
  public static String canonical(String heading) {
    SeriesName name = of(heading);
    return name.region.isEmpty() ? name.series : key(heading);
  }

  /** The kind of series that a heading, technology, group or file name speaks of. */
  public static Optional<String> kindOf(String text) {
    List<String> words = words(text.toLowerCase(Locale.ROOT));
    return KINDS.stream()
        .filter(kind -> words.stream().anyMatch(kind.getValue()::contains))
        .map(Map.Entry::getKey)
        .findFirst();
  }

  /** A name without its letter case and punctuation. */
  static String key(String text) {
    return String.join("_", words(Names.fold(text)));
  }

  private static List<String> words(String text) {
    return Arrays.stream(text.split("[^\\p{L}\\p{N}]+", -1)).filter(w -> !w.isEmpty()).toList();
  }

  @Override
  public String toString() {
    return (region + " " + series).strip();
  }
}

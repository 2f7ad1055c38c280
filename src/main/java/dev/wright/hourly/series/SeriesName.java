package dev.wright.hourly.series;

import dev.wright.table.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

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
          Map.entry(LOAD, Set.of("load", "loads", "demand", "totaldemand", "consumption")),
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
  private static final Pattern FILLER =
      Pattern.compile(
          "[kmg]wh?|cf|pu|capacity|factor|profile|value|electricity|national|output|generation|power"
              + "|actual|current|total|availability|aggregated|net|from|forecast|imputed|adjusted");

  /** Headings that may name a kind, but hold no load or output of it. */
  private static final Pattern OTHER_QUANTITY =
      Pattern.compile(
          "(?i)(?<![a-z])(pump|price|rrp|speed|temperature|irradiance|installed|curtail|residual"
              + "|interchange|net.(load|demand)|capacity(?!.?factor)|with integrated)|- actual consumption");

  /** Headings that are surely no load, wind or sun by another name. */
  private static final Pattern NO_WEATHER =
      Pattern.compile(
          "(?i)(?<![a-z])(biomass|fossil|coal|gas|oil|petroleum|nuclear|geothermal|waste|marine|other"
              + "|unknown|storage|hydropower|ror|dibas|week|weekday|minute|id)(?![a-z])");

  private static final Pattern LOAD_FACTOR = Pattern.compile("load.factor");
  private static final Pattern GAP = Pattern.compile("[^\\p{L}\\p{N}]+");

  /** How ENTSO-E ends a heading with its area. */
  private static final Pattern AREA = Pattern.compile("(.*\\[MW]) - (.+)");

  /**
   * Reads a heading such as {@code DE0 0 offwind-ac}, {@code load_EUW} or {@code Solar (MW)}. The
   * region is the words before the kind or, if there are none, those after it.
   */
  static SeriesName of(String heading) {
    Matcher area = AREA.matcher(heading);
    String text = area.matches() ? area.group(1) : heading;
    Optional<String> kind = kindOf(text);
    List<String> series = new ArrayList<>(kind.stream().toList());
    List<String> place = new ArrayList<>();
    boolean closed = false;
    for (String word : words(text.replaceAll("(?i)day.ahead", ""))) {
      String folded = word.toLowerCase(Locale.ROOT);
      if (kindOf(word).isPresent()) {
        closed = !place.isEmpty();
      } else if (kind.isPresent() && QUALIFIERS.contains(folded)) {
        series.add(folded);
      } else if (!closed && !FILLER.matcher(folded).matches()) {
        place.add(word);
      }
    }
    return new SeriesName(
        area.matches() ? area.group(2) : String.join(" ", place), String.join("_", series));
  }

  /**
   * Orders the headings of one series, the best first: measured before forecast, one with no words
   * to spare, onshore wind before all wind, and output before a profile worked out from it.
   */
  static int rank(String heading, String place) {
    List<String> words = words(Names.fold(heading));
    List<String> ofPlace = words(Names.fold(place));
    boolean spare =
        words.stream()
            .anyMatch(
                word ->
                    kindOf(word).isEmpty()
                        && !QUALIFIERS.contains(word)
                        && !ofPlace.contains(word)
                        && !FILLER.matcher(word).matches());
    return (Stream.of("forecast", "ahead", "imputed", "adjusted").anyMatch(words::contains) ? 8 : 0)
        + (spare ? 4 : 0)
        + (words.contains("wind") && !words.contains("onshore") && !words.contains("offshore")
            ? 2
            : 0)
        + (words.contains("profile") ? 1 : 0);
  }

  /** Whether a heading is of a price, a capacity or the like. */
  static boolean isOtherQuantity(String heading) {
    return OTHER_QUANTITY.matcher(heading).find();
  }

  /** Whether a heading's words leave open what it is a series of. */
  static boolean isUnknown(String heading) {
    return kindOf(heading).isEmpty()
        && !isOtherQuantity(heading)
        && !NO_WEATHER.matcher(heading).find()
        && !key(heading).startsWith("net_generation");
  }

  /** The keys that a place goes by: BZN|DE is DE, and Germany (DE) is both Germany and DE. */
  static List<String> keysOfPlace(String place) {
    String bare = place.replaceFirst("^[A-Z]{3}\\|", "");
    return Stream.of(
            place,
            bare,
            bare.replaceFirst(" \\(\\w+\\)$", ""),
            bare.replaceFirst(".* \\((\\w+)\\)$", "$1"))
        .map(SeriesName::key)
        .filter(key -> !key.isEmpty())
        .distinct()
        .toList();
  }

  /** The name under which a series with this heading is kept, if the heading names no region. */
  public static String canonical(String heading) {
    SeriesName name = of(heading);
    return name.region.isEmpty() ? name.series : key(heading);
  }

  /** The kind of series that a heading, technology, group or file name speaks of. */
  public static Optional<String> kindOf(String text) {
    List<String> words = words(LOAD_FACTOR.matcher(text.toLowerCase(Locale.ROOT)).replaceAll(""));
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
    return GAP.splitAsStream(text).filter(w -> !w.isEmpty()).toList();
  }

  @Override
  public String toString() {
    return (region + " " + series).strip();
  }
}

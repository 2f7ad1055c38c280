package dev.wright.hourly.series;

import dev.wright.hourly.series.ColumnNames.Pair;
import dev.wright.hourly.series.SeriesFiles.Found;
import dev.wright.table.SeriesTable;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Names the series of one table. A heading may give the kind, the region, both or neither. What it
 * leaves out comes from the region's column, the user's label, or the file's name or title.
 */
final class SeriesNaming {
  private final SeriesSource source;
  private final SeriesTable table;
  private final List<String> plain;
  private final Set<String> places = new LinkedHashSet<>();
  private final boolean anyKind;
  private final boolean alone;

  SeriesNaming(SeriesSource source, SeriesTable table, List<Found> all, List<String> plain) {
    this.source = source;
    this.table = table;
    this.plain =
        plain.isEmpty() && !source.series().isEmpty()
            ? all.stream().map(Found::heading).distinct().toList()
            : plain;
    alone = this.plain.size() == 1;
    anyKind = plain.stream().anyMatch(heading -> SeriesName.kindOf(heading).isPresent());
    all.forEach(each -> places.addAll(SeriesName.keysOfPlace(origin(each))));
  }

  RawSeries named(Found each, Pair pair) {
    int colon = pair.what().lastIndexOf(':');
    String label = colon < 0 ? source.region() : pair.what().substring(0, colon).strip();
    String region =
        label.isEmpty() || (!each.region().isEmpty() && places.contains(SeriesName.key(label)))
            ? each.region()
            : label;
    String kind = SeriesName.canonical(pair.what().substring(colon + 1));
    boolean placed =
        !each.region().isEmpty() || SeriesName.kindOf(each.heading()).isPresent() || !anyKind;
    RawSeries raw =
        new RawSeries(
            new SeriesName(region, kind),
            each.heading(),
            placed ? origin(each) : "",
            RawSeries.NAMED);
    raw.givenBy.add(pair.toString());
    return raw;
  }

  RawSeries guess(Found each) {
    SeriesName said = SeriesName.of(each.heading());
    String given = SeriesName.canonical(source.series());
    String origin = origin(each);
    String place = origin;
    String kind = plain.contains(each.heading()) ? said.series() : "";
    if (plain.contains(each.heading()) && alone && !given.isEmpty()) {
      place = kind.isEmpty() ? each.region() : origin;
      kind = given;
    } else if (plain.contains(each.heading()) && !anyKind) {
      // Headings without a kind are regions only if none of the others has one.
      kind =
          !given.isEmpty()
              ? given
              : each.region().isEmpty() || said.region().isEmpty() ? kindOfFile() : "";
      if (kind.isEmpty() && alone && (each.region().isEmpty() || said.region().isEmpty())) {
        throw table.fault(
            "nothing says what " + each.parts().get(0).column() + " is a series of",
            "Head it load, pv, wind_onshore or the like, or name the file as pv=FILE or REGION:pv=FILE.");
      }
    }
    if (kind.isEmpty()) {
      kind = SeriesName.key(each.heading());
      origin = each.region();
      place = origin;
    }
    // A label picks its region from a table of several, and else renames what the table has.
    boolean renames =
        !source.region().isEmpty()
            && !(place.equals(origin)
                && !origin.isEmpty()
                && places.contains(SeriesName.key(source.region())));
    return new RawSeries(
        new SeriesName(renames ? source.region() : place, kind),
        each.heading(),
        origin,
        SeriesName.rank(each.heading(), origin));
  }

  private static String origin(Found each) {
    return each.region().isEmpty() ? SeriesName.of(each.heading()).region() : each.region();
  }

  private String kindOfFile() {
    String sheet = table.place().file().substring(source.file().toString().length());
    return Stream.of(
            sheet,
            String.valueOf(source.file().getFileName()),
            table.title().lines().findFirst().orElse(""))
        .flatMap(text -> SeriesName.kindOf(text).stream())
        .findFirst()
        .orElse("");
  }
}

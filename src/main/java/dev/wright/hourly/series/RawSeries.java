package dev.wright.hourly.series;

import dev.wright.hourly.series.SeriesSheet.SheetRow;
import dev.wright.hourly.series.Timestamps.Stamp;
import dev.wright.table.InputException;
import dev.wright.table.Names;
import dev.wright.table.Place;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * One series of a long or wide file, at the times that the file gives.
 *
 * @param numbered whether those times are only hour numbers
 */
record RawSeries(String file, SeriesName name, List<Reading> readings, boolean numbered) {
  private static final Pattern NINJA_KW = Pattern.compile("\"capacity\"+: *\"*(\\d+(\\.\\d+)?)");

  record Reading(int line, Stamp stamp, double value) {}

  /** Every series of a file that has any value. */
  static List<RawSeries> read(SeriesSource source) {
    SeriesSheet sheet = SeriesSheet.read(source.file());
    Timestamps times = Timestamps.of(sheet, source.file());
    int region = sheet.column("region", "country", "zone", "area", "node", "bus", "location");
    int label = sheet.column("series", "variable", "technology", "carrier", "type", "name");
    label = times.columns().contains(label) ? -1 : label;
    // Beside its output, Renewables.ninja may give the weather that it came from.
    int output = sheet.column("local_time") >= 0 ? sheet.column("electricity") : -1;
    Matcher capacity = NINJA_KW.matcher(sheet.preamble());
    double unit = output >= 0 && capacity.find() ? Double.parseDouble(capacity.group(1)) : 1;
    List<Integer> skipped = new ArrayList<>(times.columns());
    skipped.addAll(List.of(region, label));
    int[] columns =
        IntStream.range(0, sheet.header().size())
            .filter(at -> output >= 0 ? at == output : !skipped.contains(at))
            .filter(sheet::holdsNumbers)
            .toArray();
    if (columns.length == 0 || (label >= 0 && columns.length > 1)) {
      throw new InputException(
          Place.of(sheet.file())
              .problem(
                  columns.length == 0
                      ? "no column holds a series of numbers"
                      : "one column names the series, but several hold numbers",
                  "Give each series a column, or use the columns time, region, series and value."));
    }
    Map<List<String>, List<Reading>> found = new LinkedHashMap<>();
    for (int column : columns) {
      double[] values = sheet.numbers(column);
      for (int i = 0; i < values.length; i++) {
        SheetRow row = sheet.rows().get(i);
        if (!Double.isNaN(values[i])) {
          String heading = label >= 0 ? row.get(label) : sheet.header().get(column);
          found
              .computeIfAbsent(
                  List.of(region < 0 ? "" : row.get(region), heading), key -> new ArrayList<>())
              .add(new Reading(row.line(), times.rows().get(i), values[i] / (unit > 0 ? unit : 1)));
        }
      }
    }
    boolean alone = found.keySet().stream().map(key -> key.get(1)).distinct().count() == 1;
    List<RawSeries> all = new ArrayList<>();
    found.forEach(
        (key, readings) ->
            all.add(
                new RawSeries(
                    sheet.file(),
                    name(source, sheet, Names.tidy(key.get(0)), key.get(1), alone),
                    readings,
                    times.numbered())));
    return all;
  }

  /**
   * A heading may name the series, the region, both or neither. What it leaves out comes from the
   * region's column, the user's label, the file's name or its title.
   */
  private static SeriesName name(
      SeriesSource source, SeriesSheet sheet, String regionCell, String heading, boolean alone) {
    SeriesName said = SeriesName.of(heading);
    String region = source.region().isEmpty() ? regionCell : source.region();
    String given = SeriesName.canonical(source.series());
    if (alone && !given.isEmpty()) {
      return new SeriesName(
          region.isEmpty() && !said.series().isEmpty() ? said.region() : region, given);
    }
    if (!said.region().isEmpty() && !region.isEmpty() && !(alone && regionCell.isEmpty())) {
      return new SeriesName(region, SeriesName.key(heading));
    }
    region = region.isEmpty() ? said.region() : region;
    if (!said.series().isEmpty()) {
      return new SeriesName(region, said.series());
    }
    // Headings without a kind are regions only if none of the others has one.
    boolean mixed = sheet.header().stream().anyMatch(other -> SeriesName.kindOf(other).isPresent());
    String ofFile =
        given.isEmpty()
            ? SeriesName.kindOf(String.valueOf(source.file().getFileName()))
                .or(() -> SeriesName.kindOf(sheet.preamble().lines().findFirst().orElse("")))
                .orElse("")
            : given;
    if (!mixed && !ofFile.isEmpty()) {
      return new SeriesName(region, ofFile);
    }
    if (!mixed && (alone || said.region().isEmpty())) {
      throw new InputException(
          Place.of(sheet.file())
              .problem(
                  "nothing says what the column " + Names.quoted(heading) + " is a series of",
                  "Head it load, pv, wind_onshore or the like, or name the file as pv=FILE or"
                      + " REGION:pv=FILE."));
    }
    return new SeriesName(
        source.region().isEmpty() ? regionCell : source.region(), SeriesName.key(heading));
  }

  InputException fault(int line, String cause, String suggestion) {
    return new InputException(Place.of(file, line).problem(name + " " + cause, suggestion));
  }
}

package dev.wright.hourly.series;

import dev.wright.hourly.series.ColumnNames.Pair;
import dev.wright.hourly.series.RawSeries.Part;
import dev.wright.table.InputException;
import dev.wright.table.Names;
import dev.wright.table.Numbers;
import dev.wright.table.Problems;
import dev.wright.table.SeriesTable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds the series in long and wide tables, and names them. */
final class SeriesFiles {
  private static final String REGIONS =
      "balancingauthority,bacode,respondent,loadarea,region,regioncode,regionid,country,countrycode,"
          + "zone,area,node,bus,location";
  private static final String LABELS =
      "series,variable,technology,carrier,productiontype,fueltype,typename,type,name";
  private static final Pattern NINJA_KW =
      Pattern.compile("(?is)ninja.*capacity\"*: *\"*(\\d+(\\.\\d+)?)");
  private static final int MOST_SERIES = 20_000;
  private static final Pattern LIKE_A_NUMBER = Pattern.compile("\\W{0,3}\\d.*");

  private final ColumnNames names;
  private final Map<List<Object>, RawSeries> series = new LinkedHashMap<>();
  private final Set<Pair> found = new LinkedHashSet<>();
  private final Set<String> headings = new LinkedHashSet<>();

  /** The values under one heading, or with one label, for one cell of the region's column. */
  record Found(String region, String heading, int column, List<Part> parts) {}

  private SeriesFiles(ColumnNames names) {
    this.names = names;
  }

  /**
   * Every series that has a value. One that several files go on with, month by month, is joined.
   */
  static List<RawSeries> read(List<SeriesSource> sources, ColumnNames names, Problems problems) {
    SeriesFiles files = new SeriesFiles(names);
    for (SeriesSource source : sources) {
      SeriesTable.read(source.file(), problems).forEach(table -> files.add(source, table));
    }
    for (Pair pair : names.columns()) {
      if (!files.found.contains(pair)) {
        throw new InputException(
            pair
                + " names no column of the files that has values. "
                + Names.suggest(pair.inFile(), files.headings));
      }
    }
    List<RawSeries> all = new ArrayList<>(files.series.values());
    for (Pair pair : names.regions()) {
      List<RawSeries> renamed =
          files.series.values().stream()
              .filter(raw -> raw.originKeys.contains(SeriesName.key(pair.inFile())))
              .toList();
      if (renamed.isEmpty()) {
        List<String> places =
            all.stream()
                .map(raw -> raw.origin)
                .filter(place -> !place.isEmpty())
                .distinct()
                .toList();
        throw new InputException(
            pair + " names no region of the files. " + Names.suggest(pair.inFile(), places));
      }
      all.removeAll(renamed);
      for (RawSeries raw : renamed) {
        RawSeries copy =
            new RawSeries(
                new SeriesName(pair.what(), raw.name.series()), raw.heading, raw.origin, raw.rank);
        copy.parts.addAll(raw.parts);
        copy.givenBy.addAll(raw.givenBy);
        copy.givenBy.add(pair.toString());
        all.add(copy);
      }
    }
    return all;
  }

  private void add(SeriesSource source, SeriesTable table) {
    headings.addAll(table.headings());
    names.columns().stream()
        .filter(pair -> !pair.isSeries() && pair.column(table) >= 0)
        .forEach(found::add);
    List<Found> all = find(source, table);
    all.forEach(each -> headings.add(each.heading));
    List<String> plain =
        all.stream()
            .map(Found::heading)
            .distinct()
            .filter(heading -> !SeriesName.isOtherQuantity(heading))
            .toList();
    SeriesNaming naming = new SeriesNaming(source, table, all, plain);
    Map<List<Object>, Integer> seen = new HashMap<>();
    boolean labelFits = source.series().isEmpty();
    for (Found each : all) {
      List<Pair> pairs =
          names.columns().stream()
              .filter(pair -> pair.isSeries() || pair.ignores(each.region))
              .filter(pair -> pair.names(each.heading) || pair.column(table) == each.column)
              .toList();
      found.addAll(pairs);
      for (RawSeries named :
          pairs.isEmpty()
              ? List.of(naming.guess(each))
              : pairs.stream()
                  .filter(Pair::isSeries)
                  .map(pair -> naming.named(each, pair))
                  .toList()) {
        // Two columns of one table with one heading stay apart.
        List<Object> key = List.of(named.name, named.origin, named.headingKey, named.rank);
        RawSeries joined =
            series.computeIfAbsent(List.of(key, seen.merge(key, 1, Integer::sum)), first -> named);
        joined.parts.addAll(each.parts);
        joined.givenBy.addAll(List.copyOf(named.givenBy));
        if (source.series().isEmpty()
            || named.name.series().startsWith(SeriesName.canonical(source.series()))) {
          joined.givenBy.add(source.toString());
          labelFits = true;
        }
      }
    }
    if (!labelFits) {
      throw table.fault(
          "nothing says which of the columns " + Names.list(plain) + " is " + source.series(),
          "Name it with --column " + source.series() + "=HEADING.");
    }
  }

  private List<Found> find(SeriesSource source, SeriesTable table) {
    Timestamps times = Timestamps.of(table, source.file(), names);
    int region = names.find(table, "region", REGIONS);
    int labels = names.find(table, "series", LABELS);
    int label = times.columns().contains(labels) ? -1 : labels;
    List<Integer> columns = valueColumns(table, times, region, label);
    boolean days = times.form() == Timestamps.Form.DAY;
    if (days
        && !(List.of(24, 48, 96).contains(columns.size())
            && columns.stream()
                .allMatch(at -> LIKE_A_NUMBER.matcher(table.headings().get(at)).matches()))) {
      throw table.fault(
          "its times are whole days, one every 24 hours",
          "Name the column of hours with --column time=HEADING, or give each day 24, 48 or 96 numbered columns.");
    }
    int[] lines = IntStream.range(0, table.size()).map(table::line).toArray();
    Map<List<String>, IntStream.Builder> groups = new LinkedHashMap<>();
    for (int row = 0; row < table.size(); row++) {
      groups
          .computeIfAbsent(
              List.of(cell(table, row, region), cell(table, row, label)),
              key -> IntStream.builder())
          .add(row);
    }
    if ((long) groups.size() * columns.size() > MOST_SERIES) {
      throw table.fault(
          "more than the limit of " + MOST_SERIES + " series",
          "Check which columns name the region and the series.");
    }
    List<Found> all = new ArrayList<>();
    groups.forEach(
        (cells, builder) -> {
          List<String> key = cells.stream().map(cell -> cell.replaceAll("\\p{Cc}", " ")).toList();
          int[] rows = builder.build().toArray();
          List<Part> steps = new ArrayList<>();
          for (int column : columns) {
            String heading = label >= 0 ? key.get(1) : table.headings().get(column);
            String words =
                (days
                        ? "the numbered columns"
                        : RawSeries.column(table.headings().get(column), column))
                    + (label >= 0 ? " for \"" + heading + '"' : "");
            int minutes = days ? steps.size() * 60 * Hours.A_DAY / columns.size() : 0;
            Part part = part(table, column, words, times, lines, rows, minutes);
            steps.add(part);
            if (!days
                && (part.fault() != null
                    || Arrays.stream(part.values()).anyMatch(Double::isFinite))) {
              all.add(new Found(key.get(0), heading, column, List.of(part)));
            }
          }
          if (days) {
            all.add(new Found(key.get(0), key.get(1), columns.get(0), steps));
          }
        });
    if (all.isEmpty()) {
      throw table.fault(
          "no column holds a series of numbers",
          "Give each series a column, or use the columns time, region, series and value.");
    }
    return all;
  }

  private List<Integer> valueColumns(SeriesTable table, Timestamps times, int region, int label) {
    List<Integer> columns = new ArrayList<>(names.named(table, "value"));
    if (columns.isEmpty()) {
      IntStream.range(0, table.headings().size())
          .filter(at -> at != region && at != label && !times.columns().contains(at))
          .filter(at -> !names.isFree(table, at) || holdsValues(table, at))
          .forEach(columns::add);
      columns.removeAll(names.named(table, "ignore"));
    }
    if (label >= 0 && columns.size() > 1) {
      columns.retainAll(ColumnNames.headed(table, "value,mw"));
      if (columns.isEmpty()) {
        throw table.fault(
            RawSeries.column(table.headings().get(label), label)
                + " names the series, but several columns hold numbers",
            "Name the one with their values: --column value=HEADING.");
      }
    }
    return columns;
  }

  private static String cell(SeriesTable table, int row, int column) {
    return column < 0 ? "" : table.text(row, column);
  }

  /** Whether a column is headed as a series, or most of its first filled cells start as numbers. */
  private static boolean holdsValues(SeriesTable table, int column) {
    SeriesName said = SeriesName.of(table.headings().get(column));
    return (said.region().isEmpty() && !said.series().isEmpty())
        || IntStream.range(0, table.size())
                .filter(row -> !table.isBlank(row, column))
                .limit(200)
                .map(row -> LIKE_A_NUMBER.matcher(table.text(row, column)).matches() ? 1 : -1)
                .sum()
            > 0;
  }

  private static Part part(
      SeriesTable table,
      int column,
      String words,
      Timestamps times,
      int[] lines,
      int[] rows,
      int minutes) {
    // Renewables.ninja gives kW, and the plant's capacity in its title.
    Matcher capacity = NINJA_KW.matcher(table.title());
    double kw =
        table.headings().get(column).equals("electricity") && capacity.find()
            ? Double.parseDouble(capacity.group(1))
            : 0;
    double[] values = new double[rows.length];
    InputException fault = null;
    try {
      Arrays.setAll(values, i -> table.number(rows[i], column) / (kw > 0 ? kw : 1));
    } catch (InputException noNumber) {
      fault = noNumber;
    }
    String per = kw > 0 ? " (divided by its " + Numbers.text(kw) + " kW)" : "";
    return new Part(table.place(), words + per, times, lines, rows, values, minutes, fault);
  }
}

package dev.wright.input.lever;

import dev.wright.input.check.Ids;
import dev.wright.input.check.PolicyRows;
import dev.wright.input.check.RegionalRows;
import dev.wright.input.model.Area;
import dev.wright.input.model.Settings;
import dev.wright.input.read.CaseTable;
import dev.wright.input.read.CaseTables;
import dev.wright.input.read.SettingsFile;
import dev.wright.table.JsonValue;
import dev.wright.table.Names;
import dev.wright.table.Problems;
import dev.wright.table.Row;
import dev.wright.table.Table;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The case as patched so far. A lever always reads it as it found it, and writes to a copy. */
public final class LeverCase {
  /** As many digits as anyone types, and none of the noise of binary fractions. */
  static final int DIGITS = 13;

  static final double LARGEST = 1e9;
  private static final String ALL = "all";
  private static final String GROUPS = "Groups";

  private final Map<CaseTable, Table> tables;
  private final Map<CaseTable, Table> changed;
  private final Settings checked;
  private JsonValue settings;

  public LeverCase(JsonValue settings, Map<CaseTable, Table> tables) {
    this.settings = settings;
    this.tables = new EnumMap<>(tables);
    changed = new EnumMap<>(tables);
    // The case's own check reports the faults of its settings.
    checked = SettingsFile.read(settings, new Problems());
  }

  /** With the lever's changes. */
  public JsonValue settings() {
    return settings;
  }

  /** With the lever's changes. */
  public Map<CaseTable, Table> tables() {
    return Collections.unmodifiableMap(changed);
  }

  /** The world, then the groups of regions, then the regions. */
  public List<LeverOption> areas() {
    return options(CaseTable.REGIONS, Area.WORLD, "All regions", "Regions");
  }

  /** All technologies, then their groups, then each one. */
  public List<LeverOption> subjects() {
    return options(CaseTable.TECHNOLOGIES, ALL, "All technologies", "Technologies");
  }

  /** The first year of each period; none if the settings have errors there. */
  public List<Integer> years() {
    return checked.years();
  }

  Settings checkedSettings() {
    return checked;
  }

  String currency() {
    return checked.currency();
  }

  int firstYear() {
    return checked.years().get(0);
  }

  /** The last year that results report. */
  int lastYear() {
    return Math.min(checked.reportUntil(), checked.endYear());
  }

  /** The first period that starts at least so many years in, or else the last. */
  int periodAfter(int years) {
    List<Integer> starts = checked.years();
    return starts.stream()
        .filter(year -> year >= firstYear() + years)
        .findFirst()
        .orElse(starts.get(starts.size() - 1));
  }

  List<Row> rows(CaseTable table) {
    return table(table).rows();
  }

  /** The rows that have this name in a column. */
  List<Row> rows(CaseTable table, String column, String name) {
    return rows(table).stream().filter(row -> names(row, column, name)).toList();
  }

  static boolean names(Row row, String column, String name) {
    return Names.fold(row.text(column)).equals(Names.fold(name));
  }

  /** The names that a table defines. */
  List<String> ids(CaseTable table) {
    String key = table.schema().key().get(0);
    return rows(table).stream().map(row -> row.text(key)).toList();
  }

  /** Of these rows, those that hold in a region: its own, or else those of {@code *}. */
  static List<Row> in(String region, List<Row> rows) {
    List<Row> own = rows.stream().filter(row -> names(row, "region", region)).toList();
    return own.isEmpty()
        ? rows.stream().filter(row -> names(row, "region", Ids.EACH)).toList()
        : own;
  }

  /** A column's values in a year, one for each of these regions that has any of these rows. */
  static DoubleStream valuesIn(List<String> regions, List<Row> rows, String column, int year) {
    return regions.stream()
        .map(region -> in(region, rows))
        .filter(series -> !series.isEmpty())
        .mapToDouble(series -> RegionalRows.series(series, column).at(year));
  }

  /** What an area's demand comes to in a year, in TWh. */
  double demandTwh(LeverOption area, int year) {
    return valuesIn(area.members(), rows(CaseTable.DEMAND), "demand_twh", year).sum();
  }

  /** Whether a technology exists in a region. */
  BiPredicate<String, String> sites() {
    Set<List<String>> sites =
        rows(CaseTable.AVAILABILITY).stream()
            .map(row -> List.of(Names.fold(row.text("region")), Names.fold(row.text("technology"))))
            .collect(Collectors.toSet());
    return (region, technology) ->
        Stream.of(Names.fold(region), Ids.EACH)
            .anyMatch(place -> sites.contains(List.of(place, Names.fold(technology))));
  }

  /** The rows of finance or subsidies that apply to a technology in a region. */
  BiFunction<String, String, List<Row>> policy(CaseTable table) {
    return PolicyRows.lookup(table, new CaseTables(tables));
  }

  /** Adds rows, each in place of any with its key, and takes others away. */
  void change(CaseTable name, Collection<Row> removed, Collection<Row> added) {
    Set<Row> gone = new HashSet<>(removed);
    Map<List<Object>, Row> rows = new LinkedHashMap<>();
    Objects.requireNonNull(changed.get(name)).rows().forEach(row -> rows.put(row.key(), row));
    added.forEach(row -> rows.put(row.key(), row));
    changed.put(
        name, table(name).withRows(rows.values().stream().filter(r -> !gone.contains(r)).toList()));
  }

  void add(CaseTable name, Collection<Row> added) {
    change(name, List.of(), added);
  }

  void set(JsonValue changes) {
    settings = SettingsFile.changed(settings, changes);
  }

  private Table table(CaseTable name) {
    return Objects.requireNonNull(tables.get(name));
  }

  private List<LeverOption> options(CaseTable table, String all, String allName, String heading) {
    List<String> ids = ids(table);
    Map<String, LeverOption> own = new LinkedHashMap<>();
    Map<String, List<String>> groups = new LinkedHashMap<>();
    Map<String, String> spellings = new HashMap<>();
    for (int i = 0; i < ids.size(); i++) {
      Row row = rows(table).get(i);
      String id = ids.get(i);
      String name = row.has("name") ? row.text("name") : Names.inWords(id);
      own.put(Names.fold(id), new LeverOption(id, name, heading, List.of(id)));
      Names.words(row.text("groups"))
          .map(group -> spellings.computeIfAbsent(Names.fold(group), folded -> group))
          .distinct()
          .forEach(group -> groups.computeIfAbsent(group, key -> new ArrayList<>()).add(id));
    }
    List<LeverOption> options = new ArrayList<>();
    // A region that is really called World keeps its name.
    options.add(
        new LeverOption(own.containsKey(Names.fold(all)) ? Ids.EACH : all, allName, "", ids));
    groups.forEach(
        (group, members) -> {
          // A group may be named after one of its members, and then stands for them all.
          LeverOption namesake = own.remove(Names.fold(group));
          List<String> with =
              Stream.concat(members.stream(), Stream.ofNullable(namesake).map(LeverOption::value))
                  .distinct()
                  .toList();
          options.add(new LeverOption(group, Names.inWords(group) + " (all)", GROUPS, with));
        });
    options.addAll(own.values());
    return List.copyOf(options);
  }

  /** Whether an option of {@link #areas} or {@link #subjects} is the one for all of them. */
  boolean isEverything(LeverOption option) {
    return option.equals(areas().get(0)) || option.equals(subjects().get(0));
  }
}

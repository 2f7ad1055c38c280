package dev.wright.report;

import dev.wright.input.read.CaseTable;
import dev.wright.table.Names;
import dev.wright.table.Row;
import dev.wright.table.Table;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a case's technologies and regions are called, and how they are grouped and coloured. */
public final class Catalogue {
  /**
   * A technology. With no family it is a family of its own.
   *
   * @param makes the fuel that it makes from electricity; empty if none
   */
  public record Technology(
      String id,
      String name,
      String family,
      String colour,
      String iamcVariable,
      List<String> groups,
      boolean store,
      String makes,
      double efficiency) {
    boolean isGenerator() {
      return !store && makes.isEmpty();
    }
  }

  /** A region, and the groups of regions that it is in. */
  public record Region(String id, String name, List<String> groups) {}

  /** The generators of one technology, family or group: something that has a market share. */
  public record Subject(String kind, String id, String name, String colour, List<String> ids) {}

  private final List<Row> technologyRows;
  private final List<Row> regionRows;
  private final Set<String> foldedRegions;
  private final List<Technology> technologies = new ArrayList<>();

  private Catalogue(List<Row> technologyRows, List<Row> regionRows) {
    this.technologyRows = technologyRows;
    this.regionRows = regionRows;
    foldedRegions =
        regionRows.stream().map(row -> Names.fold(row.text("region"))).collect(Collectors.toSet());
    List<String> colours =
        Colours.distinct(
            technologyRows.stream()
                .map(row -> text(row, "colour", Colours.conventional(row.text("technology"))))
                .toList());
    for (Row row : technologyRows) {
      technologies.add(technology(row, colours.get(technologies.size())));
    }
  }

  /** From a result's stored inputs, which a later version may have given more columns. */
  static Catalogue read(Path inputs) {
    return of(
        table -> Table.read(inputs.resolve(table.file()), table.schema().ignoringOtherColumns()));
  }

  public static Catalogue of(Function<CaseTable, Table> tables) {
    return new Catalogue(
        tables.apply(CaseTable.TECHNOLOGIES).rows(), tables.apply(CaseTable.REGIONS).rows());
  }

  /** Everything that either has; where both have it, as this one describes it. */
  Catalogue and(Catalogue other) {
    return new Catalogue(
        union(technologyRows, other.technologyRows, "technology"),
        union(regionRows, other.regionRows, "region"));
  }

  public List<Technology> generators() {
    return technologies.stream().filter(Technology::isGenerator).toList();
  }

  List<Technology> technologies() {
    return technologies;
  }

  List<Region> regions() {
    return regionRows.stream()
        .map(
            row ->
                new Region(row.text("region"), text(row, "name", row.text("region")), groups(row)))
        .toList();
  }

  List<Technology> makers() {
    return technologies.stream().filter(each -> !each.makes().isEmpty()).toList();
  }

  /** A group of regions keeps the name that it was given. */
  String regionName(String id) {
    return regionRows.stream()
        .filter(row -> row.text("region").equals(id))
        .map(row -> text(row, "name", id))
        .findFirst()
        .orElse(id);
  }

  /** Whether a region cell names a group of regions or the world. */
  boolean isShared(String area) {
    return !area.equals("*") && !foldedRegions.contains(Names.fold(area));
  }

  String technologyName(String id) {
    return technologies.stream()
        .filter(technology -> technology.id().equals(id))
        .map(Technology::name)
        .findFirst()
        .orElse(id);
  }

  /** Every generator, then every family and group of more than one. */
  List<Subject> subjects() {
    List<Subject> subjects = new ArrayList<>();
    Map<String, List<Technology>> families = new LinkedHashMap<>();
    Map<String, List<Technology>> groups = new LinkedHashMap<>();
    for (Technology each : technologies) {
      if (each.isGenerator()) {
        subjects.add(
            new Subject("technology", each.id(), each.name(), each.colour(), List.of(each.id())));
        families.computeIfAbsent(each.family(), name -> new ArrayList<>()).add(each);
        each.groups().forEach(g -> groups.computeIfAbsent(g, name -> new ArrayList<>()).add(each));
      }
    }
    addSets("family", families, subjects);
    addSets("group", groups, subjects);
    return subjects;
  }

  /** What a page's scripts need to name things and offer choices. */
  Map<String, Object> forPage() {
    Map<String, Object> data = new LinkedHashMap<>();
    data.put("technologies", technologies);
    data.put("regions", regions());
    data.put("subjects", subjects());
    return data;
  }

  private static void addSets(String kind, Map<String, List<Technology>> sets, List<Subject> to) {
    sets.forEach(
        (name, members) -> {
          if (members.size() > 1) {
            List<String> ids = members.stream().map(Technology::id).toList();
            to.add(new Subject(kind, name, name, members.get(0).colour(), ids));
          }
        });
  }

  private static Technology technology(Row row, String colour) {
    String id = row.text("technology");
    String name = text(row, "name", id);
    boolean store = row.number("storage_hours", 0) > 0;
    return new Technology(
        id,
        name,
        text(row, "family", name),
        colour,
        text(row, "iamc_variable", (store ? "Storage|" : "") + id.replace('|', '/')),
        groups(row),
        store,
        row.text("makes"),
        row.number("efficiency", 1));
  }

  private static List<String> groups(Row row) {
    return Arrays.stream(row.text("groups").split("[,;]?\\s+|;", -1))
        .filter(group -> !group.isEmpty())
        .distinct()
        .toList();
  }

  private static String text(Row row, String column, String ifBlank) {
    return row.has(column) ? row.text(column) : ifBlank;
  }

  private static List<Row> union(List<Row> first, List<Row> second, String key) {
    Map<String, Row> rows = new LinkedHashMap<>();
    Stream.concat(first.stream(), second.stream())
        .forEach(row -> rows.putIfAbsent(row.text(key), row));
    return List.copyOf(rows.values());
  }
}

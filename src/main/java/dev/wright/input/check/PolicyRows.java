package dev.wright.input.check;

import dev.wright.input.model.Technology;
import dev.wright.input.read.CaseTable;
import dev.wright.input.read.CaseTables;
import dev.wright.table.Problems;
import dev.wright.table.Row;
import dev.wright.table.Table;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * A table whose rows may name groups of regions and of technologies. The rows that name a region
 * most closely apply there, and of those the ones that name the technology most closely.
 */
public final class PolicyRows {
  private final Areas areas;
  private final RegionalRows<String> rows;
  private final Map<String, Long> groupSizes;
  private final Ids subjectNames;
  private final boolean isEmpty;
  private final Map<Integer, List<String>> around = new HashMap<>();

  PolicyRows(Table table, Definitions names, List<Technology> technologies, Problems problems) {
    areas = names.areas();
    isEmpty = table.rows().isEmpty();
    subjectNames = names.subjects(technologies);
    subjectNames.check(table, "technology", true, problems);
    rows =
        new RegionalRows<>(
            table.rows(), areas.names(), row -> subjectNames.of(row.text("technology")));
    groupSizes =
        technologies.stream()
            .flatMap(one -> one.groups().stream())
            .collect(Collectors.groupingBy(Function.identity(), Collectors.counting()));
  }

  /**
   * The rows that apply, by a region's id and a technology's, in tables that are not checked yet.
   * Their faults are left for the check to report.
   */
  public static BiFunction<String, String, List<Row>> lookup(CaseTable table, CaseTables tables) {
    Problems unreported = new Problems();
    Definitions names = Definitions.of(tables, unreported);
    List<Technology> technologies = TechnologyReader.read(names, unreported);
    PolicyRows rows = new PolicyRows(tables.get(table), names, technologies, unreported);
    List<String> regions = names.regions().all();
    return (region, id) ->
        technologies.stream()
            .filter(technology -> technology.id().equals(id) && regions.contains(region))
            .findFirst()
            .map(technology -> rows.of(regions.indexOf(region), technology))
            .orElse(List.of());
  }

  /** The rows that apply. */
  public List<Row> of(int region, Technology technology) {
    List<List<Row>> all = candidates(region, technology);
    return all.isEmpty() ? List.of() : all.get(0);
  }

  /** Each set of rows that names both, the closest first. */
  public List<List<Row>> candidates(int region, Technology technology) {
    if (isEmpty) {
      return List.of();
    }
    List<String> subjects = subjects(technology);
    return around.computeIfAbsent(region, areas::around).stream()
        .flatMap(area -> subjects.stream().map(subject -> rows.own(area, subject)))
        .filter(found -> !found.isEmpty())
        .toList();
  }

  /** The one row that names the technology most closely, and of those the region. */
  public Optional<Row> byTechnologyFirst(int region, Technology technology) {
    if (isEmpty) {
      return Optional.empty();
    }
    List<String> places = around.computeIfAbsent(region, areas::around);
    return subjects(technology).stream()
        .flatMap(subject -> places.stream().flatMap(area -> rows.own(area, subject).stream()))
        .findFirst();
  }

  /** The names that stand for a technology, the closest first. */
  private List<String> subjects(Technology technology) {
    List<String> subjects = new ArrayList<>(technology.groups());
    subjects.sort(Comparator.comparing(group -> groupSizes.getOrDefault(group, 0L)));
    subjects.add(0, technology.id());
    subjects.addAll(List.of(LimitReader.ALL, Ids.EACH));
    return subjects.stream().distinct().toList();
  }

  /** Whether a row's technology, group or {@code *} stands for a technology. */
  public boolean covers(Row row, Technology technology) {
    String subject = subjectNames.of(row.text("technology"));
    return subject.equals(Ids.EACH) || technology.isIn(subject);
  }
}

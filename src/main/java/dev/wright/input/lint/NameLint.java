package dev.wright.input.lint;

import dev.wright.input.check.LimitRows;
import dev.wright.input.model.Area;
import dev.wright.input.read.CaseTable;
import dev.wright.table.Names;
import dev.wright.table.Row;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Names that are nearly the same, where nothing else would notice that they are two. */
final class NameLint {
  private static final Pattern DIGIT = Pattern.compile("\\d");

  private final LintScope scope;

  NameLint(LintScope scope) {
    this.scope = scope;
  }

  void raise() {
    Map<String, List<Row>> groups = words(scope.names.technologies().rows(), "groups");
    Map<String, List<Row>> areas = words(scope.names.regions().rows(), "groups");
    Set<String> subjects = named("technology");
    Set<String> namedAreas = named("region");
    twins(cells(CaseTable.TECHNOLOGIES, "technology"), "technology");
    twins(cells(CaseTable.REGIONS, "region"), "region");
    twins(cells(CaseTable.FUELS, "fuel"), "fuel");
    twins(cells(CaseTable.CURVES, "curve"), "curve");
    twins(cells(CaseTable.LIMITS, "label"), "label");
    Map<String, List<Row>> days = cells(CaseTable.SLICES, "day");
    twins(days, "day");
    slips(
        days,
        days.keySet().stream().filter(day -> days.getOrDefault(day, List.of()).size() > 1).toList(),
        "day");
    labels();
    groups(
        groups,
        Stream.concat(Stream.of("emerging"), subjects.stream().filter(groups::containsKey))
            .toList());
    groups(areas, namedAreas.stream().filter(areas::containsKey).toList());
    for (Row row : scope.names.technologies().rows()) {
      String id = Names.fold(row.text("technology"));
      List<String> members =
          groups.getOrDefault(id, List.of()).stream()
              .map(member -> member.text("technology"))
              .toList();
      if (subjects.contains(id)
          && members.stream().anyMatch(member -> !member.equals(row.text("technology")))) {
        scope.warn(
            row,
            "technology",
            "a group has the same name, so a limit or policy on it also covers "
                + Names.list(members),
            "Rename the group to tell them apart.");
      }
    }
    String world = Names.fold(Area.WORLD);
    if (namedAreas.contains(world) && scope.input.regions().size() > 1) {
      scope.warn(
          cells(CaseTable.REGIONS, "region").getOrDefault(world, List.of()),
          "region",
          "a limit or policy on World is on this region alone, not on all of them",
          "Rename the region to use World for their sum.");
    }
  }

  private Set<String> named(String column) {
    Set<String> named = new LinkedHashSet<>();
    Stream.of(
            CaseTable.LIMITS,
            CaseTable.BUDGETS,
            CaseTable.FINANCE,
            CaseTable.SUBSIDIES,
            CaseTable.ADJUSTMENT)
        .filter(table -> table.schema().find(column).isPresent())
        .forEach(table -> named.addAll(cells(table, column).keySet()));
    return named;
  }

  private Map<String, List<Row>> cells(CaseTable table, String column) {
    return scope.rows(table).stream()
        .filter(row -> row.has(column))
        .collect(
            Collectors.groupingBy(
                row -> Names.fold(row.text(column)), LinkedHashMap::new, Collectors.toList()));
  }

  private static Map<String, List<Row>> words(List<Row> rows, String column) {
    Map<String, List<Row>> words = new LinkedHashMap<>();
    for (Row row : rows) {
      Names.words(Names.fold(row.text(column)))
          .distinct()
          .forEach(word -> words.computeIfAbsent(word, key -> new ArrayList<>()).add(row));
    }
    return words;
  }

  private void groups(Map<String, List<Row>> groups, List<String> used) {
    Map<String, List<Row>> all = new LinkedHashMap<>();
    used.forEach(name -> all.put(name, List.of()));
    all.putAll(groups);
    twins(all, "groups");
    slips(groups, used, "groups");
  }

  // Two limits that differ only by a slip in the label both hold.
  private void labels() {
    Map<List<Object>, Map<String, List<Row>>> alike = new LinkedHashMap<>();
    for (LimitRows one : scope.checked.limits()) {
      alike
          .computeIfAbsent(
              List.of(one.area().name(), one.limit().subject(), one.limit().kind()),
              key -> new LinkedHashMap<>())
          .put(Names.fold(one.limit().label()), one.rows());
    }
    alike
        .values()
        .forEach(labels -> slips(labels, labels.keySet().stream().limit(1).toList(), "label"));
  }

  private void twins(Map<String, List<Row>> names, String column) {
    Map<String, String> seen = new HashMap<>();
    names.forEach(
        (name, rows) -> {
          String first = seen.putIfAbsent(Names.look(name), name);
          if (first != null && !rows.isEmpty()) {
            scope.warn(
                rows.get(0),
                column,
                Names.quoted(name)
                    + " looks like "
                    + Names.quoted(first)
                    + " but has other characters, so it is another name",
                "If they are one, type them alike.");
          }
        });
  }

  /** Warns of a name that only one row has, and that is a letter or two from one in use. */
  private void slips(Map<String, List<Row>> names, List<String> used, String column) {
    Set<String> known = Set.copyOf(used);
    names.forEach(
        (name, rows) -> {
          if (rows.size() == 1 && !known.contains(name) && !DIGIT.matcher(name).find()) {
            Names.nearest(name, used)
                .filter(near -> Math.abs(near.length() - name.length()) <= 1 && near.length() > 4)
                .filter(
                    near ->
                        !Names.look(near).equals(Names.look(name)) && !differInLastWord(near, name))
                .filter(near -> !names.getOrDefault(near, List.of()).contains(rows.get(0)))
                .ifPresent(
                    near ->
                        scope.warn(
                            rows.get(0),
                            column,
                            "nothing else has the name " + Names.quoted(name),
                            "Did you mean " + Names.quoted(near) + "?"));
          }
        });
  }

  // As "tier a" and "tier b" do.
  private static boolean differInLastWord(String one, String other) {
    return one.replaceFirst("[ _-].$", "").equals(other.replaceFirst("[ _-].$", ""));
  }
}

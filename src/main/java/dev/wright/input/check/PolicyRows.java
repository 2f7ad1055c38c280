package dev.wright.input.check;

import dev.wright.input.model.Technology;
import dev.wright.table.Problems;
import dev.wright.table.Row;
import dev.wright.table.Table;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * A table whose rows may name groups of regions and of technologies. The rows that name a region
 * most closely apply there, and of those the ones that name the technology most closely.
 */
final class PolicyRows {
  private final Areas areas;
  private final RegionalRows<String> rows;
  private final Map<String, Long> groupSizes;

  PolicyRows(Table table, Definitions names, List<Technology> technologies, Problems problems) {
    areas = names.areas();
    Ids subjects = names.subjects(technologies);
    subjects.check(table, "technology", true, problems);
    rows =
        new RegionalRows<>(table.rows(), areas.names(), row -> subjects.of(row.text("technology")));
    groupSizes =
        technologies.stream()
            .flatMap(one -> one.groups().stream())
            .collect(Collectors.groupingBy(Function.identity(), Collectors.counting()));
  }

  List<Row> of(int region, Technology technology) {
    List<String> subjects = new ArrayList<>(technology.groups());
    subjects.sort(Comparator.comparing(group -> groupSizes.getOrDefault(group, 0L)));
    subjects.add(0, technology.id());
    subjects.addAll(List.of(LimitReader.ALL, Ids.EACH));
    for (String area : areas.around(region)) {
      for (String subject : subjects) {
        if (!rows.own(area, subject).isEmpty()) {
          return rows.own(area, subject);
        }
      }
    }
    return List.of();
  }
}

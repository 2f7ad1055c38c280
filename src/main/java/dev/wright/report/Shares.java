package dev.wright.report;

import dev.wright.report.Catalogue.Subject;
import dev.wright.results.Totals;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;

/** Shares of generation in one result, in a region or in the whole world. */
final class Shares {
  static final double TAKE_OFF = 0.05;

  private final List<Integer> years;
  private final Totals totals;

  Shares(StoredResult result) {
    this(result.summary().years(), result.totals());
  }

  Shares(List<Integer> years, Totals totals) {
    this.years = years;
    this.totals = totals;
  }

  double of(List<String> technologies, int year) {
    return totals.share(technologies, year);
  }

  /** The first year in which the share is at least 5%. */
  OptionalInt takeOff(Subject subject) {
    return years.stream()
        .mapToInt(Integer::intValue)
        .filter(year -> of(subject.ids(), year) >= TAKE_OFF - 1e-9)
        .findFirst();
  }

  /** The index of the subject to show first: one that passes 5%, is emerging and gains most. */
  int mostChanged(Catalogue catalogue) {
    int last = years.get(years.size() - 1);
    List<Subject> subjects = catalogue.subjects();
    List<String> emerging =
        catalogue.technologies().stream()
            .filter(technology -> technology.groups().contains("emerging"))
            .map(Catalogue.Technology::id)
            .toList();
    return subjects.stream()
        .filter(subject -> subject.kind().equals("technology"))
        .max(
            Comparator.comparing((Subject s) -> takeOff(s).orElse(0) > years.get(0))
                .thenComparing(s -> emerging.contains(s.id()) && of(s.ids(), last) > 0.001)
                .thenComparing(s -> of(s.ids(), last) - of(s.ids(), years.get(0))))
        .map(subjects::indexOf)
        .orElse(0);
  }
}

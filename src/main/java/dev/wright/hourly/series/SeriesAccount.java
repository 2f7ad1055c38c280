package dev.wright.hourly.series;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** What was taken from the files for what, what was done to it, and what is doubtful. */
final class SeriesAccount {
  private static final int MOST_LISTED = 15;

  private final Map<List<String>, Set<String>> taken = new LinkedHashMap<>();
  private final Map<String, Set<String>> notes = new LinkedHashMap<>();
  private final Set<String> headings = new HashSet<>();
  private final Set<String> warnings = new LinkedHashSet<>();

  void took(RawSeries series, String name, String region) {
    if (!series.parts.isEmpty()) {
      String origin = SeriesName.key(series.origin);
      boolean same = List.of("", series.headingKey, SeriesName.key(region)).contains(origin);
      headings.add(series.heading);
      taken
          .computeIfAbsent(List.of(name, series.source()), key -> new LinkedHashSet<>())
          .add(region + (same || region.isEmpty() ? "" : " (" + series.origin + " in the file)"));
    }
  }

  void note(RawSeries series, String note) {
    note(series.name.toString(), note);
  }

  void note(String subject, String note) {
    notes.computeIfAbsent(note, key -> new LinkedHashSet<>()).add(subject);
  }

  void warn(String warning) {
    warnings.add(warning);
  }

  List<String> notes(List<RawSeries> unused) {
    List<String> lines = new ArrayList<>();
    taken.forEach(
        (what, regions) -> {
          String list = list(regions);
          lines.add(
              "Took "
                  + what.get(0)
                  + (list.isEmpty() ? "" : " for " + list)
                  + " from "
                  + what.get(1)
                  + ".");
        });
    Map<String, Set<String>> left = new LinkedHashMap<>();
    for (RawSeries series : unused) {
      left.computeIfAbsent(series.files(), key -> new LinkedHashSet<>())
          .add(
              headings.contains(series.heading) || series.isAlwaysZero()
                  ? series.label()
                  : '"' + series.heading + '"');
    }
    left.forEach(
        (files, labels) -> lines.add("Not used from " + files + ": " + list(labels) + "."));
    notes.forEach((note, subjects) -> lines.add(note + " (" + list(subjects) + ")."));
    return lines;
  }

  List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** The first few, each in full, since a heading or a path may differ only at its end. */
  static String list(Collection<String> items) {
    return items.stream().limit(MOST_LISTED).collect(Collectors.joining(", "))
        + (items.size() > MOST_LISTED ? " and " + (items.size() - MOST_LISTED) + " more" : "");
  }
}

package dev.wright.hourly.series;

import dev.wright.table.InputException;
import dev.wright.table.Place;
import dev.wright.table.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One series, at the times that its files give. Its faults count only if it is used. */
final class RawSeries {
  /** The rank of a series that the user has named. */
  static final int NAMED = -1;

  final SeriesName name;
  final String heading;

  /** The place that the file gives it, which the user may have named otherwise. */
  final String origin;

  /** Of several series with one name, the lowest is taken. */
  final int rank;

  final List<String> regionKeys;
  final List<String> originKeys;
  final String headingKey;
  final String placeInHeading;
  final List<Part> parts = new ArrayList<>();

  /** The files and options that count as used if this series is. */
  final Set<String> givenBy = new LinkedHashSet<>();

  /**
   * The values of one column of one table.
   *
   * @param column in words
   * @param lines of every row of the table
   * @param rows that have the values, of which a blank one is NaN
   * @param minutes after their rows' times
   * @param fault that of the first cell that is no number
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Part(
      Place place,
      String column,
      Timestamps times,
      int[] lines,
      int[] rows,
      double[] values,
      int minutes,
      @Nullable InputException fault) {}

  RawSeries(SeriesName name, String heading, String origin, int rank) {
    this.name = name;
    this.heading = heading;
    this.origin = origin;
    this.rank = rank;
    regionKeys = SeriesName.keysOfPlace(name.region());
    originKeys = SeriesName.keysOfPlace(origin);
    headingKey = SeriesName.key(heading);
    placeInHeading = SeriesName.of(heading).region();
  }

  static String column(String heading, int index) {
    return "column " + (heading.isEmpty() ? String.valueOf(index + 1) : '"' + heading + '"');
  }

  boolean isLoad() {
    return name.series().equals(SeriesName.LOAD);
  }

  boolean isAlwaysZero() {
    return !parts.isEmpty()
        && parts.stream()
            .allMatch(
                part -> part.fault == null && Arrays.stream(part.values).noneMatch(v -> v > 0));
  }

  String files() {
    List<String> files = parts.stream().map(part -> part.place.file()).distinct().toList();
    return files.size() > 2
        ? files.get(0) + " and " + (files.size() - 1) + " more files"
        : String.join(" and ", files);
  }

  /** Its column and files. */
  String source() {
    return parts.isEmpty() ? name.toString() : parts.get(0).column + " of " + files();
  }

  /** Its heading, with its place if the heading does not say that. */
  String label() {
    String place = origin.isEmpty() || headingHasPlace() ? "" : " for " + origin;
    return '"' + heading + '"' + place + ifZero();
  }

  String labelInFiles() {
    return label() + " of " + files();
  }

  String ifZero() {
    return isAlwaysZero() ? " (never above zero)" : "";
  }

  boolean isRenamed() {
    return !name.region().equals(origin);
  }

  boolean headingHasPlace() {
    return !origin.isEmpty() && origin.equals(placeInHeading);
  }

  Problem problem(Place place, String cause, String suggestion) {
    return place.problem(name + ", in " + parts.get(0).column + ", " + cause, suggestion);
  }

  InputException fault(Place place, String cause, String suggestion) {
    return new InputException(problem(place, cause, suggestion));
  }

  InputException fault(String cause, String suggestion) {
    return fault(parts.get(0).place, cause, suggestion);
  }
}

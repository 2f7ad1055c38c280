package dev.wright.hourly.series;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A file of series, with the region and series that it holds if it does not say so itself. */
public record SeriesSource(Path file, String region, String series) {
  private static final Pattern LABELLED = Pattern.compile("(?:([^:=/]*):)?([^:=/]*)=(.+)");

  public static SeriesSource of(Path file) {
    return new SeriesSource(file, "", "");
  }

  /**
   * Reads {@code FILE}, {@code SERIES=FILE}, {@code REGION:SERIES=FILE} or {@code REGION:=FILE}.
   */
  public static SeriesSource parse(String typed) {
    Matcher parts = LABELLED.matcher(typed);
    if (!parts.matches() || isFile(typed)) {
      return of(Path.of(typed));
    }
    String region = parts.group(1) == null ? "" : parts.group(1).strip();
    return new SeriesSource(Path.of(parts.group(3)), region, parts.group(2).strip());
  }

  @Override
  public String toString() {
    String label = (region.isEmpty() ? "" : region + ":") + series;
    return (label.isEmpty() ? "" : label + "=") + file;
  }

  // Windows allows no colon in a name, and throws if asked about one.
  private static boolean isFile(String typed) {
    return typed.indexOf(':') < 0 && Files.exists(Path.of(typed));
  }
}

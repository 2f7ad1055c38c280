package dev.wright.hourly.series;

import dev.wright.table.InputException;
import dev.wright.table.Names;
import dev.wright.table.SeriesTable;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What the user says the files' columns and regions are.
 *
 * @param columns from {@code --column WHAT=HEADING}
 * @param regions from {@code --region REGION=NAME}
 */
public record ColumnNames(List<Pair> columns, List<Pair> regions) {
  public static final ColumnNames NONE = new ColumnNames(List.of(), List.of());

  private static final Set<String> ROLES =
      Set.of("time", "start", "end", "region", "series", "value", "ignore");

  /** An option's value: what something is for Wright, and what the files call it. */
  public record Pair(String option, String what, String inFile) {
    boolean is(String role) {
      return Names.fold(what).equals(role);
    }

    boolean isSeries() {
      return !ROLES.contains(Names.fold(what)) && !Names.fold(what).endsWith(":ignore");
    }

    /** Whether it sets a column aside in the rows of this region, as {@code DE:ignore} does. */
    boolean ignores(String region) {
      return is("ignore") || is(Names.fold(region) + ":ignore");
    }

    boolean names(String heading) {
      return SeriesName.key(heading).equals(SeriesName.key(inFile));
    }

    /** The column with this heading, or else with this number from 1; -1 if there is none. */
    int column(SeriesTable table) {
      List<String> headings = table.headings();
      return IntStream.concat(
              IntStream.range(0, headings.size()).filter(at -> names(headings.get(at))),
              IntStream.range(0, headings.size()).filter(at -> names(String.valueOf(at + 1))))
          .findFirst()
          .orElse(-1);
    }

    @Override
    public String toString() {
      return option + " " + Names.quoted(what + "=" + inFile);
    }
  }

  public static ColumnNames parse(List<String> columns, List<String> regions) {
    return new ColumnNames(
        pairs("--column", columns, "load=HEADING, REGION:load=HEADING or time=HEADING"),
        pairs("--region", regions, "the case's region, then the files' name for it: North=DE"));
  }

  private static List<Pair> pairs(String option, List<String> typed, String form) {
    return typed.stream()
        .map(
            text -> {
              String[] sides = text.split("=", 2);
              if (sides.length < 2
                  || sides[0].isBlank()
                  || sides[0].strip().endsWith(":")
                  || sides[1].isBlank()) {
                throw new InputException(
                    option + " " + Names.quoted(text) + " is incomplete. Write " + form + ".");
              }
              return new Pair(option, sides[0].strip(), sides[1].strip());
            })
        .toList();
  }

  /** The columns of a table that are named for any of these roles. */
  List<Integer> named(SeriesTable table, String... roles) {
    return columns.stream()
        .filter(pair -> Stream.of(roles).anyMatch(pair::is))
        .map(pair -> pair.column(table))
        .filter(at -> at >= 0)
        .toList();
  }

  /** The column that is named for a role, or else the first with a usual heading; -1 if none. */
  int find(SeriesTable table, String role, String usual) {
    return Stream.concat(
            named(table, role).stream(),
            headed(table, usual).stream().filter(at -> isFree(table, at)))
        .findFirst()
        .orElse(-1);
  }

  /** Whether the user has not said what a column is. */
  boolean isFree(SeriesTable table, int column) {
    return columns.stream().noneMatch(pair -> pair.column(table) == column);
  }

  /** The columns with these headings, which are listed without their gaps, the likeliest first. */
  static List<Integer> headed(SeriesTable table, String usual) {
    List<String> keys =
        table.headings().stream().map(heading -> SeriesName.key(heading).replace("_", "")).toList();
    return Stream.of(usual.split(",", -1))
        .flatMap(
            key -> IntStream.range(0, keys.size()).filter(at -> keys.get(at).equals(key)).boxed())
        .toList();
  }
}

package dev.wright.workbench;

import dev.wright.table.InputException;
import dev.wright.table.Place;
import dev.wright.table.Problem;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * An error with what the page needs to show it at its control or cell.
 *
 * @param patch of the scenario that is being edited, from 0; -1 if it lies in none
 * @param key the path of its value in the document that is being edited; empty if it has none
 * @param column empty if it is about no one column
 * @param message for beside the cell, which says where it is
 * @param full with its place
 */
record LocatedProblem(int patch, String key, String column, String message, String full) {
  private static final Pattern PATCH = Pattern.compile("patch(?:es\\[| )(\\d+)");
  private static final Pattern COLUMN =
      Pattern.compile(
          "^columns? (\\w+)|^key .*(?:\\]|\\.set|\\.scale|\\.where)\\.(\\w+)(?:\\[\\d+])?$");

  /** {@code origin} is what messages call the document that is being edited. */
  static List<LocatedProblem> of(InputException e, String origin) {
    return e.problems().stream().map(problem -> of(problem, origin)).toList();
  }

  static LocatedProblem elsewhere(String message) {
    return new LocatedProblem(-1, "", "", message, message);
  }

  static LocatedProblem of(Problem problem, String origin) {
    if (!problem.place().file().equals(origin)) {
      return elsewhere(problem.toString());
    }
    Matcher patch = PATCH.matcher(problem.place().part() + " " + problem.field());
    Matcher column = COLUMN.matcher(problem.field());
    String cause =
        new Problem(Place.of(""), "", "", problem.cause(), problem.suggestion()).toString();
    return new LocatedProblem(
        patch.find() ? Integer.parseInt(patch.group(1)) - 1 : -1,
        problem.field().startsWith("key ") ? problem.field().substring(4) : problem.place().part(),
        column.find() ? column.group(column.group(1) == null ? 2 : 1) : "",
        Character.toUpperCase(cause.charAt(0)) + cause.substring(1),
        problem.toString());
  }
}

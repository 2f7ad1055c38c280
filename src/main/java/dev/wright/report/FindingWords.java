package dev.wright.report;

import dev.wright.results.Totals;
import dev.wright.table.Row;
import java.util.List;
import java.util.stream.Collectors;

/** How the findings on levers count, add up and cut a list short. */
final class FindingWords {
  static final double NOTHING = 1e-6;
  private static final int MOST_NAMED = 2;

  private FindingWords() {}

  static String few(List<String> sentences, String noun) {
    int more = sentences.size() - MOST_NAMED;
    return sentences.stream().limit(MOST_NAMED).collect(Collectors.joining(" "))
        + (more > 0 ? " And " + count(more, "more " + noun) + "." : "");
  }

  static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  /** Rounded so that a solver's 1e-13 reads as 0. */
  static double sum(List<Row> rows, String column) {
    return Math.rint(1e6 * Totals.sum(rows, column)) / 1e6;
  }
}

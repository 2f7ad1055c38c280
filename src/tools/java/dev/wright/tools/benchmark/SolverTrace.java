package dev.wright.tools.benchmark;

import dev.wright.solve.Progress;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A solver's cost and bound against its own clock, read from its log. */
record SolverTrace(List<Progress> moments) {
  private static final double NONE = Double.POSITIVE_INFINITY;
  private static final Pattern WRIGHT =
      Pattern.compile("(?<time>[\\d.]+),[a-z0-9 -]+,(?<cost>[^,]+),(?<bound>[^,]+),.*");
  private static final Pattern SCIP =
      Pattern.compile(
          "\\D*(?<time>[\\d.]+)s\\|.*\\|\\s*(?<bound>[^| ]+)\\s*\\|\\s*(?<cost>[^| ]+)\\s*\\|[^|]*\\|[^|]*");
  private static final Pattern HIGHS =
      Pattern.compile(".*?[\\d.]+%\\s+(?<bound>\\S+)\\s+(?<cost>\\S+)\\s.*\\s(?<time>[\\d.]+)s");
  private static final Pattern FINAL_BOUND = Pattern.compile("\\s*Dual [Bb]ound\\s*:?\\s*(\\S+)");
  private static final Pattern CP_SAT = Pattern.compile("#\\d+\\s+(?<time>[\\d.]+)s best:.*");

  static SolverTrace ofResult(Path folder) throws IOException {
    return ofProgress(Files.readAllLines(folder.resolve("progress.csv")));
  }

  static SolverTrace ofProgress(List<String> lines) {
    return new SolverTrace(read(lines, WRIGHT));
  }

  static SolverTrace ofRival(String solver, List<String> lines) {
    if (solver.equals("CP_SAT")) {
      // Its last solution, at the cost that an LP gave its steps. Its bound is no proof.
      double seconds =
          lines.stream()
              .map(CP_SAT::matcher)
              .filter(Matcher::matches)
              .mapToDouble(m -> number(m.group("time")))
              .max()
              .orElse(0);
      return new SolverTrace(
          lines.stream()
              .filter(line -> line.startsWith("priced "))
              .map(line -> new Progress(seconds, "", number(line.substring(7)), -NONE))
              .toList());
    }
    List<Progress> moments = read(lines, solver.equals("SCIP") ? SCIP : HIGHS);
    Progress last = new SolverTrace(moments).last();
    lines.stream()
        .map(FINAL_BOUND::matcher)
        .filter(Matcher::matches)
        .forEach(
            m ->
                moments.add(
                    new Progress(last.seconds(), "", last.costMillion(), bound(m.group(1)))));
    return new SolverTrace(moments);
  }

  Progress last() {
    return moments.isEmpty() ? new Progress(0, "", NONE, -NONE) : moments.get(moments.size() - 1);
  }

  OptionalDouble secondsUntil(Predicate<Progress> reached) {
    return moments.stream().filter(reached).mapToDouble(Progress::seconds).findFirst();
  }

  OptionalDouble secondsToNear(double bestKnown) {
    return secondsUntil(at -> at.costMillion() <= 1.001 * bestKnown);
  }

  private static List<Progress> read(List<String> lines, Pattern pattern) {
    List<Progress> moments = new ArrayList<>();
    for (String line : lines) {
      Matcher m = pattern.matcher(line);
      if (m.matches()) {
        moments.add(
            new Progress(
                number(m.group("time")), "", number(m.group("cost")), bound(m.group("bound"))));
      }
    }
    return moments;
  }

  private static double bound(String text) {
    double value = number(text);
    return Math.abs(value) < 1e19 ? value : -NONE;
  }

  private static double number(String text) {
    return text.matches("[-+]?[\\d.]+([eE][-+]?\\d+)?\\*?")
        ? Double.parseDouble(text.replace("*", ""))
        : NONE;
  }
}

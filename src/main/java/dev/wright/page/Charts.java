package dev.wright.page;

import dev.wright.table.NumberWords;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Common charts that take some arithmetic to lay out. */
public final class Charts {
  private Charts() {}

  /** The outcome with one input at its low and at its high value. */
  public record Swing(String input, double atLow, double atHigh) {}

  /** A named rise or fall. */
  public record Change(String name, double amount) {}

  /** Bars either side of the base outcome, the widest swing at the top. */
  public static Chart tornado(String title, Axis outcome, double base, List<Swing> swings) {
    List<Swing> sorted = new ArrayList<>(swings);
    sorted.sort(Comparator.comparingDouble(swing -> -width(swing, base)));
    List<Point> low = new ArrayList<>();
    List<Point> high = new ArrayList<>();
    for (int i = 0; i < sorted.size(); i++) {
      low.add(Point.range(i, base, sorted.get(i).atLow()));
      high.add(Point.range(i, base, sorted.get(i).atHigh()));
    }
    return Chart.of(title, Axis.categories("", sorted.stream().map(Swing::input).toList()), outcome)
        .with(Series.bars("Input low", low))
        .with(Series.bars("Input high", high))
        .with(Mark.atY(base, "Base"))
        .stacked()
        .horizontal();
  }

  /** The share of the finite samples in each of some equal bins. */
  public static Chart histogram(String title, Axis x, double[] samples, int bins) {
    double[] sorted = Arrays.stream(samples).filter(Double::isFinite).sorted().toArray();
    List<Point> bars = new ArrayList<>();
    if (sorted.length > 0) {
      double width = (sorted[sorted.length - 1] - sorted[0]) / bins;
      int[] counts = new int[width > 0 ? bins : 1];
      for (double sample : sorted) {
        counts[width > 0 ? Math.min(bins - 1, (int) ((sample - sorted[0]) / width)) : 0]++;
      }
      for (int i = 0; i < counts.length; i++) {
        bars.add(Point.of(sorted[0] + (i + 0.5) * width, (double) counts[i] / sorted.length));
      }
    }
    return Chart.of(title, x, Axis.percent("Share of samples")).with(Series.bars("Samples", bars));
  }

  /**
   * The middle 90% and 50% and the median, from a figure by the place of its year and a percent.
   */
  public static List<Series> fan(
      List<Integer> years, ToDoubleBiFunction<Integer, Integer> percentile, String colour) {
    IntFunction<List<Point>> band =
        low ->
            IntStream.range(0, years.size())
                .mapToObj(
                    p ->
                        Point.range(
                            years.get(p),
                            percentile.applyAsDouble(p, low),
                            percentile.applyAsDouble(p, 100 - low)))
                .toList();
    List<Point> median =
        IntStream.range(0, years.size())
            .mapToObj(p -> Point.of(years.get(p), percentile.applyAsDouble(p, 50)))
            .toList();
    return Stream.of(
            Series.band("90% of futures", band.apply(5)),
            Series.band("50% of futures", band.apply(25)),
            Series.line("Median", median))
        .map(series -> series.coloured(colour))
        .toList();
  }

  /** From a starting total, through each change, to the total they lead to. */
  public static Chart waterfall(
      String title, Axis y, Change start, List<Change> changes, String endName) {
    List<String> names = new ArrayList<>(List.of(start.name()));
    List<Point> rises = new ArrayList<>();
    List<Point> falls = new ArrayList<>();
    double level = start.amount();
    for (Change change : changes) {
      Point bar = Point.range(names.size(), level, level + change.amount());
      (change.amount() < 0 ? falls : rises).add(bar.labelled(NumberWords.plain(change.amount())));
      names.add(change.name());
      level += change.amount();
    }
    List<Point> totals =
        List.of(
            Point.of(0, start.amount()).labelled(NumberWords.plain(start.amount())),
            Point.of(names.size(), level).labelled(NumberWords.plain(level)));
    names.add(endName);
    return Chart.of(title, Axis.categories("", names), y)
        .with(Series.bars("Total", totals).coloured(0))
        .with(Series.bars("Rise", rises).coloured(3))
        .with(Series.bars("Fall", falls).coloured(2))
        .stacked();
  }

  private static double width(Swing swing, double base) {
    return Math.max(base, Math.max(swing.atLow(), swing.atHigh()))
        - Math.min(base, Math.min(swing.atLow(), swing.atHigh()));
  }
}

package dev.wright.sweep.findings;

import dev.wright.sweep.design.ShareTarget;
import dev.wright.sweep.outcome.Measure;
import dev.wright.sweep.outcome.Outcome;
import dev.wright.sweep.outcome.OutcomeExtractor;
import dev.wright.sweep.outcome.SweepRun;
import dev.wright.table.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.hipparchus.stat.correlation.SpearmansCorrelation;
import org.hipparchus.stat.descriptive.StreamingStatistics;
import org.hipparchus.stat.descriptive.rank.Percentile;

/** What the runs that have a plan say together. */
public final class Statistics {
  /** The 10th, 50th and 90th percentiles over so many runs. */
  public record Band(int year, double p10, double p50, double p90, int runs) {}

  /**
   * How much one input moves an outcome.
   *
   * @param input its index in the sweep file
   * @param varianceShare of the outcome's variance that this input explains alone
   * @param rankCorrelation Spearman's; its sign gives the direction
   */
  public record Influence(int input, double varianceShare, double rankCorrelation) {}

  /** Outcomes that differ by less than this share of their size differ only by solver noise. */
  private static final double NOISE = 1e-9;

  private final List<SweepRun> runs;
  private final boolean grid;

  public Statistics(List<SweepRun> all, boolean grid) {
    this.runs = SweepRun.solved(all);
    this.grid = grid;
  }

  public List<SweepRun> runs() {
    return runs;
  }

  List<Integer> years() {
    return runs.stream().flatMap(r -> r.outcome().years().stream()).distinct().sorted().toList();
  }

  /** Technologies, then groups. */
  List<String> technologies() {
    return runs.stream().flatMap(r -> r.outcome().paths().keySet().stream()).distinct().toList();
  }

  /** A band for each year in which the measure applies. */
  List<Band> bands(String technology, Measure measure) {
    return years().stream()
        .flatMap(year -> band(year, of(o -> o.value(technology, measure, year))).stream())
        .toList();
  }

  /** Interpolates between order statistics, as a spreadsheet's PERCENTILE does. */
  public static Optional<Band> band(int year, double[] values) {
    double[] finite = Arrays.stream(values).filter(Double::isFinite).toArray();
    if (finite.length == 0) {
      return Optional.empty();
    }
    Percentile p = new Percentile().withEstimationType(Percentile.EstimationType.R_7);
    p.setData(finite);
    DoubleUnaryOperator at =
        percent -> Numbers.rounded(p.evaluate(percent), OutcomeExtractor.DIGITS);
    return Optional.of(
        new Band(
            year, at.applyAsDouble(10), at.applyAsDouble(50), at.applyAsDouble(90), finite.length));
  }

  int reaching(ShareTarget target) {
    return (int) runs.stream().filter(run -> target.reachedIn(run.outcome())).count();
  }

  double chance(ShareTarget target) {
    return (double) reaching(target) / runs.size();
  }

  /** The inputs, the most influential first; none if the outcome is the same in every run. */
  public List<Influence> ranking(ToDoubleFunction<Outcome> outcome) {
    double[] y = of(outcome);
    List<Influence> ranking = new ArrayList<>();
    for (int i = 0; varies(y) && i < runs.get(0).values().size(); i++) {
      int input = i;
      double[] x = runs.stream().mapToDouble(run -> run.values().get(input)).toArray();
      double correlation = varies(x) ? new SpearmansCorrelation().correlation(x, y) : 0;
      ranking.add(new Influence(input, varianceShare(x, y, grid), correlation));
    }
    ranking.sort(
        Comparator.comparingDouble((Influence each) -> -each.varianceShare())
            .thenComparingDouble(each -> -Math.abs(each.rankCorrelation())));
    return ranking;
  }

  /**
   * Var(E[y | x]) / Var(y), the first-order Sobol index. A grid gives it exactly, from the runs at
   * each level of x. A sample is cut along x into about sqrt(n) classes, and the part that chance
   * alone would explain is taken off (Kelley's epsilon squared).
   */
  static double varianceShare(double[] x, double[] y, boolean grid) {
    int n = x.length;
    double[] sorted = Arrays.stream(x).sorted().toArray();
    int size = grid ? 1 : (int) Math.ceil(n / Math.max(2, Math.floor(Math.sqrt(n))));
    Map<Double, StreamingStatistics> classes = new TreeMap<>();
    NavigableSet<Double> starts = new TreeSet<>();
    for (int i = 0; i < n; i += size) {
      starts.add(sorted[i]);
    }
    StreamingStatistics all = new StreamingStatistics();
    for (int i = 0; i < n; i++) {
      classes.computeIfAbsent(starts.floor(x[i]), k -> new StreamingStatistics()).addValue(y[i]);
      all.addValue(y[i]);
    }
    double within =
        classes.values().stream().mapToDouble(StreamingStatistics::getSecondMoment).sum();
    double byChance = grid || n == classes.size() ? 1 : (n - 1.0) / (n - classes.size());
    return Math.max(0, 1 - byChance * within / all.getSecondMoment());
  }

  double[] of(ToDoubleFunction<Outcome> outcome) {
    return runs.stream().map(SweepRun::outcome).mapToDouble(outcome).toArray();
  }

  private static boolean varies(double[] values) {
    var range = Arrays.stream(values).summaryStatistics();
    return range.getMax() - range.getMin() > NOISE * Math.abs(range.getMax());
  }

  /** Whether every run knows its resource cost, and in some it is not the total cost. */
  boolean hasTransfers() {
    return Arrays.stream(of(Outcome::resourceCostMillion)).allMatch(Double::isFinite)
        && !Arrays.equals(of(Outcome::resourceCostMillion), of(Outcome::objectiveMillion));
  }
}

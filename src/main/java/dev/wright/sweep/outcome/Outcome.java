package dev.wright.sweep.outcome;

import dev.wright.results.TechnologyAccount;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a sweep keeps of one run. Numbers that do not apply are NaN.
 *
 * @param message why there is no plan, or the run's warnings
 * @param emissionsMt in the last reported year
 * @param cumulativeEmissionsMt over all reported years
 * @param paths for each technology and group, values by measure and then year
 * @param account only of a run that was made to weigh support for a technology
 * @param figures only of a drawn future
 */
public record Outcome(
    RunStatus status,
    String message,
    double objectiveMillion,
    double boundMillion,
    double gap,
    double emissionsMt,
    double resourceCostMillion,
    double publicCostMillion,
    double cumulativeEmissionsMt,
    List<Integer> years,
    Map<String, double[][]> paths,
    @Nullable TechnologyAccount account,
    @Nullable Figures figures) {

  public static Outcome without(RunStatus status, String message) {
    double none = Double.NaN;
    return new Outcome(
        status, message, none, none, none, none, none, none, none, List.of(), Map.of(), null, null);
  }

  public static Outcome without(RunStatus status, RuntimeException why) {
    return without(status, String.valueOf(why.getMessage()).replaceAll("\\s+", " "));
  }

  public double value(String technology, Measure measure, int year) {
    double[][] path = paths.get(technology);
    int period = years.indexOf(year);
    return path == null || period < 0 ? Double.NaN : path[MEASURES.indexOf(measure)][period];
  }

  /** The order of the measures in {@link #paths}. */
  public static final List<Measure> MEASURES = List.of(Measure.values());
}

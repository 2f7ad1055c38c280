package dev.wright.solve;

import dev.wright.input.model.Case;
import dev.wright.solve.problem.Candidate;
import dev.wright.solve.problem.Instance;
import dev.wright.solve.start.WarmStart;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/**
 * Everything about a solve but its case.
 *
 * @param starts stored plans, which the run leaves only for a cheaper one. Of equally cheap plans
 *     it reports the first
 * @param boundMillion already proved for this very case
 * @param met told of the plans that the search meets, the last of which is the one reported
 * @param preview has its plan sooner, with no bound and only rough prices
 * @param interrupted once true, the run ends with its best plan so far
 * @param joined whether regions under a shared limit are one LP, rather than having a price on the
 *     limit; empty to choose by size
 */
public record SolveOptions(
    SolverConfig config,
    List<WarmStart> starts,
    double boundMillion,
    BiConsumer<Instance, Candidate> met,
    boolean preview,
    BooleanSupplier interrupted,
    Consumer<Progress> listener,
    Optional<Boolean> joined) {

  public static SolveOptions of(SolverConfig config) {
    return new SolveOptions(
        config,
        List.of(),
        Double.NEGATIVE_INFINITY,
        (instance, plan) -> {},
        false,
        () -> false,
        progress -> {},
        Optional.empty());
  }

  public SolveOptions with(SolverConfig other) {
    return new SolveOptions(
        other, starts, boundMillion, met, preview, interrupted, listener, joined);
  }

  public SolveOptions from(List<WarmStart> plans) {
    return new SolveOptions(
        config, plans, boundMillion, met, preview, interrupted, listener, joined);
  }

  /** With a bound that is known, and one who is told of the plans met. */
  public SolveOptions sharing(double bound, BiConsumer<Instance, Candidate> told) {
    return new SolveOptions(config, starts, bound, told, preview, interrupted, listener, joined);
  }

  public SolveOptions asPreview() {
    return new SolveOptions(config, starts, boundMillion, met, true, interrupted, listener, joined);
  }

  public SolveOptions watched(BooleanSupplier stop, Consumer<Progress> told) {
    return new SolveOptions(config, starts, boundMillion, met, preview, stop, told, joined);
  }

  public SolveOptions joining(boolean join) {
    return new SolveOptions(
        config, starts, boundMillion, met, preview, interrupted, listener, Optional.of(join));
  }

  /** Whether this case's regions under a shared limit are one LP. */
  boolean joins(Case input) {
    return joined.orElseGet(() -> Solver.isWorthJoining(input, config));
  }

  Monitor monitor() {
    return new Monitor(config.timeLimitSeconds(), interrupted, listener);
  }
}

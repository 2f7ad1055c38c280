package dev.wright.solve;

import dev.wright.solve.problem.Candidate;
import dev.wright.solve.problem.Instance;
import dev.wright.solve.start.WarmStart;
import java.util.List;
import java.util.function.BiConsumer;

/**
 * What is known before a run begins.
 *
 * @param plans to start from. Of equally cheap plans, the run reports the first of these
 * @param boundMillion already proved for this very case
 * @param met told of the plans that the search meets, the last of which is the one reported
 * @param preview has its plan sooner, with no bound and only rough prices
 */
public record Outset(
    List<WarmStart> plans,
    double boundMillion,
    BiConsumer<Instance, Candidate> met,
    boolean preview) {
  public static final Outset NOTHING = from(List.of());

  public Outset(List<WarmStart> plans, double boundMillion, BiConsumer<Instance, Candidate> met) {
    this(plans, boundMillion, met, false);
  }

  public Outset asPreview() {
    return new Outset(plans, boundMillion, met, true);
  }

  public static Outset from(List<WarmStart> plans) {
    return new Outset(plans, Double.NEGATIVE_INFINITY, (instance, plan) -> {});
  }
}

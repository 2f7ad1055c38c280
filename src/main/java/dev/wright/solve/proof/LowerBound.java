package dev.wright.solve.proof;

import dev.wright.solve.problem.Candidate;
import dev.wright.solve.problem.Instance;
import dev.wright.solve.problem.Subproblem;
import dev.wright.solve.problem.Vertex;
import dev.wright.solve.search.Incumbent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;

/**
 * Raises the world's lower bound. Each zone of a {@link JensenSplit} gets its own {@link
 * BranchAndReduce}, so their efforts add up where branching on the whole world would multiply. The
 * split gives away a little; once that is most of what is left, one prover takes on the whole
 * world.
 */
public final class LowerBound {
  /** The LPs a zone, on average, between two reports. */
  private static final int ROUND = 6;

  private final Instance instance;
  private final Incumbent incumbent;
  private final Candidate relaxed;
  private final DoubleConsumer listener;
  private final BooleanSupplier enough;
  private double bound = Double.NEGATIVE_INFINITY;
  private double solvesLeft;

  /** {@code relaxed} is the optimum at the widest chords, and {@code solves} are for each zone. */
  public LowerBound(
      Instance instance,
      Incumbent incumbent,
      Candidate relaxed,
      double solves,
      DoubleConsumer listener,
      BooleanSupplier enough) {
    this.instance = instance;
    this.incumbent = incumbent;
    this.relaxed = relaxed;
    this.listener = listener;
    this.enough = enough;
    solvesLeft = solves;
  }

  /** Works on from a bound that is already proved. */
  public void raise(double from) {
    bound = from;
    if (instance.world.zones().size() > 1) {
      raiseByZone();
    }
    BranchAndReduce whole = new BranchAndReduce(instance.world, incumbent.best(), relaxed, bound);
    while (goesOn() && !whole.isDone()) {
      solvesLeft -= whole.advance(ROUND);
      incumbent.offer(whole.best());
      proved(whole.bound());
    }
  }

  private void raiseByZone() {
    List<Subproblem> subproblems = JensenSplit.of(instance, incumbent.best(), relaxed);
    List<BranchAndReduce> provers = new ArrayList<>();
    for (int r = 0; r < subproblems.size(); r++) {
      Subproblem subproblem = subproblems.get(r);
      Candidate known = subproblem.candidate(List.of(incumbent.best().vertices.get(r)));
      Candidate near = subproblem.candidate(List.of(relaxed.vertices.get(r)));
      provers.add(new BranchAndReduce(subproblem, known, near, Double.NEGATIVE_INFINITY));
    }
    // Each zone is owed LPs in proportion to its gap, whatever the number of threads. An LP of n
    // linked regions takes about n^2 times as long as one of a region alone, and counts so.
    int[] size = instance.model.zones.stream().mapToInt(zone -> zone.regions().size()).toArray();
    int regions = Arrays.stream(size).sum();
    double[] owed = provers.stream().mapToDouble(prover -> 1).toArray();
    while (goesOn()) {
      List<Integer> order =
          IntStream.range(0, owed.length)
              .boxed()
              .sorted(Comparator.comparingDouble(r -> -owed[r] * size[r] * size[r]))
              .toList();
      try {
        List<Integer> used =
            instance
                .world
                .workers()
                .map(
                    order.size(), i -> provers.get(order.get(i)).advance((int) owed[order.get(i)]));
        for (int i = 0; i < order.size(); i++) {
          owed[order.get(i)] -= used.get(i);
          solvesLeft -= used.get(i) * Math.pow(size[order.get(i)], 2) / regions;
        }
      } finally {
        proved(
            instance.world.constant() + provers.stream().mapToDouble(BranchAndReduce::bound).sum());
      }
      List<Vertex> bests = provers.stream().map(prover -> prover.best().vertices.get(0)).toList();
      incumbent.offer(instance.world.crossover(incumbent.best(), instance.world.candidate(bests)));
      double open = provers.stream().mapToDouble(BranchAndReduce::gap).sum();
      if (open < 0.2 * (incumbent.best().cost - bound)
          || provers.stream().allMatch(BranchAndReduce::isDone)) {
        return;
      }
      for (int r = 0; r < owed.length; r++) {
        double share = provers.get(r).gap() / open;
        owed[r] =
            provers.get(r).isDone()
                ? 0
                : owed[r] + Math.min(ROUND, Math.max(1, solvesLeft)) * regions * share / size[r];
      }
    }
  }

  private boolean goesOn() {
    return solvesLeft > 0 && !enough.getAsBoolean();
  }

  private void proved(double million) {
    bound = Math.max(bound, million);
    listener.accept(million);
  }
}

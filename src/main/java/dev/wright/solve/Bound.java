package dev.wright.solve;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Raises the world's lower bound. Each region of a {@link Split} gets its own {@link Prover}, so
 * their efforts add up where branching on the whole world would multiply. The split gives away a
 * little; once that is most of what is left, one prover takes on the whole world.
 */
final class Bound {
  /** The LPs a region, on average, between two reports. */
  private static final int ROUND = 6;

  private final Market market;
  private final Archive archive;
  private final Candidate relaxed;
  private final double gapAsked;
  private final Watch watch;
  private double solvesLeft;

  /**
   * {@code relaxed} is the optimum at the widest chords, and {@code solves} are for each region.
   */
  Bound(
      Market market,
      Archive archive,
      Candidate relaxed,
      double solves,
      double gapAsked,
      Watch watch) {
    this.market = market;
    this.archive = archive;
    this.relaxed = relaxed;
    this.gapAsked = gapAsked;
    this.watch = watch;
    solvesLeft = solves;
  }

  void raise() {
    if (market.world.regions().size() > 1) {
      raiseByRegion();
    }
    Prover whole = new Prover(market.world, archive.best(), relaxed, watch.bound());
    while (goesOn() && !whole.isDone()) {
      solvesLeft -= whole.advance(ROUND);
      archive.offer(whole.best());
      watch.proved(whole.bound());
    }
  }

  private void raiseByRegion() {
    List<Block> blocks = Split.of(market, archive.best(), relaxed);
    List<Prover> provers = new ArrayList<>();
    for (int r = 0; r < blocks.size(); r++) {
      Block block = blocks.get(r);
      Candidate known = block.candidate(List.of(archive.best().vertices.get(r)));
      Candidate near = block.candidate(List.of(relaxed.vertices.get(r)));
      provers.add(new Prover(block, known, near, Double.NEGATIVE_INFINITY));
    }
    // Each region is owed LPs in proportion to its gap, whatever the number of threads.
    double[] owed = provers.stream().mapToDouble(prover -> 1).toArray();
    while (goesOn()) {
      List<Integer> order =
          IntStream.range(0, owed.length)
              .boxed()
              .sorted(Comparator.comparingDouble(r -> -owed[r]))
              .toList();
      try {
        List<Integer> used =
            market
                .world
                .workers()
                .map(
                    order.size(), i -> provers.get(order.get(i)).advance((int) owed[order.get(i)]));
        for (int i = 0; i < order.size(); i++) {
          owed[order.get(i)] -= used.get(i);
          solvesLeft -= (double) used.get(i) / owed.length;
        }
      } finally {
        watch.proved(market.world.constant() + provers.stream().mapToDouble(Prover::bound).sum());
      }
      List<Vertex> bests = provers.stream().map(prover -> prover.best().vertices.get(0)).toList();
      archive.offer(market.world.crossover(archive.best(), market.world.candidate(bests)));
      double open = provers.stream().mapToDouble(Prover::gap).sum();
      if (open < 0.2 * (archive.best().cost - watch.bound())
          || provers.stream().allMatch(Prover::isDone)) {
        return;
      }
      for (int r = 0; r < owed.length; r++) {
        double share = provers.get(r).gap() / open;
        owed[r] =
            provers.get(r).isDone()
                ? 0
                : owed[r] + Math.min(ROUND, Math.max(1, solvesLeft)) * owed.length * share;
      }
    }
  }

  private boolean goesOn() {
    return solvesLeft > 0 && !watch.now().proves(gapAsked) && !watch.mustStop();
  }
}

package dev.wright.solve;


/** Raises the world's lower bound, with one {@link Prover} for each region of a {@link Split}. */
final class Bound {
  /** The LPs a region, on average, between two reports. */
  private static final int ROUND = 8;

  private final Market market;
  private final Archive archive;
  private final Candidate relaxed;
  private final SolverConfig config;
  private final Watch watch;

  Bound(Market market, Archive archive, Candidate relaxed, SolverConfig config, Watch watch) {
    this.market = market;
    this.archive = archive;
    this.relaxed = relaxed;
    this.config = config;
    this.watch = watch;
  }

  void raise() {
    Prover prover = new Prover(market.world, archive.best(), relaxed);
    while (prover.solves() < config.boundSolves()
        && !prover.isDone()
        && !watch.now().proves(config.gap())) {
      prover.advance(prover.solves() + ROUND);
      archive.offer(prover.best());
      watch.proved(prover.bound());
    }
  }
}

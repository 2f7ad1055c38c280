package dev.wright.solve;

import dev.wright.formulation.StockSeries;
import dev.wright.lp.Simplex;
import dev.wright.solve.coupling.DantzigWolfe;
import dev.wright.solve.coupling.Relaxation;
import dev.wright.solve.problem.Candidate;
import dev.wright.solve.problem.Cut;
import dev.wright.solve.problem.ExperienceBounds;
import dev.wright.solve.problem.Instance;
import dev.wright.solve.problem.NoOptimumException;
import dev.wright.solve.search.Incumbent;
import dev.wright.solve.search.LocalSearch;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Supplier;

/**
 * The search and the bound where shared limits or many links tie the regions together. Both work at
 * fixed prices on those ties, and the true problem follows up what they find.
 *
 * @param prices present if limits span zones
 * @param relaxed the zones' optimum at the {@code chords}
 */
record RelaxedStages(
    Instance instance,
    SolveOptions options,
    Monitor monitor,
    Incumbent incumbent,
    Optional<DantzigWolfe> prices,
    StockSeries chords,
    Supplier<Candidate> relaxed) {
  /** A relaxed plan must beat the best plan's relaxed cost by this share to be worth following. */
  private static final double WORTH_FOLLOWING = 2e-5;

  private static final double FIRST_BOUND_TOLERANCE = 1e-3;

  void improve() {
    SolverConfig config = options.config();
    try (Relaxation relaxation = new Relaxation(instance, Relaxation.hasManyLinked(instance))) {
      if (!isProved() && config.searchRounds() > 0) {
        if (!options.starts().isEmpty() || prices.isEmpty()) {
          lead(chords, "every curve made cheap");
        }
        monitor.enter("search");
        onRelaxation(relaxation, this::search).ifPresent(slopes -> lead(slopes, "the search"));
      }
      if (!options.preview() && !isProved() && (prices.isPresent() || config.boundSolves() > 0)) {
        // At fixed border prices some region always seems to gain, so those leads are left.
        onRelaxation(relaxation, this::prove)
            .filter(slopes -> !relaxation.cutsLinks())
            .ifPresent(slopes -> lead(slopes, "the bound"));
      }
    }
  }

  /** The bound alone, with every link cut. */
  void proveApart() {
    try (Relaxation relaxation = new Relaxation(instance, true)) {
      onRelaxation(relaxation, this::prove);
    }
  }

  private void search(Instance priced, Incumbent leads) {
    LocalSearch search =
        new LocalSearch(priced, leads, options.config().searchRounds(), true)
            .sparing(options.config().settlesOn(priced));
    search.explore();
    search.descend(leads.best(), "");
  }

  private void prove(Instance priced, Incumbent leads) {
    Candidate lowest = priced.world.estimate(chords, leads.best(), FIRST_BOUND_TOLERANCE);
    double bound = new ExperienceBounds(priced.world).bound(new Cut(chords, lowest));
    monitor.proved(bound);
    if (!isProved() && options.config().boundSolves() > 0) {
      BoundStage.raise(priced, leads, lowest, bound, options.config(), monitor);
    }
  }

  /** Returns the slopes of a plan that the work found to be cheaper there than the best. */
  private Optional<StockSeries> onRelaxation(
      Relaxation relaxation, BiConsumer<Instance, Incumbent> work) {
    try {
      Relaxation.Priced priced =
          relaxation.at(
              incumbent.best(), prices.map(DantzigWolfe::multipliers).orElse(new double[0]));
      Incumbent leads = new Incumbent(priced.instance(), cost -> {});
      leads.offer(priced.known());
      work.accept(priced.instance(), leads);
      double worthwhile = priced.known().cost - WORTH_FOLLOWING * Math.abs(priced.known().cost);
      return Optional.of(leads.best())
          .filter(lead -> !isProved() && lead.cost < worthwhile)
          .map(lead -> instance.world.tangents(lead.paths));
    } catch (NoOptimumException failure) {
      // At a fixed price a zone may gain without end. Then the relaxation has nothing to say.
      if (failure.status != Simplex.Status.UNBOUNDED) {
        throw failure;
      }
      return Optional.empty();
    }
  }

  private void lead(StockSeries slopes, String origin) {
    if (prices.isEmpty()) {
      monitor.enter("search");
      new LocalSearch(instance, incumbent, 0, false)
          .settle(
              instance.world.solve(
                  slopes, slopes.sameAs(chords) ? relaxed.get() : incumbent.best()),
              origin);
      return;
    }
    monitor.enter("shared limits");
    Candidate before = incumbent.best();
    if (follow(slopes, origin).cost > before.cost) {
      // The multipliers must be those of the plan that is reported.
      follow(instance.world.tangents(incumbent.best().paths), "the best plan");
    }
  }

  /** The cheapest plan that meets the shared limits, found from these slopes on. */
  Candidate follow(StockSeries slopes, String origin) {
    Candidate plan = prices.orElseThrow().solve(slopes, true, incumbent::offer);
    incumbent.keep(plan, origin);
    return plan;
  }

  private boolean isProved() {
    return monitor.proves(options.config().gap());
  }
}

package dev.wright.solve;

import dev.wright.formulation.StockSeries;
import dev.wright.lp.Name;
import dev.wright.lp.Simplex;
import dev.wright.solve.coupling.DantzigWolfe;
import dev.wright.solve.problem.Candidate;
import dev.wright.solve.problem.Instance;
import dev.wright.solve.search.Incumbent;
import dev.wright.solve.search.LocalSearch;
import dev.wright.solve.start.Resumption;
import dev.wright.solve.start.WarmStart;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** The stored plans that a run starts from, in the order in which it prefers them. */
final class Resumptions {
  private static final String STORED = "a stored plan";

  private final Instance instance;
  private final Incumbent incumbent;
  private final List<Resumption> starts;
  private OptionalDouble firstMillion = OptionalDouble.empty();

  Resumptions(Instance instance, List<WarmStart> plans, Incumbent incumbent) {
    this.instance = instance;
    this.incumbent = incumbent;
    starts = plans.stream().map(plan -> new Resumption(instance, plan)).toList();
  }

  boolean isEmpty() {
    return starts.isEmpty();
  }

  /** What the first costs here, if it is feasible. */
  OptionalDouble firstMillion() {
    return firstMillion;
  }

  Map<Name, Double> multipliers() {
    return starts.isEmpty() ? Map.of() : starts.get(0).multipliers();
  }

  Optional<List<Simplex.Basis>> boundBases() {
    return starts.stream()
        .flatMap(start -> start.boundBases().stream())
        .reduce((one, later) -> later);
  }

  /** The zones' optimum at the first one's steps. */
  Optional<Candidate> resumeFirst(Optional<List<Simplex.Basis>> otherwise) {
    if (starts.isEmpty()) {
      return Optional.empty();
    }
    Candidate plan = resume(starts.get(0), otherwise);
    firstMillion = starts.get(0).whole(plan).stream().mapToDouble(kept -> kept.cost).findFirst();
    return Optional.of(plan);
  }

  /** Improves each until its steps stay. With no limits to price, tries its zones in the best. */
  void improve(Candidate first, Optional<DantzigWolfe> prices) {
    List<StockSeries> tried = new ArrayList<>();
    for (Resumption start : starts) {
      StockSeries slopes = start.slopes();
      Optional<Candidate> stored = start.whole(first);
      stored
          .filter(plan -> incumbent.isEmpty() || plan.cost < incumbent.best().cost)
          .ifPresent(incumbent::offer);
      if (tried.stream().anyMatch(slopes::sameAs)) {
        continue;
      }
      if (prices.isPresent()) {
        stored.ifPresent(prices.get()::propose);
        incumbent.keep(prices.get().solve(slopes, true, incumbent::offer), STORED);
      } else {
        Candidate before = incumbent.best();
        Candidate plan = tried.isEmpty() ? first : resume(start, Optional.of(before.bases()));
        Candidate settled = new LocalSearch(instance, incumbent, 0, false).settle(plan, STORED);
        incumbent.offer(instance.world.crossover(before, settled));
      }
      tried.add(slopes);
    }
    if (prices.isPresent() && tried.size() > 1) {
      // The multipliers must be those of the plan that is reported.
      prices.get().solve(instance.world.tangents(incumbent.best().paths), true, incumbent::offer);
    }
  }

  /** This plan, made as like the stored ones as it can be while it ties with the cheapest. */
  Candidate preferredTo(Candidate best, double cheapestMillion) {
    double most = cheapestMillion + Resumption.tie(instance) * Math.abs(cheapestMillion);
    Candidate plan = best;
    for (int i = starts.size() - 1; i >= 0; i--) {
      plan = starts.get(i).preferredTo(plan, most);
    }
    return plan;
  }

  /** Offers the stored plan if it is feasible, and the zones' optimum at its steps. */
  private Candidate resume(Resumption start, Optional<List<Simplex.Basis>> otherwise) {
    Candidate plan =
        Stages.optimum(
            instance, start.slopes(), start.planBases().or(() -> otherwise), start.multipliers());
    start.whole(plan).ifPresent(incumbent::offer);
    if (!instance.isCoupled()) {
      incumbent.offer(plan);
    }
    return plan;
  }
}

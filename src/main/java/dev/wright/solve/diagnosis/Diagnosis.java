package dev.wright.solve.diagnosis;

import dev.wright.formulation.PlantSeries;
import dev.wright.formulation.StockSeries;
import dev.wright.formulation.ZoneModel;
import dev.wright.input.model.Horizon;
import dev.wright.lp.LinearProgram;
import dev.wright.lp.Simplex;
import dev.wright.solve.coupling.UnreachableException;
import dev.wright.solve.problem.NoOptimumException;
import dev.wright.solve.problem.Subproblem;
import dev.wright.solve.problem.ZoneLp;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;

/** Says why a case has no plan. Each zone is examined alone. */
public final class Diagnosis {
  private static final int MOST_REGIONS_EXPLAINED = 4;
  private static final double ENDLESS_GW = 1e8;
  private static final String INFEASIBLE =
      "The case is infeasible: no plan meets all of its constraints.\n\n";

  /** The case is infeasible or else unbounded, for a cause given in the user's terms. */
  public record Verdict(boolean unbounded, String message) {}

  private Diagnosis() {}

  /** {@code slopes} are the lowest prices that the curves can reach. */
  public static Verdict of(Subproblem world, StockSeries slopes) {
    List<PlantSeries> charges = world.charges(slopes);
    List<ZoneLp> zones = world.zones();
    List<Simplex.Status> statuses =
        world.workers().map(zones.size(), r -> status(zones.get(r), charges.get(r), world.stop()));
    List<Integer> failed = new ArrayList<>();
    for (int r = 0; r < zones.size(); r++) {
      if (statuses.get(r) != Simplex.Status.OPTIMAL && statuses.get(r) != Simplex.Status.STOPPED) {
        failed.add(r);
      }
    }
    List<Integer> shown = failed.subList(0, Math.min(failed.size(), MOST_REGIONS_EXPLAINED));
    List<String> clashes =
        world
            .workers()
            .map(
                shown.size(),
                i -> new ConflictFinder(zones.get(shown.get(i)).model, world.stop()).explain())
            .stream()
            .flatMap(List::stream)
            .toList();
    String others =
        failed.size() == shown.size()
            ? ""
            : "\n\nThese regions have no plan either: "
                + String.join(
                    ", ",
                    failed.stream().skip(shown.size()).map(r -> names(zones.get(r).model)).toList())
                + ".";
    if (!clashes.isEmpty()) {
      return new Verdict(false, INFEASIBLE + String.join("\n\n", clashes) + others);
    }
    List<String> endless =
        shown.stream()
            .flatMap(r -> endless(zones.get(r), charges.get(r), world.stop()).stream())
            .toList();
    if (endless.isEmpty()) {
      if (world.stop().getAsBoolean()) {
        throw new NoOptimumException(Simplex.Status.STOPPED);
      }
      throw new IllegalStateException("CLP found no optimum, and no cause of that could be found");
    }
    return new Verdict(
        true,
        "The case is unbounded: the cost falls without end as more is built.\n\n"
            + String.join("\n", endless)
            + others
            + "\n\nLook for a negative cost, a subsidy above the cost, or for a plant that earns more from negative emissions than it costs while"
            + " storage wastes its output. A max_capacity_gw or max_generation_twh in regions/limits.csv would end it.");
  }

  /** The verdict on limits that span zones, and that no mix of their plans meets. */
  public static Verdict of(UnreachableException clash, Horizon horizon) {
    return new Verdict(
        false,
        INFEASIBLE
            + new ConflictText(horizon)
                .unreachable(clash.broken, clash.amount, ConflictFinder.grouped(clash.others)));
  }

  private static Simplex.Status status(ZoneLp zone, PlantSeries charges, BooleanSupplier stop) {
    try {
      zone.solveFrom(charges, null, stop);
      return Simplex.Status.OPTIMAL;
    } catch (NoOptimumException none) {
      return none.status;
    }
  }

  private static String names(ZoneModel zone) {
    return zone.regions().stream()
        .map(region -> region.region().id())
        .collect(Collectors.joining(", "));
  }

  /** With every build capped far beyond use, the culprits are those that go far beyond use. */
  private static Optional<String> endless(ZoneLp zone, PlantSeries charges, BooleanSupplier stop) {
    ZoneModel model = zone.model;
    LinearProgram capped = model.programme().variant();
    for (int i = 0; i < charges.size(); i++) {
      for (int p = 0; p < charges.periods(); p++) {
        capped.restrict(model.buildColumn(i, p), 0, ENDLESS_GW);
      }
    }
    try (Simplex simplex = Simplex.of(capped)) {
      if (simplex.solve(zone.costs(charges), null, stop) != Simplex.Status.OPTIMAL) {
        return Optional.empty();
      }
      PlantSeries builds = model.builds(simplex.values());
      List<String> culprits = new ArrayList<>();
      for (int i = 0; i < builds.size(); i++) {
        TreeSet<Integer> years = new TreeSet<>();
        for (int p = 0; p < builds.periods(); p++) {
          if (builds.at(i, p) > ENDLESS_GW / 1000) {
            years.add(model.horizon().year(p));
          }
        }
        if (!years.isEmpty()) {
          culprits.add(model.plants().get(i).plant().technology().id() + " from " + years.first());
        }
      }
      return culprits.isEmpty()
          ? Optional.empty()
          : Optional.of(
              "In region "
                  + names(model)
                  + " it pays to build any amount of "
                  + String.join(", ", culprits)
                  + ".");
    }
  }
}

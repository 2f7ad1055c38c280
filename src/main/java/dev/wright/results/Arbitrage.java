package dev.wright.results;

import dev.wright.input.model.Slice;
import dev.wright.input.model.Technology;
import dev.wright.lp.LinearProgram;
import dev.wright.lp.Name;
import dev.wright.lp.Simplex;
import dev.wright.lp.Terms;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The best that one kW of a store can do at each period's prices: one small LP, kept warm. */
final class Arbitrage {
  /** Per MWh charged, so that it does not cycle for nothing. */
  private static final double TIE_BREAK = 1e-5;

  private final Site site;
  private final Technology store;
  private final LinearProgram lp = new LinearProgram();

  // Columns by slice.
  private final int[] charge;
  private final int[] discharge;

  private Arbitrage(Site site) {
    this.site = site;
    store = site.technology();
    List<Slice> slices = site.input().slices();
    charge = columns("charge", LinearProgram.INFINITY);
    discharge = columns("discharge", LinearProgram.INFINITY);
    int[] level = columns("level", store.storageHours());
    Map<String, List<Integer>> days =
        IntStream.range(0, slices.size())
            .boxed()
            .collect(
                Collectors.groupingBy(
                    s -> slices.get(s).day(), LinkedHashMap::new, Collectors.toList()));
    for (List<Integer> day : days.values()) {
      double dayHours = day.stream().mapToDouble(site.region().hours()::get).sum();
      int before = day.get(day.size() - 1);
      for (int s : day) {
        // level = the level before + duration x (efficiency x charge - discharge)
        double duration = slices.get(s).cycleHours() * site.region().hours().get(s) / dayHours;
        Terms change = Terms.of(1, level[s]).add(-1, level[before]);
        change.add(-duration * store.efficiency(), charge[s]).add(duration, discharge[s]);
        lp.equal(Name.of("storage_cycle", slices.get(s).id()), change, 0);
        // charge + discharge <= availability
        lp.atMost(
            Name.of("storage_power", slices.get(s).id()),
            Terms.of(1, charge[s]).add(1, discharge[s]),
            site.plant().availability().get(s));
        before = s;
      }
    }
  }

  /** By period. */
  static List<Revenue> of(Site site, int periods) {
    Arbitrage arbitrage = new Arbitrage(site);
    List<Revenue> all = new ArrayList<>();
    try (Simplex simplex = Simplex.of(arbitrage.lp)) {
      for (int p = 0; p < periods; p++) {
        all.add(arbitrage.best(simplex, site.plan().pricePerMwh(p)));
      }
    }
    return all;
  }

  private Revenue best(Simplex simplex, double[] perMwh) {
    double[] costs = new double[lp.columns().size()];
    for (int s = 0; s < perMwh.length; s++) {
      costs[charge[s]] = mwhPerKw(s) * (perMwh[s] + TIE_BREAK);
      costs[discharge[s]] = mwhPerKw(s) * (store.variableOmPerMwh() - perMwh[s]);
    }
    if (simplex.solve(costs, null, () -> false) != Simplex.Status.OPTIMAL) {
      // The table's cells stay empty, and the plan is still written.
      return Revenue.NONE.plus(Double.NaN, 0, 0, 0);
    }
    double[] kw = simplex.values();
    Revenue revenue = Revenue.NONE;
    double bought = 0;
    for (int s = 0; s < perMwh.length; s++) {
      revenue =
          revenue.plus(mwhPerKw(s) * kw[discharge[s]], perMwh[s], 0, store.variableOmPerMwh());
      bought += mwhPerKw(s) * kw[charge[s]] * perMwh[s];
    }
    return new Revenue(revenue.mwh(), revenue.energy(), 0, revenue.running() + bought);
  }

  private double mwhPerKw(int slice) {
    return site.region().hours().get(slice) / 1000;
  }

  private int[] columns(String family, double upper) {
    return site.input().slices().stream()
        .mapToInt(slice -> lp.column(Name.of(family, slice.id()), 0, upper, 0))
        .toArray();
  }
}

package dev.wright.sweep.outcome;

import dev.wright.input.model.Settings;
import dev.wright.input.model.Technology;
import dev.wright.results.ResultTable;
import dev.wright.results.Results;
import dev.wright.results.TechnologyAccount;
import dev.wright.results.Totals;
import dev.wright.results.Transfers;
import dev.wright.solve.Solution;
import dev.wright.table.Numbers;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Boils an audited plan's tables down to an {@link Outcome} for the world or one region. */
public final class OutcomeExtractor {
  /** As in a run's own tables; more digits are the solver's rounding. */
  public static final int DIGITS = 11;

  private final Results results;
  private final Totals totals;

  private OutcomeExtractor(Results results, String region) {
    this.results = results;
    totals = region.isEmpty() ? new Totals(results.tables()) : Totals.in(region, results.tables());
  }

  /** {@code supported} is the technology or group whose account is kept; empty for none. */
  public static Outcome of(Solution solution, String region, String supported) {
    return new OutcomeExtractor(new Results(solution), region).outcome(solution, supported);
  }

  private Outcome outcome(Solution solution, String supported) {
    Settings settings = solution.input().settings();
    List<Integer> years = settings.reportedYears();
    List<Technology> technologies = solution.input().technologies();
    Map<String, List<Technology>> subjects = new LinkedHashMap<>();
    technologies.forEach(each -> subjects.put(each.id(), new ArrayList<>(List.of(each))));
    for (Technology each : technologies) {
      for (String group : each.groups().stream().distinct().toList()) {
        if (technologies.stream().noneMatch(other -> other.id().equals(group))) {
          subjects.computeIfAbsent(group, name -> new ArrayList<>()).add(each);
        }
      }
    }
    Map<String, double[][]> paths = new LinkedHashMap<>();
    subjects.forEach((name, members) -> paths.put(name, path(name, members, years)));
    int lastYear = years.get(years.size() - 1);
    int end = Math.min(settings.reportUntil(), settings.endYear());
    Transfers transfers = Transfers.of(solution);
    return new Outcome(
        solution.isOptimal() ? RunStatus.OPTIMAL : RunStatus.FEASIBLE,
        String.join(" ", results.warnings()),
        Numbers.rounded(solution.end().costMillion(), DIGITS),
        Numbers.rounded(solution.end().boundMillion(), DIGITS),
        solution.end().gap(),
        Numbers.rounded(totals.sum(ResultTable.EMISSIONS, "emissions_mt", lastYear), DIGITS),
        Numbers.rounded(transfers.resourceCostMillion(solution.end().costMillion()), DIGITS),
        Numbers.rounded(transfers.publicCostMillion(), DIGITS),
        Numbers.rounded(totals.cumulativeMt(years, end), DIGITS),
        years,
        paths,
        supported.isEmpty() ? null : TechnologyAccount.of(solution, supported));
  }

  private double[][] path(String name, List<Technology> members, List<Integer> years) {
    return Outcome.MEASURES.stream()
        .map(
            measure ->
                years.stream()
                    .mapToDouble(y -> Numbers.rounded(value(measure, name, members, y), DIGITS))
                    .toArray())
        .toArray(double[][]::new);
  }

  /** A group has no cost of its own, and only generators have a share. */
  private double value(Measure measure, String name, List<Technology> members, int year) {
    List<String> ids = members.stream().map(Technology::id).toList();
    return switch (measure) {
      case SHARE ->
          members.stream().anyMatch(Technology::isGenerator) ? totals.share(ids, year) : Double.NaN;
      case CAPACITY_GW -> totals.sum(ResultTable.CAPACITY, "capacity_gw", year, ids);
      case CAPEX_PER_KW -> totals.meanCost("capex_per_kw", List.of(name), year);
      case LCOE_PER_MWH -> totals.meanCost("lcoe_per_mwh", List.of(name), year);
    };
  }
}

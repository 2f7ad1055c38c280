package dev.wright.sweep.outcome;

import dev.wright.input.model.Settings;
import dev.wright.input.model.Technology;
import dev.wright.results.OutputTable;
import dev.wright.results.Results;
import dev.wright.results.TechnologyAccount;
import dev.wright.results.Transfers;
import dev.wright.solve.Solution;
import dev.wright.table.Numbers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Boils an audited plan's tables down to an {@link Outcome} for the world or one region. */
public final class OutcomeExtractor {
  /** As in a run's own tables; more digits are the solver's rounding. */
  public static final int DIGITS = 11;

  /** A value in a result table. The technology is empty where the table has none. */
  private record Cell(String region, String technology, int year, double value) {}

  private record Place(String name, int year) {}

  private final Results results;
  private final String region;
  private final Map<Place, Double> generationTwh;
  private final Map<Place, Double> capacityGw;
  private final Map<Place, Double> demandTwh = new HashMap<>();
  private final Map<Place, Double> capex;
  private final Map<Place, Double> lcoe;

  private OutcomeExtractor(Results results, String region) {
    this.results = results;
    this.region = region;
    cells("balance", "demand_twh")
        .forEach(c -> demandTwh.put(new Place(c.region, c.year), c.value));
    generationTwh = sums("generation", "generation_twh");
    capacityGw = sums("capacity", "capacity_gw");
    capex = means("capex_per_kw");
    lcoe = means("lcoe_per_mwh");
  }

  /** {@code supported} is the technology or group whose account is kept; empty for none. */
  public static Outcome of(Solution solution, String region, String supported) {
    return new OutcomeExtractor(new Results(solution), region).outcome(solution, supported);
  }

  private Outcome outcome(Solution solution, String supported) {
    List<Integer> years = demandTwh.keySet().stream().map(Place::year).distinct().sorted().toList();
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
    Place lastYear = new Place("", years.get(years.size() - 1));
    Transfers transfers = Transfers.of(solution);
    return new Outcome(
        solution.isOptimal() ? RunStatus.OPTIMAL : RunStatus.FEASIBLE,
        String.join(" ", results.warnings()),
        Numbers.rounded(solution.end().costMillion(), DIGITS),
        Numbers.rounded(solution.end().boundMillion(), DIGITS),
        solution.end().gap(),
        Numbers.rounded(sums("emissions", "emissions_mt").getOrDefault(lastYear, 0.0), DIGITS),
        Numbers.rounded(transfers.resourceCostMillion(solution.end().costMillion()), DIGITS),
        Numbers.rounded(transfers.publicCostMillion(), DIGITS),
        Numbers.rounded(cumulativeMt(solution.input().settings(), years), DIGITS),
        years,
        paths,
        supported.isEmpty() ? null : TechnologyAccount.of(solution, supported));
  }

  private double cumulativeMt(Settings settings, List<Integer> years) {
    Map<Place, Double> yearly = sums("emissions", "emissions_mt");
    int end = Math.min(settings.reportUntil(), settings.endYear()) + 1;
    double total = 0;
    for (int p = 0; p < years.size(); p++) {
      int next = p + 1 < years.size() ? years.get(p + 1) : end;
      total += (next - years.get(p)) * yearly.getOrDefault(new Place("", years.get(p)), 0.0);
    }
    return total;
  }

  private double[][] path(String name, List<Technology> members, List<Integer> years) {
    return Outcome.MEASURES.stream()
        .map(
            measure ->
                years.stream()
                    .mapToDouble(
                        y -> Numbers.rounded(value(measure, new Place(name, y), members), DIGITS))
                    .toArray())
        .toArray(double[][]::new);
  }

  private double value(Measure measure, Place place, List<Technology> members) {
    return switch (measure) {
      case SHARE -> share(members, place.year);
      case CAPACITY_GW -> total(capacityGw, members, place.year);
      case CAPEX_PER_KW -> capex.getOrDefault(place, Double.NaN);
      case LCOE_PER_MWH -> lcoe.getOrDefault(place, Double.NaN);
    };
  }

  private double share(List<Technology> members, int year) {
    if (members.stream().noneMatch(Technology::isGenerator)) {
      return Double.NaN;
    }
    double all = total(generationTwh, results.solution().input().technologies(), year);
    return all > 0 ? total(generationTwh, members, year) / all : 0;
  }

  private static double total(Map<Place, Double> values, List<Technology> members, int year) {
    return members.stream()
        .mapToDouble(t -> values.getOrDefault(new Place(t.id(), year), 0.0))
        .sum();
  }

  private Map<Place, Double> sums(String table, String column) {
    Map<Place, Double> sums = new HashMap<>();
    cells(table, column)
        .forEach(c -> sums.merge(new Place(c.technology, c.year), c.value, Double::sum));
    return sums;
  }

  /** Weights are demand, not builds, so that a cost has a meaning also where nothing is built. */
  private Map<Place, Double> means(String column) {
    Map<Place, Double> sums = new HashMap<>();
    Map<Place, Double> weights = new HashMap<>();
    for (Cell cell : cells("costs", column)) {
      Place place = new Place(cell.technology, cell.year);
      double weight = demandTwh.getOrDefault(new Place(cell.region, cell.year), 0.0);
      sums.merge(place, weight * cell.value, Double::sum);
      weights.merge(place, weight, Double::sum);
    }
    sums.replaceAll((place, sum) -> sum / weights.getOrDefault(place, 0.0));
    return sums;
  }

  private List<Cell> cells(String table, String column) {
    OutputTable sheet = results.sheet(table);
    List<String> header = sheet.header();
    int technology = header.indexOf("technology");
    return sheet.rows().stream()
        .map(
            row ->
                new Cell(
                    (String) row.get(header.indexOf("region")),
                    technology < 0 ? "" : (String) row.get(technology),
                    (Integer) row.get(header.indexOf("year")),
                    ((Number) row.get(header.indexOf(column))).doubleValue()))
        .filter(
            cell -> Double.isFinite(cell.value) && (region.isEmpty() || region.equals(cell.region)))
        .toList();
  }
}

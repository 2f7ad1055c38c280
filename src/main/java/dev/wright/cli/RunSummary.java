package dev.wright.cli;

import dev.wright.input.CaseFiles;
import dev.wright.input.model.Settings;
import dev.wright.input.read.CaseTable;
import dev.wright.page.NumberWords;
import dev.wright.report.Conversion;
import dev.wright.results.OutputTable;
import dev.wright.results.Results;
import dev.wright.solve.Progress;
import dev.wright.solve.Solution;
import dev.wright.solve.Solver;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The few lines that {@code run} prints: the mix, the main cost paths, the levers and the proof.
 */
final class RunSummary {
  private static final List<Integer> MILESTONES = List.of(2030, 2040, 2050);
  private static final int MOST_FAMILIES = 12;
  private static final int MOST_COST_PATHS = 6;
  private static final int LABEL_WIDTH = 9;
  private static final int LINE_WIDTH = 100;

  private final Results results;
  private final Solution solution;
  private final Conversion money;
  private final PrintWriter out;
  private final Map<String, String> families = new HashMap<>();
  private final List<Integer> years;

  RunSummary(Results results, CaseFiles files, Conversion money, PrintWriter out) {
    this.money = money;
    this.results = results;
    this.out = out;
    solution = results.solution();
    files.table(CaseTable.TECHNOLOGIES).rows().stream()
        .filter(row -> row.has("family"))
        .forEach(row -> families.put(row.text("technology"), row.text("family")));
    Settings settings = solution.input().settings();
    List<Integer> all =
        settings.years().stream().filter(year -> year <= settings.reportUntil()).toList();
    years =
        all.containsAll(MILESTONES) || all.isEmpty()
            ? MILESTONES
            : List.of(0, all.size() / 2, all.size() - 1).stream().map(all::get).distinct().toList();
  }

  /** The mix and the costs, which need not wait for the files. */
  void printPlan(String scenario) {
    Settings settings = solution.input().settings();
    out.println(settings.name() + (scenario.isEmpty() ? "" : ", scenario " + scenario));
    printMix();
    printCosts();
    out.println();
  }

  /** The findings are sentences under their labels. */
  void printRest(@Nullable Path from, Map<String, String> findings, Path folder) {
    findings.forEach(this::paragraph);
    if (from != null && Solver.isSearched(solution.input())) {
      paragraph("Start", start(from));
    }
    money.statement().ifPresent(text -> paragraph("Money", text));
    out.println();
    printTotals(solution.input().settings().years().get(0));
    out.println("Files  " + folder + ", starting with report.html");
  }

  private String start(Path from) {
    if (solution.startMillion().isEmpty()) {
      return "The plan in "
          + from
          + " could not be taken over as it stands, so the search began at its prices.";
    }
    double saved = solution.startMillion().getAsDouble() - solution.end().costMillion();
    return saved > 1e-10 * Math.abs(solution.end().costMillion())
        ? "This plan costs %s less than that in %s would here."
            .formatted(NumberWords.money(money.factor() * saved, money.to()), from)
        : "Nothing cheaper was found than the plan in " + from + ", so it stands.";
  }

  private void printTotals(int firstYear) {
    Progress end = solution.end();
    DoubleFunction<String> million =
        amount ->
            format(
                Math.abs(end.costMillion()) < 1000 ? "%,.4f million" : "%,.0f million",
                money.factor() * amount);
    out.println(
        format(
            "Cost   %s %s, %s",
            million.apply(end.costMillion()), money.to(), NumberWords.discounted(firstYear)));
    out.println("Bound  " + million.apply(end.boundMillion()) + ": no plan costs less");
    out.println(
        format(
            "Gap    %s, %s (%s, %.1f s)",
            NumberWords.gap(end.gap()), verdict(), solution.config().name(), end.seconds()));
    double resource = results.resourceCostMillion();
    if (resource != end.costMillion()) {
      out.println(
          "Resource cost, without carbon payments and subsidies: " + million.apply(resource));
    }
  }

  private void paragraph(String label, String text) {
    StringBuilder line = new StringBuilder(label + " ".repeat(LABEL_WIDTH - label.length() - 1));
    for (String word : text.split(" ", -1)) {
      if (line.length() >= LABEL_WIDTH && line.length() + word.length() >= LINE_WIDTH) {
        out.println(line);
        line = new StringBuilder(" ".repeat(LABEL_WIDTH - 1));
      }
      line.append(' ').append(word);
    }
    out.println(line);
  }

  private String verdict() {
    if (solution.input().settings().marketInvestors()) {
      return "with market investors: the most that a planner could save";
    }
    if (solution.input().settings().foresightYears().isPresent()) {
      return "with limited foresight, against the bound for perfect foresight";
    }
    return solution.isOptimal() ? "optimal to the gap asked for" : "feasible, not proved optimal";
  }

  private void printMix() {
    Map<String, Map<Integer, Double>> twh =
        sums("generation", "generation_twh", id -> families.getOrDefault(id, id));
    Function<Integer, Double> total =
        year -> twh.values().stream().mapToDouble(by -> by.getOrDefault(year, 0.0)).sum();
    heading("Share of generation");
    largest(twh, MOST_FAMILIES)
        .forEach(
            name ->
                line(
                    name,
                    year ->
                        format(
                            "%.1f%%",
                            100
                                * twh.getOrDefault(name, Map.of()).getOrDefault(year, 0.0)
                                / Math.max(total.apply(year), 1e-12))));
    line("All, TWh", year -> format("%,.0f", total.apply(year)));
    Map<Integer, Double> emitted =
        sums("emissions", "emissions_mt", id -> "").getOrDefault("", Map.of());
    line("Emissions, Mt", year -> format("%,.0f", emitted.getOrDefault(year, 0.0)));
  }

  /**
   * The technologies that learn and are built most, as the mean over the regions that have them.
   */
  private void printCosts() {
    Map<String, Map<Integer, Double>> gw = sums("capacity", "capacity_gw", id -> id);
    gw.keySet()
        .retainAll(
            solution.input().curves().stream()
                .flatMap(curve -> curve.components().stream())
                .map(part -> part.technology().id())
                .collect(Collectors.toSet()));
    if (gw.isEmpty()) {
      return;
    }
    Map<String, Map<Integer, Double>> capex = sums("costs", "capex_per_kw", id -> id);
    heading("Capital cost, " + money.to() + "/kW");
    for (String id : largest(gw, MOST_COST_PATHS)) {
      long regions =
          solution.input().regions().stream()
              .filter(
                  region ->
                      region.plants().stream()
                          .anyMatch(plant -> plant.technology().id().equals(id)))
              .count();
      line(
          id,
          year ->
              format(
                  "%,.0f",
                  money.factor()
                      * capex.getOrDefault(id, Map.of()).getOrDefault(year, 0.0)
                      / regions));
    }
  }

  /** A column summed over regions, by year and by what {@code key} makes of the technology. */
  private Map<String, Map<Integer, Double>> sums(
      String table, String column, UnaryOperator<String> key) {
    OutputTable sheet = results.sheet(table);
    int technology = Math.max(0, sheet.header().indexOf("technology"));
    int year = sheet.header().indexOf("year");
    int value = sheet.header().indexOf(column);
    Map<String, Map<Integer, Double>> sums = new LinkedHashMap<>();
    for (List<Object> row : sheet.rows()) {
      sums.computeIfAbsent(key.apply((String) row.get(technology)), name -> new HashMap<>())
          .merge((Integer) row.get(year), (Double) row.get(value), Double::sum);
    }
    return sums;
  }

  private List<String> largest(Map<String, Map<Integer, Double>> sums, int most) {
    return sums.entrySet().stream()
        .sorted(
            Comparator.comparingDouble(
                entry ->
                    -years.stream()
                        .mapToDouble(year -> entry.getValue().getOrDefault(year, 0.0))
                        .sum()))
        .limit(most)
        .map(Map.Entry::getKey)
        .toList();
  }

  private void heading(String title) {
    out.println();
    row(title, String::valueOf);
  }

  private void line(String name, Function<Integer, String> cell) {
    row("  " + name, cell);
  }

  private void row(String label, Function<Integer, String> cell) {
    out.println(
        format("%-28s", label)
            + years.stream()
                .map(year -> format("%9s", cell.apply(year)))
                .collect(Collectors.joining()));
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }
}

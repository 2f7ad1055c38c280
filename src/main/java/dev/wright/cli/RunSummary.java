package dev.wright.cli;

import dev.wright.input.CaseFiles;
import dev.wright.input.model.Settings;
import dev.wright.input.model.Technology;
import dev.wright.input.read.CaseTable;
import dev.wright.report.Conversion;
import dev.wright.results.ResultTable;
import dev.wright.results.Results;
import dev.wright.results.Totals;
import dev.wright.solve.Progress;
import dev.wright.solve.Solution;
import dev.wright.solve.Solver;
import dev.wright.table.NumberWords;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.Function;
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
  private final Totals totals;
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
    totals = new Totals(results.tables());
    files.table(CaseTable.TECHNOLOGIES).rows().stream()
        .filter(row -> row.has("family"))
        .forEach(row -> families.put(row.text("technology"), row.text("family")));
    Settings settings = solution.input().settings();
    List<Integer> all = settings.reportedYears();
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
    Map<String, List<String>> members = new LinkedHashMap<>();
    solution.input().technologies().stream()
        .filter(Technology::isGenerator)
        .forEach(
            each ->
                members
                    .computeIfAbsent(
                        families.getOrDefault(each.id(), each.id()), f -> new ArrayList<>())
                    .add(each.id()));
    heading("Share of generation");
    for (String name : largest(members, ResultTable.GENERATION, "generation_twh", MOST_FAMILIES)) {
      line(
          name,
          year ->
              format("%.1f%%", 100 * totals.share(members.getOrDefault(name, List.of()), year)));
    }
    line(
        "All, TWh",
        year -> format("%,.0f", totals.sum(ResultTable.GENERATION, "generation_twh", year)));
    line(
        "Emissions, Mt",
        year -> format("%,.0f", totals.sum(ResultTable.EMISSIONS, "emissions_mt", year)));
  }

  /** The technologies that learn and are built most. */
  private void printCosts() {
    Map<String, List<String>> learners = new LinkedHashMap<>();
    solution.input().curves().stream()
        .flatMap(curve -> curve.components().stream())
        .forEach(part -> learners.put(part.technology().id(), List.of(part.technology().id())));
    if (!learners.isEmpty()) {
      heading("Capital cost, " + money.to() + "/kW");
    }
    for (String id : largest(learners, ResultTable.CAPACITY, "capacity_gw", MOST_COST_PATHS)) {
      line(
          id,
          year ->
              format("%,.0f", money.factor() * totals.meanCost("capex_per_kw", List.of(id), year)));
    }
  }

  private List<String> largest(
      Map<String, List<String>> sets, ResultTable table, String column, int most) {
    return sets.entrySet().stream()
        .sorted(
            Comparator.comparingDouble(
                set ->
                    -years.stream()
                        .mapToDouble(year -> totals.sum(table, column, year, set.getValue()))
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

package dev.wright.report;

import dev.wright.report.Catalogue.Technology;
import dev.wright.results.ResultTable;
import dev.wright.results.Totals;
import dev.wright.table.NumberWords;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.apache.commons.text.WordUtils;

/** The one screen that a run prints: the mix, emissions, the main costs, the gap and cautions. */
public final class RunSummary {
  private static final List<Integer> MILESTONES = List.of(2030, 2040, 2050);
  private static final int MOST_FAMILIES = 7;
  private static final int MOST_COST_PATHS = 4;
  private static final int MOST_POLICIES = 2;
  private static final int MOST_CAUTIONS = 3;
  private static final int LABEL_WIDTH = 9;
  private static final int LINE_WIDTH = 100;

  private final StoredResult result;
  private final Summary summary;
  private final RunFindings findings;
  private final List<Integer> years;
  private final String grades;
  private final String targets;
  private final Map<PolicyTopic, String> policies;

  RunSummary(StoredResult result) {
    this.result = result;
    summary = result.summary();
    findings = new RunFindings(result);
    // These are read from the folder, which has moved by the time that they are printed.
    grades = new InputGrades(result).sentence();
    targets =
        result.catalogue().regions().size() == 1 ? new LimitFindings(result).missedTargets() : "";
    policies = policies();
    List<Integer> all = summary.years();
    years =
        all.containsAll(MILESTONES)
            ? MILESTONES
            : Stream.of(0, all.size() / 2, all.size() - 1).map(all::get).distinct().toList();
  }

  /**
   * Prints it, with any warnings on {@code err}.
   *
   * @param start what came of starting from a stored plan; empty if the run did not
   */
  public void print(PrintWriter out, PrintWriter err, String start, Path folder) {
    out.println(
        summary.name() + (summary.scenario().isEmpty() ? "" : ", scenario " + summary.scenario()));
    printMix(out);
    printCosts(out);
    out.println();
    policies.forEach((topic, finding) -> paragraph(out, topic.label, finding));
    paragraph(out, "Targets", targets);
    paragraph(out, "Start", start);
    paragraph(out, "Money", result.conversion().statement().orElse(""));
    paragraph(out, "Cost", cost());
    paragraph(out, "Gap", gap());
    paragraph(out, "Limits", new LimitsAndFloors(result).share());
    paragraph(out, "Inputs", grades);
    List<String> warnings = summary.warnings();
    new LimitsAndFloors(result)
        .cautions().stream()
            .limit(Math.max(0, MOST_CAUTIONS - warnings.size()))
            .forEach(caution -> paragraph(out, "Caution", caution));
    out.println("Files    " + folder + ", starting with report.html");
    warnings.stream().limit(MOST_CAUTIONS).forEach(warning -> err.println("Warning: " + warning));
    if (warnings.size() > MOST_CAUTIONS) {
      err.println(
          "The report has "
              + FindingWords.count(warnings.size() - MOST_CAUTIONS, "more warning")
              + ".");
    }
  }

  private void printMix(PrintWriter out) {
    List<Map.Entry<String, List<String>>> families = findings.families(years);
    int named = families.size() > MOST_FAMILIES ? MOST_FAMILIES - 1 : families.size();
    List<Map.Entry<String, List<String>>> shown = new ArrayList<>(families.subList(0, named));
    if (named < families.size()) {
      shown.add(
          Map.entry(
              "Other", families.stream().skip(named).flatMap(f -> f.getValue().stream()).toList()));
    }
    out.println();
    row(out, "Share of generation", String::valueOf);
    for (Map.Entry<String, List<String>> family : shown) {
      row(
          out,
          "  " + family.getKey(),
          year -> fixed(100 * result.totals().share(family.getValue(), year), 1) + "%");
    }
    row(
        out,
        "Generation, TWh",
        year -> fixed(result.totals().sum(ResultTable.GENERATION, "generation_twh", year)));
    row(out, "Emissions, Mt CO2", year -> fixed(findings.emissionsMt(year)));
  }

  private void printCosts(PrintWriter out) {
    List<Technology> learners = findings.learners(MOST_COST_PATHS);
    if (!learners.isEmpty()) {
      out.println();
      String mean = result.catalogue().regions().size() > 1 ? " (" + Totals.MEAN + ")" : "";
      out.println("Capital cost, " + summary.currency() + "/kW" + mean);
    }
    learners.forEach(
        each -> row(out, "  " + each.name(), year -> fixed(findings.capexPerKw(each, year))));
  }

  /** What came of the policies that the scenario changed. */
  private Map<PolicyTopic, String> policies() {
    Set<String> changed = ScenarioChanges.of(result).map(ScenarioChanges::files).orElse(Set.of());
    Map<PolicyTopic, String> shown = new EnumMap<>(PolicyTopic.class);
    LeverFindings.of(result).entrySet().stream()
        .filter(finding -> changed.contains(finding.getKey().file))
        .limit(MOST_POLICIES)
        .forEach(finding -> shown.put(finding.getKey(), finding.getValue()));
    return shown;
  }

  private String cost() {
    String total = NumberWords.money(summary.objectiveMillion(), summary.costBasis()) + ".";
    return summary.resourceCostMillion() == summary.objectiveMillion()
        ? total
        : total
            + " Without carbon payments and subsidies it is "
            + NumberWords.money(summary.resourceCostMillion(), "").strip()
            + ".";
  }

  private String gap() {
    String gap = Proof.gap(summary);
    String meaning;
    if (summary.isMarket()) {
      meaning =
          "Market investors do not seek the least cost. A planner could save at most this share";
    } else if (summary.foresightYears() > 0) {
      meaning = "The plan has myopic foresight. Perfect foresight could save at most this share";
    } else if (summary.provedGapAsked()) {
      meaning =
          summary.gap() < NumberWords.NO_GAP
              ? "The plan is proved optimal"
              : "The plan is proved optimal to the gap asked for";
    } else {
      meaning = "The plan is not proved optimal, but none is cheaper by more than this";
    }
    return "%s. %s (%s s)."
        .formatted(gap, meaning, fixed(summary.json().path("seconds").asDouble(), 1));
  }

  private static void paragraph(PrintWriter out, String label, String text) {
    if (!text.isEmpty()) {
      String wrapped =
          WordUtils.wrap(
              text,
              LINE_WIDTH - LABEL_WIDTH,
              System.lineSeparator() + " ".repeat(LABEL_WIDTH),
              false);
      out.println(label + " ".repeat(LABEL_WIDTH - label.length()) + wrapped);
    }
  }

  private void row(PrintWriter out, String label, IntFunction<String> cell) {
    out.print("%-36s".formatted(label));
    years.forEach(year -> out.print("%9s".formatted(cell.apply(year))));
    out.println();
  }

  /** A small grid's figures keep their decimals. */
  private static String fixed(double value) {
    return Math.abs(value) < 10 ? NumberWords.plain(Math.rint(1e4 * value) / 1e4) : fixed(value, 0);
  }

  private static String fixed(double value, int decimals) {
    return String.format(Locale.ROOT, "%,." + decimals + "f", value);
  }
}

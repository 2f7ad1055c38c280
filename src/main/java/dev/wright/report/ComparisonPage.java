package dev.wright.report;

import static dev.wright.report.PageData.panel;

import dev.wright.page.Axis;
import dev.wright.page.Block;
import dev.wright.page.Chart;
import dev.wright.page.Headline;
import dev.wright.page.Headlines;
import dev.wright.page.Mark;
import dev.wright.page.Page;
import dev.wright.page.PageTable;
import dev.wright.page.Point;
import dev.wright.page.Section;
import dev.wright.page.Series;
import dev.wright.page.Text;
import dev.wright.page.TextVariants;
import dev.wright.report.Comparison.Run;
import dev.wright.report.InputDifferences.Change;
import dev.wright.results.ResultTable;
import dev.wright.table.NumberWords;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The words and layout of a comparison's page. */
final class ComparisonPage {
  private static final int MAX_CHANGES = 1000;

  private ComparisonPage() {}

  static Page of(Comparison comparison, List<Change> changes) {
    String currency = comparison.base().summary().currency();
    Map<String, Object> data = comparison.catalogue().forPage();
    data.put("currency", currency);
    data.put("whole", comparison.whole());
    data.put("firstSubject", comparison.mostDifferent());
    data.put("runs", comparison.runs().stream().map(ComparisonPage::data).toList());
    data.put(
        "subtracted", subtracted(comparison).stream().map(pair -> pair.other().label()).toList());
    List<Block> blocks = new ArrayList<>();
    blocks.add(PageData.setup(data, "compare", "curtailment", "compare-levers"));
    Text ofAll =
        Text.warning(
            "The figures and sentences on this page are for all regions together. Each chart's"
                + " title says whose figures it shows.");
    blocks.add(new TextVariants(List.of(List.of(), List.of(ofAll))));
    boolean transfers =
        comparison.costDifferences().stream().anyMatch(CostDifference::differsInTransfers);
    blocks.add(
        new Headlines(comparison.runs().stream().map(run -> headline(run, transfers)).toList()));
    comparison.findings().forEach(finding -> blocks.add(Text.finding(finding)));
    for (Run run : comparison.runs()) {
      if (!run.summary().years().equals(comparison.base().summary().years())) {
        blocks.add(
            Text.warning(
                "%s has other periods than %s, which alone changes a plan and its cost."
                        .formatted(run.label(), comparison.base().label())
                    + " Differences are shown only for years in which both start a period."));
      }
      blocks.addAll(RunPage.warnings(run.result(), run.label() + ": "));
    }
    comparison.conversion().ifPresent(text -> blocks.add(Text.note(text)));
    if (comparison.costDifferences().stream().anyMatch(pair -> pair.grade() == Grade.UNTESTED)) {
      blocks.add(
          Text.note(
              "Differences may be accidents of the search. To test them, solve the scenarios together with wright compare --solve."));
    }
    List<Block> wedges =
        Wedges.of(comparison).stream().flatMap(one -> one.charts().stream()).toList();
    if (!wedges.isEmpty()) {
      blocks.add(new Section("Wedges", wedges));
    }
    blocks.add(Section.of("Mix", panel("mix"), panel("paths")));
    blocks.add(Section.of("Differences", panel("differences")));
    List<List<String>> levers = levers(comparison);
    if (!levers.isEmpty()) {
      blocks.add(
          Section.of(
              "Levers and limits",
              panel("levers-compared"),
              new PageTable(
                  "What came of each, where it is used, " + comparison.whole(),
                  List.of("Lever", "Result", "Outcome"),
                  levers)));
    }
    if (comparison.anyHas(ResultTable.CURTAILMENT)) {
      blocks.add(Section.of("Curtailment", panel("curtailment-compared")));
    }
    blocks.add(Section.of("Market share", panel("share")));
    blocks.add(Section.of("Technology costs", panel("costs")));
    blocks.add(Section.of("Emissions and prices", panel("outcomes")));
    List<Block> costs = new ArrayList<>();
    if (!subtracted(comparison).isEmpty()) {
      if (transfers) {
        costs.add(resourceChart(comparison));
      }
      costs.addAll(List.of(costChart(comparison), panel("parts-compared")));
    }
    if (comparison.costDifferences().stream().anyMatch(CostDifference::discountedAlike)) {
      costs.add(gradeTable(comparison));
    }
    if (!comparison.costDifferences().stream().allMatch(CostDifference::discountedAlike)) {
      costs.add(Text.of("Totals that are discounted differently are not subtracted."));
    }
    costs.add(costTable(comparison));
    blocks.add(new Section("Total cost", costs));
    blocks.add(inputs(comparison, changes));
    List<String> labels = comparison.labels();
    return new Page(
        labels.size() == 2
            ? labels.get(1) + " compared with " + labels.get(0)
            : labels.size() + " results compared",
        "Differences are from " + labels.get(0) + " · money in " + currency,
        blocks);
  }

  private static Map<String, Object> data(Run run) {
    Map<String, Object> data = PageData.paths(run.result());
    data.put("label", run.label());
    return data;
  }

  private static Headline headline(Run run, boolean transfers) {
    Summary summary = run.summary();
    String total = NumberWords.money(summary.objectiveMillion(), "").strip();
    String proof = summary.isMarket() ? " · market investors" : " · gap: " + Proof.gap(summary);
    return transfers
        ? new Headline(
            run.label() + ": resource cost",
            NumberWords.money(summary.resourceCostMillion(), "").strip(),
            summary.costBasis() + " · " + total + " with carbon payments and subsidies" + proof)
        : new Headline(run.label(), total, summary.costBasis() + proof);
  }

  private static List<List<String>> levers(Comparison comparison) {
    List<Map<PolicyTopic, String>> findings =
        comparison.runs().stream().map(run -> LeverFindings.of(run.result())).toList();
    List<List<String>> rows = new ArrayList<>();
    for (PolicyTopic lever : PolicyTopic.values()) {
      for (int i = 0; i < findings.size(); i++) {
        String finding = findings.get(i).get(lever);
        if (finding != null) {
          rows.add(List.of(lever.heading, comparison.labels().get(i), finding));
        }
      }
    }
    for (Run run : comparison.runs()) {
      LimitsAndFloors given = new LimitsAndFloors(run.result());
      if (given.isKnown()) {
        rows.add(List.of("Limits and floors", run.label(), given.limits() + " " + given.floors()));
      }
    }
    return rows;
  }

  private static Chart resourceChart(Comparison comparison) {
    return differences(comparison, "Resource cost", pair -> Point.of(0, pair.resourceMillion()))
        .withNote(discounted(comparison) + " Carbon payments and subsidies are left out.");
  }

  private static String discounted(Comparison comparison) {
    List<String> dates =
        comparison.runs().stream().map(run -> run.summary().discounted()).distinct().toList();
    return dates.size() == 1
        ? "Costs are " + dates.get(0) + "."
        : "Each run's costs are discounted to the end of its own first year.";
  }

  private static Chart costChart(Comparison comparison) {
    Chart chart =
        differences(
                comparison,
                "Total cost",
                pair -> Point.withRange(0, pair.million(), pair.lowMillion(), pair.highMillion()))
            .withNote(
                discounted(comparison)
                    + " The whiskers span what the difference could be if both runs closed"
                    + " their gaps.");
    double noise =
        comparison.costDifferences().stream()
                .filter(CostDifference::areTogether)
                .mapToDouble(CostDifference::noiseMillion)
                .max()
                .orElse(0)
            / (chart.y().label().startsWith("billion") ? 1e3 : 1);
    return noise > 0 ? chart.with(Mark.atY(-noise, "")).with(Mark.atY(noise, "Noise")) : chart;
  }

  private static PageTable gradeTable(Comparison comparison) {
    String money = " (million " + comparison.base().summary().currency() + ")";
    return new PageTable(
        "Each difference in total cost, and how far to trust it",
        List.of("Result", "Minus", "Difference" + money, "At least", "At most", "Grade"),
        comparison.costDifferences().stream()
            .filter(CostDifference::discountedAlike)
            .map(
                pair ->
                    List.<Object>of(
                        pair.other().label(),
                        pair.base().label(),
                        pair.million(),
                        pair.lowMillion(),
                        pair.highMillion(),
                        pair.grade().words))
            .toList());
  }

  /** The differences from the first result that have a meaning. */
  private static List<CostDifference> subtracted(Comparison comparison) {
    return comparison.costDifferences().stream()
        .limit(comparison.runs().size() - 1)
        .filter(CostDifference::discountedAlike)
        .toList();
  }

  /** A bar for each result after the first, from its difference in millions. */
  private static Chart differences(
      Comparison comparison, String what, Function<CostDifference, Point> million) {
    List<CostDifference> pairs = subtracted(comparison);
    List<Point> points = pairs.stream().map(million).toList();
    boolean large = points.stream().anyMatch(point -> Math.abs(point.y()) >= 1e4);
    double size = large ? 1e3 : 1;
    List<Point> bars = new ArrayList<>();
    for (Point point : points) {
      bars.add(
          Point.withRange(bars.size(), point.y() / size, point.low() / size, point.high() / size));
    }
    return Chart.of(
            what + " minus that of " + comparison.base().label() + ", " + comparison.whole(),
            Axis.categories("", pairs.stream().map(pair -> pair.other().label()).toList()),
            Axis.linear((large ? "billion " : "million ") + comparison.base().summary().currency()))
        .with(Series.bars("Difference", bars))
        .horizontal()
        .wide();
  }

  private static PageTable costTable(Comparison comparison) {
    String money = " (million " + comparison.base().summary().currency() + ")";
    return new PageTable(
        "Total cost, and what is proved about it",
        List.of(
            "Result",
            "Cost" + money,
            "Resource cost" + money,
            "Public cost of subsidies" + money,
            "Proof"),
        comparison.runs().stream()
            .map(
                run ->
                    List.<Object>of(
                        run.label(),
                        run.summary().objectiveMillion(),
                        run.summary().resourceCostMillion(),
                        run.summary().publicCostMillion(),
                        Proof.sentence(run.summary())))
            .toList());
  }

  private static Section inputs(Comparison comparison, List<Change> changes) {
    List<Block> blocks = new ArrayList<>();
    for (Run run : comparison.runs().subList(1, comparison.runs().size())) {
      List<Change> own = changes.stream().filter(c -> c.result().equals(run.label())).toList();
      String base = comparison.base().label();
      if (own.isEmpty()) {
        blocks.add(Text.of(run.label() + " has the same inputs as " + base + "."));
        continue;
      }
      String counts =
          own.stream()
              .collect(
                  Collectors.groupingBy(Change::file, LinkedHashMap::new, Collectors.counting()))
              .entrySet()
              .stream()
              .map(
                  file ->
                      file.getKey() + " (" + NumberWords.plain(file.getValue().doubleValue()) + ")")
              .collect(Collectors.joining(", "));
      blocks.add(
          Text.of(
              "%s differs from %s in %s.".formatted(run.label(), base, counts)
                  + (own.size() > MAX_CHANGES
                      ? " The table has the first " + MAX_CHANGES + "; inputs.csv has them all."
                      : "")));
      blocks.add(
          new PageTable(
              "Inputs that differ: " + run.label(),
              List.of("File", "Row", "Column", "Change", base, run.label()),
              own.stream().limit(MAX_CHANGES).map(c -> c.cells().subList(1, 7)).toList()));
    }
    return new Section("Inputs", blocks);
  }
}

package dev.wright.report;

import static dev.wright.report.PageData.panel;

import dev.wright.page.Axis;
import dev.wright.page.Block;
import dev.wright.page.Chart;
import dev.wright.page.Headline;
import dev.wright.page.Headlines;
import dev.wright.page.NumberWords;
import dev.wright.page.Page;
import dev.wright.page.PageTable;
import dev.wright.page.Point;
import dev.wright.page.Section;
import dev.wright.page.Series;
import dev.wright.page.Text;
import dev.wright.report.Comparison.Run;
import dev.wright.report.InputDifferences.Change;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The words and layout of a comparison's page. */
final class ComparisonPage {
  private static final int MAX_CHANGES = 1000;

  private ComparisonPage() {}

  static Page of(Comparison comparison, List<Change> changes) {
    String currency = comparison.base().summary().currency();
    Map<String, Object> data = comparison.catalogue().forPage();
    data.put("currency", currency);
    data.put("firstSubject", comparison.mostDifferent());
    data.put("runs", comparison.runs().stream().map(ComparisonPage::data).toList());
    List<Block> blocks = new ArrayList<>();
    blocks.add(PageData.setup(data, "compare", "curtailment"));
    blocks.add(new Headlines(comparison.runs().stream().map(ComparisonPage::headline).toList()));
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
    blocks.add(Section.of("Mix", panel("mix"), panel("paths")));
    blocks.add(Section.of("Differences", panel("differences")));
    if (comparison.anyHas(ResultTable.CURTAILMENT)) {
      blocks.add(Section.of("Curtailment", panel("curtailment-compared")));
    }
    blocks.add(Section.of("Market share", panel("share")));
    blocks.add(Section.of("Technology costs", panel("costs")));
    blocks.add(Section.of("Emissions and prices", panel("outcomes")));
    blocks.add(Section.of("Total cost", costChart(comparison), costTable(comparison)));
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

  private static Headline headline(Run run) {
    Summary summary = run.summary();
    return new Headline(
        run.label(),
        NumberWords.money(summary.objectiveMillion(), "").strip(),
        summary.costBasis() + " · gap: " + Proof.gap(summary));
  }

  private static Chart costChart(Comparison comparison) {
    List<CostDifference> pairs =
        comparison.costDifferences().subList(0, comparison.runs().size() - 1);
    boolean large = pairs.stream().anyMatch(pair -> Math.abs(pair.million()) >= 1e4);
    double size = large ? 1e3 : 1;
    List<Point> bars = new ArrayList<>();
    for (CostDifference pair : pairs) {
      bars.add(
          Point.withRange(
              bars.size(),
              pair.million() / size,
              pair.lowMillion() / size,
              pair.highMillion() / size));
    }
    return Chart.of(
            "Total cost minus that of " + comparison.base().label() + ", World",
            Axis.categories("", pairs.stream().map(pair -> pair.other().label()).toList()),
            Axis.linear((large ? "billion " : "million ") + comparison.base().summary().currency()))
        .withNote(
            "Discounted. The whiskers span what the difference could be if both runs closed"
                + " their gaps.")
        .with(Series.bars("Difference", bars))
        .horizontal()
        .wide();
  }

  private static PageTable costTable(Comparison comparison) {
    return new PageTable(
        "Total cost, and what is proved about it",
        List.of("Result", "Cost (million " + comparison.base().summary().currency() + ")", "Proof"),
        comparison.runs().stream()
            .map(
                run ->
                    List.<Object>of(
                        run.label(),
                        run.summary().objectiveMillion(),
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

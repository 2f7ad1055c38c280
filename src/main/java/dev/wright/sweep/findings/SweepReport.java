package dev.wright.sweep.findings;

import dev.wright.input.CaseFiles;
import dev.wright.input.model.Case;
import dev.wright.input.model.Region;
import dev.wright.page.Axis;
import dev.wright.page.Block;
import dev.wright.page.Chart;
import dev.wright.page.Charts;
import dev.wright.page.Headline;
import dev.wright.page.Headlines;
import dev.wright.page.Mark;
import dev.wright.page.Page;
import dev.wright.page.Point;
import dev.wright.page.Section;
import dev.wright.page.Series;
import dev.wright.page.Text;
import dev.wright.sweep.design.ShareTarget;
import dev.wright.sweep.design.SweepFile;
import dev.wright.sweep.outcome.Measure;
import dev.wright.sweep.outcome.Outcome;
import dev.wright.table.NumberWords;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The page of a sweep. */
public final class SweepReport {
  private static final int HISTOGRAM_BINS = 15;

  private final Findings findings;
  private final SweepFile file;
  private final Statistics statistics;
  private final Case base;
  private final Wording wording;

  public SweepReport(Findings findings, CaseFiles files) {
    this.base = files.check();
    this.wording = Wording.of(files);
    this.findings = findings;
    this.file = findings.file();
    this.statistics = findings.statistics();
  }

  public Page page(String name, SweepTables tables) {
    List<Block> blocks = new ArrayList<>(List.of(headlines()));
    if (!file.description().isEmpty()) {
      blocks.add(Text.of(file.description()));
    }
    findings.answers(wording).forEach(answer -> blocks.add(Text.finding(answer)));
    findings.warnings().forEach(warning -> blocks.add(Text.warning(warning)));
    blocks.add(Text.note(findings.proof()));
    if (findings.tipping().isPresent()) {
      blocks.add(Section.of("Response", response(findings.tipping().get())));
      if (!statistics.runs().isEmpty()) {
        blocks.add(new ResponseCharts(findings, wording, base.settings()).section());
      }
    } else if (!statistics.runs().isEmpty() && file.kind() == SweepFile.Kind.GRID) {
      blocks.add(new ResponseCharts(findings, wording, base.settings()).section());
      if (file.inputs().size() > 1) {
        file.targets().forEach(target -> blocks.add(new Section(heading(target), map(target))));
        blocks.add(
            new Section("System cost", ranking("What moves the cost", Outcome::objectiveMillion)));
      }
      blocks.add(technologies());
    } else if (!statistics.runs().isEmpty()) {
      file.targets().forEach(target -> blocks.add(target(target)));
      blocks.add(system());
      blocks.add(technologies());
    }
    blocks.add(Section.of("Runs", tables.forPage(wording, currency())));
    String subtitle =
        "%s%s; outcomes for %s; solver %s"
            .formatted(
                base.settings().name(),
                file.scenario().isEmpty() ? "" : ", scenario " + file.scenario(),
                base.regions().stream()
                    .filter(region -> region.id().equals(file.region()))
                    .map(Region::name)
                    .findFirst()
                    .orElse("all regions"),
                file.solver());
    return new Page(name, subtitle, blocks);
  }

  private Headlines headlines() {
    List<Headline> figures = new ArrayList<>();
    if (findings.tipping().isPresent()) {
      TippingPoint tipping = findings.tipping().get();
      for (TippingPoint.Bracket bracket : tipping.brackets()) {
        Quantity input = wording.input(tipping.input());
        String ends =
            bracket.text(input, bracket.low()) + " and " + bracket.text(input, bracket.high());
        figures.add(new Headline("Tips between", ends, input.name()));
      }
    } else if (!statistics.runs().isEmpty()) {
      for (ShareTarget target : file.targets()) {
        String subject = wording.subject(target.technology());
        figures.add(
            file.kind() == SweepFile.Kind.GRID
                ? new Headline(
                    subject + " in " + target.year(), findings.shares(target), "of generation")
                : new Headline("Chance for " + subject, findings.chance(target), target.goal()));
      }
    }
    String solved = statistics.runs().size() + " of " + findings.runs().size();
    figures.add(new Headline("Runs with a plan", solved, file.kind().word().replace('_', ' ')));
    figures.add(new Headline("Largest gap", findings.largestGapText(), "between cost and bound"));
    return new Headlines(figures);
  }

  private Chart response(TippingPoint tipping) {
    Chart chart =
        new TakeOffMap(file, findings.runs(), tipping.target(), wording).response().wide();
    Quantity input = wording.input(tipping.input());
    double top = Arrays.stream(statistics.of(tipping.target()::shareIn)).max().orElse(0);
    for (TippingPoint.Bracket bracket : tipping.brackets()) {
      String name =
          "Tips between %s and %s"
              .formatted(bracket.text(input, bracket.low()), bracket.text(input, bracket.high()));
      List<Point> ends =
          List.of(Point.range(bracket.low(), 0, top), Point.range(bracket.high(), 0, top));
      chart =
          chart
              .with(Series.band(name, ends).coloured(1))
              .with(Mark.atX(bracket.low(), ""))
              .with(Mark.atX(bracket.high(), ""));
    }
    return chart;
  }

  private Section target(ShareTarget target) {
    List<Block> blocks = new ArrayList<>();
    blocks.add(fan(target.technology(), Measure.SHARE).with(Mark.atY(target.share(), "Target")));
    List<Point> chances =
        statistics.years().stream()
            .map(
                y ->
                    Point.of(
                        y,
                        statistics.chance(new ShareTarget(target.technology(), target.share(), y))))
            .toList();
    blocks.add(
        Chart.of(
                "Chance of having reached " + NumberWords.percent(target.share()),
                Axis.years(),
                Axis.percent("Share of runs").between(0, 1))
            .with(Series.steps("Chance", chances)));
    blocks.addAll(map(target));
    return new Section(heading(target), blocks);
  }

  private List<Block> map(ShareTarget target) {
    List<Block> blocks = new ArrayList<>();
    blocks.add(new TakeOffMap(file, findings.runs(), target, wording).draw(statistics));
    blocks.addAll(ranking("What moves its share", target::shareIn));
    return blocks;
  }

  private String heading(ShareTarget target) {
    return wording.subject(target.technology()) + ": " + target.goal();
  }

  private Section system() {
    List<Block> blocks =
        new ArrayList<>(spread("Cost of the system", "the cost", Outcome::objectiveMillion));
    if (statistics.hasTransfers()) {
      blocks.add(
          Text.note(
              "The resource cost leaves out carbon payments and subsidies, which only move money."
                  + " Where the sweep varies either, it is the cost to quote."));
      blocks.addAll(spread("Resource cost", "the resource cost", Outcome::resourceCostMillion));
      if (Arrays.stream(statistics.of(Outcome::publicCostMillion)).anyMatch(cost -> cost > 0)) {
        blocks.addAll(
            spread("Public cost of subsidies", "the public cost", Outcome::publicCostMillion));
      }
    }
    return new Section("System cost", blocks);
  }

  private List<Block> spread(String title, String name, ToDoubleFunction<Outcome> million) {
    Axis cost =
        Axis.linear(
            "Cost (million %s, %s)"
                .formatted(currency(), NumberWords.discounted(base.settings().years().get(0))));
    List<Block> blocks = new ArrayList<>();
    blocks.add(Charts.histogram(title, cost, statistics.of(million), HISTOGRAM_BINS));
    blocks.addAll(ranking("What moves " + name, million));
    return blocks;
  }

  /** Fans for each technology that some run builds or keeps. */
  private Section technologies() {
    List<Block> blocks = new ArrayList<>();
    blocks.add(
        Text.note(
            "Eight runs in ten lie within the band. Costs are means over the regions that have the"
                + " technology, weighted by their demand."));
    for (var technology : base.technologies()) {
      String id = technology.id();
      boolean targeted =
          file.targets().stream()
              .anyMatch(
                  t -> t.technology().equals(id) || technology.groups().contains(t.technology()));
      if (targeted
          || statistics.bands(id, Measure.CAPACITY_GW).stream().anyMatch(band -> band.p90() > 0)) {
        blocks.add(fan(id, technology.isGenerator() ? Measure.SHARE : Measure.CAPACITY_GW));
        blocks.add(fan(id, Measure.CAPEX_PER_KW));
      }
    }
    return new Section("Technologies", blocks);
  }

  private Chart fan(String technology, Measure measure) {
    Axis axis =
        switch (measure) {
          case SHARE -> Axis.percent("Share of generation");
          case CAPACITY_GW -> Axis.linear("Capacity (GW)");
          case CAPEX_PER_KW -> Axis.linear("Capital cost (" + currency() + "/kW)");
          case LCOE_PER_MWH -> Axis.linear("LCOE (" + currency() + "/MWh)");
        };
    List<Statistics.Band> bands = statistics.bands(technology, measure);
    int colour = measure == Measure.CAPEX_PER_KW ? 1 : 0;
    List<Point> range = bands.stream().map(b -> Point.range(b.year(), b.p10(), b.p90())).toList();
    List<Point> median = bands.stream().map(b -> Point.of(b.year(), b.p50())).toList();
    return Chart.of(wording.subject(technology) + ": " + measure.words(), Axis.years(), axis)
        .with(Series.band("P10 to P90", range).coloured(colour))
        .with(Series.line("P50", median).coloured(colour));
  }

  private List<Block> ranking(String title, ToDoubleFunction<Outcome> outcome) {
    List<Statistics.Influence> ranking = statistics.ranking(outcome);
    if (ranking.size() < 2) {
      return List.of();
    }
    List<String> names =
        ranking.stream().map(i -> wording.input(file.inputs().get(i.input())).name()).toList();
    List<Point> raises = new ArrayList<>();
    List<Point> lowers = new ArrayList<>();
    for (int i = 0; i < ranking.size(); i++) {
      Statistics.Influence each = ranking.get(i);
      (each.rankCorrelation() < 0 ? lowers : raises).add(Point.of(i, each.varianceShare()));
    }
    return List.of(
        Chart.of(title, Axis.categories("", names), Axis.percent("Share of the variance"))
            .withNote(
                findings.tooFewToRank()
                    ? "With so few runs, much of this ranking is chance."
                    : "What each input explains alone. The rest comes from inputs acting together.")
            .with(Series.bars("More of it raises", raises).coloured(0))
            .with(Series.bars("More of it lowers", lowers).coloured(1))
            .stacked()
            .horizontal());
  }

  private String currency() {
    return base.settings().currency();
  }
}

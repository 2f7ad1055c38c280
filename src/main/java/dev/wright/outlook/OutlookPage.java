package dev.wright.outlook;

import static dev.wright.table.NumberWords.percent;
import static dev.wright.table.NumberWords.plain;

import dev.wright.outlook.Outlook.PlannerRun;
import dev.wright.page.Axis;
import dev.wright.page.Block;
import dev.wright.page.Chart;
import dev.wright.page.Charts;
import dev.wright.page.Headline;
import dev.wright.page.Headlines;
import dev.wright.page.HeatMap;
import dev.wright.page.Page;
import dev.wright.page.PageTable;
import dev.wright.page.Point;
import dev.wright.page.Section;
import dev.wright.page.Series;
import dev.wright.page.Text;
import dev.wright.results.Standing;
import dev.wright.results.Standing.Worth;
import dev.wright.results.TechnologyAccount.InPeriod;
import dev.wright.sweep.support.SupportPage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** The one page of a market study. */
final class OutlookPage {
  private static final int MOST_MAP_YEARS = 8;
  private static final double NO_SHARE = 1e-5;
  private static final int PLANNER = 0;
  private static final int COST = 1;
  private static final int SUPPORTED = 2;
  private static final int NEAR = 4;
  private static final int MARKET = 9;

  private final Outlook outlook;
  private final OutlookWords words;
  private final Standing standing;
  private final String perKw;
  private final List<Block> support;

  OutlookPage(Outlook outlook) {
    this.outlook = outlook;
    words = new OutlookWords(outlook);
    standing = outlook.standing();
    perKw = outlook.currency() + "/kW";
    support = new SupportPage(outlook.support()).blocks();
  }

  Page page() {
    StudyTerms terms = outlook.terms();
    List<Block> blocks = new ArrayList<>(List.of(headlines()));
    words.findings().forEach(finding -> blocks.add(Text.finding(finding)));
    if (!terms.description.isEmpty()) {
      blocks.add(Text.of(terms.description));
    }
    words.warnings().forEach(warning -> blocks.add(Text.warning(warning)));
    blocks.add(outlook.ladder().section());
    outlook.odds().ifPresent(odds -> blocks.add(odds.section()));
    blocks.addAll(List.of(shares(), breakEven(), new Section("Support needed", support), inputs()));
    String scenario = terms.scenario.isEmpty() ? "" : ", scenario " + terms.scenario;
    return new Page(words.title(), terms.planned.check().settings().name() + scenario, blocks);
  }

  private Headlines headlines() {
    List<Headline> figures = new ArrayList<>();
    figures.add(
        new Headline(
            "Share in " + outlook.year(), percent(outlook.plan().share()), "with a planner"));
    figures.add(
        new Headline(
            "Its range",
            percent(outlook.range().leastShare()) + " to " + percent(outlook.range().mostShare()),
            "within " + percent(outlook.terms().within) + " of the least cost found"));
    standing
        .best()
        .ifPresent(
            best ->
                figures.add(
                    new Headline(
                        "Best break-even",
                        plain(best.breakEvenPerKw()),
                        perKw + ", against a cost of " + plain(best.capexPerKw()))));
    if (support.get(0) instanceof Headlines ofSupport) {
      figures.add(ofSupport.figures().get(0));
    }
    return new Headlines(figures);
  }

  private Section shares() {
    Outlook.ShareRange range = outlook.range();
    return Section.of(
        "Share and its range",
        paths(
            Chart.of("Share of generation", Axis.years(), Axis.percent("Share of generation")),
            InPeriod::share,
            range.leastShare(),
            range.mostShare()),
        paths(
            Chart.of("Capacity", Axis.years(), Axis.linear("Capacity (GW)")),
            InPeriod::capacityGw,
            range.leastGw(),
            range.mostGw()),
        Text.note(
            "A planner builds dear plant for the learning that it brings, and market investors do"
                + " not. "
                + words.proof()
                + " The planner's whole result is in the folder plan."));
  }

  private Chart paths(Chart empty, ToDoubleFunction<InPeriod> figure, double least, double most) {
    List<Point> band = new ArrayList<>();
    for (InPeriod period : standing.periods()) {
      int p = band.size();
      DoubleSummaryStatistics all =
          Stream.concat(Stream.of(outlook.plan()), outlook.variants())
              .mapToDouble(run -> figure.applyAsDouble(run.found().orElseThrow().periods().get(p)))
              .summaryStatistics();
      band.add(Point.range(period.year(), all.getMin(), all.getMax()));
    }
    List<Series> series = new ArrayList<>();
    series.add(Series.band("Planner, any one input changed", band).coloured(PLANNER));
    series.add(Series.line("Planner", path(standing.periods(), figure)).coloured(PLANNER));
    Optional.ofNullable(outlook.support().unsupported().outcome().account())
        .map(account -> Series.line("Market, no support", path(account.periods(), figure)))
        .ifPresent(line -> series.add(line.coloured(MARKET).withDashes()));
    outlook
        .support()
        .shown()
        .ifPresent(
            level ->
                series.add(
                    Series.line(
                            level.carriesOn()
                                ? "Market, least support"
                                : "Market, most support tried",
                            path(
                                Objects.requireNonNull(level.outcome().account()).periods(),
                                figure))
                        .coloured(SUPPORTED)));
    double own = figure.applyAsDouble(standing.last());
    series.add(
        Series.dots(
                "Within " + percent(outlook.terms().within) + " of the least cost",
                List.of(Point.withRange(outlook.year(), own, least, most)))
            .coloured(NEAR));
    return empty.with(series);
  }

  private static List<Point> path(List<InPeriod> periods, ToDoubleFunction<InPeriod> figure) {
    return periods.stream().map(p -> Point.of(p.year(), figure.applyAsDouble(p))).toList();
  }

  private Section breakEven() {
    List<Worth> ranked =
        standing.worth().stream()
            .map(Worth::region)
            .distinct()
            .flatMap(region -> standing.bestIn(region, outlook.year()).stream())
            .sorted(Comparator.comparingDouble(at -> -at.overFloor()))
            .toList();
    if (ranked.isEmpty()) {
      return Section.of("Break-even by region", Text.of(words.findings().get(1)));
    }
    Axis regions =
        Axis.categories("", ranked.stream().map(at -> words.region(at.region())).toList());
    Chart bars =
        Chart.of("Break-even and cost in " + outlook.year(), regions, Axis.linear(perKw))
            .with(Series.bars("Break-even", each(ranked, Worth::breakEvenPerKw)).coloured(PLANNER))
            .with(Series.dots("Projected cost", each(ranked, Worth::capexPerKw)).coloured(COST))
            .horizontal()
            .wide();
    if (outlook.hasFloor()) {
      bars =
          bars.with(Series.dots("Floor cost", each(ranked, Worth::floorPerKw)).coloured(SUPPORTED));
    }
    return Section.of(
        "Break-even by region",
        Text.of(
            "The break-even is the capital cost that one more kW repays over its life at the"
                + " planner's prices, after its running costs. It is negative where the plant would"
                + " not cover those. Each region shows its best sites. Subsidies are left out."),
        map("Break-even", regions, ranked, Axis.linear(perKw), Worth::breakEvenPerKw),
        map(
                "Break-even as a share of the " + words.yardstick(),
                regions,
                ranked,
                Axis.percent("Break-even over " + words.yardstick()),
                Worth::overFloor)
            .withNote("At 100% or more it would pay for itself at that cost."),
        bars,
        new PageTable(
            "Each region in %d (costs in %s)".formatted(outlook.year(), perKw),
            List.of(
                "Region", "Sites", "Value per MWh", "Break-even", "Projected cost", "Floor cost"),
            ranked.stream()
                .map(
                    at ->
                        List.of(
                            words.region(at.region()),
                            words.tier(at.technology()),
                            at.valuePerMwh(),
                            at.breakEvenPerKw(),
                            at.capexPerKw(),
                            at.floorPerKw()))
                .toList()));
  }

  private HeatMap map(
      String title, Axis regions, List<Worth> ranked, Axis unit, ToDoubleFunction<Worth> figure) {
    List<Integer> years =
        standing.periods().stream()
            .map(InPeriod::year)
            .filter(
                y -> standing.periods().size() <= MOST_MAP_YEARS || (outlook.year() - y) % 5 == 0)
            .toList();
    List<HeatMap.Cell> cells = new ArrayList<>();
    for (int r = 0; r < ranked.size(); r++) {
      for (int y = 0; y < years.size(); y++) {
        Optional<Worth> best = standing.bestIn(ranked.get(r).region(), years.get(y));
        cells.add(new HeatMap.Cell(y, r, best.map(figure::applyAsDouble).orElse(Double.NaN)));
      }
    }
    Axis built = Axis.categories("Year of building", years.stream().map(String::valueOf).toList());
    return HeatMap.of(title, built, regions, unit, cells);
  }

  private static List<Point> each(List<Worth> places, ToDoubleFunction<Worth> figure) {
    return Point.each(places.stream().mapToDouble(figure).toArray());
  }

  private Section inputs() {
    List<List<?>> rows = new ArrayList<>(List.of(row("None", "", outlook.plan())));
    for (Outlook.Tried tried : outlook.tried()) {
      for (UncertainInput.End end : tried.input().ends()) {
        rows.add(row(tried.input().name() + ", " + end.side(), end.change(), tried.at(end)));
      }
    }
    String over = "Best break-even over " + words.yardstick();
    List<Block> blocks = new ArrayList<>();
    blocks.add(
        Text.of(
            "Each run changes one input, and has a planner. Two changes together may do what"
                + " neither does alone. A range that is given as a factor is an assumption."));
    if (outlook.tried().stream()
        .anyMatch(tried -> outlook.swing(tried, PlannerRun::share) > NO_SHARE)) {
      blocks.add(tornado("Share in " + outlook.year(), "Share of generation", PlannerRun::share));
    }
    // Plant that takes off is built until its value has fallen to its cost, whatever the inputs.
    if (!outlook.takesOff(outlook.plan())) {
      blocks.add(tornado("Nearness to paying in " + outlook.year(), over, PlannerRun::overFloor));
    }
    blocks.add(
        new PageTable(
            "Every run, in " + outlook.year(),
            List.of(
                "Input changed",
                "Change",
                "Share (%)",
                "Capacity (GW)",
                "Best region",
                "Break-even (" + perKw + ")",
                over + " (%)"),
            rows));
    return new Section("Inputs that decide it", blocks);
  }

  private List<?> row(String input, String change, PlannerRun run) {
    Optional<Worth> best = run.found().flatMap(Standing::best);
    return Arrays.asList(
        input,
        change,
        100 * run.share(),
        run.capacityGw(),
        best.map(at -> words.region(at.region())).orElse(run.found().isEmpty() ? "no plan" : ""),
        best.map(Worth::breakEvenPerKw).orElse(Double.NaN),
        100 * run.overFloor());
  }

  /** An end with no plan has no bar. */
  private Chart tornado(String title, String axis, ToDoubleFunction<PlannerRun> figure) {
    double base = figure.applyAsDouble(outlook.plan());
    ToDoubleFunction<PlannerRun> drawn =
        run -> Double.isNaN(figure.applyAsDouble(run)) ? base : figure.applyAsDouble(run);
    return Charts.tornado(
        title,
        Axis.percent(axis),
        base,
        outlook.tried().stream()
            .map(
                tried ->
                    new Charts.Swing(
                        tried.input().name(),
                        drawn.applyAsDouble(tried.low()),
                        drawn.applyAsDouble(tried.high())))
            .toList());
  }
}

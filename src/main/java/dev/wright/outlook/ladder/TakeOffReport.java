package dev.wright.outlook.ladder;

import static dev.wright.table.NumberWords.percent;
import static dev.wright.table.NumberWords.plain;

import dev.wright.input.model.Curve;
import dev.wright.methods.study.DataTable;
import dev.wright.odds.Spread;
import dev.wright.outlook.ladder.TakeOff.Climb;
import dev.wright.outlook.ladder.TakeOff.Future;
import dev.wright.page.Axis;
import dev.wright.page.Chart;
import dev.wright.page.Point;
import dev.wright.page.Section;
import dev.wright.page.Series;
import dev.wright.page.Text;
import dev.wright.table.NumberWords;
import dev.wright.table.Numbers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The odds of taking off, as sentences, a table and a part of the page. */
public record TakeOffReport(Ladder ladder, TakeOff odds) {
  private static final double CHECKED_GW = 1;

  public List<String> findings() {
    List<String> lines = new ArrayList<>();
    double most = Collections.max(odds.climbs().keySet());
    for (double bought : new TreeSet<>(List.of(0.0, odds.question.boughtGw(), most))) {
      List<String> chances = new ArrayList<>();
      odds.goals()
          .forEach(
              (name, goal) ->
                  chances.add(Spread.Chance.whole(chance(bought, goal).share()) + " for " + name));
      lines.add(
          "%s, the chance that unaided plant reaches a size by %d is %s."
              .formatted(
                  bought == 0
                      ? "With no support"
                      : "If %s are bought first, for a median of %s"
                          .formatted(
                              LadderReport.capacity(bought),
                              NumberWords.money(
                                  publicMillion(bought),
                                  ladder.newcomer.input().settings().currency())),
                  Collections.max(ladder.newcomer.years()),
                  String.join(", ", chances)));
    }
    lines.add(needs(Collections.max(odds.question.goalsGw())));
    return lines;
  }

  public List<String> warnings() {
    return odds.unsolved == 0
        ? List.of()
        : List.of(odds.unsolved + " futures have no plan, and are left out of the odds.");
  }

  public DataTable table() {
    DataTable table =
        DataTable.of(
            "odds",
            "support_gw",
            "public_cost_million",
            "goal",
            "chance",
            "chance_low",
            "chance_high");
    for (double bought : odds.climbs().keySet()) {
      odds.goals()
          .forEach(
              (name, goal) -> {
                Spread.Chance chance = chance(bought, goal);
                table.add(
                    bought,
                    Math.rint(publicMillion(bought)),
                    name,
                    Numbers.rounded(chance.share(), 3),
                    Numbers.rounded(chance.end(-1), 3),
                    Numbers.rounded(chance.end(1), 3));
              });
    }
    return table;
  }

  public Section section() {
    List<Double> levels = List.copyOf(odds.climbs().keySet());
    List<Series> bars = new ArrayList<>();
    odds.goals()
        .forEach(
            (name, goal) ->
                bars.add(
                    Series.bars(
                        name,
                        Point.each(
                            levels.stream()
                                .mapToDouble(gw -> chance(gw, goal).share())
                                .toArray()))));
    return Section.of(
        "The odds of taking off",
        Text.of(
            "The case was solved in %d futures. Each was met by draws of the technology's own learning, yield and O&M, and of the islands' waves and land, which makes %s in all. In each period, investors build the rungs that pay at the cost reached so far. Support is capacity that %s buys, and does not count towards a goal. Adjustment costs are left out, which flatters the largest goals."
                .formatted(odds.solved.size(), plain(odds.futures.size()), odds.question.giver())),
        Chart.of(
                "The chance of each size, by the support given",
                Axis.categories(
                    "Capacity bought",
                    levels.stream()
                        .map(gw -> gw == 0 ? "None" : LadderReport.capacity(gw))
                        .toList()),
                Axis.percent("Chance"))
            .with(bars)
            .wide(),
        table().block("The chances, with their 95% sampling intervals"),
        Text.note(
            check()
                + " The intervals treat every draw as independent, though many share a future, so they are somewhat narrow."));
  }

  /** The ladder's climb beside the solver's plan, in the futures that were solved. */
  public String check() {
    List<Climb> climbs = climbs(odds.question.boughtGw());
    int bySolver = 0;
    int byLadder = 0;
    int both = 0;
    for (int f = 0; f < odds.solved.size(); f++) {
      boolean solver = odds.solvedGw(odds.solved.get(f)) >= CHECKED_GW;
      boolean climbed = climbs.get(f).gw() - climbs.get(f).islandsGw() >= CHECKED_GW;
      bySolver += solver ? 1 : 0;
      byLadder += climbed ? 1 : 0;
      both += solver && climbed ? 1 : 0;
    }
    return "As a check, with %s bought the solver builds another %s in the regions in %d of the solved futures, the ladder in %d, and both in %d."
        .formatted(
            LadderReport.capacity(odds.question.boughtGw()),
            LadderReport.capacity(CHECKED_GW),
            bySolver,
            byLadder,
            both);
  }

  private String needs(double goalGw) {
    double bought = odds.question.boughtGw();
    List<Climb> climbs = climbs(bought);
    List<Future> reaching =
        IntStream.range(0, climbs.size())
            .filter(f -> climbs.get(f).gw() >= goalGw)
            .mapToObj(odds.futures::get)
            .toList();
    double rate = odds.rateFor(goalGw, bought);
    String alone =
        "For %s after %s of support, %s."
            .formatted(
                LadderReport.capacity(goalGw),
                LadderReport.capacity(bought),
                Double.isNaN(rate)
                    ? "no learning rate up to 50% is enough alone"
                    : "a learning rate of "
                        + percent(rate)
                        + " with no floor would be enough alone");
    if (reaching.isEmpty() || ladder.newcomer.curves().isEmpty()) {
      return alone
          + " %d of the %s futures get there.".formatted(reaching.size(), plain(climbs.size()));
    }
    Curve curve = ladder.newcomer.curves().get(0);
    List<Integer> years = ladder.newcomer.years();
    ToDoubleFunction<ToDoubleFunction<Future>> median =
        figure -> new Spread(reaching.stream().mapToDouble(figure).toArray()).percentile(50);
    return alone
        + " The %s futures of %s that get there have a median rate of %s, luck that takes the price to %s of the curve's, and %s of the yield."
            .formatted(
                plain(reaching.size()),
                plain(climbs.size()),
                percent(
                    median.applyAsDouble(one -> one.own().outturn(curve, years).smooth().rate())),
                percent(
                    median.applyAsDouble(
                        one ->
                            one.own().outturn(curve, years).priceFactor(Collections.max(years)))),
                percent(median.applyAsDouble(odds::yieldOf)));
  }

  private Spread.Chance chance(double bought, Predicate<Climb> goal) {
    return new Spread.Chance(
        (int) climbs(bought).stream().filter(goal).count(), odds.futures.size());
  }

  private double publicMillion(double bought) {
    return new Spread(climbs(bought).stream().mapToDouble(Climb::publicMillion).toArray())
        .percentile(50);
  }

  private List<Climb> climbs(double bought) {
    return Objects.requireNonNull(odds.climbs().get(bought));
  }
}

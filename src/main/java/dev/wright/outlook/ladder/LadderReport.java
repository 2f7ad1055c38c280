package dev.wright.outlook.ladder;

import static dev.wright.table.NumberWords.plain;

import dev.wright.methods.study.ResultJson;
import dev.wright.outlook.ladder.Ladder.Rung;
import dev.wright.outlook.ladder.Ladder.Stretch;
import dev.wright.page.Axis;
import dev.wright.page.Block;
import dev.wright.page.Chart;
import dev.wright.page.Mark;
import dev.wright.page.PageTable;
import dev.wright.page.Point;
import dev.wright.page.Section;
import dev.wright.page.Series;
import dev.wright.page.Text;
import dev.wright.table.NumberWords;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A ladder's sentences, and its part of the page and of the result. */
public final class LadderReport {
  private static final int MOST_NAMED = 3;
  private static final int MOST_DRAWN = 15;
  private static final int CURVE_POINTS = 120;

  private final Ladder ladder;
  private final String currency;
  private final String perKw;

  /** The first rung of each market, in order. */
  private final List<Rung> firsts;

  public LadderReport(Ladder ladder) {
    this.ladder = ladder;
    currency = ladder.newcomer.input().settings().currency();
    perKw = currency + "/kW";
    firsts = ladder.rungs.stream().filter(rung -> rung.step() == 1).toList();
  }

  /** Its first markets, the support that bridges the gap, and what the islands' unknowns do. */
  public List<String> findings() {
    if (firsts.isEmpty()) {
      return List.of(
          "In %d no market would take it at any price.".formatted(ladder.newcomer.year()));
    }
    List<String> lines = new ArrayList<>();
    lines.add(
        "For plant built in %d, its first markets are %s. It would cost %s."
            .formatted(
                ladder.newcomer.year(),
                firsts.stream()
                    .limit(MOST_NAMED)
                    .map(
                        rung ->
                            "%s (%s for %s)"
                                .formatted(
                                    rung.market().name(),
                                    money(rung.breakEvenPerKw()),
                                    capacity(rung.market().gwWithinTenth())))
                    .collect(Collectors.joining(", ")),
                money(ladder.costPerKw(0))));
    lines.add(bridge());
    doubts().ifPresent(lines::add);
    return lines;
  }

  public Section section() {
    List<Block> blocks = new ArrayList<>();
    blocks.add(
        Text.of(
            "Each market was offered the plant at falling prices, with every other cost as in the plan. Its break-even is the price below which it starts to build, less what plant costs there beyond the cheapest market. Its value then falls as it fills. How fast a market could be filled is left out."));
    if (!firsts.isEmpty()) {
      blocks.addAll(List.of(curves(), ranking()));
      List<List<Object>> rows = new ArrayList<>();
      for (Rung rung : firsts) {
        Market market = rung.market();
        rows.add(
            List.of(
                market.name(),
                market.onIsland() ? "island" : "region",
                100 * market.capacityFactor(),
                Math.rint(rung.breakEvenPerKw()),
                1000 * market.gwWithinTenth(),
                1000 * Collections.max(market.gw()),
                Math.rint(ladder.end(market, -1)),
                Math.rint(ladder.end(market, 1))));
      }
      blocks.add(
          new PageTable(
              "Every market (costs in %s)".formatted(perKw),
              List.of(
                  "Market",
                  "Kind",
                  "Yield (%)",
                  "Break-even",
                  "MW before it falls a tenth",
                  "MW in all",
                  "At worst",
                  "At best"),
              rows));
      blocks.add(
          Text.note(
              "markets.csv has every rung. To see what each part may cost in the first market, run wright study on the file cost-targets.json beside this page."));
    }
    return new Section("The ladder of markets", blocks);
  }

  public ResultJson json() {
    Optional<Stretch> gap = ladder.gap();
    return new ResultJson()
        .with("year", ladder.newcomer.year())
        .with("cost_per_kw", ladder.costPerKw(0))
        .with("unaided_gw", ladder.unaidedGw())
        .with(
            "parity_gw",
            gap.filter(ladder::endsInParity)
                .map(one -> ladder.newcomer.startGw() + one.toGw())
                .orElse(Double.NaN))
        .with("area_million", gap.map(Stretch::areaMillion).orElse(0.0))
        .with("support_million", gap.map(one -> ladder.withOm(one.areaMillion())).orElse(0.0))
        .with("total_gw", ladder.totalGw());
  }

  public void write(Path folder) throws IOException {
    new LadderFiles(ladder).write(folder);
  }

  private String bridge() {
    String unaided =
        ladder.unaidedGw() > 0
            ? "The markets would take %s with no support. ".formatted(capacity(ladder.unaidedGw()))
            : "No market pays that. ";
    Optional<Stretch> found = ladder.gap();
    if (found.isEmpty()) {
      return unaided + "That is the whole ladder.";
    }
    Stretch gap = found.get();
    if (ladder.endsInParity(gap)) {
      return unaided
          + "Its cost meets the ladder%s at %s, once %s stand. The learning investment is %s, or %s with O&M."
              .formatted(
                  ladder.unaidedGw() > 0 ? " again" : "",
                  money(ladder.costPerKw(gap.toGw())),
                  capacity(ladder.newcomer.startGw() + gap.toGw()),
                  NumberWords.money(gap.areaMillion(), currency),
                  NumberWords.money(ladder.withOm(gap.areaMillion()), currency));
    }
    String next =
        firsts.stream()
            .filter(rung -> rung.breakEvenPerKw() < ladder.costPerKw(gap.fromGw()))
            .findFirst()
            .map(
                rung -> {
                  double gw =
                      ladder.demandGw(rung.breakEvenPerKw()) + rung.market().gwWithinTenth();
                  return " To enter %s it must cost %s. Supplying the first %s of the ladder would need %s of support."
                      .formatted(
                          rung.market().name(),
                          money(rung.breakEvenPerKw()),
                          capacity(gw),
                          NumberWords.money(ladder.withOm(ladder.areaTo(gw)), currency));
                })
            .orElse("");
    return unaided
        + "Learning does not bring its cost down to that year's ladder%s: after all %s it is %s, and the area between them is %s.%s"
            .formatted(
                ladder.unaidedGw() > 0 ? " again" : "",
                capacity(ladder.totalGw()),
                money(ladder.costPerKw(ladder.totalGw())),
                NumberWords.money(gap.areaMillion(), currency),
                next);
  }

  private Optional<String> doubts() {
    List<Market> islands = ladder.markets.stream().filter(Market::onIsland).toList();
    if (islands.isEmpty()) {
      return Optional.empty();
    }
    double cost = ladder.costPerKw(0);
    double region =
        firsts.stream()
            .filter(rung -> !rung.market().onIsland())
            .mapToDouble(Rung::breakEvenPerKw)
            .max()
            .orElse(0);
    long payAtBest = islands.stream().filter(one -> ladder.end(one, 1) >= cost).count();
    long payAtWorst = islands.stream().filter(one -> ladder.end(one, -1) >= cost).count();
    return Optional.of(
        "It can be built on %s, where waves and usable land are guesses. Within their ranges, %s would pay today's cost%s, and %s would pay more than any region."
            .formatted(
                islands.size() == 1 ? "one island" : islands.size() + " islands",
                span(payAtWorst, payAtBest),
                payAtBest > payAtWorst ? ", so the guesses decide" : "",
                span(
                    islands.stream().filter(one -> ladder.end(one, -1) > region).count(),
                    islands.stream().filter(one -> ladder.end(one, 1) > region).count())));
  }

  private static String span(long least, long most) {
    if (least < most) {
      return "from " + least + " to " + most;
    }
    return most == 0 ? "none" : String.valueOf(most);
  }

  private Chart curves() {
    double[] gw = ladder.capacities(CURVE_POINTS);
    double from = Math.min(ladder.totalGw(), Math.max(ladder.newcomer.startGw(), 1e-3)) / 30;
    double[] shown = Arrays.stream(gw).filter(each -> each >= from).toArray();
    Function<Boolean, List<Point>> area =
        above ->
            Arrays.stream(shown)
                .mapToObj(
                    each -> {
                      double value = Math.max(0, ladder.valuePerKw(each));
                      double cost = ladder.costPerKw(each);
                      return Point.range(1000 * each, Math.min(value, cost), above ? cost : value);
                    })
                .toList();
    return Chart.of(
            "The markets' demand and the learning curve",
            Axis.log("New capacity (MW)"),
            Axis.linear(perKw))
        .with(Series.band("Learning investment", area.apply(true)).coloured(3))
        .with(Series.band("The market pulls", area.apply(false)).coloured(2))
        .with(
            Series.line(
                    "Cost",
                    Arrays.stream(shown)
                        .mapToObj(each -> Point.of(1000 * each, ladder.costPerKw(each)))
                        .toList())
                .coloured(1))
        .with(
            Series.line(
                    "What the markets pay",
                    Arrays.stream(shown)
                        .mapToObj(
                            each -> Point.of(1000 * each, Math.max(0, ladder.valuePerKw(each))))
                        .toList())
                .coloured(0))
        .withNote(
            "The capacity is on a logarithmic scale, so an area to the right is worth far more than it looks.")
        .wide();
  }

  private Chart ranking() {
    List<Rung> top = firsts.stream().limit(MOST_DRAWN).toList();
    return Chart.of(
            "The first markets",
            Axis.categories("", top.stream().map(rung -> rung.market().name()).toList()),
            Axis.linear("Break-even (" + perKw + ")"))
        .with(
            Series.bars(
                "Break-even",
                IntStream.range(0, top.size())
                    .mapToObj(
                        i ->
                            Point.withRange(
                                i,
                                top.get(i).breakEvenPerKw(),
                                ladder.end(top.get(i).market(), -1),
                                ladder.end(top.get(i).market(), 1)))
                    .toList()))
        .with(Mark.atY(ladder.costPerKw(0), "Cost"))
        .withNote("An island's whiskers have its waves or its land at the end of their range.")
        .horizontal()
        .wide();
  }

  private String money(double cost) {
    return plain(cost) + " " + perKw;
  }

  static String capacity(double gw) {
    return gw < 1 ? plain(1000 * gw) + " MW" : plain(gw) + " GW";
  }
}

package dev.wright.report;

import dev.wright.input.model.Case;
import dev.wright.input.model.Plant;
import dev.wright.page.Axis;
import dev.wright.page.Block;
import dev.wright.page.Chart;
import dev.wright.page.Page;
import dev.wright.page.Point;
import dev.wright.page.Section;
import dev.wright.page.Series;
import dev.wright.page.Text;
import dev.wright.results.Results;
import dev.wright.solve.range.CapacityQuestion;
import dev.wright.solve.range.CapacityRanges;
import dev.wright.solve.range.CapacityRanges.Answer;
import dev.wright.solve.range.CapacityRanges.Witness;
import dev.wright.table.CsvWriter;
import dev.wright.table.NumberWords;
import dev.wright.table.Numbers;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;

/** The sentences, tables and page of {@code wright range}. */
public final class RangeReport {
  private static final int DIGITS = 11;
  private static final int MOST_MOVERS = 8;

  private final CapacityRanges ranges;
  private final Case input;
  private final String scenario;
  private final Conversion money;

  /** Audits every plan, and throws {@link IllegalStateException} if one fails. */
  public RangeReport(CapacityRanges ranges, String scenario, Conversion money) {
    this.ranges = ranges;
    this.scenario = scenario;
    this.money = money;
    input = ranges.solution().input();
    ranges.answers().stream()
        .flatMap(answer -> ends(answer).values().stream())
        .distinct()
        .forEach(end -> Results.audit(input, end.plan(), end.costMillion()));
  }

  /** A sentence for each range. */
  public List<String> findings() {
    return ranges.answers().stream()
        .map(
            answer ->
                "%s is %s within %s of the least cost found. The cheapest plan has %s GW."
                    .formatted(
                        label(answer),
                        span(answer),
                        NumberWords.percent(ranges.share()),
                        NumberWords.plain(answer.best().gw())))
        .toList();
  }

  private static String span(Answer answer) {
    String least = NumberWords.plain(answer.least().gw());
    return answer.proof() == CapacityRanges.Proof.UNBOUNDED
        ? "at least %s GW, with no upper end as more of it costs nothing,".formatted(least)
        : "between %s and %s GW".formatted(least, NumberWords.plain(answer.most().gw()));
  }

  private String foundBy(Answer answer) {
    return switch (answer.proof()) {
      case EXACT -> "exact";
      case UNBOUNDED -> "no upper end";
      case NONE -> ranges.finished() ? "search" : "search, stopped early";
    };
  }

  /** What the ranges are, and are not. */
  public String caveat() {
    double best = ranges.bestMillion();
    double gap =
        Math.max(0, best - ranges.solution().end().boundMillion()) / Math.max(1e-9, Math.abs(best));
    boolean exact =
        ranges.answers().stream().allMatch(answer -> answer.proof() != CapacityRanges.Proof.NONE);
    return "%s: each end is an audited plan that costs at most %s more than the cheapest found, and %s."
            .formatted(
                exact ? "Exact" : "Found by search",
                NumberWords.money(money.factor() * ranges.share() * Math.abs(best), money.to()),
                exact ? "no such plan lies further out" : "other such plans may lie further out")
        + (gap < 1e-6
            ? " The cheapest is proved optimal."
            : " The cheapest is not proved optimal: its gap is " + NumberWords.gap(gap) + ".")
        + (ranges.finished()
            ? ""
            : " The search was stopped early, so the ranges may be far too narrow.");
  }

  /** Writes report.html and the tables into a folder that exists. */
  public void write(Path folder) throws IOException {
    List<List<Object>> rows = new ArrayList<>();
    List<List<Object>> plans = new ArrayList<>();
    for (Answer answer : ranges.answers()) {
      CapacityQuestion asked = answer.question();
      rows.add(
          List.of(
              asked.subject(),
              asked.area().name(),
              asked.year(),
              ranges.share(),
              answer.least().gw(),
              answer.best().gw(),
              answer.proof() == CapacityRanges.Proof.UNBOUNDED ? Double.NaN : answer.most().gw(),
              Numbers.rounded(answer.least().costMillion(), DIGITS),
              Numbers.rounded(answer.best().costMillion(), DIGITS),
              Numbers.rounded(answer.most().costMillion(), DIGITS),
              foundBy(answer)));
      ends(answer)
          .forEach(
              (name, end) ->
                  fleet(asked, end)
                      .forEach(
                          (technology, gw) ->
                              plans.add(
                                  List.of(
                                      asked.subject(),
                                      asked.area().name(),
                                      asked.year(),
                                      name,
                                      technology,
                                      Numbers.rounded(gw, DIGITS)))));
    }
    CsvWriter.write(
        folder.resolve("ranges.csv"),
        List.of(
            "subject",
            "region",
            "year",
            "within",
            "least_gw",
            "best_gw",
            "most_gw",
            "least_cost_million",
            "best_cost_million",
            "most_cost_million",
            "found_by"),
        rows);
    CsvWriter.write(
        folder.resolve("range_plans.csv"),
        List.of("subject", "region", "year", "plan", "technology", "capacity_gw"),
        plans);
    page().write(folder.resolve("report.html"));
  }

  private Page page() {
    List<Block> blocks = new ArrayList<>();
    findings().forEach(finding -> blocks.add(Text.finding(finding)));
    blocks.add(ranges.finished() ? Text.of(caveat()) : Text.warning(caveat()));
    money.statement().ifPresent(text -> blocks.add(Text.note(text)));
    blocks.add(Section.of("Ranges", spans()));
    blocks.add(
        new Section("What gives way", ranges.answers().stream().<Block>map(this::movers).toList()));
    return new Page(
        "Capacity within " + NumberWords.percent(ranges.share()) + " of the least cost found",
        input.settings().name() + (scenario.isEmpty() ? "" : ", scenario " + scenario),
        blocks);
  }

  private Chart spans() {
    List<Point> bars = new ArrayList<>();
    List<Point> dots = new ArrayList<>();
    for (Answer answer : ranges.answers()) {
      bars.add(Point.range(bars.size(), answer.least().gw(), answer.most().gw()));
      dots.add(Point.of(dots.size(), answer.best().gw()));
    }
    return Chart.of(
            "The least and the most capacity found",
            Axis.categories("", ranges.answers().stream().map(RangeReport::label).toList()),
            Axis.linear("GW"))
        .with(Series.bars("Range", bars).coloured(5))
        .with(Series.dots("Cheapest plan", dots).coloured(3))
        .horizontal()
        .wide();
  }

  /** The technologies whose capacity there moves most between the three plans. */
  private Chart movers(Answer answer) {
    Map<String, Double> best = fleet(answer.question(), answer.best());
    Map<String, Double> least = fleet(answer.question(), answer.least());
    Map<String, Double> most = fleet(answer.question(), answer.most());
    ToDoubleBiFunction<Map<String, Double>, String> change =
        (end, id) -> end.getOrDefault(id, 0.0) - best.getOrDefault(id, 0.0);
    ToDoubleFunction<String> size =
        id -> Math.abs(change.applyAsDouble(least, id)) + Math.abs(change.applyAsDouble(most, id));
    List<String> ids =
        best.keySet().stream()
            .filter(id -> size.applyAsDouble(id) > 1e-6)
            .sorted(Comparator.comparingDouble(size).reversed())
            .limit(MOST_MOVERS)
            .toList();
    Function<Map<String, Double>, List<Point>> points =
        end -> Point.each(ids.stream().mapToDouble(id -> change.applyAsDouble(end, id)).toArray());
    return Chart.of(
            label(answer) + ": each end minus the cheapest plan",
            Axis.categories("", ids),
            Axis.linear("GW"))
        .with(Series.bars("With the least", points.apply(least)))
        .with(Series.bars("With the most", points.apply(most)))
        .horizontal();
  }

  /** The GW of each technology in the question's area and year. */
  private Map<String, Double> fleet(CapacityQuestion asked, Witness end) {
    Map<String, Double> gw = new LinkedHashMap<>();
    int period = input.settings().years().indexOf(asked.year());
    for (int r : asked.area().regions()) {
      List<Plant> plants = input.regions().get(r).plants();
      for (int i = 0; i < plants.size(); i++) {
        gw.merge(
            plants.get(i).technology().id(),
            end.plan().regions().get(r).capacityGw.at(i, period),
            Double::sum);
      }
    }
    return gw;
  }

  private static Map<String, Witness> ends(Answer answer) {
    Map<String, Witness> ends = new LinkedHashMap<>();
    ends.put("least", answer.least());
    ends.put("best", answer.best());
    ends.put("most", answer.most());
    return ends;
  }

  private static String label(Answer answer) {
    CapacityQuestion asked = answer.question();
    return "%s in %d (%s)".formatted(asked.subject(), asked.year(), asked.area().name());
  }
}

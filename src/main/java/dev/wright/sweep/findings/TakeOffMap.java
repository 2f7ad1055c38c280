package dev.wright.sweep.findings;

import dev.wright.page.Axis;
import dev.wright.page.Block;
import dev.wright.page.Chart;
import dev.wright.page.HeatMap;
import dev.wright.page.Mark;
import dev.wright.page.Point;
import dev.wright.page.Series;
import dev.wright.sweep.design.Distribution;
import dev.wright.sweep.design.Factor;
import dev.wright.sweep.design.ShareTarget;
import dev.wright.sweep.design.SweepFile;
import dev.wright.sweep.outcome.Outcome;
import dev.wright.sweep.outcome.SweepRun;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Pictures of where, among the inputs' values, a target is reached. */
record TakeOffMap(SweepFile file, List<SweepRun> runs, ShareTarget target, Wording wording) {
  private static final int REACHED = 2;
  private static final int MISSED = 9;
  private static final int NO_PLAN = 3;

  /** Over the only input, or the two that matter most. */
  Block draw(Statistics statistics) {
    if (file.inputs().size() == 1) {
      return response();
    }
    List<Statistics.Influence> ranking = statistics.ranking(target::shareIn);
    boolean choose = file.inputs().size() > 2 && !ranking.isEmpty();
    int x = choose ? ranking.get(0).input() : 0;
    int y = choose ? ranking.get(1).input() : 1;
    return file.kind() == SweepFile.Kind.GRID ? cells(x, y) : scatter(x, y);
  }

  /** The share along the first input. */
  Chart response() {
    List<Point> points =
        SweepRun.solved(runs).stream()
            .map(run -> Point.of(run.values().get(0), target.shareIn(run.outcome())))
            .sorted(Comparator.comparingDouble(Point::x))
            .toList();
    return Chart.of(target.title(wording.subject(target.technology())), axis(0), shares())
        .with(Series.line("Response", points).coloured(0))
        .with(Series.dots("Runs", points).coloured(0))
        .with(Mark.atY(target.share(), "Target"));
  }

  private HeatMap cells(int x, int y) {
    Map<List<Double>, Double> means =
        SweepRun.solved(runs).stream()
            .collect(
                Collectors.groupingBy(
                    run -> List.of(run.values().get(x), run.values().get(y)),
                    Collectors.averagingDouble(run -> target.shareIn(run.outcome()))));
    List<HeatMap.Cell> cells = new ArrayList<>();
    for (double across : file.inputs().get(x).levels()) {
      for (double up : file.inputs().get(y).levels()) {
        cells.add(
            new HeatMap.Cell(across, up, means.getOrDefault(List.of(across, up), Double.NaN)));
      }
    }
    return HeatMap.of(title(), axis(x), axis(y), shares(), cells)
        .withNote(
            "The line marks "
                + target.goal()
                + (file.inputs().size() > 2 ? ". A cell is the mean over the other inputs." : "."))
        .withBlank("No plan")
        .withContours(List.of(target.share()));
  }

  private Chart scatter(int x, int y) {
    Predicate<Outcome> solved = outcome -> outcome.status().hasPlan();
    Predicate<Outcome> reached = target::reachedIn;
    List<Series> series =
        List.of(
            dots("Reached", x, y, solved.and(reached)).coloured(REACHED),
            dots("Missed", x, y, solved.and(reached.negate())).coloured(MISSED),
            dots("No plan", x, y, solved.negate()).coloured(NO_PLAN));
    return Chart.of(title(), axis(x), axis(y))
        .withNote("Each dot is a run, and shows whether it reaches " + target.goal() + ".")
        .with(series.stream().filter(each -> !each.points().isEmpty()).toList());
  }

  private Series dots(String name, int x, int y, Predicate<Outcome> which) {
    return Series.dots(
        name,
        runs.stream()
            .filter(run -> which.test(run.outcome()))
            .map(run -> Point.of(run.values().get(x), run.values().get(y)))
            .toList());
  }

  private String title() {
    return "Take-off map of " + wording.subject(target.technology());
  }

  private Axis axis(int index) {
    Factor input = file.inputs().get(index);
    return wording.input(input).axis(input.spread() instanceof Distribution.LogUniform);
  }

  private static Axis shares() {
    return Axis.percent("Share of generation");
  }
}

package dev.wright.hourly.pages;

import static dev.wright.table.NumberWords.percent;

import dev.wright.hourly.days.RegionSlices;
import dev.wright.hourly.days.SliceRecipe;
import dev.wright.hourly.days.SliceSet;
import dev.wright.hourly.series.Hours;
import dev.wright.page.Axis;
import dev.wright.page.Block;
import dev.wright.page.Chart;
import dev.wright.page.Page;
import dev.wright.page.PageTable;
import dev.wright.page.Point;
import dev.wright.page.Section;
import dev.wright.page.Series;
import dev.wright.page.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The page that shows how well new slices stand for their hours. */
public final class SlicesPage {
  private SlicesPage() {}

  public static String finding(SliceSet made) {
    RegionSlices worst =
        made.regions().stream().max(Comparator.comparingDouble(RegionSlices::miss)).orElseThrow();
    return "On trial fleets, the slices miss the hours' need for other plant by "
        + percent(made.regions().stream().mapToDouble(RegionSlices::miss).average().orElseThrow())
        + " of demand on average"
        + (made.regions().size() > 1
            ? ", and by " + percent(worst.miss()) + " in " + worst.shapes().region()
            : "")
        + ". Check a plan made on them with wright stress.";
  }

  public static Page of(SliceSet made, String source) {
    SliceRecipe recipe = made.recipe();
    List<RegionSlices> regions = made.regions();
    List<Block> blocks = new ArrayList<>();
    blocks.add(Text.finding(finding(made)));
    blocks.add(
        Section.of(
            "Fit",
            Chart.of(
                    "How far the slices miss the hours",
                    Axis.categories("", regions.stream().map(SlicesPage::name).toList()),
                    Axis.percent("Share of demand"))
                .with(
                    Series.bars(
                        "Plain means",
                        Point.each(
                            regions.stream().mapToDouble(RegionSlices::plainMiss).toArray())))
                .with(
                    Series.bars(
                        "These slices",
                        Point.each(regions.stream().mapToDouble(RegionSlices::miss).toArray())))
                .withNote(
                    "In the energy that wind, sun and storage leave above a level of supply, at its worst level."
                        + " These are the fleets that the slices were fitted to, so others may fare worse.")
                .horizontal(),
            new PageTable(
                "Firm shares from the hours",
                List.of("Technology", "Capacity credit"),
                made.firmShares().entrySet().stream()
                    .map(e -> List.of(e.getKey(), e.getValue()))
                    .toList())));
    made.warnings().forEach(warning -> blocks.add(Text.warning(warning)));
    for (RegionSlices region : regions) {
      blocks.add(
          Section.of(name(region), durations(region), days(recipe, region), table(recipe, region)));
    }
    if (!made.notes().isEmpty()) {
      blocks.add(new Section("Series", made.notes().stream().<Block>map(Text::of).toList()));
    }
    return new Page(
        recipe.slices() + " slices of the year",
        recipe.days() + " days of " + recipe.steps() + " steps, from " + source,
        blocks);
  }

  private static String name(RegionSlices region) {
    return region.shapes().region().equals("*") ? "Every region" : region.shapes().region();
  }

  private static Chart durations(RegionSlices region) {
    return Chart.of(
            name(region) + ": duration curves",
            Axis.linear("Hours of the year").between(0, Hours.A_YEAR),
            Axis.linear("Multiple of the mean load"))
        .with(
            Series.line("Load, hours", WeekCharts.duration(region.shapes().load()))
                .coloured(0)
                .withDashes())
        .with(Series.steps("Load, slices", sorted(region.load(), region.hours())).coloured(0))
        .with(
            Series.line("Net load, hours", WeekCharts.duration(region.example().inHours()))
                .coloured(1)
                .withDashes())
        .with(
            Series.steps("Net load, slices", sorted(region.example().inSlices(), region.hours()))
                .coloured(1))
        .withNote(
            "Net load is of the latest fleet aimed at, or else with 30% each from wind and sun.");
  }

  private static List<Point> sorted(double[] values, double[] hours) {
    List<Point> points = new ArrayList<>();
    double passed = 0;
    for (int s :
        IntStream.range(0, values.length)
            .boxed()
            .sorted(Comparator.comparingDouble(s -> -values[s]))
            .toList()) {
      points.add(Point.of(passed, values[s]));
      passed += hours[s];
    }
    points.add(Point.of(Hours.A_YEAR, points.get(points.size() - 1).y()));
    return points;
  }

  /** The days end to end, with the load and one plant of each series. */
  private static Chart days(SliceRecipe recipe, RegionSlices region) {
    Chart chart =
        Chart.of(
                name(region) + ": the days",
                Axis.linear("Days, from the hardest").between(0, recipe.days()),
                Axis.linear("Availability, and load over its mean"))
            .with(Series.steps("load", along(recipe, region.hours(), region.load())));
    List<String> shown = new ArrayList<>();
    for (var plant : region.shapes().plants()) {
      double[] values = region.availability().get(plant.technology());
      if (values != null && plant.assumption().isEmpty() && !shown.contains(plant.series())) {
        shown.add(plant.series());
        chart = chart.with(Series.steps(plant.technology(), along(recipe, region.hours(), values)));
      }
    }
    return chart;
  }

  private static List<Point> along(SliceRecipe recipe, double[] hours, double[] values) {
    List<Point> points = new ArrayList<>();
    double passed = 0;
    for (int s = 0; s < hours.length; s++) {
      points.add(Point.of(passed, values[s]));
      passed += hours[s] / dayHours(recipe, hours, s);
    }
    points.add(Point.of(recipe.days(), values[values.length - 1]));
    return points;
  }

  private static PageTable table(SliceRecipe recipe, RegionSlices region) {
    return new PageTable(
        name(region) + ": the slices",
        List.of("Slice", "Days it stands for", "Hours of the day", "Load over its mean"),
        IntStream.range(0, recipe.slices())
            .mapToObj(
                s -> {
                  double days = dayHours(recipe, region.hours(), s) / Hours.A_DAY;
                  return List.of(recipe.slice(s), days, region.hours()[s] / days, region.load()[s]);
                })
            .toList());
  }

  private static double dayHours(SliceRecipe recipe, double[] hours, int slice) {
    int first = slice - slice % recipe.steps();
    return Hours.sum(Arrays.copyOfRange(hours, first, first + recipe.steps()));
  }
}

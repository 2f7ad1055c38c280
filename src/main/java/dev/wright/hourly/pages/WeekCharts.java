package dev.wright.hourly.pages;

import dev.wright.hourly.plan.PlanYear;
import dev.wright.hourly.plan.RegionStress;
import dev.wright.hourly.plan.RegionStress.PlantStress;
import dev.wright.hourly.series.Hours;
import dev.wright.input.CaseFiles;
import dev.wright.input.read.CaseTable;
import dev.wright.page.Axis;
import dev.wright.page.Block;
import dev.wright.page.Chart;
import dev.wright.page.Point;
import dev.wright.page.Series;
import dev.wright.report.Colours;
import dev.wright.table.Names;
import dev.wright.table.Numbers;
import dev.wright.table.Row;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A region's worst week and its duration curves. */
final class WeekCharts {
  private static final int WEEK = 7 * Hours.A_DAY;
  private static final String INK = "#1b2733";
  private static final String ALARM = "#e00000";

  private final Map<String, String> families = new HashMap<>();
  private final Map<String, String> colours = new LinkedHashMap<>();
  private final String money;

  WeekCharts(CaseFiles files, String money) {
    this.money = money;
    for (Row row : files.table(CaseTable.TECHNOLOGIES).rows()) {
      String family = row.text(row.has("family") ? "family" : "technology");
      families.put(Names.fold(row.text("technology")), family);
      colours.putIfAbsent(
          family, row.has("colour") ? row.text("colour") : Colours.conventional(family));
    }
    var distinct = Colours.distinct(List.copyOf(colours.values())).iterator();
    colours.replaceAll((family, colour) -> distinct.next());
  }

  List<Block> of(RegionStress region) {
    Axis hours = Axis.linear("Hours of the year").between(0, Hours.A_YEAR);
    double[] fossil =
        region.sum(p -> PlanYear.isUnabatedFossil(p.technology()), p -> p.hours().outputGw());
    Chart prices =
        Chart.of(
                region.region().id() + ": price duration",
                hours,
                region.unservedHours() > 0 ? Axis.log(money) : Axis.linear(money))
            .with(
                Series.line(
                    "Price",
                    duration(
                        Arrays.stream(region.price())
                            .map(p -> Math.round(p * 10) / 10.0)
                            .toArray())));
    return List.of(
        week(region),
        Chart.of(region.region().id() + ": load duration", hours, Axis.linear("GW"))
            .with(Series.line("Load", duration(region.loadGw())))
            .with(Series.line("Net load", duration(region.netLoadGw())))
            .with(Series.line("Unabated fossil", duration(fossil)))
            .withNote(
                "Net load is what is left after all that wind, sun and other unstored energy could give."),
        prices.withNote(
            region.unservedHours() > 0
                ? "Hours with a price of zero or less are not drawn."
                : "Hours from the dearest to the cheapest."));
  }

  /** Sorted from the highest, with every one of the first hours and fewer after. */
  static List<Point> duration(double[] values) {
    double[] sorted = Arrays.stream(values).sorted().toArray();
    int last = sorted.length - 1;
    return IntStream.concat(
            IntStream.iterate(0, at -> at < last, at -> at + Math.min(60, 1 + at / 4)),
            IntStream.of(last))
        .mapToObj(at -> Point.of(at + 1, Numbers.rounded(sorted[last - at], 4)))
        .toList();
  }

  private Chart week(RegionStress region) {
    boolean isShort = region.unservedHours() > 0;
    double[] hardship = isShort ? region.unservedGw() : region.netLoadGw();
    int start =
        IntStream.range(0, Hours.DAYS)
            .map(day -> day * Hours.A_DAY)
            .boxed()
            .max(Comparator.comparingDouble(from -> Hours.sum(window(hardship, from))))
            .orElseThrow();
    List<Series> layers = new ArrayList<>();
    // The steadiest plant lies at the bottom.
    region.plants().stream()
        .filter(
            plant ->
                Hours.sum(window(plant.hours().outputGw(), start))
                    > 1e-3 * Hours.mean(region.loadGw()))
        .sorted(
            Comparator.comparingDouble(
                plant -> peakToMean(window(plant.hours().outputGw(), start))))
        .map(this::family)
        .distinct()
        .forEach(
            family ->
                layers.add(
                    Series.area(
                            family,
                            points(
                                region.sum(
                                    p -> family(p).equals(family), p -> p.hours().outputGw()),
                                start))
                        .coloured(colours.getOrDefault(family, ""))));
    double[] imports = Arrays.stream(region.importsGw()).map(gw -> Math.max(0, gw)).toArray();
    if (Hours.sum(imports) > 0) {
      layers.add(Series.area("Imports", points(imports, start)).coloured("#b8c0c8"));
    }
    if (isShort) {
      layers.add(Series.area("Unserved", points(region.unservedGw(), start)).coloured(ALARM));
    }
    return Chart.of(
            region.region().name() + ": the worst week",
            Axis.linear("Days from " + Hours.name(start)).between(0, 7),
            Axis.linear("GW"))
        .with(layers)
        .with(Series.line("Load", points(region.loadGw(), start)).coloured(INK))
        .withNote(
            "The week with the most "
                + (isShort ? "unserved energy" : "net load")
                + ". Supply above the load is stored, exported or made into fuel.")
        .wide();
  }

  private String family(PlantStress plant) {
    return families.getOrDefault(Names.fold(plant.technology().id()), plant.technology().id());
  }

  private static double peakToMean(double[] values) {
    return Arrays.stream(values).max().orElseThrow() / Hours.mean(values);
  }

  private static double[] window(double[] values, int start) {
    return IntStream.range(start, start + WEEK)
        .mapToDouble(hour -> values[hour % values.length])
        .toArray();
  }

  private static List<Point> points(double[] values, int start) {
    double[] week = window(values, start);
    return IntStream.range(0, WEEK)
        .mapToObj(
            hour ->
                Point.of(
                    Numbers.rounded((double) hour / Hours.A_DAY, 4),
                    Numbers.rounded(week[hour], 4)))
        .toList();
  }
}

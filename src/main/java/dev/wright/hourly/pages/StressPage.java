package dev.wright.hourly.pages;

import static dev.wright.table.NumberWords.percent;
import static dev.wright.table.NumberWords.plain;

import dev.wright.hourly.plan.RegionStress;
import dev.wright.hourly.plan.RegionStress.Pair;
import dev.wright.hourly.plan.RegionStress.PlantStress;
import dev.wright.hourly.plan.StressFindings;
import dev.wright.page.Axis;
import dev.wright.page.Block;
import dev.wright.page.Chart;
import dev.wright.page.Headline;
import dev.wright.page.Headlines;
import dev.wright.page.Page;
import dev.wright.page.PageTable;
import dev.wright.page.Point;
import dev.wright.page.Section;
import dev.wright.page.Series;
import dev.wright.page.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/** The page of a stress test, and its findings in words. */
public final class StressPage {
  private final StressFindings found;
  private final String money;

  public StressPage(StressFindings found) {
    this.found = found;
    money = found.plan().input().settings().currency() + "/MWh";
  }

  public List<String> findings() {
    Pair fossil = found.total(RegionStress::fossilTwh);
    RegionStress furthest =
        found.regions().stream()
            .max(Comparator.comparingDouble(r -> Math.abs(fossilGap(r))))
            .orElseThrow();
    RegionStress shortest =
        found.regions().stream()
            .max(Comparator.comparingDouble(r -> share(r.unservedTwh().hours(), r.demandTwh())))
            .orElseThrow();
    boolean several = found.regions().size() > 1;
    double unserved = found.total(RegionStress::unservedTwh).hours();
    return List.of(
        "Unabated fossil generation is "
            + both(fossil, "TWh")
            + ", a difference of "
            + points(share(fossil.difference(), found.demandTwh()))
            + " of demand."
            + (several
                ? " It differs most in "
                    + furthest.region().id()
                    + ", by "
                    + points(fossilGap(furthest))
                    + "."
                : ""),
        "Emissions are " + both(found.total(RegionStress::emissionsMt), "Mt") + ".",
        "Curtailment is " + both(found.total(RegionStress::curtailmentTwh), "TWh") + ".",
        unserved == 0
            ? "All load is served in every hour."
            : plain(unserved)
                + " TWh go unserved, "
                + percent(unserved / found.demandTwh())
                + " of demand. "
                + shortest.region().id()
                + " is short in "
                + shortest.unservedHours()
                + " hours, by "
                + percent(shortest.unservedTwh().hours() / shortest.demandTwh())
                + " of its demand.");
  }

  private PageTable regions() {
    return new PageTable(
        "Each region, in the slices and in the hours",
        List.of(
            "Region",
            "Demand (TWh)",
            "Fossil, slices (TWh)",
            "Fossil, hours (TWh)",
            "Difference (% of demand)",
            "Unserved, hours (% of demand)",
            "Hours short",
            "Emissions, slices (Mt)",
            "Emissions, hours (Mt)",
            "Curtailed, slices (TWh)",
            "Curtailed, hours (TWh)",
            "Price, slices (" + money + ")",
            "Price, hours (" + money + ")"),
        found.regions().stream()
            .map(
                r ->
                    List.of(
                        r.region().id(),
                        r.demandTwh(),
                        r.fossilTwh().slices(),
                        r.fossilTwh().hours(),
                        100 * fossilGap(r),
                        100 * share(r.unservedTwh().hours(), r.demandTwh()),
                        r.unservedHours(),
                        r.emissionsMt().slices(),
                        r.emissionsMt().hours(),
                        r.curtailmentTwh().slices(),
                        r.curtailmentTwh().hours(),
                        r.pricePerMwh().slices(),
                        r.pricePerMwh().hours()))
            .toList());
  }

  public Page page() {
    List<Block> blocks = new ArrayList<>();
    found.warnings().forEach(warning -> blocks.add(Text.warning(warning)));
    Pair unserved = found.total(RegionStress::unservedTwh);
    blocks.add(
        Headlines.of(
            new Headline(
                "Unserved energy",
                percent(share(unserved.hours(), found.demandTwh())),
                "of demand; " + plain(unserved.hours()) + " TWh"),
            headline("Unabated fossil", RegionStress::fossilTwh, "TWh"),
            headline("Emissions", RegionStress::emissionsMt, "Mt"),
            headline("Curtailment", RegionStress::curtailmentTwh, "TWh")));
    blocks.add(Text.finding(String.join(" ", findings())));
    blocks.add(
        Section.of(
            "Slices and hours",
            byRegion("Unabated fossil generation", RegionStress::fossilTwh),
            byRegion("Curtailment", RegionStress::curtailmentTwh),
            regions()));
    blocks.add(new Section("Technologies", technologies()));
    WeekCharts weeks = new WeekCharts(found.plan().plan().files(), money);
    found.regions().forEach(r -> blocks.add(new Section(r.region().id(), weeks.of(r))));
    List<Block> method = new ArrayList<>();
    found.notes().forEach(note -> method.add(Text.of(note)));
    method.add(
        Text.note(
            "Each region, or set of linked ones, is dispatched at least cost through the whole year at once, with"
                + " perfect foresight, no outages and no limits on ramping. Storage ends the year as it began it."
                + " Yearly limits on generation hold; targets and caps on emissions are pursued up to their price"
                + " in the plan. Unserved energy costs "
                + plain(found.plan().unservedCost())
                + " "
                + money
                + ". Prices are for energy alone, weighted by load, so a few short hours can raise them greatly."));
    blocks.add(new Section("Series and method", method));
    return new Page(
        found.plan().input().settings().name() + " in " + found.plan().year() + ", hour by hour",
        "The fleet of "
            + found.plan().plan().folder().toAbsolutePath().normalize().getFileName()
            + ", run through 8,760 hours",
        blocks);
  }

  private List<Block> technologies() {
    List<String> names = new ArrayList<>();
    List<Pair> energies = new ArrayList<>();
    List<Pair> values = new ArrayList<>();
    List<List<Object>> rows = new ArrayList<>();
    for (var technology : found.plan().input().technologies()) {
      List<PlantStress> plants =
          found.regions().stream()
              .flatMap(r -> r.plants().stream())
              .filter(p -> p.technology().equals(technology))
              .toList();
      if (!plants.isEmpty()) {
        Pair twh = plants.stream().map(PlantStress::twh).reduce(Pair.ZERO, Pair::plus);
        Pair value = new Pair(value(plants, Pair::slices), value(plants, Pair::hours));
        rows.add(
            List.of(
                technology.id(),
                StressTables.role(plants.get(0)),
                twh.slices(),
                twh.hours(),
                value.slices(),
                value.hours()));
        if (Math.max(twh.slices(), twh.hours()) > 0.005 * found.demandTwh()) {
          names.add(technology.id());
          energies.add(twh);
          values.add(value);
        }
      }
    }
    return List.of(
        pairs("Energy", names, Axis.linear("TWh"), energies)
            .withNote("Technologies with over 0.5% of demand."),
        pairs("Market value", names, Axis.linear(money), values)
            .withNote("The mean price that a technology's energy earns."),
        new PageTable(
            "Each technology, over all regions",
            List.of(
                "Technology",
                "Energy",
                "Slices (TWh)",
                "Hours (TWh)",
                "Value, slices (" + money + ")",
                "Value, hours (" + money + ")"),
            rows));
  }

  private static double value(List<PlantStress> plants, Function<Pair, Double> side) {
    List<PlantStress> running =
        plants.stream().filter(p -> Double.isFinite(side.apply(p.valuePerMwh()))).toList();
    return running.stream()
            .mapToDouble(p -> side.apply(p.twh()) * side.apply(p.valuePerMwh()))
            .sum()
        / running.stream().mapToDouble(p -> side.apply(p.twh())).sum();
  }

  private Chart byRegion(String title, Function<RegionStress, Pair> twh) {
    return pairs(
        title,
        found.regions().stream().map(r -> r.region().id()).toList(),
        Axis.percent("Share of demand"),
        found.regions().stream().map(r -> twh.apply(r).times(share(1, r.demandTwh()))).toList());
  }

  private static Chart pairs(String title, List<String> names, Axis y, List<Pair> pairs) {
    return Chart.of(title, Axis.categories("", names), y)
        .with(Series.bars("Slices", Point.each(pairs.stream().mapToDouble(Pair::slices).toArray())))
        .with(Series.bars("Hours", Point.each(pairs.stream().mapToDouble(Pair::hours).toArray())))
        .horizontal();
  }

  private Headline headline(String label, Function<RegionStress, Pair> figure, String unit) {
    Pair total = found.total(figure);
    return new Headline(
        label, plain(total.hours()) + " " + unit, plain(total.slices()) + " in the slices");
  }

  private static String both(Pair pair, String unit) {
    return plain(pair.hours())
        + " "
        + unit
        + " in the hours and "
        + plain(pair.slices())
        + " in the slices";
  }

  private static String points(double share) {
    return String.format(Locale.ROOT, "%+.2f%%", 100 * share);
  }

  private static double fossilGap(RegionStress region) {
    return share(region.fossilTwh().difference(), region.demandTwh());
  }

  private static double share(double part, double whole) {
    return whole > 0 ? part / whole : 0;
  }
}

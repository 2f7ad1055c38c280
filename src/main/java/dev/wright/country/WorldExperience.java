package dev.wright.country;

import dev.wright.country.TextTable.Line;
import dev.wright.hourly.plan.StoredPlan;
import dev.wright.input.model.Case;
import dev.wright.input.model.Curve;
import dev.wright.input.model.Region;
import dev.wright.input.model.TimeSeries;
import dev.wright.input.read.CaseTable;
import dev.wright.results.ResultTable;
import dev.wright.table.InputException;
import dev.wright.table.Row;
import dev.wright.table.Schema;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * What the world's building adds to each global curve, region by region.
 *
 * @param gains rows of {@code region}, {@code curve}, {@code year} and {@code experience_gw}: what
 *     the region had added halfway through the building of the period that starts in that year
 * @param outside the world's own experience from outside, such as that of vehicles
 */
public record WorldExperience(TextTable gains, TextTable outside, String source) {
  /** The world's outlooks, by the names of their scenarios. The first is the base. */
  public static final List<String> OUTLOOKS =
      List.of("net-zero", "announced-pledges", "current-policies");

  /** Beyond a run's tables, building keeps the pace of their last years up to this year. */
  private static final int LAST_YEAR = 2080;

  private static final int PACE_YEARS = 5;

  static WorldExperience of(Atlas atlas, String outlook) {
    return new WorldExperience(
        TextTable.read(atlas.world().resolve(Atlas.FOLDER + "/experience.csv.gz"), outlook::equals),
        atlas.ofWorld("data/outside_experience"),
        "A run of the world under " + outlook);
  }

  /** From a result of the world. */
  public static WorldExperience of(Path result) {
    StoredPlan plan = StoredPlan.open(result);
    Case input = plan.input();
    List<Integer> years = plan.years();
    List<Line> gains = new ArrayList<>();
    List<Line> outside = new ArrayList<>();
    for (Curve curve : input.curves()) {
      for (Region region : curve.local() ? List.<Region>of() : input.regions()) {
        Line key = Line.of("region", region.id(), "curve", curve.id());
        List<TimeSeries.Point> totals = new ArrayList<>();
        double total = 0;
        for (int year : years) {
          double added = 0;
          for (Curve.Component part : curve.components()) {
            added +=
                part.weight()
                    * plan.tables()
                        .amount(
                            ResultTable.CAPACITY,
                            "new_gw",
                            year,
                            region.id(),
                            part.technology().id());
          }
          gains.add(key.with("year", year, "experience_gw", total + added / 2));
          total += added;
          totals.add(new TimeSeries.Point(year, total, ""));
        }
        int last = years.get(years.size() - 1);
        double pace = (total - new TimeSeries(totals).at(last - PACE_YEARS)) / PACE_YEARS;
        if (last < LAST_YEAR) {
          gains.add(
              key.with("year", LAST_YEAR, "experience_gw", total + pace * (LAST_YEAR - last)));
        }
      }
    }
    for (Row row : plan.files().table(CaseTable.OUTSIDE_EXPERIENCE).rows()) {
      outside.add(
          Line.of(
              "curve",
              row.text("curve"),
              "year",
              row.integer("year"),
              "experience_gw",
              row.number("experience_gw")));
    }
    String name = String.valueOf(result.toAbsolutePath().normalize().getFileName());
    return new WorldExperience(TextTable.of(gains), TextTable.of(outside), "The run " + name);
  }

  /**
   * Refuses a run that is not of the world that these countries lie in.
   *
   * @param firstYear of their case
   */
  void check(List<Country> countries, int firstYear) {
    for (Country country : countries) {
      if (gains.where("region", country.region()).lines().isEmpty()
          || gains.distinct("region").size() < 2) {
        throw new InputException(
            "%s has no learning in the region %s, in which %s lies. Give a result of the world case."
                .formatted(source, country.region(), country.name()));
      }
    }
    String first = gains.lines().get(0).text("year");
    if (Integer.parseInt(first) != firstYear) {
      throw new InputException(
          "%s starts in %s, and a country's case in %d. Give a result of today's world."
              .formatted(source, first, firstYear));
    }
  }

  /**
   * The rows of {@code outside_experience.csv} for these curves. Each country's share of its
   * region's building is left out, since its own plan takes the place of that.
   */
  TextTable beyond(List<Country> countries, List<String> curves) {
    Map<String, Double> left = new HashMap<>();
    countries.forEach(
        one -> left.put(one.region(), left.getOrDefault(one.region(), 1.0) - one.regionShare()));
    List<Line> lines = new ArrayList<>();
    for (String curve : curves) {
      Map<Integer, Double> byYear = new TreeMap<>();
      for (Line line : gains.where("curve", curve).lines()) {
        double share = Math.max(0, left.getOrDefault(line.text("region"), 1.0));
        byYear.merge((int) line.number("year"), share * line.number("experience_gw"), Double::sum);
      }
      TimeSeries others =
          new TimeSeries(
              outside.where("curve", curve).lines().stream()
                  .map(
                      one ->
                          new TimeSeries.Point(
                              (int) one.number("year"), one.number("experience_gw"), ""))
                  .sorted(Comparator.comparingInt(TimeSeries.Point::year))
                  .toList());
      byYear.replaceAll((year, gw) -> gw + others.at(year));
      if (byYear.values().stream().anyMatch(gw -> gw > 0)) {
        byYear.forEach(
            (year, gw) ->
                lines.add(
                    Line.of(
                        "curve",
                        curve,
                        "year",
                        year,
                        "experience_gw",
                        gw,
                        Schema.SOURCE,
                        source
                            + (year == LAST_YEAR ? "; its last pace goes on: assumption" : ""))));
      }
    }
    return TextTable.of(lines);
  }
}

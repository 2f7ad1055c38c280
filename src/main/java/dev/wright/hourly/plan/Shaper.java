package dev.wright.hourly.plan;

import dev.wright.hourly.plan.RegionShapes.PlantShape;
import dev.wright.hourly.series.HourlySeries;
import dev.wright.hourly.series.Hours;
import dev.wright.hourly.series.RegionSeries;
import dev.wright.hourly.series.SeriesName;
import dev.wright.input.CaseFiles;
import dev.wright.input.model.Case;
import dev.wright.input.model.Limit;
import dev.wright.input.model.Plant;
import dev.wright.input.model.Region;
import dev.wright.input.model.Technology;
import dev.wright.input.read.CaseTable;
import dev.wright.table.InputException;
import dev.wright.table.Names;
import dev.wright.table.Row;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds the series that shapes each plant, and scales it to the plant's yearly mean in the case.
 */
public final class Shaper {
  private static final int CSP_STORE_HOURS = 12;
  private static final int SWELL_HOURS = 24;

  private final Case input;
  private final HourlySeries series;
  private final boolean ownLevels;
  private final Map<String, Row> typed;
  private final Map<String, RegionSeries> byRegion = new HashMap<>();
  private final List<Lack> lacks = new ArrayList<>();

  /** A plant that depends on the weather, and has no series of its own. */
  private record Lack(Region region, Technology technology, boolean flat) {}

  /** Another series, averaged over some past hours, that stands in for a missing one. */
  private record StandIn(String missing, String series, int hours) {}

  private static final List<StandIn> STAND_INS =
      List.of(
          new StandIn(SeriesName.OFFSHORE, SeriesName.ONSHORE, 1),
          new StandIn(SeriesName.ONSHORE, SeriesName.OFFSHORE, 1),
          new StandIn(SeriesName.WAVE, SeriesName.OFFSHORE, SWELL_HOURS),
          new StandIn(SeriesName.WAVE, SeriesName.ONSHORE, SWELL_HOURS),
          new StandIn(SeriesName.CSP, SeriesName.PV, CSP_STORE_HOURS));

  /** With {@code ownLevels}, a plant with a series of its own takes the series' level too. */
  public Shaper(CaseFiles files, Case input, HourlySeries series, boolean ownLevels) {
    this.input = input;
    this.series = series;
    this.ownLevels = ownLevels;
    typed =
        files.table(CaseTable.TECHNOLOGIES).rows().stream()
            .collect(Collectors.toMap(row -> Names.fold(row.text("technology")), row -> row));
    for (Region region : input.regions()) {
      byRegion.put(
          region.id(), series.in(List.of(region.id(), region.name()), input.regions().size() == 1));
    }
  }

  /** Whether the files have a load for the region. */
  public boolean covers(Region region) {
    return seriesOf(region).find(SeriesName.LOAD).filter(SeriesName.LOAD::equals).isPresent();
  }

  public InputException noLoad(List<Region> regions) {
    return new InputException(
        "The hourly series have no load for "
            + Names.list(regions.stream().map(Region::id).toList())
            + ". They hold: "
            + series.describe()
            + ". Say which of the files' regions it is with --region REGION=NAME, or which column with --column REGION:load=HEADING.");
  }

  public RegionShapes of(Region region) {
    if (!covers(region)) {
      throw noLoad(List.of(region));
    }
    RegionSeries own = seriesOf(region);
    double[] load = own.take(SeriesName.LOAD);
    return new RegionShapes(
        region.id(),
        Hours.times(1 / Hours.mean(load), load),
        region.plants().stream().map(plant -> shape(region, plant, own)).toList());
  }

  /** A plant's availability over the year, in the case. */
  public static double meanAvailability(Region region, Plant plant) {
    return region.twh(plant.availability()::get) / region.twh(slice -> 1);
  }

  /**
   * Sentences on what was taken from the files and what it shaped, once every region is shaped.
   *
   * @throws InputException if a series was given and not used
   */
  public List<String> account(List<RegionShapes> regions) {
    Set<String> spare =
        new HashSet<>(
            Set.of(
                SeriesName.PV,
                SeriesName.ONSHORE,
                SeriesName.OFFSHORE,
                SeriesName.WAVE,
                SeriesName.CSP));
    input.regions().stream()
        .flatMap(region -> region.plants().stream())
        .map(Plant::technology)
        .distinct()
        .forEach(technology -> spare.removeAll(wanted(technology)));
    for (Lack lack : lacks) {
      series.refuseUnused(
          seriesOf(lack.region), lack.technology.id(), wanted(lack.technology), lack.flat, spare);
    }
    series.refuseIdleFiles();
    return Stream.concat(series.notes().stream(), describe(regions).stream()).toList();
  }

  /** Which series shaped what, and what was assumed where there was none. */
  private static List<String> describe(List<RegionShapes> regions) {
    Map<String, Map<String, List<String>>> uses = new LinkedHashMap<>();
    for (RegionShapes region : regions) {
      for (PlantShape plant : region.plants()) {
        if (plant.isShaped() || !plant.assumption().isEmpty()) {
          uses.computeIfAbsent(
                  plant.assumption().isEmpty()
                      ? "Shaped by " + plant.series()
                      : "Assumed " + plant.assumption(),
                  key -> new LinkedHashMap<>())
              .computeIfAbsent(plant.technology(), key -> new ArrayList<>())
              .add(region.region());
        }
      }
    }
    List<String> lines = new ArrayList<>();
    uses.forEach(
        (how, plants) -> {
          List<String> where = plants.values().stream().flatMap(List::stream).distinct().toList();
          lines.add(
              how
                  + ": "
                  + String.join(", ", plants.keySet())
                  + (where.size() == regions.size()
                      ? "."
                      : " (" + String.join(", ", where) + ")."));
        });
    return lines.stream().sorted((a, b) -> b.charAt(0) - a.charAt(0)).toList();
  }

  private RegionSeries seriesOf(Region region) {
    return Objects.requireNonNull(byRegion.get(region.id()));
  }

  private PlantShape shape(Region region, Plant plant, RegionSeries own) {
    Technology technology = plant.technology();
    double mean = meanAvailability(region, plant);
    List<String> wanted = wanted(technology);
    for (String name : wanted) {
      Optional<String> found = own.find(name);
      if (found.isPresent()) {
        String used = found.get();
        double[] values = own.take(found.get());
        if (ownLevels && Arrays.stream(values).anyMatch(value -> value > 1.05)) {
          throw new InputException(
              new SeriesName(region.id(), used)
                  + " rises above 1, so its level is no capacity factor. Divide it by the capacity,"
                  + " or leave out --levels.");
        }
        String named = SeriesName.canonical(column(technology, "hourly_series"));
        String assumption =
            named.isEmpty() || named.equals(name)
                ? ""
                : "to follow " + used + ", for want of " + named;
        return scaled(technology, used, assumption, values, ownLevels ? Hours.mean(values) : mean);
      }
    }
    for (StandIn standIn : STAND_INS) {
      Optional<String> found = own.find(standIn.series());
      if (wanted.contains(standIn.missing()) && found.isPresent()) {
        lacks.add(new Lack(region, technology, false));
        String how = standIn.hours() == 1 ? "" : "the last " + standIn.hours() + " hours' mean of ";
        return scaled(
            technology,
            standIn.hours() == 1 ? found.get() : standIn.missing(),
            "to follow " + how + found.get() + ", for want of " + standIn.missing(),
            trailingMean(own.take(found.get()), standIn.hours()),
            mean);
      }
    }
    double[] flat = new double[Hours.A_YEAR];
    Arrays.fill(flat, mean);
    String assumption = flatAssumption(region, plant, wanted);
    if (!assumption.isEmpty() && !wanted.isEmpty() && technology.fuel().isEmpty()) {
      lacks.add(new Lack(region, technology, !wanted.contains(SeriesName.HYDRO)));
    }
    return new PlantShape(technology.id(), "", assumption, flat);
  }

  private String flatAssumption(Region region, Plant plant, List<String> wanted) {
    String named = column(plant.technology(), "hourly_series");
    if (wanted.contains(SeriesName.HYDRO)) {
      return "to have no seasons, and to use its year's energy at any time, for want of hydro";
    }
    boolean varies = plant.availability().stream().distinct().count() > 1;
    boolean weather = wanted.stream().skip(1).findAny().isPresent();
    boolean free =
        plant.technology().isGenerator()
            && plant.technology().fuel().isEmpty()
            && meanAvailability(region, plant) < 0.5
            && region.limits().stream()
                .noneMatch(
                    l ->
                        l.quantity() == Limit.Quantity.CAPACITY_FACTOR
                            && l.covers(plant.technology()));
    return varies || weather || free || !named.isEmpty()
        ? "to be as available in every hour, for want of a series"
        : "";
  }

  /** The names that a technology's series may have, the most particular first. */
  private List<String> wanted(Technology technology) {
    String named = column(technology, "hourly_series");
    if (!named.isEmpty()) {
      return Stream.concat(
              Stream.of(SeriesName.canonical(named)), SeriesName.kindOf(named).stream())
          .toList();
    }
    // A plant that burns, stores or makes fuel is not at the weather's mercy, whatever its name.
    if (!technology.isGenerator() || technology.fuel().isPresent()) {
      return SeriesName.kindOf(technology.id()).isEmpty()
          ? List.of(SeriesName.canonical(technology.id()))
          : List.of();
    }
    Optional<String> kind =
        Stream.of(
                technology.id(),
                String.join(" ", technology.groups()),
                column(technology, "family"))
            .flatMap(text -> SeriesName.kindOf(text).stream())
            .filter(found -> !found.equals(SeriesName.LOAD))
            .findFirst();
    return Stream.concat(Stream.of(SeriesName.canonical(technology.id())), kind.stream())
        .filter(name -> !name.equals(SeriesName.LOAD))
        .toList();
  }

  private String column(Technology technology, String column) {
    Row row = typed.get(Names.fold(technology.id()));
    return row == null ? "" : row.text(column);
  }

  private static PlantShape scaled(
      Technology technology, String series, String assumption, double[] shape, double mean) {
    double[] equal = new double[shape.length];
    Arrays.fill(equal, 1);
    double[] availability = Hours.scaledTo(mean, shape, equal);
    String shortfall =
        Hours.mean(availability) < 0.999 * mean
            ? "to fall short of its mean in the case, as " + series + " is zero too often"
            : assumption;
    return new PlantShape(technology.id(), series, shortfall, availability);
  }

  private static double[] trailingMean(double[] values, int hours) {
    double[] mean = new double[values.length];
    for (int hour = 0; hour < values.length; hour++) {
      for (int back = 0; back < hours; back++) {
        mean[hour] += values[Math.floorMod(hour - back, values.length)] / hours;
      }
    }
    return mean;
  }
}

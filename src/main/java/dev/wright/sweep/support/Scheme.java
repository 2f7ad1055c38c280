package dev.wright.sweep.support;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.wright.input.CaseFiles;
import dev.wright.input.lever.LeverEntry;
import dev.wright.input.lever.LeverKind;
import dev.wright.input.model.Area;
import dev.wright.input.model.Horizon;
import dev.wright.input.model.Region;
import dev.wright.input.model.Settings;
import dev.wright.input.read.CaseTable;
import dev.wright.table.Json;
import dev.wright.table.Names;
import dev.wright.table.Row;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * The terms of support, all but its level. It is for the builds of periods that start from {@code
 * fromYear} to {@code untilYear}.
 *
 * @param giver a region, a group of regions or {@code World}; for a scenario, its name
 * @param fallPerYear by which each later vintage's payment or grant is lower
 * @param paymentYears how long a build is paid; its life if absent
 * @param gwPerYear the most that may be built there while a payment or grant is on offer
 */
public record Scheme(
    Instrument instrument,
    String giver,
    int fromYear,
    int untilYear,
    double fallPerYear,
    OptionalDouble paymentYears,
    OptionalDouble gwPerYear) {

  private static final String LABEL = "support scheme";

  /** All that may give support, by name, with the regions in each. */
  public static Map<String, List<Region>> areas(CaseFiles files) {
    List<Region> regions = files.check().regions();
    Map<String, List<Region>> areas = new LinkedHashMap<>();
    regions.forEach(region -> areas.put(region.id(), List.of(region)));
    List<Row> rows = files.table(CaseTable.REGIONS).rows();
    for (int r = 0; r < rows.size(); r++) {
      for (String group : Names.words(rows.get(r).text("groups")).distinct().toList()) {
        areas.computeIfAbsent(group, name -> new ArrayList<>()).add(regions.get(r));
      }
    }
    areas.putIfAbsent(Area.WORLD, regions);
    return areas;
  }

  /** The scenario that gives this support at a level. At 0 it is empty. */
  public ObjectNode patch(Settings settings, String technology, double level) {
    ObjectNode patch = Json.object();
    if (level == 0 || instrument == Instrument.SCENARIO) {
      return patch;
    }
    if (instrument == Instrument.CAPACITY) {
      addLimit(patch, technology, "min_build_gw_per_year", level / years(settings));
      return patch;
    }
    // As levers, so that the support adds to any that the case gives already.
    for (int year : vintages(settings)) {
      ObjectNode lever = patch.withArrayProperty("patches").addObject();
      lever.put(LeverEntry.KEY, LeverKind.SUBSIDY.id());
      lever.put("region", giver).put("technology", technology).put("from", year).put("until", year);
      lever.put(instrument.column(), level * Math.pow(1 - fallPerYear, year - fromYear));
      paymentYears.ifPresent(years -> lever.put("payment_years", years));
    }
    gwPerYear.ifPresent(gw -> addLimit(patch, technology, "max_build_gw_per_year", gw));
    return patch;
  }

  /** The first years of the periods whose builds are supported. */
  List<Integer> vintages(Settings settings) {
    return settings.years().stream().filter(this::covers).toList();
  }

  /** The length of those periods together. */
  int years(Settings settings) {
    Horizon horizon = Horizon.of(settings);
    return IntStream.range(0, horizon.periods())
        .filter(p -> covers(horizon.year(p)))
        .map(horizon::length)
        .sum();
  }

  private boolean covers(int year) {
    return year >= fromYear && year <= untilYear;
  }

  private void addLimit(ObjectNode patch, String technology, String limit, double value) {
    patch
        .withArrayProperty("patches")
        .addObject()
        .put("table", CaseTable.LIMITS.file())
        .putArray("add")
        .addObject()
        .put("region", giver)
        .put("technology", technology)
        .put("limit", limit)
        .put("label", LABEL)
        .put("year", fromYear)
        .put("until_year", untilYear)
        .put("value", value);
  }
}

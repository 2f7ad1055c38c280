package dev.wright.input.check;

import dev.wright.economics.Finance;
import dev.wright.input.read.CaseTable;
import dev.wright.input.read.CaseTables;
import dev.wright.table.Names;
import dev.wright.table.Problems;
import dev.wright.table.Row;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads what a region has for each slice: hours, load and availability. */
final class ProfileReader {
  private final CaseTables tables;
  private final Definitions names;
  private final RegionalTables regional;
  private final RegionalFaults faults;
  private final Problems problems;
  private final List<String> slices;
  private final Map<String, Integer> sliceIndex = new HashMap<>();
  private final Set<Row> applied = new HashSet<>();

  ProfileReader(
      CaseTables tables,
      Definitions names,
      RegionalTables regional,
      RegionalFaults faults,
      Problems problems) {
    this.tables = tables;
    this.names = names;
    this.regional = regional;
    this.faults = faults;
    this.problems = problems;
    slices = names.slices().all();
    slices.forEach(slice -> sliceIndex.put(slice, sliceIndex.size()));
  }

  Set<Row> applied() {
    return applied;
  }

  List<Double> hours(String region) {
    @Nullable Row[] bySlice = bySlice(CaseTable.LOAD, region, RegionalTables.WHOLE_REGION);
    List<Row> given = new ArrayList<>();
    for (int s = 0; s < bySlice.length; s++) {
      Row own = bySlice[s];
      given.add(own != null && own.has("hours") ? own : names.slices().rows().get(s));
    }
    if (!given.equals(names.slices().rows())) {
      SumCheck.check(
          given,
          "hours",
          "the hours of " + whose(region),
          Finance.HOURS_PER_YEAR,
          SumCheck.HOURS_TOLERANCE,
          problems);
    }
    return given.stream().map(row -> row.number("hours")).toList();
  }

  List<Double> availability(String region, String technology) {
    @Nullable Row[] bySlice = bySlice(CaseTable.AVAILABILITY, region, technology);
    List<String> gaps = gaps(bySlice);
    if (!gaps.isEmpty() && tables.isWhole(CaseTable.AVAILABILITY)) {
      faults.add(
          regional
              .rows(CaseTable.AVAILABILITY)
              .in(region, technology)
              .get(0)
              .problem(
                  "technology",
                  "availability is missing for slice " + Names.list(gaps),
                  "Add a row for each, or one with slice * for all that have none."),
          region);
    }
    return values(bySlice, "availability");
  }

  List<Double> load(String region) {
    @Nullable Row[] bySlice = bySlice(CaseTable.LOAD, region, RegionalTables.WHOLE_REGION);
    List<Row> given = Arrays.stream(bySlice).filter(Objects::nonNull).toList();
    if (!tables.isWhole(CaseTable.SLICES) || !tables.isWhole(CaseTable.LOAD) || slices.isEmpty()) {
      return List.of();
    }
    List<String> gaps = gaps(bySlice);
    String whose = "the shares of " + whose(region);
    if (given.isEmpty()) {
      faults.lacks(CaseTable.LOAD, region, "demand_share is missing", "Add a row for each slice.");
    } else if (!gaps.isEmpty()) {
      whose += ", with no row for slice " + Names.list(gaps) + ",";
      problems.warn(
          given.get(0).problem("region", "no row, so no demand, in slice " + Names.list(gaps), ""));
    }
    SumCheck.check(given, "demand_share", whose, 1, SumCheck.SHARES_TOLERANCE, problems);
    return values(bySlice, "demand_share");
  }

  // Later rows win: (*, *), then (*, slice), then (region, *), then (region, slice).
  private @Nullable Row[] bySlice(CaseTable table, String region, String subject) {
    @Nullable Row[] bySlice = new Row[slices.size()];
    for (String owner : List.of(Ids.EACH, region)) {
      List<Row> rows = regional.rows(table).own(owner, subject);
      for (Row row : rows) {
        if (row.text("slice").equals(Ids.EACH)) {
          Arrays.fill(bySlice, row);
        }
      }
      for (Row row : rows) {
        Integer index = sliceIndex.get(names.slices().of(row.text("slice")));
        if (index != null) {
          bySlice[index] = row;
        }
      }
    }
    Arrays.stream(bySlice).filter(Objects::nonNull).forEach(applied::add);
    return bySlice;
  }

  private List<String> gaps(@Nullable Row[] bySlice) {
    return IntStream.range(0, bySlice.length)
        .filter(i -> bySlice[i] == null)
        .mapToObj(slices::get)
        .toList();
  }

  private static List<Double> values(@Nullable Row[] bySlice, String column) {
    return Arrays.stream(bySlice).map(row -> row == null ? 0.0 : row.number(column)).toList();
  }

  private String whose(String region) {
    return regional.rows(CaseTable.LOAD).own(region, RegionalTables.WHOLE_REGION).isEmpty()
        ? "region *"
        : region;
  }
}

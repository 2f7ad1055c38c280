package dev.wright.input.lever;

import dev.wright.input.check.Ids;
import dev.wright.input.check.RegionalRows;
import dev.wright.input.read.CaseTable;
import dev.wright.table.NumberWords;
import dev.wright.table.Numbers;
import dev.wright.table.Range;
import dev.wright.table.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A phase-out, a target or a limit, as rows of the table of limits. They get a label that no other
 * limit has there, so that they neither join nor replace one, and each holds as it reads.
 */
final class LimitLever implements Lever {
  /** A share of exactly 0 would forbid plant to stand by, which counts towards the reserve. */
  private static final double STANDBY_PERCENT = 0.01;

  private static final List<LeverOption> SCOPES =
      List.of(LeverOption.of("together", "Their total"), LeverOption.of("each", "Each region"));

  private final LeverForm form;
  private final String kind;
  private final String label;
  private final LeverOption subject;
  private final LeverOption area;
  private final int from;
  private final int until;
  private final boolean together;
  private double value;
  private double buyOut = Double.NaN;

  /** {@code scopes} has the usual one first, and is empty if it is always each region. */
  private LimitLever(
      LeverForm form, String kind, String noun, List<LeverOption> scopes, String... liked) {
    this.form = form;
    this.kind = kind;
    label = form.remark("label", noun);
    subject = form.technology(liked);
    area = form.region();
    from = form.from("From", 15);
    LeverField end = LeverField.of(LeverField.Type.YEAR, LeverForm.UNTIL, "Until");
    until = form.notBefore(from, end.optional("no end"), Integer.MAX_VALUE);
    LeverField scope = LeverField.of(LeverField.Type.CHOICE, "applies_to", "Applies to");
    together =
        !scopes.isEmpty()
            && form.choice(scope.among(scopes).optional(scopes.get(0).value()))
                .equals(SCOPES.get(0))
            && area.members().size() > 1;
    if (together) {
      checkTogether(form, area);
    }
  }

  static Lever phaseOut(LeverForm form) {
    LimitLever lever = new LimitLever(form, "max_share", "phase-out", List.of(), "coal", "gas");
    double allowed =
        form.fraction(
            percent("allowed_percent", "Share still allowed")
                .optional(Numbers.text(STANDBY_PERCENT)));
    lever.value = Double.isNaN(allowed) ? STANDBY_PERCENT / 100 : allowed;
    return lever;
  }

  static Lever shareTarget(LeverForm form) {
    List<LeverOption> scopes = List.of(SCOPES.get(1), SCOPES.get(0));
    LimitLever lever = new LimitLever(form, "min_share", "share target", scopes, "renewable");
    lever.readBuyOut("buy_out_per_mwh", "/MWh");
    lever.value =
        form.fraction(
            percent("share_percent", "Share of demand").sliding(0, 100, 1).startingAt(80));
    return lever;
  }

  static Lever capacityTarget(LeverForm form) {
    LimitLever lever =
        new LimitLever(form, "min_capacity_gw", "capacity target", SCOPES, "wind", "solar");
    lever.readBuyOut("buy_out_per_kw_year", "/kW/year");
    return lever.readGw("capacity_gw", "Capacity", "GW", 1, 0.002);
  }

  static Lever capacityLimit(LeverForm form) {
    return new LimitLever(form, "max_capacity_gw", "capacity limit", SCOPES)
        .readGw("capacity_gw", "Capacity", "GW", 1, 0.1);
  }

  static Lever buildLimit(LeverForm form) {
    return new LimitLever(form, "max_build_gw_per_year", "build limit", SCOPES)
        .readGw("build_gw_per_year", "New capacity", "GW/year", 0.1, 0.01);
  }

  static void checkTogether(LeverForm form, LeverOption area) {
    if (area.value().isEmpty() || area.value().equals(Ids.EACH)) {
      form.error(
          LeverForm.REGION,
          "a total over several regions needs a group",
          "Give them one in the table of regions, and name that.");
    }
  }

  private static LeverField percent(String key, String label) {
    return LeverField.number(key, label, "%", Range.between(0, 100));
  }

  private void readBuyOut(String key, String per) {
    String unit = form.now.currency() + per;
    buyOut =
        form.number(
            LeverField.number(key, "Buy-out price", unit, Range.NOT_NEGATIVE).optional("none"));
  }

  /** The slider's end and the starting value are these multiples of the area's mean load. */
  private Lever readGw(String key, String name, String unit, double most, double initial) {
    double loadGw = form.now.demandTwh(area, form.now.lastYear()) / 8.76;
    value =
        form.number(
            LeverField.number(key, name, unit, Range.NOT_NEGATIVE)
                .slidingTo(most * Math.max(loadGw, 2 * existingGw(form.now.firstYear())))
                .startingAt(Numbers.rounded(initial * loadGw + existingGw(from) * most, 1)));
    return this;
  }

  @Override
  public void apply() {
    List<String> places = places();
    if (places.isEmpty()) {
      String cause = subject.name() + " does not exist in " + area.name();
      if (kind.startsWith("min_") && value > 0) {
        form.error(LeverForm.TECHNOLOGY, cause, "");
      } else {
        form.warn(LeverForm.TECHNOLOGY, "has no effect, as " + cause, "");
      }
    }
    String free =
        IntStream.iterate(1, n -> n + 1)
            .mapToObj(n -> n == 1 ? label : label + " " + n)
            .filter(name -> isFree(name, places))
            .findFirst()
            .orElseThrow();
    Row row =
        form.rows.row(
            CaseTable.LIMITS,
            "technology",
            subject.value(),
            "limit",
            kind,
            "label",
            free,
            "year",
            from,
            "until_year",
            until == Integer.MAX_VALUE ? Double.NaN : until,
            "value",
            value,
            "excess_price",
            buyOut);
    form.now.add(CaseTable.LIMITS, places.stream().map(r -> row.with("region", r)).toList());
  }

  /** What the rows name as their region. Regions that lack the technology are passed over. */
  private List<String> places() {
    BiPredicate<String, String> exists = form.now.sites();
    List<String> regions =
        area.members().stream()
            .filter(region -> subject.members().stream().anyMatch(t -> exists.test(region, t)))
            .toList();
    if (regions.isEmpty() || !(together || form.now.isEverything(area))) {
      return regions;
    }
    return List.of(together ? area.value() : Ids.EACH);
  }

  private boolean isFree(String name, List<String> places) {
    for (Row row : form.now.rows(CaseTable.LIMITS, "label", name)) {
      if (!LeverCase.names(row, "technology", subject.value()) || !row.text("limit").equals(kind)) {
        continue;
      }
      boolean samePlace = places.stream().anyMatch(place -> LeverCase.names(row, "region", place));
      boolean replaced = LeverCase.names(row, "region", Ids.EACH) && !isAsStrictAs(row);
      if (samePlace || replaced || places.contains(Ids.EACH)) {
        return false;
      }
    }
    return true;
  }

  /** Then nothing is lost where this limit replaces that row of {@code *}. */
  private boolean isAsStrictAs(Row row) {
    double sign = kind.startsWith("min_") ? -1 : 1;
    return from <= row.integer("year")
        && until == Integer.MAX_VALUE
        && Double.isNaN(buyOut)
        && sign * value <= sign * row.number("value");
  }

  @Override
  public PresentValue present() {
    boolean ofShare = kind.endsWith("share");
    List<Row> rows =
        form.now.rows(CaseTable.LIMITS, "technology", subject.value()).stream()
            .filter(row -> row.text("limit").equals(kind))
            // A maximum with a price is a cost of building fast, and no limit.
            .filter(row -> kind.startsWith("min_") || !row.has("excess_price"))
            .toList();
    List<String> places = together ? List.of(area.value()) : area.members();
    List<Row> standing = new ArrayList<>();
    DoubleStream.Builder values = DoubleStream.builder();
    for (List<Row> labelled :
        rows.stream().collect(Collectors.groupingBy(row -> row.text("label"))).values()) {
      for (String place : places) {
        List<Row> series = LeverCase.in(place, labelled);
        if (series.stream().anyMatch(row -> row.integer("year") <= from)
            && series.stream().noneMatch(row -> row.number("until_year") < from)
            && (!together || LeverCase.names(series.get(0), "region", place))) {
          standing.addAll(series);
          values.add((ofShare ? 100 : 1) * RegionalRows.series(series, "value").at(from));
        }
      }
    }
    String noun = kind.startsWith("min_") ? "target" : "limit";
    String unit = ofShare ? "%" : kind.endsWith("year") ? " GW/year" : " GW";
    String text =
        standing.isEmpty()
            ? "no such " + noun + " in " + from
            : "a %s of %s%s in %d".formatted(noun, PresentValue.span(values.build()), unit, from);
    int first = form.now.firstYear();
    return PresentValue.of(
            ofShare
                ? text
                : text + "; " + NumberWords.plain(existingGw(first)) + " GW exist in " + first,
            standing)
        .measuring(
            ofShare ? PresentValue.Quantity.SHARE : PresentValue.Quantity.CAPACITY, from, from);
  }

  private double existingGw(int year) {
    return subject.members().stream()
        .map(technology -> form.now.rows(CaseTable.EXISTING, "technology", technology))
        .flatMapToDouble(rows -> LeverCase.valuesIn(area.members(), rows, "capacity_gw", year))
        .sum();
  }
}

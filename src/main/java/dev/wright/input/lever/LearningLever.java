package dev.wright.input.lever;

import dev.wright.input.read.CaseTable;
import dev.wright.table.Names;
import dev.wright.table.NumberWords;
import dev.wright.table.Numbers;
import dev.wright.table.Range;
import dev.wright.table.Row;
import dev.wright.table.Schema;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A learning curve's rates, floor and price today. What is left blank stays as it is. */
final class LearningLever implements Lever {
  private static final String START = "start_cost_per_kw";
  private static final String FLOOR = "floor_per_kw";

  private final LeverForm form;
  private final Row curve;
  private final Map<String, Double> changes = new LinkedHashMap<>();

  LearningLever(LeverForm form) {
    this.form = form;
    List<LeverOption> curves =
        form.now.ids(CaseTable.CURVES).stream()
            .map(id -> LeverOption.of(id, Names.inWords(id)))
            .toList();
    LeverField field = LeverField.of(LeverField.Type.CHOICE, "curve", "Curve").among(curves);
    String id = form.choice(field.startingAt(suggestedCurve())).value();
    curve =
        form.now.rows(CaseTable.CURVES, "curve", id).stream()
            .findFirst()
            .orElse(form.rows.row(CaseTable.CURVES));
    boolean known = form.values.containsKey("curve");
    rate("learning_rate", "Learning rate");
    if (curve.has("transition_gw") || !known) {
      rate("later_learning_rate", "Rate beyond " + curve.text("transition_gw") + " GW");
    } else {
      form.refuse("later_learning_rate_percent", "this curve has only one stage");
    }
    price(FLOOR, "Floor", 1);
    if (!isLocal() || !known) {
      price(START, "Price today", 2);
    } else {
      form.refuse(START, "each region has its own price on a local curve, in regions/curves.csv");
    }
    double floor = changes.getOrDefault(FLOOR, curve.number(FLOOR, 0));
    double start = changes.getOrDefault(START, curve.number(START));
    if (known && floor > start) {
      form.error(
          changes.containsKey(FLOOR) ? FLOOR : START,
          "the floor of %s is above today's price of %s"
              .formatted(NumberWords.plain(floor), NumberWords.plain(start)),
          "");
    }
  }

  /** The curve that the suggested technology shares with the fewest others. */
  private @Nullable String suggestedCurve() {
    List<String> wanted =
        LeverOption.find(form.now.subjects(), form.suggestion(LeverForm.TECHNOLOGY))
            .map(LeverOption::members)
            .orElse(List.of());
    return form.now.rows(CaseTable.COMPONENTS).stream()
        .filter(row -> wanted.contains(row.text("technology")))
        .map(row -> row.text("curve"))
        .min(Comparator.comparingInt(id -> form.now.rows(CaseTable.COMPONENTS, "curve", id).size()))
        .orElse(null);
  }

  private void rate(String column, String label) {
    String now = Numbers.text(Numbers.rounded(100 * curve.number(column), LeverCase.DIGITS));
    Range range = Range.NOT_NEGATIVE.below(100);
    LeverField field = LeverField.number(column + "_percent", label, "%", range);
    keep(column, form.fraction(field.optional(now).sliding(0, 40, 0.5)));
  }

  private void price(String column, String label, double reach) {
    LeverField field =
        LeverField.number(column, label, form.now.currency() + "/kW", Range.NOT_NEGATIVE)
            .optional(Numbers.text(curve.number(column, 0)));
    keep(column, form.number(field.slidingTo(reach * curve.number(START, 0))));
  }

  private void keep(String column, double value) {
    if (!Double.isNaN(value)) {
      changes.put(column, value);
    }
  }

  private boolean isLocal() {
    return curve.text("scope").equals("local");
  }

  @Override
  public void apply() {
    Row changed = curve;
    for (Map.Entry<String, Double> change : changes.entrySet()) {
      changed = changed.with(change.getKey(), change.getValue(), form.rows.place());
    }
    if (!changes.isEmpty()) {
      String source = form.rows.sourceAfter(curve.text(Schema.SOURCE));
      form.now.add(CaseTable.CURVES, List.of(changed.with(Schema.SOURCE, source)));
    }
  }

  @Override
  public PresentValue present() {
    List<Row> starts = form.now.rows(CaseTable.LOCAL_STARTS, "curve", curve.text("curve"));
    Map<String, Row> byRegion = new LinkedHashMap<>();
    for (String region : isLocal() ? form.now.ids(CaseTable.REGIONS) : List.<String>of()) {
      byRegion.put(region, LeverCase.in(region, starts).stream().findFirst().orElse(curve));
    }
    Map<String, String> texts = new LinkedHashMap<>();
    byRegion.forEach((region, row) -> texts.put(region, describe(List.of(row))));
    String text =
        isLocal() ? describe(byRegion.values()) + ", by region" : describe(List.of(curve));
    return PresentValue.of(text, Stream.concat(Stream.of(curve), starts.stream()).toList())
        .withRegions(texts);
  }

  private String describe(Collection<Row> starts) {
    return "%s%% with %s, from %s %s/kW at %s GW"
        .formatted(
            NumberWords.plain(100 * curve.number("learning_rate")),
            curve.number(FLOOR) > 0
                ? "a floor of " + NumberWords.plain(curve.number(FLOOR))
                : "no floor",
            PresentValue.span(starts.stream().mapToDouble(row -> row.number(START))),
            form.now.currency(),
            PresentValue.span(starts.stream().mapToDouble(row -> row.number("start_gw"))));
  }
}

package dev.wright.input.lever;

import dev.wright.input.check.Ids;
import dev.wright.input.read.CaseTable;
import dev.wright.table.Numbers;
import dev.wright.table.Range;
import dev.wright.table.Row;
import dev.wright.table.Schema;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.stream.DoubleStream;

/**
 * A payment or a grant on top of whatever a technology gets already. Only the closest rows of the
 * table apply, so a pair of region and technology that has other rows gets copies of them beside
 * its new one.
 */
final class SubsidyLever implements Lever {
  private static final CaseTable TABLE = CaseTable.SUBSIDIES;
  private static final String PAYMENT = "payment_per_mwh";
  private static final String YEARS = "payment_years";
  private static final String GRANT = "grant_per_kw";

  private record Pair(String region, String technology, List<Row> standing) {}

  private final LeverForm form;
  private final LeverOption subject;
  private final LeverOption area;
  private final int from;
  private final int until;
  private final double payment;
  private final double years;
  private final double grant;

  SubsidyLever(LeverForm form) {
    this.form = form;
    subject = form.technology();
    area = form.region();
    from = form.from("Built from", 5);
    LeverField end = LeverField.of(LeverField.Type.YEAR, LeverForm.UNTIL, "Built until");
    until = form.notBefore(from, end.startingAt(form.now.periodAfter(15)), from);
    Optional<Row> unpayable =
        subject.members().stream()
            .flatMap(id -> form.now.rows(CaseTable.TECHNOLOGIES, "technology", id).stream())
            .filter(row -> row.has("fuel") || row.has("makes") || row.number("storage_hours") > 0)
            .findFirst();
    boolean pays = unpayable.isEmpty();
    payment =
        form.number(
            money(PAYMENT, "Payment", "/MWh").sliding(0, 400, 5).startingAt(pays ? 100 : null));
    years =
        form.number(
            LeverField.number(YEARS, "Paid for", "years", Range.POSITIVE)
                .optional("its life")
                .startingAt(pays ? 15 : null));
    grant = form.number(money(GRANT, "Grant", "/kW").startingAt(pays ? null : 100));
    if (payment > 0 && !pays) {
      form.error(
          PAYMENT,
          "a payment is only for plant that burns, stores and makes nothing, and so not for "
              + unpayable.get().text(unpayable.get().has("name") ? "name" : "technology"),
          "Give a grant, or choose a narrower technology.");
    } else if (!form.gives(PAYMENT) && !form.gives(GRANT)) {
      form.error(PAYMENT, "the value is missing", "Give a payment, a grant or both.");
    }
  }

  private LeverField money(String key, String label, String per) {
    return LeverField.number(key, label, form.now.currency() + per, Range.NOT_NEGATIVE)
        .optional("0");
  }

  @Override
  public void apply() {
    List<Pair> pairs = pairs();
    if (pairs.isEmpty()) {
      String cause = "has no effect, as %s does not exist in %s";
      form.warn(LeverForm.TECHNOLOGY, cause.formatted(subject.name(), area.name()), "");
    }
    String region = form.now.isEverything(area) ? Ids.EACH : area.value();
    Set<List<String>> done = new HashSet<>();
    List<Row> rows = new ArrayList<>();
    for (Pair pair : pairs) {
      // One wide row serves all the pairs for which it would be among the closest.
      String wide = region.isEmpty() ? pair.region() : region;
      boolean shares =
          pair.standing().stream()
              .allMatch(
                  row ->
                      LeverCase.names(row, "region", wide)
                          && LeverCase.names(row, "technology", subject.value()));
      List<String> key =
          shares ? List.of(wide, subject.value()) : List.of(pair.region(), pair.technology());
      if (done.add(key)) {
        rows.addAll(with(key.get(0), key.get(1), pair.standing()));
      }
    }
    form.now.add(TABLE, rows);
  }

  /** The standing rows and the new one, all under this region and technology. */
  private Collection<Row> with(String region, String technology, List<Row> standing) {
    Object[] key = {"region", region, "technology", technology};
    Map<List<Object>, Row> rows = new LinkedHashMap<>();
    for (Row row : standing) {
      Row copy = form.rows.copy(TABLE, row, key);
      rows.put(copy.key(), copy.key().equals(row.key()) ? row : copy);
    }
    Row own = form.rows.copy(TABLE, form.rows.row(TABLE, key), PAYMENT, payment, GRANT, grant);
    add(rows, form.rows.copy(TABLE, own, YEARS, payment >= 0 ? years : Double.NaN), from, until);
    return rows.values();
  }

  /**
   * Two rows for the same years become one. If they pay for different terms, the new one is split.
   */
  private void add(Map<List<Object>, Row> rows, Row own, int first, int last) {
    Row row = form.rows.copy(TABLE, own, "from_year", first, "until_year", last);
    Row old = rows.get(row.key());
    if (old == null) {
      rows.put(row.key(), row);
    } else if (!(payment > 0 && old.number(PAYMENT) > 0)
        || Double.compare(old.number(YEARS), years) == 0) {
      rows.put(
          row.key(),
          form.rows.copy(
              TABLE,
              row,
              PAYMENT,
              sum(old, PAYMENT, payment),
              GRANT,
              sum(old, GRANT, grant),
              YEARS,
              payment > 0 ? years : old.number(YEARS),
              Schema.SOURCE,
              form.rows.sourceAfter(old.text(Schema.SOURCE))));
    } else if (first < last) {
      add(rows, own, first, (first + last) / 2);
      add(rows, own, (first + last) / 2 + 1, last);
    } else {
      form.error(
          YEARS,
          "the plant built in "
              + first
              + " alone has a payment already, for another number of years",
          "Pay both for as long, or widen the years of one.");
    }
  }

  private static double sum(Row old, String column, double more) {
    return old.has(column)
        ? Numbers.rounded(old.number(column) + (Double.isNaN(more) ? 0 : more), LeverCase.DIGITS)
        : more;
  }

  private List<Pair> pairs() {
    BiFunction<String, String, List<Row>> subsidies = form.now.policy(TABLE);
    BiPredicate<String, String> exists = form.now.sites();
    return area.members().stream()
        .flatMap(
            region ->
                subject.members().stream()
                    .filter(technology -> exists.test(region, technology))
                    .map(id -> new Pair(region, id, subsidies.apply(region, id))))
        .toList();
  }

  @Override
  public PresentValue present() {
    List<List<Row>> standing =
        pairs().stream()
            .map(
                pair ->
                    pair.standing().stream()
                        .filter(row -> row.integer("from_year") <= from)
                        .filter(row -> row.integer("until_year") >= from)
                        .toList())
            .toList();
    List<Row> rows = standing.stream().flatMap(List::stream).toList();
    StringJoiner amounts = new StringJoiner(" and ").setEmptyValue("no subsidy");
    for (String column : List.of(PAYMENT, GRANT)) {
      if (rows.stream().anyMatch(row -> row.number(column) > 0)) {
        DoubleStream totals =
            standing.stream()
                .mapToDouble(own -> own.stream().mapToDouble(row -> row.number(column, 0)).sum());
        String per = column.equals(PAYMENT) ? "/MWh" : "/kW";
        amounts.add(PresentValue.span(totals) + " " + form.now.currency() + per);
      }
    }
    return PresentValue.of(amounts + " for plant built in " + from, rows);
  }
}

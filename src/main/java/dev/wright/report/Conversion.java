package dev.wright.report;

import dev.wright.results.ResultTable;
import dev.wright.table.InputException;
import dev.wright.table.Names;
import dev.wright.table.Numbers;
import dev.wright.table.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * From a case's money to the money that its page and terminal summary show.
 *
 * @param factor how many of {@code to} make one of {@code from}
 */
public record Conversion(String from, String to, double factor) {
  /** Columns and summary keys end in their unit. */
  private static final Pattern MONEY = Pattern.compile(".*_(million|price|per_(kw|kw_year|mwh|t))");

  private static final String KNOWN =
      "Wright converts between USD, EUR, GBP, AUD and CNY of 1990 to 2025 (the euro from 1999),"
          + " written as in EUR2024.";

  /**
   * To the currency that a user asked for, or to the case's own if they named none.
   *
   * @throws InputException if the table of factors lacks either currency
   */
  public static Conversion of(String from, @Nullable String asked) {
    if (asked == null || asked.equals(from)) {
      return new Conversion(from, from, 1);
    }
    Currency to = known(asked, "--currency: there is no factor for ");
    Currency own = known(from, "--currency: there is no factor for the case's currency, ");
    return own.equals(to)
        ? of(from, null)
        : new Conversion(from, to.code() + to.year(), own.in(to));
  }

  /** The factor and its source, and what a page leaves unconverted; empty if nothing is. */
  public Optional<String> statement() {
    return rate()
        .map(
            rate -> rate + " Inputs, warnings and the files beside the page stay in " + from + ".");
  }

  Optional<String> rate() {
    if (!converts()) {
      return Optional.empty();
    }
    return Optional.of(
        "1 %s = %s %s, by each year's mean exchange rate to the dollar (US Federal Reserve) and the"
                .formatted(from, Numbers.text(Numbers.rounded(factor, 4)), to)
            + " US GDP deflator (Bureau of Economic Analysis).");
  }

  boolean converts() {
    return !from.equals(to);
  }

  /** The rows of a result table in the other money. */
  List<Row> of(ResultTable table, List<Row> rows) {
    List<String> money = table.header().stream().filter(Conversion::isMoney).toList();
    List<Row> converted = new ArrayList<>();
    for (Row row : rows) {
      Row shown = row;
      for (String column : money) {
        shown = row.has(column) ? shown.with(column, factor * row.number(column)) : shown;
      }
      converted.add(
          table == ResultTable.BINDING
              ? shown.with("unit", row.text("unit").replace(from, to))
              : shown);
    }
    return converted;
  }

  static boolean isMoney(String name) {
    return MONEY.matcher(name).matches();
  }

  private static Currency known(String name, String refusal) {
    return Currency.named(name)
        .orElseThrow(() -> new InputException(refusal + Names.quoted(name) + ". " + KNOWN));
  }
}

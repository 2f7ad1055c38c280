package dev.wright.report;

import dev.wright.files.Bundle;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVRecord;

/** A currency at the prices of one year, such as USD2020. */
record Currency(String code, int year) {
  static final Currency USD_2010 = new Currency("USD", 2010);

  private static final Pattern NAME = Pattern.compile("(\\D*)(\\d{4})(\\D*)");

  /** A bare $ or ¥ is missing, as several countries use each. */
  private static final Map<String, String> SIGNS =
      Map.of("US$", "USD", "€", "EUR", "£", "GBP", "A$", "AUD", "AU$", "AUD", "RMB", "CNY");

  private static final Map<Currency, Double> WORTH_IN_USD_2010 = readTable();

  /** Reads USD2020, USD_2020, US$2020 or 2020 USD; empty unless the bundled table has it. */
  static Optional<Currency> named(String name) {
    Matcher parts = NAME.matcher(name.replaceAll("[\\s_()-]", "").toUpperCase(Locale.ROOT));
    if (!parts.matches()) {
      return Optional.empty();
    }
    String code = parts.group(1) + parts.group(3);
    return Optional.of(
            new Currency(SIGNS.getOrDefault(code, code), Integer.parseInt(parts.group(2))))
        .filter(WORTH_IN_USD_2010::containsKey);
  }

  /** What one unit of this is worth in another. */
  double in(Currency other) {
    return worth() / other.worth();
  }

  private double worth() {
    return Objects.requireNonNull(WORTH_IN_USD_2010.get(this), this::toString);
  }

  private static Map<Currency, Double> readTable() {
    Map<Currency, Double> worth = new HashMap<>();
    for (CSVRecord row : Bundle.records(Currency.class, "currencies.csv")) {
      for (String code : row.getParser().getHeaderNames()) {
        if (!code.equals("year") && !row.get(code).isEmpty()) {
          worth.put(
              new Currency(code, Integer.parseInt(row.get("year"))), Double.valueOf(row.get(code)));
        }
      }
    }
    return Map.copyOf(worth);
  }
}

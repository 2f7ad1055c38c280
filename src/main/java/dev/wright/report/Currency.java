package dev.wright.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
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
    CSVFormat format = CSVFormat.RFC4180.builder().setCommentMarker('#').setHeader().get();
    InputStream in = Objects.requireNonNull(Currency.class.getResourceAsStream("currencies.csv"));
    Map<Currency, Double> worth = new HashMap<>();
    try (CSVParser table = format.parse(new InputStreamReader(in, UTF_8))) {
      for (CSVRecord row : table) {
        int year = Integer.parseInt(row.get("year"));
        row.toMap()
            .forEach(
                (code, cell) -> {
                  if (!code.equals("year") && !cell.isEmpty()) {
                    worth.put(new Currency(code, year), Double.valueOf(cell));
                  }
                });
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return Map.copyOf(worth);
  }
}

package dev.wright.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Locale;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import net.jqwik.api.constraints.StringLength;

class RoundTripTest {
  private static final Schema SCHEMA =
      Schema.of(Column.text("text").optional(), Column.number("number", Range.ANY));
  private static final List<String> LOCALES =
      List.of("en-US", "de-DE", "fr-FR", "de-CH", "sv-SE", "pt-BR");

  @Property(tries = 300, seed = "1")
  void whatIsWrittenReadsBack(
      @ForAll
          @StringLength(max = 8)
          @Chars({'a', 'é', '=', '+', '-', '@', '\'', '"', ',', ';', '\n', '\t', ' ', '#', '1'})
          String typed,
      @ForAll long bits)
      throws IOException {
    double number = Double.longBitsToDouble(bits);
    Assume.that(Double.isFinite(number));
    String text = typed.strip();
    Path file = Files.createTempFile("table", ".csv");
    try {
      CsvWriter.write(file, List.of("text", "number"), List.of(List.of(text, number)));
      Row row = Table.read(file, SCHEMA).rows().get(0);
      assertThat(row.text("text")).isEqualTo(text);
      assertThat(row.number("number")).isEqualTo(number + 0.0);
    } finally {
      Files.delete(file);
    }
  }

  @Property(tries = 3000, seed = "3")
  void theQuickWayToReadANumberAgreesWithTheGeneralOne(
      @ForAll @StringLength(max = 20) @Chars({'0', '1', '3', '7', '9'}) String digits,
      @ForAll @IntRange(min = -1, max = 8) int decimals,
      @ForAll boolean negative) {
    int point = digits.length() - decimals;
    String typed =
        (negative ? "-" : "")
            + (decimals < 0 || point < 0
                ? digits
                : digits.substring(0, point) + "." + digits.substring(point));
    assertThat(NumberText.of(typed)).isEqualTo(NumberText.ofAnyForm(typed));
  }

  @Property(tries = 1000, seed = "2")
  void aNumberInAnyLocaleIsRightOrCalledAmbiguous(
      @ForAll @LongRange(min = -99_999_999_999L, max = 99_999_999_999L) long digits,
      @ForAll @IntRange(max = 5) int decimals,
      @ForAll @IntRange(max = 5) int locale) {
    BigDecimal number = BigDecimal.valueOf(digits, decimals);
    DecimalFormatSymbols symbols =
        DecimalFormatSymbols.getInstance(Locale.forLanguageTag(LOCALES.get(locale)));
    NumberText read = NumberText.of(new DecimalFormat("#,##0.#####", symbols).format(number));
    double meant = symbols.getDecimalSeparator() == '.' ? read.withPoint() : read.withComma();
    assertThat(read.isAmbiguous() ? meant : read.value()).isEqualTo(number.doubleValue());
  }
}

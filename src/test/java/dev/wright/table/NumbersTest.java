package dev.wright.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumbersTest {
  @Test
  void roundingIsThatOfExactDecimalsEvenBesideATieOrAPowerOfTen() {
    Random random = new Random(1);
    for (int n = 0; n < 60_000; n++) {
      int digits = 1 + random.nextInt(15);
      double whole = Math.floor(Math.pow(10, digits) * (0.1 + 0.9 * random.nextDouble()));
      double near = n % 3 == 0 ? random.nextDouble() : n % 3 == 1 ? whole + 0.5 : 1;
      double value = near * Math.pow(10, random.nextInt(50) - 35);
      value += (random.nextInt(9) - 4) * Math.ulp(value);
      value *= random.nextBoolean() ? 1 : -1;
      assertThat(Numbers.rounded(value, digits))
          .as("%s to %d digits", value, digits)
          .isEqualTo(new BigDecimal(value).round(new MathContext(digits)).doubleValue());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "-0.0, 0",
    "-12.0, -12",
    "0.25, 0.25",
    "1e-4, 0.0001",
    "1e-10, 1E-10",
    "9999999.5, 9999999.5",
    "2147483648, 2147483648",
    "-2147483649, -2147483649",
    "1e18, 1E+18",
    "NaN, ''"
  })
  void textIsTheShortestThatReadsBack(double value, String text) {
    assertThat(Numbers.text(value)).isEqualTo(text);
  }
}

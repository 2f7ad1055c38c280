package dev.wright.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Numbers as they are typed into a field or a cell. */
class TypedNumberTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          20 | % | 20
          20% | % more | 20
          +20 % | % more | 20
          20% more | % more | 20
          −50 per cent | % | -50
          2,5 | % | 2.5
          0,125 | % | 0.125
          115,5 Gt | Gt CO2 | 115.5
          3 000 gw | GW | 3000
          1,500.0 | GW | 1500
          70 USD2020/t | USD2020/t | 70
          1.5e3 | '' | 1500
          18.23% | share | 0.1823
          0,8 | share | 0.8
          """)
  void givesTheValueInTheFieldsUnit(String text, String unit, double value) {
    assertThat(TypedNumber.read(text, unit))
        .isEqualTo(new TypedNumber(OptionalDouble.of(value), "", List.of()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          20% | TWh | This is not a percentage. Type a number in TWh.
          20% | '' | This is not a percentage. Type a plain number.
          20%% | % | Not a number. Type a number in %.
          500 MW | GW | Not a number. Type a number in GW.
          5 Mt | t | Not a number. Type a number in t.
          GW | GW | Not a number. Type a number in GW.
          3o | share | Not a number. Type a fraction such as 0.15, or 15%.
          1e999 | GW | This number is too large.
          ' ' | GW | ''
          """)
  void givesNoValueForWhatIsNoNumberInThatUnit(String text, String unit, String problem) {
    assertThat(TypedNumber.read(text, unit))
        .isEqualTo(new TypedNumber(OptionalDouble.empty(), problem, List.of()));
  }

  @Test
  void asksWhatAnAmbiguousNumberMeans() {
    assertThat(TypedNumber.read("1,500 GW", "GW"))
        .isEqualTo(
            new TypedNumber(
                OptionalDouble.empty(), "Do you mean 1.5 or 1500?", List.of(1.5, 1500.0)));
    assertThat(TypedNumber.read("13.000", "TWh").choices()).containsExactly(13.0, 13000.0);
    assertThat(TypedNumber.read("13.000?", "TWh").choices()).containsExactly(13.0, 13000.0);
    assertThat(TypedNumber.read("13?", "TWh").value()).isEmpty();
  }

  @Test
  void aPastedBlockProvesItsOwnDecimalMark() {
    List<TypedNumber> read =
        TypedNumber.readAll(List.of("1.234", "2.5", "1,500"), Collections.nCopies(3, "GW"));
    assertThat(read.get(0).value()).hasValue(1.234);
    assertThat(read.get(2).choices()).containsExactly(1.5, 1500.0);
  }
}

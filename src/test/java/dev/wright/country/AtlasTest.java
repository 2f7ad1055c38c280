package dev.wright.country;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.wright.table.InputException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AtlasTest {
  private final Atlas atlas = Atlas.bundled();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          CHL|CHL
          chl|CHL
          ' Chile '|CHL
          NAM|NAM
          Namibia|NAM
          cote d’ivoire|CIV
          Ivory Coast|CIV
          the Netherlands|NLD
          UK|GBR
          Trinidad & Tobago|TTO
          Spain, PRT|ESP PRT
          Chile,CHL|CHL
          """)
  void aCountryIsFoundAsPeopleTypeIt(String typed, String codes) {
    assertThat(atlas.find(List.of(typed))).map(Country::code).containsExactly(codes.split(" ", -1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Chille|Did you mean "Chile"?
          EUW|That is a region of the world case, with Germany (DEU)
          Spain,Xqzzyland|There is no country "Xqzzyland"
          ','|Name a country
          """)
  void whatIsNoCountryIsRefused(String typed, String message) {
    assertThatThrownBy(() -> atlas.find(List.of(typed)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void theCountriesOfEachRegionAddUpToItsDemand() {
    TextTable demand = atlas.ofWorld("regions/demand").where("year", "2025");
    for (String region : atlas.ofWorld("regions/regions").distinct("region")) {
      List<Country> own = atlas.all().stream().filter(c -> c.region().equals(region)).toList();
      double twh = atlas.of(own, "demand").where("year", "2025").sum("demand_twh");
      assertThat(twh / demand.where("region", region).sum("demand_twh"))
          .as(region)
          .isCloseTo(1, within(0.03));
    }
  }

  @Test
  void aFarStandInDoesNotPassForData() {
    assertThat(grade("DEU", "hourly wind")).isEqualTo("measured");
    assertThat(grade("TON", "hourly wind")).isEqualTo("assumed");
    assertThat(grade("RUS", "hourly wind")).isEqualTo("assumed");
    assertThat(grade("DEU", "fuel prices")).isEqualTo("borrowed");
  }

  private String grade(String code, String input) {
    return atlas
        .of(atlas.find(List.of(code)), "grades")
        .where("input", input)
        .lines()
        .get(0)
        .text("grade");
  }
}

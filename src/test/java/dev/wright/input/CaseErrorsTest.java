package dev.wright.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.wright.table.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CaseErrorsTest {
  private CaseCopy copy;

  @BeforeEach
  void copyTheCase(@TempDir Path folder) throws IOException {
    copy = CaseCopy.in(folder);
  }

  @ParameterizedTest(name = "{3}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          regions/demand.csv | Isle | Ilse | line 4, column region, value "Ilse": unknown region. Did you mean "Isle"?
          regions/demand.csv | Isle,2025 | NA,2035 | demand.csv: demand_twh is missing in Isle
          regions/demand.csv | 2045,200 | 2025,200 | duplicate of regions/demand.csv line 2
          regions/demand.csv | ,200 | ,-200 | line 3, column demand_twh, value "-200": out of range: must be at least 0
          regions/demand.csv | ,200 | ,20% | column demand_twh, value "20%": a percentage, but this is no rate or share
          regions/demand.csv | ,200 | ,1e30 | its size is above the limit
          regions/regions.csv | region, | regoin, | unknown column. Did you mean "region"?
          regions/availability.csv | *,pv, | *,pvv, | value "pvv": unknown technology, also on line 5. Did you mean "pv"?
          regions/availability.csv | *,pv,night | NA,pv,night | availability is missing for slice night in Isle
          regions/availability.csv | 0.45 | 45 | must be from 0 to 1. Rates and shares are fractions: for 45% write 0.45
          regions/load.csv | 0.6 | 0.61 | line 2, column demand_share: the shares of region * sum to 1.01, not 1
          data/slices.csv | night,d,4380 | night,d,4379 | the hours sum to 8759, not 8760. Add 1 in all
          data/slices.csv | 4380 | 4392 | the hours sum to 8784
          regions/fuel_prices.csv | NA,biomass | Isle,biomass | line 3, column fuel, value "biomass": beccs burns this fuel, which has no price in NA
          regions/existing.csv | Isle,gas | Isle,beccs | line 4, column technology, value "beccs": a fleet for something that does not exist in Isle
          regions/limits.csv | Isle,wave | NA,wave | a target for something that does not exist in NA
          regions/limits.csv | renewable | renewables | unknown technology or group. Did you mean "renewable"?
          regions/limits.csv | *,renewable | *,* | Only a region or a slice may be *
          regions/limits.csv | min_share | min_shar | unknown limit. Did you mean "min_share"?
          regions/limits.csv | 0.2, | 20, | min_share is a fraction
          regions/limits.csv | 2025,4 | 2025,-4 | max_capacity_gw must be at least 0
          regions/capital_costs.csv | ,1200 | ,-1200 | the whole capital cost of gas is negative in Isle
          regions/curves.csv | pv_install,0.5,750 | wave,0.5,7500 | a global curve has one start
          data/technologies.csv | 8,biomass | 8,biomas | unknown fuel. Did you mean "biomass"?
          data/technologies.csv | #ffbf00 | gold | not a colour
          data/technologies.csv | gas,30 | gas,0 | must be above 0
          data/technologies.csv | 1,,0.85 | 1,gas,0.85 | storage cannot burn fuel
          model/model.json | 1.55 | " " | half given
          data/curves.csv | 5,0.09 | 5, | half given: later_learning_rate is missing
          data/curves.csv | 200,4 | ,4 | half given: max_gw is missing
          data/curves.csv | 200,4 | 0.01,4 | must be above start_gw, 0.05
          data/curves.csv | 200,4 | 200,1000000000 | must be from 1 to 1000
          data/curves.csv | 200,4, | 200,4,9 | also has breakpoints_gw
          data/curves.csv | 5 20 150 | 5 150 20 | breakpoints must rise, but 20 follows 150
          data/curves.csv | 0.18 | 1 | must be at least 0 and below 1
          data/curves.csv | global | world | Choose from: global, local
          model/model.json | reserve_margin | reserve_margn | line 10, key reserve_margn: unknown key. Did you mean "reserve_margin"?
          model/model.json | 0.06 | 6 | line 9, key discount_rate, value "6": out of range
          model/model.json | 0.06 | NaN | not a finite number
          model/model.json | "end_year": 2049, | '' | key end_year: the value is missing
          model/model.json | 2049 | 2039 | comes before the last period, 2040
          model/model.json | 2030, 2040 | 2040, 2030 | years must rise
          model/model.json | , "free_below_gw": 3 | '' | key build_rate.free_below_gw: the value is missing, so the constraint is half given
          model/model.json | 0.25 | 0.01 | key penalty[2].premium, value "0.01": lower than the tier before
          model/model.json | 0.6667 | 0.2 | shares must rise
          model/model.json | 2049, | 2049 | line 8, column 4: not valid JSON
          model/model.json | "format_version": 1 | "format_version": 2, "new": 1 | newer format than this Wright reads, which is version 1
          """)
  void oneSlipIsOneError(String file, String old, String typed, String message) throws IOException {
    copy.replace(file, old, typed);
    assertThatThrownBy(copy::check)
        .isInstanceOfSatisfying(InputException.class, e -> assertThat(e.problems()).hasSize(1))
        .hasMessageContaining(message);
  }

  @ParameterizedTest(name = "{3}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          regions/demand.csv | ,200 | ,200000 | line 3, column demand_twh, value "200000": unusually high. Check the unit: it should be TWh
          regions/demand.csv | ,200 | ,0.2 | far from the
          regions/capital_costs.csv | ,1200 | ,1200000 | it should be USD2020/kW. Is this per MW?
          regions/capital_costs.csv | ,1200 | ,1.2 | unusually low
          regions/existing.csv | gas,2025,2 | gas,2025,2000 | times the region's mean load
          regions/limits.csv | 2030,0.1 | 2030,100 | targets are in GW
          regions/limits.csv | support,2035 | support,2029 | never applies
          regions/fuel_prices.csv | ,25 | ,0.025 | per kWh
          regions/availability.csv | *,battery,* | NA,gas,* | exists in no region
          data/fuels.csv | gas,0.2 | gas,200 | Is this kg
          data/curves.csv | 0.18 | 0.82 | a progress ratio
          data/components.csv | wave,wave,1 | wave,pv_install,1 | no technology is on this curve
          data/technologies.csv | gas,0.5 | gas, | all of the fuel's heat becomes electricity
          data/technologies.csv | pv,25,renewable | pv,25,renewabel | Did you mean "renewable"?
          model/model.json | 0.1, | 15, | it means 1500%
          """)
  void oneDoubtIsOneWarning(String file, String old, String typed, String message)
      throws IOException {
    copy.replace(file, old, typed);
    assertThat(CaseCopy.warnings(copy.check())).singleElement().asString().contains(message);
  }

  @Test
  void reportsErrorsOfEveryKindTogether() throws IOException {
    copy.replace("model/model.json", "discount_rate\": 0.06", "discount_rate\": -1");
    copy.replace("data/technologies.csv", "gas,30", "gas,thirty");
    copy.replace("regions/demand.csv", "Isle", "Ilse");
    copy.replace("regions/load.csv", "0.6", "0.7");
    copy.replace("regions/fuel_prices.csv", "NA,biomass", "Isle,biomass");
    assertThatThrownBy(
            () ->
                copy.under(
                    "{'patches': [{'table': 'fuels', 'where': {'fuel': 'oil'}, 'remove': true}]}"))
        .hasMessageStartingWith("6 problems")
        .hasMessageFindingMatch("(?s)thirty.*no price.*discount_rate.*oil.*Ilse.*sum to 1.1");
  }

  @ParameterizedTest
  @CsvSource({
    "regions/limits.csv, regions/limts.csv",
    "regions/limits.csv, data/limits.csv",
    "regions/limits.csv, limits.csv",
    "regions/limits.csv, regions/limits.csv.txt",
    "regions/limits.csv, regions/limits.ods",
    "regions/curves.csv, regions/curve.csv",
    "regions/demand.csv, regions/demands.csv",
    "regions/fuel_prices.csv, regions/fuel prices.csv"
  })
  void namesTheTableThatAFileWasMeantToBe(String table, String saved) throws IOException {
    Files.move(copy.folder().resolve(table), copy.folder().resolve(saved));
    assertThatThrownBy(copy::check)
        .hasMessageStartingWith(saved + ": unknown table file. Did you mean " + table + "?");
  }

  @Test
  void warnsOfAFileThatIsNotRead() throws IOException {
    copy.write("regions/limits (old).csv", "");
    copy.write("regions/~$limits.csv", "");
    copy.write("data/README.md", "");
    assertThat(CaseCopy.warnings(copy.check()))
        .singleElement()
        .asString()
        .contains("(old).csv: unknown table file, so it is not read");
  }

  @Test
  void saysWhatIsMissing() throws IOException {
    Files.delete(copy.folder().resolve("data/slices.csv"));
    assertThatThrownBy(copy::check)
        .hasMessage("data/slices.csv: no such file. Every case needs it.");
    assertThatThrownBy(() -> CaseFiles.read(copy.folder().resolve("data"), ""))
        .hasMessageContaining("not a case");
  }
}

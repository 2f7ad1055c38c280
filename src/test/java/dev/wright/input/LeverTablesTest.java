package dev.wright.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.wright.input.read.CaseFolder;
import dev.wright.input.read.CaseTable;
import dev.wright.table.Json;
import dev.wright.table.JsonValue;
import dev.wright.table.Problems;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The levers' tables and settings are patched, hashed, stored and sized like the others. */
class LeverTablesTest {
  private static final Path LEVERS = Path.of("src/test/resources/levers");
  private static final CaseFiles ALL = CaseFiles.read(LEVERS.resolve("all-levers-1"), "");

  private static CaseFiles under(String json) {
    return ALL.patched(
        Json.parse(json.replace('\'', '"'), "s", new Problems()).orElseThrow().node(), "s");
  }

  @ParameterizedTest(name = "{0} {2}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          BUDGETS | 'region': 'world' | emissions_mt | 400
          BUDGETS | 'region': 'South' | until_year | 2060
          FINANCE | 'technology': '*' | cost_of_capital | 0.09
          SUBSIDIES | 'technology': 'offshore' | grant_per_kw | 300
          SUBSIDIES | 'technology': 'wave' | payment_per_mwh | 90
          LINKS | 'from': 'North' | capex_per_kw | 700
          LINKS | 'to': 'South' | first_year | 2030
          FUEL_DEMAND | 'year': 2045 | demand_twh | 20
          OUTSIDE_EXPERIENCE | 'year': 2050 | experience_gw | 100
          REFERENCE_PRICES | 'curve': 'stack' | price_per_kw | 400
          LIMITS | 'technology': 'battery' | excess_price | 30
          REGIONS | 'region': 'North' | reserve_margin | 0.2
          SLICES | 'day': 'd' | cycle_hours | 168
          """)
  void aValueCanBeSetAndIsHashedAndStored(
      CaseTable table, String where, String column, double value, @TempDir Path folder)
      throws IOException {
    CaseFiles changed =
        under(
            "{'patches': [{'table': '%s', 'where': {%s}, 'set': {'%s': %s}}]}"
                .formatted(table.file(), where, column, value));
    changed.writeTo(folder);
    CaseFiles stored = CaseFiles.read(folder, "");
    assertThat(stored.table(table).rows()).anyMatch(row -> row.number(column) == value);
    assertThat(stored.hash()).isEqualTo(changed.hash()).isNotEqualTo(ALL.hash());
  }

  @ParameterizedTest
  @EnumSource(
      names = {
        "BUDGETS",
        "FINANCE",
        "SUBSIDIES",
        "LINKS",
        "FUEL_DEMAND",
        "OUTSIDE_EXPERIENCE",
        "REFERENCE_PRICES"
      })
  void rowsCanBeRemovedAndAddedAgain(CaseTable table) {
    CaseFiles emptied = under("{'patches': [{'table': '" + table.file() + "', 'remove': true}]}");
    assertThat(emptied.hash()).isNotEqualTo(ALL.hash());
    ObjectNode patch = Json.object();
    patch.putArray("patches").addObject().put("table", table.file()).put("add", table.file());
    assertThat(emptied.patched(JsonValue.of(patch, "s"), LEVERS.resolve("all-levers-1")).hash())
        .isEqualTo(ALL.hash());
  }

  @ParameterizedTest
  @ValueSource(strings = {"'investors': 'market'", "'early_retirement_from': 2026"})
  void aSettingIsHashedAndStored(String setting, @TempDir Path folder) throws IOException {
    CaseFiles changed = under("{'settings': {" + setting + "}}");
    changed.writeTo(folder);
    assertThat(CaseFiles.read(folder, "").hash())
        .isEqualTo(changed.hash())
        .isNotEqualTo(ALL.hash());
  }

  @Test
  void theLeversCasesAreWarnedOnlyOfTheirRisingFleet() {
    assertThat(CaseFolder.list(LEVERS))
        .isNotEmpty()
        .allSatisfy(
            folder ->
                assertThat(CaseCopy.warnings(CaseFiles.read(folder, "").check()))
                    .allMatch(
                        warning ->
                            warning.contains("the fleet rises")
                                || (folder.endsWith("late-payment")
                                    && warning.contains("23 of its 74 years"))));
  }

  @Test
  void tooManyLinksAreRefusedBeforeAnythingIsBuilt(@TempDir Path folder) throws IOException {
    CaseCopy copy = CaseCopy.in(folder);
    copy.write("data/slices.csv", "slice,day,hours\n" + lines(8760, "s%d,d,1\n"));
    copy.write("regions/links.csv", "from,to\n" + lines(100, "NA,r%d\n"));
    assertThatThrownBy(copy::check)
        .hasMessageContaining("too large: 100 links x 2 ways x 8760 slices x 3 periods");
  }

  private static String lines(int count, String pattern) {
    return IntStream.range(0, count).mapToObj(pattern::formatted).collect(Collectors.joining());
  }
}

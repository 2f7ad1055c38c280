package dev.wright.report;

import static dev.wright.cli.Invocation.wright;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wright.TinyCase;
import dev.wright.Wright;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScenarioChangesTest {
  @TempDir Path dir;

  @Test
  void aReportSaysWhatItsScenarioAndThoseUnderItChanged() throws IOException {
    TinyCase tiny = new TinyCase(dir.resolve("case"));
    tiny.with("model/scenarios/patient.json", "{\"settings\": {\"discount_rate\": 0.03}}");
    tiny.with(
        "model/scenarios/mine.json",
        """
        {"extends": "patient", "patches": [
          {"table": "demand", "scale": {"demand_twh": 2}},
          {"table": "carbon_prices", "add": [{"region": "A", "year": 2020, "price_per_t": 50}]}]}""");
    Path out = dir.resolve("out");
    assertThat(wright("run", "mine", "--case", tiny.dir, "--out", out).exit()).isZero();

    assertThat(Files.readAllLines(out.resolve("changes.csv")))
        .containsExactly(
            "file,row,column,change,base_value,value",
            "model/model.json,,discount_rate,changed,0,0.03",
            "regions/carbon_prices.csv,\"A, 2020\",,added,,price_per_t 50",
            "regions/demand.csv,\"A, 2020\",demand_twh,changed,8.76,17.52");
    assertThat(out.resolve("report.html"))
        .content()
        .contains(
            "The scenario mine changes the case. In settings, discount_rate is 0.03, not 0."
                + " In carbon prices, the row A, 2020 (price_per_t 50) is added."
                + " In demand, demand_twh of A, 2020 is 17.52, not 8.76.",
            "What mine changes");

    Path fromJava = Wright.open(tiny.dir).scenario("mine").solve().write(dir.resolve("java"));
    assertThat(fromJava.resolve("changes.csv")).hasSameTextualContentAs(out.resolve("changes.csv"));

    assertThat(wright("run", "--case", tiny.dir, "--out", out).exit()).isZero();
    assertThat(out.resolve("changes.csv")).doesNotExist();
    assertThat(out.resolve("report.html")).content().doesNotContain("changes the case");
  }
}

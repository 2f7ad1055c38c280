package dev.wright.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import dev.wright.Result;
import dev.wright.Wright;
import dev.wright.table.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LedgerTest {
  @ParameterizedTest
  @ValueSource(strings = {"faults/costs-do-not-add-up", "levers/all-levers-1"})
  void presentValuesAndTheRemainderAddUpToTheObjective(String name, @TempDir Path dir)
      throws IOException {
    for (String settings : List.of("{}", "{\"report_until\": 2025}")) {
      Path scenario = Files.writeString(dir.resolve("s.json"), "{\"settings\": " + settings + "}");
      Result result =
          Wright.open(Path.of("src/test/resources", name))
              .scenario(scenario.toString())
              .solver("search")
              .solve();
      JsonNode summary = Json.read(result.write(dir.resolve("out")).resolve("summary.json")).node();
      double reported =
          result.table("system_costs").stream()
              .mapToDouble(row -> row.number("present_value_million"))
              .sum();
      double remainder = summary.get("unreported_cost_million").asDouble();
      assertThat(reported + remainder).isCloseTo(result.objectiveMillion(), withinPercentage(1e-6));
      assertThat(remainder > 0).isEqualTo(settings.contains("report_until"));
      JsonNode parts = summary.get("cost_parts_million");
      assertThat(
              summary.get("resource_cost_million").asDouble()
                  + parts.get("carbon").asDouble()
                  - summary.get("public_cost_million").asDouble())
          .isCloseTo(result.objectiveMillion(), withinPercentage(1e-6));
    }
  }
}

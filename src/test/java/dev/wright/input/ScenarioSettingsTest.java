package dev.wright.input;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A fault that a scenario makes in the settings names the scenario, and not only the case. */
class ScenarioSettingsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "discount_rate": null              | blank.json line 1, key settings.discount_rate: the value is missing
          "name": null                       | blank.json line 1, key settings.name: the value is missing
          "years": null                      | blank.json line 1, key settings.years: the value is missing
          "build_rate": {"max_growth": 2}    | blank.json line 1, key settings.build_rate.free_below_gw
          "years": [2025, 2070]              | 2070, set in
          """)
  void theScenarioIsNamed(String setting, String message, @TempDir Path dir) throws IOException {
    Path file = Files.writeString(dir.resolve("blank.json"), "{\"settings\": {" + setting + "}}");
    assertThatThrownBy(
            () -> CaseFiles.read(Path.of("docs/examples/islands"), file.toString()).check())
        .hasMessageContaining("blank.json")
        .hasMessageContaining(message);
  }
}

package dev.wright.cli;

import static dev.wright.cli.Invocation.wright;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RangeCommandTest {
  @TempDir Path dir;

  @Test
  void aWiderAllowanceGivesAWiderRangeAndTheManualListsTheColumns() throws IOException {
    Invocation narrow = range("--technology", "Renewable", "--within", "0.001");
    List<Double> inner = figures();
    range("--technology", "renewable", "--within", "1%");
    List<Double> outer = figures();

    assertThat(narrow.out())
        .containsPattern("renewable in \\d{4} \\(World\\) is between .* GW within 0.1% of")
        .contains("Found by search");
    assertThat(List.of(outer.get(0), inner.get(0), inner.get(1), inner.get(2), outer.get(2)))
        .isSorted()
        .doesNotHaveDuplicates();
    for (String table : List.of("ranges.csv", "range_plans.csv")) {
      assertThat(Path.of("docs/reference/other-outputs.md"))
          .content()
          .contains(Files.readAllLines(dir.resolve(table)).get(0).replace(",", ", "));
    }
    assertThat(dir.resolve("report.html")).content().contains("What gives way");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--technology wav | Did you mean",
        "--technology wave --region Mars | no region or group of regions",
        "--technology wave --year 1999 | No period starts in 1999",
        "--technology wave --within 0.1 | Write it with its sign",
        "--technology wave --within NaN | is not a share",
        "--technology wave --within 0% | is not a share"
      })
  void badQuestionsAreRefusedBeforeAnyWork(String arguments, String message) {
    Invocation refused = range((Object[]) arguments.split(" ", -1));
    assertThat(refused.exit()).isEqualTo(2);
    assertThat(refused.err()).contains(message);
    assertThat(dir).isEmptyDirectory();
  }

  @Test
  void marketInvestorsHaveNoRange(@TempDir Path other) throws IOException {
    Path market =
        Files.writeString(
            other.resolve("market.json"), "{\"settings\": {\"investors\": \"market\"}}");
    assertThat(range(market, "--technology", "wave").err())
        .contains("market investors and limited foresight do not seek");
  }

  private Invocation range(Object... more) {
    Stream<Object> fixed =
        Stream.of(
            "range",
            "--case",
            "src/test/resources/cases/all-rules-1",
            "--solver",
            "search",
            "--out",
            dir);
    return wright(Stream.concat(fixed, Stream.of(more)).toArray());
  }

  private List<Double> figures() throws IOException {
    return Stream.of(Files.readAllLines(dir.resolve("ranges.csv")).get(1).split(",", -1))
        .skip(4)
        .limit(3)
        .map(Double::valueOf)
        .toList();
  }
}

package dev.wright.cli;

import static dev.wright.cli.Invocation.wright;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.wright.TinyCase;
import dev.wright.table.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NewerResultTest {
  @Test
  void everyCommandThatOpensAResultRefusesANewerFormat(@TempDir Path dir) throws IOException {
    Path tiny = new TinyCase(dir.resolve("case")).dir;
    Path result = dir.resolve("result");
    assertThat(wright("run", "--case", tiny, "--out", result).exit()).isZero();
    Path summary = result.resolve("summary.json");
    Json.write(summary, ((ObjectNode) Json.read(summary).node()).put("format_version", 2));
    Path hours = Files.writeString(dir.resolve("hours.csv"), "time,load\n");

    for (List<Object> command :
        List.<List<Object>>of(
            List.of("compare", result, result),
            List.of("stress", result, "--hourly", hours),
            List.of("run", "--case", tiny, "--from", result),
            List.of("range", "--case", tiny, "--technology", "plant", "--from", result),
            List.of("study", "cost-targets-wave", "--from", result))) {
      Invocation refused =
          wright(Stream.concat(command.stream(), Stream.of("--out", dir.resolve("out"))).toArray());
      assertThat(refused.exit()).as("%s", command).isEqualTo(2);
      assertThat(refused.err()).as("%s", command).contains("summary.json", "a newer Wright");
    }
  }
}

package dev.wright.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wright.TinyCase;
import dev.wright.files.Bundle;
import dev.wright.files.Trees;
import dev.wright.solve.SolverConfig;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SolverParametersTest {
  @TempDir Path dir;

  /** This case is proved by its first LP, so it never reaches the MILP stage. */
  @ParameterizedTest
  @CsvSource({
    "cp-sat, num_workers: -3",
    "cp-sat, num_wrokers: 1",
    "cp-sat, max_time_in_seconds: nan",
    "scip, limits/gap = -3",
    "scip, limits/nothing = 1"
  })
  void aBadParameterIsRefusedBeforeSolving(String solver, String line) throws IOException {
    Path file =
        Files.writeString(
            dir.resolve("mine.json"),
            "{\"milp\": {\"solver\": \"%s\",\n\"parameters\": [\"%s\"]}}".formatted(solver, line));
    Invocation run =
        Invocation.wright(
            "run",
            "--case",
            new TinyCase(dir.resolve("case")).dir,
            "--solver",
            file,
            "--out",
            dir.resolve("out"));
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("mine.json", "milp.parameters", line).doesNotContain("bug");
  }

  @Test
  void theBundledConfigsPassTheCheckThatTheySkip() throws IOException {
    Trees.copy(Bundle.solverConfigs(), dir);
    assertThat(Trees.files(dir))
        .isNotEmpty()
        .allSatisfy(
            file ->
                assertThat(SolverConfig.read(file))
                    .isEqualTo(
                        SolverConfig.read(Bundle.solverConfigs().resolve(file.getFileName()))));
  }

  @Test
  void threadsAskedForHaveTheLastWordWithCpSat() {
    SolverConfig config = SolverConfig.find("cp-sat", dir).withThreads(3);
    assertThat(config.milp().orElseThrow().parameters()).endsWith("num_workers: 3");
  }
}

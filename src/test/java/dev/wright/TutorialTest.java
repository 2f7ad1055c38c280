package dev.wright;

import static dev.wright.cli.Invocation.wright;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wright.cli.Invocation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TutorialTest {
  @Test
  void theTypoGivesTheMessageShown(@TempDir Path folder) throws IOException {
    String page = Files.readString(Path.of("docs/tutorial.md"));
    String kites = page.split("```json\\R", -1)[1].split("```", -1)[0];
    Path own = folder.resolve("case");
    assertThat(wright("init", own).exit()).isZero();
    Path scenario = own.resolve("model/scenarios/kites.json");

    Files.writeString(scenario, kites.replace("floor_per_kw", "flor_per_kw"));
    Invocation typo = wright("check", "kites", "--case", own);
    assertThat(typo.exit()).isEqualTo(2);
    String message = typo.err().lines().filter(line -> line.contains("flor_")).findFirst().get();
    assertThat(page).contains(message.substring(message.indexOf("kites.json")));

    Files.writeString(scenario, kites);
    assertThat(wright("check", "kites", "--case", own).exit()).isZero();
  }
}

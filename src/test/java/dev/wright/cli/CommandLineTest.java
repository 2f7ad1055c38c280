package dev.wright.cli;

import static dev.wright.cli.Invocation.wright;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wright.files.Trees;
import dev.wright.input.CaseFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CommandLineTest {
  @TempDir Path temp;

  @Test
  void theVersionIsThePoms() throws IOException {
    String version = wright("--version").out().strip().replace("Wright ", "");
    assertThat(Files.readString(Path.of("pom.xml")))
        .contains("<artifactId>wright</artifactId>\n  <version>" + version + "</version>");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"run", "check", "init", "compare", "study", "sweep", "export", "completion"})
  void everyCommandHasHelpWithAnExample(String command) {
    Invocation help = wright(command, "--help");
    assertThat(help.exit()).isZero();
    assertThat(help.out()).containsPattern("(?s)Examples:.*wright " + command);
    assertThat(wright("help", command)).isEqualTo(help);
  }

  @Test
  void misuseExitsWithTwoAndAHint() {
    assertThat(wright().exit()).isEqualTo(2);
    assertThat(wright().err()).contains("Commands:");
    assertThat(wright("chek").exit()).isEqualTo(2);
    assertThat(wright("chek").err()).contains("wright check");
    assertThat(wright("check", "--cas", "x").err()).contains("--case").doesNotContain("\tat ");
  }

  @Test
  void completionKnowsCommandsAndOptions() {
    assertThat(wright("completion").out()).contains("_picocli_wright_check", "--case");
  }

  @Test
  void initCopiesTheWorldCase() {
    Path copy = temp.resolve("my case");
    assertThat(wright("init", copy).exit()).isZero();
    assertThat(CaseFiles.read(copy, "quick").hash())
        .isEqualTo(CaseFiles.read(Path.of("."), "quick").hash());
    Invocation check = wright("check", "--case", copy);
    assertThat(check.exit()).isZero();
    assertThat(check.out()).contains("is valid", "13 regions", "quick");
  }

  @Test
  void initLeavesAUsedFolderAlone() throws IOException {
    Path mine = Files.writeString(temp.resolve("notes.txt"), "mine");
    assertThat(wright("init", temp).exit()).isEqualTo(2);
    assertThat(wright("init", mine).exit()).isEqualTo(2);
    assertThat(Trees.children(temp)).containsExactly(mine);
    assertThat(mine).hasContent("mine");
  }

  @Test
  void checkNamesThePlaceOfAFault() throws IOException {
    Trees.copy(Path.of("src/test/resources/cases/fine-learning"), temp);
    Files.writeString(temp.resolve("regions/demand.csv"), "region,year,demand_twh\n*,2020,lots\n");
    Invocation check = wright("check", "--case", temp);
    assertThat(check.exit()).isEqualTo(2);
    assertThat(check.err())
        .contains("regions/demand.csv line 2", "demand_twh", "lots")
        .doesNotContain("\tat ");
  }
}

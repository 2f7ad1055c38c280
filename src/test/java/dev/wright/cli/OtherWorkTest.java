package dev.wright.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wright.TinyCase;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** No command loses the results of another case or file without a word. */
class OtherWorkTest {
  @TempDir Path dir;

  @Test
  void twoCasesOfOneNameKeepAFolderEach() throws Exception {
    new TinyCase(dir.resolve("A"));
    new TinyCase(dir.resolve("B"))
        .technologies("lifetime_years,fixed_om_per_kw_year", "plant,10,7");
    WrightProcess.finish(WrightProcess.of(List.of(), "run", "--case", "A").directory(dir.toFile()));
    Invocation second =
        WrightProcess.finish(
            WrightProcess.of(List.of(), "run", "--case", "B").directory(dir.toFile()));

    assertThat(second.exit()).isZero();
    assertThat(second.err()).contains("../../A", "so these go to " + Path.of("results", "base-2"));
    assertThat(dir.resolve("results/base/summary.json"))
        .content()
        .contains("\"objective_million\": 100.0");
    assertThat(dir.resolve("results/base-2/summary.json"))
        .content()
        .contains("\"objective_million\": 7.0");
  }

  @Test
  void everyCommandWarnsWhenOutHoldsOtherWork() throws Exception {
    Path a = new TinyCase(dir.resolve("A")).dir;
    Path b = new TinyCase(dir.resolve("B")).dir;
    Path one = dir.resolve("one");
    Path two = dir.resolve("two");
    Path out = dir.resolve("out");
    Invocation.wright("run", "--case", a, "--out", one);
    assertThat(Invocation.wright("run", "--case", a.resolve("../A"), "--out", one).err())
        .doesNotContain("will replace");
    Invocation.wright("run", "--case", a, "--out", two);
    assertWarns("run", "--case", b, "--out", two);

    Invocation.wright("compare", one, two, "--out", out);
    assertWarns("compare", two, one, "--out", out);
    assertWarns("study", "src/test/resources/methods/relatedness.json", "--case", a, "--out", out);
    Path sweep =
        Files.writeString(
            dir.resolve("sweep.json"),
            """
        {"kind": "grid", "inputs": [{"table": "regions/demand.csv", "scale": "demand_twh", "values": [1, 2]}]}""");
    assertWarns("sweep", sweep, "--case", a, "--out", out);
    assertWarns("sweep", sweep, "--case", b, "--out", out);
  }

  private static void assertWarns(Object... args) {
    Invocation command = Invocation.wright(args);
    assertThat(command.exit()).as(command.err()).isZero();
    assertThat(command.err()).contains("will replace those of");
  }
}

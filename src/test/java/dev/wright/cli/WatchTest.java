package dev.wright.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wright.TinyCase;
import dev.wright.input.CaseFiles;
import dev.wright.input.workbook.WorkbookWriter;
import dev.wright.table.Json;
import java.io.BufferedReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The tiny case costs 100 million for each 8.76 TWh of demand. */
class WatchTest {
  private static final String DEMAND = "regions/demand.csv";
  private static final String HEADER = "region,year,demand_twh";

  @TempDir Path dir;

  @Test
  @DisabledOnOs(OS.WINDOWS)
  @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void eachEditIsRunAndASlipCostsNeitherTheWatchNorTheLastResult() throws Exception {
    TinyCase tiny = new TinyCase(dir.resolve("case"));
    Path out = dir.resolve("out");
    Process process =
        WrightProcess.of(List.of(), "run", "--case", tiny.dir, "--out", out, "--watch").start();
    try (BufferedReader lines = process.inputReader(UTF_8)) {
      assertThat(untilWatching(lines)).contains("Files    " + out);
      assertThat(cost(out)).isEqualTo(100);

      tiny.with(DEMAND, HEADER, "A,2020,17.52");
      assertThat(untilWatching(lines)).contains("A file has changed", "Files    " + out);
      assertThat(cost(out)).isEqualTo(200);

      tiny.with(DEMAND, HEADER, "A,2020,lots");
      assertThat(untilWatching(lines)).contains(DEMAND + " line 2", "not a number");
      tiny.with(DEMAND, HEADER, "A,2020,26.28");
      untilWatching(lines);
      tiny.limits("A,plant,max_capacity_gw,2020,0.5");
      assertThat(untilWatching(lines)).contains("max_capacity_gw").doesNotContain("Files ");
      assertThat(cost(out)).isEqualTo(300);

      process.toHandle().destroy();
      assertThat(process.waitFor()).as("the last run's code").isEqualTo(RunCommand.INFEASIBLE);
    } finally {
      process.destroyForcibly();
    }
  }

  @Test
  void aCaseThatCannotBeReadAtTheStartEndsTheCommand() {
    TinyCase tiny = new TinyCase(dir.resolve("case")).with(DEMAND, HEADER, "A,2020,lots");
    Invocation run = Invocation.wright("run", "--case", tiny.dir, "--watch");
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("not a number").doesNotContain("Watching");
  }

  @Test
  void itSeesTheScenariosOwnFilesWhereverTheyAreAndNoOthers() throws Exception {
    TinyCase tiny = new TinyCase(dir.resolve("case"));
    Path base = Files.createDirectory(dir.resolve("elsewhere")).resolve("base.json");
    Files.writeString(base, "{\"patches\": [{\"table\": \"demand\", \"replace\": \"more.csv\"}]}");
    Path mine = Files.writeString(dir.resolve("mine.json"), "{");
    InputWatch watch = new InputWatch(tiny.dir, mine.toString());

    Files.writeString(mine, "{\"extends\": \"elsewhere/base.json\"}");
    assertThat(sees(watch)).as("a scenario that is mended").isTrue();
    Files.writeString(base.resolveSibling("more.csv"), HEADER);
    assertThat(sees(watch)).as("a table that its base names").isTrue();
    Files.delete(mine);
    assertThat(sees(watch)).as("a scenario that goes").isTrue();
    Files.writeString(mine, "{}");
    assertThat(sees(watch)).as("and comes back").isTrue();

    tiny.with("regions/~$demand.csv", "Excel's lock").with("results/base/costs.csv", "a result");
    tiny.with("model/scenarios/other.json", "{}");
    Files.setLastModifiedTime(tiny.dir.resolve(DEMAND), FileTime.fromMillis(0));
    assertThat(sees(watch)).as("nothing that the run reads has changed").isFalse();
  }

  @Test
  void itSeesACasesWorkbook() throws Exception {
    TinyCase tiny = new TinyCase(dir.resolve("case"));
    Path book = dir.resolve("mine.xlsx");
    WorkbookWriter.write(CaseFiles.read(tiny.dir, ""), book);
    InputWatch watch = new InputWatch(book, "");
    assertThat(sees(watch)).isFalse();

    Files.delete(book);
    WorkbookWriter.write(CaseFiles.read(tiny.with(DEMAND, HEADER, "A,2020,1.5").dir, ""), book);
    assertThat(sees(watch)).isTrue();
  }

  private static boolean sees(InputWatch watch) throws InterruptedException {
    AtomicInteger looks = new AtomicInteger();
    return watch.awaitChange(() -> looks.incrementAndGet() > 4);
  }

  private static String untilWatching(BufferedReader lines) {
    return lines
        .lines()
        .takeWhile(line -> !line.startsWith("Watching"))
        .collect(Collectors.joining("\n"));
  }

  private static long cost(Path out) {
    return Math.round(
        Json.read(out.resolve("summary.json")).node().path("objective_million").asDouble());
  }
}

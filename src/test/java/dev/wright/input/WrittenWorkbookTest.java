package dev.wright.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.wright.files.NewCase;
import dev.wright.input.read.CaseTable;
import dev.wright.input.workbook.WorkbookWriter;
import dev.wright.table.Json;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The workbook that {@code init --workbook} writes. */
class WrittenWorkbookTest {
  private static final List<String> AWKWARD =
      List.of(
          "=1+1",
          "+SUM(A1)",
          "-2+3",
          "@home",
          "007",
          "1-2",
          "1e3",
          "TRUE",
          "#N/A",
          "'quoted",
          "<b>&amp;</b>",
          "_x0041_",
          "bell\7",
          "two\nlines",
          "Île 波 🌊");

  @TempDir Path folder;

  private Path written(CaseFiles files, String name) throws IOException {
    WorkbookWriter.write(files, folder.resolve(name));
    return folder.resolve(name);
  }

  /** The format-1 case, with text that a spreadsheet would act on, and a number of 17 digits. */
  private static CaseFiles awkward() {
    var scenario = Json.object();
    scenario.putObject("settings").put("name", "=2*3").put("discount_rate", 0.1 + 0.2);
    var rows = scenario.putArray("patches").addObject().put("table", "fuels").putArray("add");
    for (String text : AWKWARD) {
      rows.addObject().put("fuel", "f" + text).put("co2_t_per_mwh", 0.1 + 0.2).put("note", text);
    }
    return CaseFiles.read(CaseCopy.FROZEN, "").patched(scenario, "awkward");
  }

  private static void assertSame(Path workbook, CaseFiles original) {
    CaseFiles read = CaseFiles.read(workbook, "");
    assertThat(read.hash()).isEqualTo(original.hash());
    assertThat(read.check().settings()).isEqualTo(original.check().settings());
    assertThat(read.check().warnings()).hasSameSizeAs(original.check().warnings());
    for (CaseTable table : CaseTable.values()) {
      assertThat(cells(read, table)).as(table.sheet()).isEqualTo(cells(original, table));
    }
  }

  private static List<List<String>> cells(CaseFiles files, CaseTable table) {
    return files.table(table).rows().stream()
        .map(row -> table.schema().names().stream().map(row::text).toList())
        .toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "src/test/resources/format-1/case",
        "src/test/resources/format-1/result/inputs",
        "src/test/resources/cases/all-rules-1",
        "docs/examples/one-price"
      })
  void holdsEveryValueSourceAndNote(Path casePath) throws IOException {
    CaseFiles files = CaseFiles.read(casePath, "");
    assertSame(written(files, "case.xlsx"), files);
  }

  @Test
  void holdsEveryLever() throws IOException {
    CaseFiles files =
        CaseFiles.read(
            Path.of("docs/examples/islands"),
            "link+hydrogen+budget+dear-finance+wave-payment+vehicles+phase-out+market");
    assertSame(written(files, "case.xlsx"), files);
  }

  @Test
  void textStaysText() throws IOException {
    Path file = written(awkward(), "case.xlsx");
    assertSame(file, awkward());
    assertThat(sheetXml(file, "fuels") + sheetXml(file, "settings")).doesNotContain("<f>", "<f ");
  }

  @Test
  void aHeadingHasItsNoteAndUnitAboveIt() throws IOException {
    Path file = written(CaseFiles.read(CaseCopy.FROZEN, ""), "case.xlsx");
    try (ReadableWorkbook book = new ReadableWorkbook(file.toFile())) {
      List<Row> prices = book.findSheet("fuel_prices").orElseThrow().read();
      assertThat(prices.subList(1, 5))
          .map(row -> row.getCellText(3))
          .containsExactly(
              "Per MWh of heat; 1 MWh is 3.6 GJ.", "USD2020/MWh", "price_per_mwh", "25");
      assertThat(prices.get(1).getCellText(1)).isEqualTo("A fuel of the sheet fuels.");
      for (CaseTable table : CaseTable.values()) {
        assertThat(book.findSheet(table.sheet()).orElseThrow().read().get(1))
            .hasSameSizeAs(table.schema().columns())
            .allSatisfy(note -> assertThat(note.getText()).isNotBlank().doesNotContain(".csv"));
      }
    }
  }

  @Test
  void keywordsAndNamesHaveDropDownLists() throws IOException {
    assertLists(written(CaseFiles.read(CaseCopy.FROZEN, ""), "case.xlsx"));
  }

  private static void assertLists(Path file) throws IOException {
    assertThat(list(file, "curves", "B5")).isEqualTo("\"global,local\"");
    assertThat(list(file, "settings", "B19")).isEqualTo("\"planner,market\"");
    assertThat(list(file, "limits", "A5")).startsWith("OFFSET(regions!$A$4,");
    assertThat(list(file, "limits", "B5")).startsWith("OFFSET(technologies!$A$4,");
    // Excel refuses to open a workbook with a longer list.
    assertThat(list(file, "limits", "C5")).contains("max_share").hasSizeLessThanOrEqualTo(255);
  }

  private static String list(Path file, String sheet, String firstCell) throws IOException {
    return Pattern.compile("sqref=\"" + firstCell + "[:\"][^>]*><formula1>(.*?)</formula1>")
        .matcher(sheetXml(file, sheet))
        .results()
        .map(found -> found.group(1).replace("&quot;", "\""))
        .findFirst()
        .orElse("no list");
  }

  private static String sheetXml(Path file, String sheet) throws IOException {
    try (ReadableWorkbook book = new ReadableWorkbook(file.toFile());
        FileSystem zip = FileSystems.newFileSystem(file)) {
      int number = book.findSheet(sheet).orElseThrow().getIndex() + 1;
      return Files.readString(zip.getPath("xl/worksheets/sheet" + number + ".xml"));
    }
  }

  @Test
  void aCaseThatAWorkbookCannotHoldLeavesNothingBehind() throws IOException {
    CaseCopy copy = CaseCopy.in(folder.resolve("case"));
    copy.replace("model/model.json", "Do not edit.", "long".repeat(9000));
    assertThatThrownBy(() -> NewCase.convert(copy.folder(), folder.resolve("book"), true))
        .hasMessageContainingAll("cell B3", "32767 characters", "nothing was written");
    assertThat(folder.resolve("book")).isEmptyDirectory();
  }

  @Test
  void libreOfficeSavesItAgainWithTheSameAnswerAndWorksOutItsFormulas()
      throws IOException, InterruptedException {
    CaseFiles world = CaseFiles.read(Path.of("."), "");
    Path formulas =
        CaseCopy.in(folder.resolve("case"))
            .typed()
            .sheet("# growth", "1.1", "0.02")
            .replace("demand", "<v>200</v>", "<f>C2*'# growth'!A1+90</f>")
            .replace("settings", "<v>0.06</v>", "<f>3*'# growth'!A2</f>")
            .save(folder.resolve("formulas.xlsx"));
    assertThatThrownBy(() -> CaseFiles.read(formulas, "")).hasMessageContaining("no saved value");

    Path saved =
        savedByLibreOffice(
            written(world, "world.xlsx"), written(awkward(), "awkward.xlsx"), formulas);
    assertSame(saved.resolve("world.xlsx"), world);
    assertLists(saved.resolve("world.xlsx"));
    assertSame(saved.resolve("awkward.xlsx"), awkward());
    assertSame(saved.resolve("formulas.xlsx"), CaseFiles.read(CaseCopy.FROZEN, ""));
    assertThat(sheetXml(saved.resolve("formulas.xlsx"), "demand")).contains("+90</f>");
  }

  private Path savedByLibreOffice(Path... files) throws IOException, InterruptedException {
    Optional<Path> program =
        Stream.of(System.getenv("PATH").split(File.pathSeparator, 0))
            .map(entry -> new File(entry, "soffice"))
            .filter(File::canExecute)
            .map(File::toPath)
            .findFirst();
    assumeTrue(Boolean.getBoolean("wright.all"), "LibreOffice is tried with -Pall");
    assertThat(program).as("LibreOffice's soffice on the PATH").isPresent();
    Path saved = folder.resolve("saved");
    List<String> command = new ArrayList<>();
    command.add(program.orElseThrow().toString());
    command.add("-env:UserInstallation=" + folder.resolve("profile").toUri());
    command.addAll(List.of("--headless", "--convert-to", "xlsx", "--outdir", saved.toString()));
    Stream.of(files).map(Path::toString).forEach(command::add);
    Path log = folder.resolve("soffice.log");
    Process process =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile()).start();
    try {
      assertThat(process.waitFor(3, TimeUnit.MINUTES)).as("LibreOffice ended").isTrue();
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
    assertThat(saved).as(Files.readString(log)).isNotEmptyDirectory();
    return saved;
  }
}

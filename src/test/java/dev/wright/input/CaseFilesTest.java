package dev.wright.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.wright.economics.LearningCurve;
import dev.wright.input.model.Case;
import dev.wright.input.model.Curve;
import dev.wright.input.model.Fuel;
import dev.wright.input.model.Limit;
import dev.wright.input.model.Region;
import dev.wright.input.model.Settings;
import dev.wright.input.model.Technology;
import dev.wright.input.read.CaseFolder;
import dev.wright.input.read.CaseTable;
import dev.wright.table.InputException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CaseFilesTest {
  private static final CaseFiles FROZEN = CaseFiles.read(CaseCopy.FROZEN, "");

  @TempDir Path folder;
  private CaseCopy copy;

  @BeforeEach
  void copyTheCase() throws IOException {
    copy = CaseCopy.in(folder.resolve("étude 1"));
  }

  @Test
  void readsTheFrozenVersion1Case() {
    Case input = FROZEN.check();
    assertThat(CaseCopy.warnings(input)).isEmpty();
    assertThat(frozenTables()).hasSize(16).allMatch(table -> !FROZEN.table(table).rows().isEmpty());
    assertThat(input.settings().years()).containsExactly(2025, 2030, 2040);
    assertThat(input.settings().buildRate()).contains(new Settings.Growth(1.55, 3));
    assertThat(input.technologies().get(1).fuel()).contains(new Fuel("biomass", 0.36, 0.36));
    assertThat(input.technologies().get(2).firmShare()).isZero();
    assertThat(input.technologies().get(3).groups()).containsExactly("renewable", "emerging");
    assertThat(input.curves().get(0).smooth())
        .isEqualTo(new LearningCurve(0.05, 8000, 0.18, 5, 0.09, 1500));
    assertThat(input.curves().get(0).innovations())
        .containsExactly(new Curve.Innovation(2030, 0.2, 5, 100, 3));
    assertThat(input.curves().get(1).breakpointsGw()).containsExactly(5.0, 20.0, 150.0);
    assertThat(input.curves().get(1).localStarts())
        .isEqualTo(Map.of("Isle", LearningCurve.of(0.5, 750, 0.15)));
    Region north = input.regions().get(0);
    assertThat(north.id()).isEqualTo("NA");
    assertThat(north.demandTwh().at(2030)).isEqualTo(125);
    assertThat(north.demandTwh().points().get(1).origin()).isEqualTo("regions/demand.csv line 3");
    assertThat(north.limits()).map(Limit::subject).containsExactly("renewable", "beccs");
    Region isle = input.regions().get(1);
    assertThat(isle.plants())
        .map(plant -> plant.technology().id())
        .containsExactly("gas", "pv", "wave", "battery");
    assertThat(isle.limits()).map(Limit::untilYear).containsExactly(Integer.MAX_VALUE, 2035);
  }

  @Test
  void keepsTheHashOfTheFrozenCase() {
    assertThat(FROZEN.hash())
        .isEqualTo("df3831043189f91718ba89700c5aa001058839a546a3f2d177e82c940601a6ec");
  }

  @Test
  void theContractCasesRaiseNoDoubt() {
    assertThat(CaseFolder.list(Path.of("src/test/resources/cases")))
        .isNotEmpty()
        .allSatisfy(
            dir -> assertThat(CaseCopy.warnings(CaseFiles.read(dir, "").check())).isEmpty());
  }

  @Test
  void aRegionsOwnRowsReplaceTheStarRowsWhole() throws IOException {
    copy.replace("regions/capital_costs.csv", "Isle,gas,2025,1200", "Isle,pv,2025,500");
    copy.replace(
        "regions/availability.csv",
        "Isle,wave,*,0.35",
        "Isle,wave,*,0.35\nIsle,pv,*,0.2\nNA,gas,day,0.5");
    List<Region> regions = copy.check().regions();
    assertThat(regions.get(0).plants().get(2).capexPerKw().at(2045)).isEqualTo(250);
    assertThat(regions.get(1).plants().get(1).capexPerKw().at(2045)).isEqualTo(500);
    assertThat(regions.get(1).plants().get(1).availability()).containsExactly(0.2, 0.2);
    assertThat(regions.get(0).plants().get(0).availability()).containsExactly(0.9, 0.5);
    assertThat(regions.get(1).demandShare()).containsExactly(0.5, 0.5);
  }

  @Test
  void howTheFilesWereSavedChangesNothing() throws IOException {
    for (CaseTable table : frozenTables()) {
      Path file = copy.folder().resolve(table.file());
      String text =
          Files.readString(file).replace(',', ';').replace('.', ',').replace("\n", ";;\r\n");
      boolean defines = table.schema().key().size() == 1;
      String saved = "\ufeffsep=;\nMy table\n" + (defines ? text : text.toUpperCase(Locale.ROOT));
      Files.write(file, saved.replace("SUPPORT", "support").getBytes(StandardCharsets.UTF_16LE));
    }
    copy.write("regions/demand.csv", "region;2025;2045\nisle;20,000;\nna;100;200\n");
    Files.move(
        copy.folder().resolve("regions/limits.csv"), copy.folder().resolve("regions/Limits.CSV"));
    assertSameCase(copy.read(""), FROZEN);
  }

  @Test
  void aChangedValueChangesTheHash() throws IOException {
    copy.replace("regions/demand.csv", "2045,200", "2045,200.00000001");
    assertThat(copy.read("").hash()).isNotEqualTo(FROZEN.hash());
    assertThat(CaseFiles.read(CaseCopy.FROZEN, "short-sighted").hash()).isNotEqualTo(FROZEN.hash());
  }

  @Test
  void aPatchedCaseIsWrittenWholeWithAnyNames() throws IOException {
    for (String file : CaseCopy.files()) {
      if (file.endsWith(".csv")) {
        copy.write(
            file,
            Files.readString(copy.folder().resolve(file))
                .replace("battery,", "=1+1,")
                .replace("beccs,", "\"Éolien \"\"flottant\"\", 2\",")
                .replace("pv_install", "</script><b>"));
      }
    }
    CaseFiles patched = copy.read("policy");
    assertThat(patched.check().technologies())
        .map(Technology::id)
        .contains("=1+1", "Éolien \"flottant\", 2");
    patched.writeTo(folder.resolve("out"));
    assertSameCase(CaseFiles.read(folder.resolve("out"), ""), patched);
    assertThat(folder.resolve("out/data/technologies.csv"))
        .content(StandardCharsets.UTF_8)
        .contains("\n'=1+1,", "#17becf", "assumption,\"Young, and dear\"");
  }

  @Test
  void readsACaseInsideAJar() throws IOException {
    try (FileSystem zip =
        FileSystems.newFileSystem(folder.resolve("a.jar"), Map.of("create", "true"))) {
      CaseCopy zipped = CaseCopy.in(zip.getPath("/world"));
      assertSameCase(zipped.read("policy"), copy.read("policy"));
      Path outside = Files.writeString(folder.resolve("mine.json"), "{\"extends\": \"policy\"}");
      assertSameCase(zipped.read(outside.toString()), copy.read("policy"));
    }
  }

  @Test
  void acceptsOddButValidValues() throws IOException {
    copy.write("data/slices.csv", "slice,day,hours\n" + lines(1001, "s%s,d,8.75"));
    copy.write("regions/load.csv", "region,slice,demand_share\n*,*,0.001");
    copy.write(
        "regions/availability.csv", "region,technology,slice,availability\n*,gas,*,1\n*,wave,*,0");
    copy.replace("regions/demand.csv", "Isle,2025,20", "Isle,2025,0");
    copy.replace("regions/fuel_prices.csv", "2025,25", "2025,-25");
    copy.replace("regions/carbon_prices.csv", "2025,20", "2025,-20");
    copy.replace(
        "regions/limits.csv", "*,beccs,max_capacity_gw,2025,4", "*,wave,max_capacity_gw,2025,0");
    copy.replace("data/technologies.csv", "0.8,4,", "0.8,0,");
    copy.replace("model/model.json", "2025, 2030, 2040", "2025");
    Case input = copy.check();
    assertThat(input.slices()).hasSize(1001).allMatch(slice -> slice.hours() == 8.75);
    assertThat(CaseCopy.warnings(input)).anyMatch(warning -> warning.contains("sum to 1.001"));
  }

  @Test
  void admitsLargeModelsAndRefusesHugeOnes() throws IOException {
    copy.replace("regions/regions.csv", "Isle,", lines(128, "r%s,r") + "Isle,");
    copy.replace("regions/demand.csv", "Isle,", "*,");
    copy.replace("data/technologies.csv", "battery,", lines(27, "t%s,20") + "battery,");
    String years =
        IntStream.range(2015, 2050).mapToObj(String::valueOf).collect(Collectors.joining(","));
    copy.replace("model/model.json", "2025, 2030, 2040", years);
    copy.replace("regions/availability.csv", "pv,night", "pv,*");
    copy.write("regions/load.csv", "region,slice,demand_share\n*,day,1");
    copy.write("data/slices.csv", "slice,day,hours\nday,d,730\n" + lines(11, "s%s,d,730"));
    assertThat(copy.check().regions()).hasSize(130);
    copy.write("data/slices.csv", "slice,day,hours\n" + lines(8760, "s%s,d,1"));
    assertThatThrownBy(copy::check)
        .isInstanceOf(InputException.class)
        .hasMessageContaining(
            "too large: 130 regions x 32 technologies x 8760 slices x 35 periods");
  }

  static void assertSameCase(CaseFiles actual, CaseFiles expected) {
    assertThat(actual.hash()).isEqualTo(expected.hash());
    assertThat(withoutOrigins(actual.check())).isEqualTo(withoutOrigins(expected.check()));
  }

  private static String withoutOrigins(Case input) {
    return List.of(
            input.settings(), input.slices(), input.technologies(), input.curves(), input.regions())
        .toString()
        .replaceAll("origin=.*?\\](?=, Point|\\]\\])", "");
  }

  private static String lines(int count, String format) {
    return IntStream.range(0, count)
        .mapToObj(i -> format.formatted(i) + "\n")
        .collect(Collectors.joining());
  }

  private List<CaseTable> frozenTables() {
    return Arrays.stream(CaseTable.values())
        .filter(table -> Files.exists(copy.folder().resolve(table.file())))
        .toList();
  }
}

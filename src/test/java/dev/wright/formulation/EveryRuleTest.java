package dev.wright.formulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class EveryRuleTest {
  /** The classes of the package that state no rule of their own. */
  private static final Set<String> FRAMEWORK =
      Set.of(
          "BuildBounds",
          "LimitRow",
          "LinkPlan",
          "Past",
          "PeriodSeries",
          "Plan",
          "PlantSeries",
          "RegionBuilder",
          "RegionModel",
          "RegionPlan",
          "Constraint",
          "SteppedCost",
          "StockSeries",
          "WholeMilp",
          "WorldModel",
          "ZoneBuilder",
          "ZoneModel",
          "package-info");

  @Test
  void everyRuleHasATestOfItsOwn() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("src/main/java/dev/wright/formulation"))) {
      assertThat(
              files
                  .map(file -> file.getFileName().toString().replace(".java", ""))
                  .filter(name -> !FRAMEWORK.contains(name)))
          .isNotEmpty()
          .allSatisfy(
              rule ->
                  assertThat(Path.of("src/test/java/dev/wright/formulation", rule + "Test.java"))
                      .exists());
    }
  }
}

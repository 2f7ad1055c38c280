package dev.wright.tools.validation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The validation's own checks can fail, and its tables land where they should. */
class SanityTest {
  @TempDir Path folder;

  private void yearly(String table, String columns, IntFunction<Object> cells) throws IOException {
    var text = new StringBuilder("region,technology,curve,year," + columns + "\n");
    for (int year = 2041; year <= 2050; year++) {
      text.append("ONE,pv,pv,").append(year).append(',').append(cells.apply(year)).append('\n');
    }
    Files.writeString(folder.resolve(table + ".csv"), text);
  }

  /** The checks that fail on a flat run whose year 2048 is {@code spike} times too large. */
  private List<String> failuresWith(int spike) throws IOException {
    Files.createDirectories(folder.resolve("inputs/data"));
    Files.writeString(
        folder.resolve("inputs/data/technologies.csv"), "technology,family\npv,Sun\n");
    Files.writeString(folder.resolve("steps.csv"), "curve,region,to_gw\npv,ONE,5\n");
    IntFunction<Integer> size = year -> year == 2048 ? spike : 1;
    yearly("emissions", "emissions_mt", year -> 0);
    yearly(
        "balance",
        "unserved_twh,price_per_mwh",
        y -> (size.apply(y) - 1) + "," + 50 * size.apply(y));
    yearly("prices", "price_per_mwh", year -> 50 * size.apply(year));
    yearly("learning", "experience_gw", size::apply);
    yearly("capacity", "new_gw", size::apply);
    yearly("generation", "share", year -> 0.01 * size.apply(year));
    var findings = new ValidationPage();
    Sanity.check("run", new SolvedRun(folder), Sanity.table(findings), findings);
    return findings.failures().stream().map(failure -> failure.split("[,:] ", -1)[1]).toList();
  }

  @Test
  void aSteadyRunPasses() throws IOException {
    assertEquals(List.of(), failuresWith(1));
  }

  @Test
  void eachCheckCatchesItsFault() throws IOException {
    assertEquals(
        List.of(
            "unserved energy",
            "yearly prices",
            "slice prices",
            "curves past their steps",
            "late building",
            "swing in share",
            "swing in building"),
        failuresWith(60));
  }

  @Test
  void aTrendIsNoSwing() {
    assertEquals(0, Sanity.swing(1, 5, 9));
    assertEquals(3, Sanity.swing(1, 5, 2));
    assertEquals(4, Sanity.swing(6, 2, 9));
  }

  @Test
  void aTableReplacesOnlyWhatLiesBetweenItsMarkers() {
    var findings = new ValidationPage();
    findings.table("mix", "Year", "TWh").row("2050", "7");

    assertEquals(
        "Before\n<!-- mix -->\n\n| Year | TWh |\n|---|--:|\n| 2050 | 7 |\n\n<!-- end -->\nAfter\n",
        findings.fill("Before\n<!-- mix -->\nold\n<!-- end -->\nAfter\n"));
    assertThrows(IllegalStateException.class, () -> findings.fill("No markers\n"));
  }
}

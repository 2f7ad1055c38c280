package dev.wright.tools.validation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each target on the hours can be missed, alone. */
class RealHoursTest {
  @TempDir Path folder;

  /** Regions of 900 and 100 TWh, whose slices burn 90 and 10, and whose hours are as given. */
  private ValidationPage stressed(double bigFossil, double smallFossil, double smallUnserved)
      throws IOException {
    Path regions = folder.resolve("regions.csv");
    Files.writeString(
        regions,
        "region,demand_twh,slices_unabated_fossil_twh,hours_unabated_fossil_twh,hours_unserved_twh,"
            + "slices_curtailment_twh,hours_curtailment_twh,slices_emissions_mt,hours_emissions_mt\n"
            + ("BIG,900,90," + bigFossil + ",0,20,30,45,46\n")
            + ("SMALL,100,10," + smallFossil + "," + smallUnserved + ",0,5,5,6\n"));
    var findings = new ValidationPage();
    RealHours.table("hours", Map.of("run", CsvRows.read(regions)), findings);
    return findings;
  }

  @Test
  void missesWithinTheTargetsPassAndAreSharesOfDemand() throws IOException {
    ValidationPage findings = stressed(93, 11.9, 0.009);

    assertEquals(List.of(), findings.failures());
    String page = findings.fill("<!-- hours -->\n<!-- end -->\n");
    assertTrue(page.contains("| **Unabated fossil, world** | 10.00 / 10.49 |"), page);
    assertTrue(page.contains("| Worst region | SMALL 0.0090 |"), page);
    assertTrue(page.contains("| **Curtailed, world** | 2.00 / 3.50 |"), page);
  }

  @Test
  void theWorldCanMissWhileEachRegionPasses() throws IOException {
    assertEquals(
        List.of("Fossil generation in the hours, run: 10.00 / 10.60"),
        stressed(96, 10, 0).failures());
  }

  @Test
  void slicesThatBurnTooMuchMissToo() throws IOException {
    assertEquals(
        List.of("Fossil generation in the hours, run, SMALL: 10.00 / 7.90"),
        stressed(90, 7.9, 0).failures());
  }

  @Test
  void theWorldsMeanDoesNotHideARegionsShortage() throws IOException {
    assertEquals(
        List.of("Unserved energy in the hours, run, worst region: SMALL 0.0200"),
        stressed(90, 10, 0.02).failures());
  }
}

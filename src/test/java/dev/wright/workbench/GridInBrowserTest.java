package dev.wright.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.options.BoundingBox;
import dev.wright.input.CaseFiles;
import dev.wright.input.read.CaseTable;
import dev.wright.table.Json;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The grid of a table behaves as a spreadsheet does. */
class GridInBrowserTest {
  @TempDir Path dir;
  private Path folder;

  @BeforeEach
  void copy() throws IOException {
    folder = Served.islands(dir);
  }

  private JsonNode scenario(String name) {
    return Json.read(folder.resolve("model/scenarios/" + name + ".json")).node();
  }

  @Test
  void aTypoIsShownAtItsCellAndTheMendedTableIsSaved() throws IOException {
    try (Analyst analyst = new Analyst(dir, folder)) {
      analyst.goTo("Tables");
      analyst.type(analyst.cell("Gas", "fuel"), "gaz");
      analyst.type(analyst.cell("Wind", "lifetime_years"), "3o");
      analyst.sees("Not a number");
      analyst.page.reload();
      assertThat(analyst.sees("Did you mean \"gas\"?").locator("..").innerText()).contains("gaz");
      assertThat(analyst.page.locator(".tabulator-cell[aria-invalid=true]").allTextContents())
          .containsExactly("gaz", "3o");
      BoundingBox cell = analyst.cell("Gas", "fuel").boundingBox();
      BoundingBox error = analyst.sees("Did you mean").boundingBox();
      assertThat(cell.x + cell.width / 2).isBetween(error.x, error.x + error.width);
      assertThat(error.y - cell.y).isBetween(0.0, 2 * cell.height);

      analyst.type(analyst.cell("Gas", "fuel"), "gas");
      analyst.type(analyst.cell("Wind", "lifetime_years"), "30");
      analyst.page.locator(".tables .list").getByText("Existing").click();
      analyst.cell("coal", "region").click();
      analyst.press("Remove selected rows");
      analyst.page.locator(".tables .list").getByText("Carbon prices").click();
      analyst.press("Add a row");
      analyst.page.locator(".tabulator-cell input").fill("North");
      analyst.page.keyboard().press("Enter");
      analyst.type(analyst.cell("North", "year"), "2030");
      analyst.type(analyst.cell("North", "price_per_t"), "40");
      analyst.saveAs("edited");
    }
    CaseFiles files = CaseFiles.read(folder, "edited");
    assertThat(scenario("edited").path("patches")).hasSize(3);
    assertThat(files.table(CaseTable.TECHNOLOGIES).rows().get(3).number("lifetime_years"))
        .isEqualTo(30);
    assertThat(files.table(CaseTable.EXISTING).rows())
        .hasSize(CaseFiles.read(folder, "").table(CaseTable.EXISTING).rows().size() - 1);
    assertThat(files.check().regions().get(0).carbonPricePerT().at(2030)).isEqualTo(40);
  }
}

package dev.wright.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page.WaitForSelectorOptions;
import com.microsoft.playwright.options.BoundingBox;
import com.microsoft.playwright.options.WaitForSelectorState;
import dev.wright.table.NumberWords;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;

class PageTest {
  private static final List<String> NAMES =
      List.of("</script><b>", "=1+1", "Éolien \"flottant\", 2", "{a|b} {c} & <!--", "__proto__");

  private static final WaitForSelectorOptions ATTACHED =
      new WaitForSelectorOptions().setState(WaitForSelectorState.ATTACHED);

  @TempDir Path folder;

  static Page gallery() {
    double[] x = {1, 10, 100, 1000};
    List<HeatMap.Cell> cells = new ArrayList<>();
    for (int i = 1; i <= 8; i++) {
      for (int j = 1; j <= 6; j++) {
        cells.add(new HeatMap.Cell(0.03 * i, 100 * j, i == 1 && j > 4 ? Double.NaN : j * 1e3 / i));
      }
    }
    HeatMap map =
        HeatMap.of("Map", Axis.percent("Rate"), Axis.linear("Start"), Axis.log("Total"), cells);
    Axis two = Axis.categories("", List.of("One", "Two"));
    Axis cost = Axis.linear("EUR/MWh");
    return Page.of(
        "Gallery",
        "Every kind of chart",
        Chart.of("Lines", Axis.log("MW"), Axis.log("EUR/MWh"))
            .with(Series.band("Range", List.of(Point.range(1, 300, 500), Point.range(1e3, 40, 90))))
            .with(Series.line("Cost", Point.zip(x, new double[] {400, 210, Double.NaN, 60})))
            .with(Series.steps("Steps", Point.zip(x, new double[] {300, 160, 80, 0})).withDashes())
            .with(Mark.atY(70, "Rival"))
            .with(Mark.atX(50, "Today"))
            .with(Mark.at(10, 210, "Base")),
        Chart.of("Stack", two, cost)
            .with(Series.bars("A", Point.each(1, 2)))
            .with(Series.bars("B", Point.each(3, -1)))
            .stacked(),
        Chart.of("Whiskers", two, cost)
            .with(
                Series.bars(
                    "A", List.of(Point.withRange(0, 2, 1, 4).labelled("2"), Point.of(1, 3))))
            .with(Series.bars("B", Point.each(3, 1))),
        Charts.tornado(
            "Tornado",
            cost,
            100,
            List.of(new Charts.Swing("Life", 110, 95), new Charts.Swing("Yield", 140, 80))),
        Charts.histogram("Histogram", cost, new double[] {10, 12, 13, 13, 14, 15, 18}, 4),
        Charts.waterfall(
            "Waterfall",
            cost,
            new Charts.Change("Today", 100),
            List.of(new Charts.Change("Risk", 30), new Charts.Change("Learning", -60)),
            "Mature"),
        map.withBlank("never"),
        map.withContours(List.of(500.0, 1000.0, 2000.0)).withMarks(Mark.at(0.15, 400, "Base")));
  }

  @Test
  void everyKindOfChartIsDrawnAndSaved() throws IOException {
    try (Browser browser = open(gallery())) {
      assertThat(browser.page().locator(".canvas svg").count()).isEqualTo(8);
      assertThat(browser.page().locator("main").innerHTML()).doesNotContain("NaN");
      assertThat(browser.figure("Lines").innerText()).contains("Rival", "Today", "Base");
      assertThat(browser.figure("Map").innerText()).contains("never", "4,000");
      assertThat(new String(browser.save("Stack", "CSV"), UTF_8))
          .isEqualTo("\ufeffName,A [EUR/MWh],B [EUR/MWh]\r\nOne,1,3\r\nTwo,2,-1\r\n");
      BufferedImage png = ImageIO.read(new ByteArrayInputStream(browser.save("Stack", "PNG")));
      assertThat(png.getWidth()).isEqualTo(2400);
      assertThat(png.getRGB(0, 0, 2400, 1, null, 0, 2400)).containsOnly(0xffffffff);
      assertThat(png.getRGB(0, 850, 2400, 1, null, 0, 2400)).contains(0xff1f6fb2);
    }
  }

  @Test
  void stackedBarsStandOnOneAnotherAndNegativeOnesHangBelow() throws IOException {
    try (Browser browser = open(gallery())) {
      Locator canvas = browser.figure("Stack").locator(".canvas");
      BoundingBox a = canvas.locator("path[fill='#1f6fb2']").first().boundingBox();
      BoundingBox b = canvas.locator("path[fill='#e0821f']").first().boundingBox();
      BoundingBox below = canvas.locator("path[fill='#e0821f']").last().boundingBox();
      assertThat(b.height / a.height).isBetween(2.98, 3.02);
      assertThat(b.y + b.height - a.y).isBetween(-0.2, 0.2);
      assertThat(below.y - (a.y + a.height)).isBetween(-0.2, 0.2);
    }
  }

  @Test
  void chartsFollowTheWindowDownToNothingAndBack() throws IOException {
    try (Browser browser = open(gallery())) {
      for (int[] widths : new int[][] {{1, 280}, {600, 560}}) {
        browser.page().setViewportSize(widths[0], 600);
        browser.page().waitForSelector(".canvas svg[width='" + widths[1] + "']", ATTACHED);
      }
      assertThat(browser.figure("Lines").innerText()).contains("1,000");
    }
  }

  @Test
  void namesStayTextInThePageItsTooltipsAndItsFiles() throws Exception {
    String title = NAMES.get(0);
    Chart chart =
        Chart.of(title, Axis.categories("", NAMES), Axis.linear(NAMES.get(3)))
            .with(NAMES.stream().map(n -> Series.bars(n, Point.each(1, 2, 3, 4, 5))).toList())
            .stacked()
            .wide();
    PageTable table =
        new PageTable("Names", List.of("Name"), NAMES.stream().map(List::of).toList());
    try (Browser browser = open(Page.of(title, title, Text.of(title), chart, table))) {
      assertThat(browser.page().title()).isEqualTo(title);
      assertThat(browser.page().locator(".legend button").allTextContents()).isEqualTo(NAMES);
      assertThat(browser.page().locator("td").allTextContents()).isEqualTo(NAMES);
      assertThat(browser.page().locator(".canvas text").allTextContents()).containsAll(NAMES);
      browser.page().locator(".canvas").hover();
      browser.page().locator(".tip").waitFor();
      assertThat(browser.page().locator(".tip span").allTextContents()).hasSameElementsAs(NAMES);
      assertThat(browser.page().locator("b").count()).isZero();
      assertThat(new String(browser.save("Names", "CSV"), UTF_8))
          .contains("\r\n'=1+1\r\n", "\r\n\"Éolien \"\"flottant\"\", 2\"\r\n");
      Document svg =
          DocumentBuilderFactory.newInstance()
              .newDocumentBuilder()
              .parse(new ByteArrayInputStream(browser.save(title, "SVG")));
      assertThat(svg.getDocumentElement().getTextContent()).contains(NAMES);
      assertThat(svg.getElementsByTagName("b").getLength()).isZero();
    }
  }

  @Test
  void aHistogramSharesOutEverySample() {
    Chart chart = Charts.histogram("", Axis.linear(""), new double[] {0, 1, 1, 4, Double.NaN}, 2);
    assertThat(chart.series().get(0).points())
        .containsExactly(Point.of(1, 0.75), Point.of(3, 0.25));
  }

  @Test
  void numbersReadWellInASentence() {
    assertThat(List.of(0.0, 0.012345, -45.67, 99.96, 12345.6).stream().map(NumberWords::plain))
        .containsExactly("0", "0.0123", "-45.7", "100", "12,346");
    assertThat(NumberWords.money(999_900, "EUR")).isEqualTo("1 trillion EUR");
  }

  private Browser open(Page page) throws IOException {
    page.write(folder.resolve("page.html"));
    return Browser.open(folder.resolve("page.html"));
  }
}

package dev.wright.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.options.SelectOption;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A page open in the system's headless Chromium. Closing it fails the test if the page logged an
 * error, opened a dialog or asked for anything but itself. The test goes on only with -Pall.
 */
public final class Browser implements AutoCloseable {
  private static final String NO_BROWSER =
      "There is no Chromium or Chrome on the PATH. Install one, or set"
          + " WRIGHT_CHROMIUM to its executable.";

  /** One browser serves all tests, and ends with the JVM. */
  private static final class Shared {
    static final com.microsoft.playwright.Browser CHROMIUM =
        Playwright.create(
                new Playwright.CreateOptions()
                    .setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")))
            .chromium()
            .launch(new BrowserType.LaunchOptions().setExecutablePath(executable().orElseThrow()));
  }

  private final com.microsoft.playwright.Page page;
  private final List<String> faults = new ArrayList<>();

  private Browser(Path file) {
    page = Shared.CHROMIUM.newPage();
    page.setViewportSize(1280, 900);
    page.onConsoleMessage(message -> faults.add("console: " + message.text()));
    page.onPageError(error -> faults.add("error: " + error));
    page.onDialog(
        dialog -> {
          faults.add("dialog: " + dialog.message());
          dialog.dismiss();
        });
    page.onRequest(
        request -> {
          if (!request.isNavigationRequest() && !request.url().startsWith("data:")) {
            faults.add("request: " + request.url());
          }
        });
    page.navigate(file.toUri().toString());
  }

  public static Browser open(Path file) {
    assumeTrue(Boolean.getBoolean("wright.all"), "Browser tests run with -Pall");
    assertThat(executable()).as(NO_BROWSER).isPresent();
    return new Browser(file);
  }

  public com.microsoft.playwright.Page page() {
    return page;
  }

  /** The first chart or table whose title starts so. */
  public Locator figure(String title) {
    List<String> titles = titles();
    int index = titles.stream().map(each -> each.startsWith(title)).toList().indexOf(true);
    assertThat(index).as("a figure called %s among %s", title, titles).isNotNegative();
    return page.locator("figure").nth(index);
  }

  public List<String> titles() {
    return page.locator("figcaption > strong").allTextContents();
  }

  /** Picks an entry from the list that sets a choice, such as "region". */
  public void choose(String choice, String entry) {
    page.selectOption("#choose-" + choice, new SelectOption().setLabel(entry));
  }

  /** What ECharts holds for the series under a legend entry, or for a lone series: x, y pairs. */
  @SuppressWarnings("unchecked")
  public List<List<Number>> plotted(String title, String series) {
    return (List<List<Number>>)
        figure(title)
            .evaluate(
                """
                (figure, name) => {
                  const names = [...figure.querySelectorAll(".legend > *")].map((each) => each.textContent);
                  const option = echarts.getInstanceByDom(figure.querySelector(".canvas")).getOption();
                  return option.series[names.length ? names.indexOf(name) : 0].data.map((each) => each.value ?? each);
                }""",
                series);
  }

  /** Presses a figure's SVG, PNG or CSV button and returns the file. */
  public byte[] save(String title, String format) throws IOException {
    Locator button =
        figure(title).locator(".save button", new Locator.LocatorOptions().setHasText(format));
    return Files.readAllBytes(page.waitForDownload(button::click).path());
  }

  @Override
  public void close() {
    page.close();
    assertThat(faults).isEmpty();
  }

  private static Optional<Path> executable() {
    String named = System.getenv("WRIGHT_CHROMIUM");
    if (named != null) {
      return Optional.of(Path.of(named));
    }
    return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
        .flatMap(
            folder ->
                Stream.of("chromium", "google-chrome", "chromium-browser", "chrome.exe")
                    .map(name -> Path.of(folder, name)))
        .filter(Files::isExecutable)
        .findFirst();
  }
}

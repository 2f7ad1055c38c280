package dev.wright.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import dev.wright.page.Browser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * The workbench in Chromium at laptop width, used by the names on the screen. Closing it fails the
 * test if a script failed, the content policy was broken, or a request left the workbench.
 */
final class Analyst implements AutoCloseable {
  final Served served;
  final List<String> faults = new ArrayList<>();
  private final BrowserContext context;
  Page page;

  /** With a null case, the workbench asks where to keep the work. */
  Analyst(Path scratch, Path casePath) throws IOException {
    try (Browser blank = Browser.open(Files.writeString(scratch.resolve("blank.html"), ""))) {
      context = blank.page().context().browser().newContext();
    }
    served = casePath == null ? new Served() : Served.on(casePath);
    context.grantPermissions(List.of("clipboard-read", "clipboard-write"));
    context.setDefaultTimeout(60_000);
    context.onWebError(error -> faults.add("error: " + error.error()));
    context.onConsoleMessage(
        message -> {
          // The browser logs each refusal, which the page then shows.
          if (!message.text().startsWith("Failed to load resource")) {
            faults.add("console: " + message.text());
          }
        });
    String own = "http://" + served.client.address().getAuthority() + "/";
    context.onRequest(
        request -> {
          if (!request.url().startsWith(own) && !request.url().startsWith("data:")) {
            faults.add("request: " + request.url());
          }
        });
    openTab();
  }

  void openTab() {
    page = context.newPage();
    page.setViewportSize(1280, 720);
    page.navigate(served.workbench.address());
  }

  /** In the open dialog, if there is one. */
  private Locator scope() {
    return page.locator("dialog, body:not(:has(dialog))");
  }

  void press(String button) {
    scope()
        .getByRole(AriaRole.BUTTON, new Locator.GetByRoleOptions().setName(button).setExact(true))
        .first()
        .click();
  }

  /** Adds a lever, and waits for its card. */
  void add(String lever) {
    Locator cards = page.locator(".explore .card");
    int before = cards.count();
    press(lever);
    cards.nth(before).waitFor();
  }

  /** Opens a scenario, and waits for its cards. */
  void open(String scenario) {
    press("Open");
    page.locator(".choices strong:text-is('" + scenario + "')").click();
    page.locator(".saving strong:text-is('" + scenario + "')").waitFor();
    page.locator("#preview:not([data-stage=SOLVING])").waitFor();
  }

  void goTo(String tab) {
    page.locator("nav").getByText(tab).click();
  }

  /** The last on the screen, which is on the newest card. */
  Locator field(String label) {
    return scope()
        .getByLabel(label, new Locator.GetByLabelOptions().setExact(true))
        .locator("visible=true")
        .last();
  }

  void choose(String label, String option) {
    scope()
        .getByLabel(label, new Locator.GetByLabelOptions().setExact(true))
        .and(page.locator("select:visible"))
        .last()
        .selectOption(option);
  }

  /** Waits until this is on the screen. */
  Locator sees(String text) {
    Locator found = page.getByText(text).locator("visible=true").first();
    found.waitFor();
    return found;
  }

  /** Waits until the server has read all that was typed. */
  void settle() {
    page.evaluate("async () => (await import('/app/server.js' + location.search)).settled()");
  }

  /** The headline figures, once the preview is final. */
  String preview() {
    page.locator("#preview").waitFor();
    settle();
    Locator last = page.locator("#preview:is([data-stage=SEARCHED], [data-stage=NO_PLAN])");
    assertThat(last.getAttribute("data-stage")).as(last.innerText()).isEqualTo("SEARCHED");
    return page.locator(".headlines").innerText();
  }

  void saveAs(String name) {
    press("Save as");
    page.locator("dialog").waitFor();
    field("Name").fill(name);
    page.keyboard().press("Enter");
    page.locator("body:not(:has(dialog))").waitFor();
  }

  /** Waits for the job to end, and returns its card. */
  Locator finished(String title) {
    Locator job =
        page.locator(
            ".job[aria-label^='" + title + "']:is([data-status=DONE], [data-status=FAILED])");
    assertThat(job.getAttribute("data-status")).as(job.textContent()).isEqualTo("DONE");
    return job;
  }

  /** The text of a job's report, once its charts are drawn in a tab of their own. */
  String report(Locator job) {
    Page report = context.waitForPage(() -> job.getByText("Open the report").click());
    report.locator(".canvas svg").first().waitFor();
    String text = report.locator("body").innerText();
    report.close();
    return text;
  }

  Locator cell(String row, String column) {
    return page.locator(".tabulator-row:visible", new Page.LocatorOptions().setHasText(row))
        .first()
        .locator("[tabulator-field=" + column + "]");
  }

  /** Types over a cell, as in a spreadsheet. */
  void type(Locator cell, String text) {
    // Tabulator redraws a grid just after it comes into view, sooner than a person could click.
    cell.scrollIntoViewIfNeeded();
    page.evaluate(
        "async () => { for (let i = 0; i < 3; i++) await new Promise(requestAnimationFrame); }");
    cell.click();
    page.keyboard().type(text);
    page.keyboard().press("Enter");
    settle();
  }

  /** Presses each key, such as Tab or Control+z, and types whatever stands in quotes. */
  void keys(String... keys) {
    for (String key : keys) {
      if (key.startsWith("'")) {
        page.keyboard().type(key.substring(1, key.length() - 1));
      } else {
        page.keyboard().press(key);
      }
    }
    settle();
  }

  /** Pastes at a cell, by way of the browser's own clipboard. */
  void paste(Locator cell, String text) {
    cell.click();
    page.evaluate("text => navigator.clipboard.writeText(text)", text);
    keys("Control+v");
  }

  @Override
  public void close() throws IOException {
    context.close();
    served.close();
    assertThat(faults).isEmpty();
  }
}

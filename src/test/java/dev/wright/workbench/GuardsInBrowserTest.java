package dev.wright.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser.NewContextOptions;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Response;
import com.microsoft.playwright.options.Proxy;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each guard against what Chromium really sends. {@link GuardsTest} has their corners. */
class GuardsInBrowserTest {
  private static Path folder;
  private static Analyst analyst;

  @BeforeAll
  static void open(@TempDir Path dir) throws IOException {
    folder = Served.islands(dir);
    Files.createDirectories(folder.resolve("results/old"));
    Files.writeString(folder.resolve("results/old/report.html"), "<p>A report");
    analyst = new Analyst(dir, folder);
    analyst.preview();
  }

  @AfterAll
  static void close() throws IOException {
    if (analyst != null) {
      analyst.close();
    }
  }

  private static Object refusal(String scenario) {
    return analyst.page.evaluate(
        "async () => (await import('/app/server.js' + location.search)).post('scenario', "
            + scenario
            + ").catch((e) => `${e.status} ${e.message}`)");
  }

  private static URI address() {
    return analyst.served.client.address();
  }

  @Test
  void theAddressNeedsItsToken() {
    try (Page tab = analyst.page.context().newPage()) {
      assertThat(tab.navigate(address().resolve("/").toString()).status()).isEqualTo(403);
      assertThat(tab.locator("body").innerText()).startsWith("Open the whole address");
    }
  }

  /**
   * As its own proxy, the workbench gets the request that a name pointed at loopback would send.
   */
  @Test
  void anotherHostIsRefused() {
    var options = new NewContextOptions().setProxy(new Proxy("http://" + address().getAuthority()));
    try (BrowserContext rebound = analyst.page.context().browser().newContext(options)) {
      Response reply =
          rebound.newPage().navigate(address().toString().replace("127.0.0.1", "wright.invalid"));
      assertThat(reply.status()).isEqualTo(403);
      assertThat(reply.text()).contains("only at the address");
    }
  }

  @Test
  void anotherPageCannotPostEvenWithTheToken() {
    try (Page tab = analyst.page.context().newPage()) {
      String quit = analyst.served.client.request("/api/quit").build().uri().toString();
      Response reply =
          tab.waitForResponse(
              response -> response.url().equals(quit),
              () -> {
                tab.setContent(
                    "<form method=post action='" + quit + "'><button>Go</button></form>");
                tab.locator("button").click();
              });
      assertThat(reply.status()).isEqualTo(403);
      assertThat(reply.text()).contains("only its own page");
    }
  }

  @Test
  void noInlineScriptRunsAndAReportHasNoWayToTheServer() {
    String inline =
        "document.head.append(Object.assign(document.createElement('script'), {text: 'window.ran = true'})); window.ran === true";
    assertThat(analyst.page.evaluate(inline)).isEqualTo(false);
    analyst.page.waitForCondition(() -> !analyst.faults.isEmpty());
    assertThat(analyst.faults.remove(0)).contains("Content Security Policy");
    try (Page tab = analyst.page.context().newPage()) {
      tab.navigate(analyst.served.client.request("/report?name=old").build().uri().toString());
      assertThat(tab.evaluate("window.origin")).isEqualTo("null");
    }
  }

  @Test
  void noFileOutsideTheCaseIsReadOrWritten() {
    assertThat(refusal("{name: '../x', json: {}}")).asString().startsWith("400 A name has");
    assertThat(refusal("{name: 'x', json: {extends: '../../../x.json'}}"))
        .asString()
        .startsWith("403")
        .contains("not a file of the case");
  }

  @Test
  void aLargeRequestIsRefusedInWords() {
    assertThat(refusal("{name: 'large', json: {description: 'x'.repeat(12 << 20)}}"))
        .asString()
        .startsWith("413")
        .contains("limit of 4 MB");
    assertThat(folder.resolve("model/scenarios/large.json")).doesNotExist();
  }
}

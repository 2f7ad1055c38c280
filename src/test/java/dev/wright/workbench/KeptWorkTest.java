package dev.wright.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class KeptWorkTest {
  @TempDir Path dir;
  private Path folder;

  @BeforeEach
  void copy() throws IOException {
    folder = Served.islands(dir);
  }

  private static HttpResponse<String> save(
      Served served, String name, String version, String json) {
    return served.client.send(
        "/api/scenario",
        "{'name': '%s', 'version': '%s', 'json': %s}".formatted(name, version, json));
  }

  private static String version(Served served, String name) {
    return served.client.get("/api/scenario?name=" + name).path("version").asText();
  }

  @Test
  void aFileThatWasChangedOutsideIsLeftAsItIs() throws IOException {
    Path file = folder.resolve("model/scenarios/budget.json");
    try (Served served = Served.on(folder)) {
      String version = version(served, "budget");
      assertThat(save(served, "BUDGET", "", "{}").statusCode()).isEqualTo(409);
      assertThat(save(served, "budget", version, "{'description': 'mine'}").statusCode())
          .isEqualTo(200);
      assertThat(file).content().contains("mine");

      version = version(served, "budget");
      Files.writeString(file, "{\"description\": \"theirs\"}");
      assertThat(save(served, "budget", version, "{}").body()).contains("changed outside");
      assertThat(file).hasContent("{\"description\": \"theirs\"}");
    }
  }

  @Test
  void commentsAreNeverDropped() throws IOException {
    String text = "{ // why\n \"settings\": {\"discount_rate\": 0.10}, }";
    Path file = Files.writeString(folder.resolve("model/scenarios/noted.json"), text);
    try (Served served = Served.on(folder)) {
      String version = version(served, "noted");
      assertThat(
              save(served, "noted", version, "{'settings': {'discount_rate': 0.1}}").statusCode())
          .isEqualTo(200);
      assertThat(save(served, "noted", version, "{'settings': {'discount_rate': 0.2}}").body())
          .contains("has comments");
      assertThat(file).hasContent(text);
    }
  }

  @Test
  void whatTheCommandsWouldRefuseIsNotSaved() throws IOException {
    try (Served served = Served.on(folder)) {
      assertThat(save(served, "bad", "", "{'settings': {'discount_rate': 5}}").body())
          .contains("discount_rate");
      assertThat(folder.resolve("model/scenarios/bad.json")).doesNotExist();
      assertThat(save(served, "budget", version(served, "budget"), "{'extends': 'budget'}").body())
          .contains("built on budget");
    }
  }

  @Test
  void editsOutlastTheServerAndAStaleTabCannotUndoThem() throws IOException {
    String edit = "{'tab': '%s', 'count': %d, 'seen': 0, 'json': {'name': '%s'}}";
    try (Served served = Served.on(folder)) {
      served.client.post("/api/draft", edit.formatted("a", 2, "later"));
      served.client.post("/api/draft", edit.formatted("a", 1, "overtaken"));
      assertThat(served.client.send("/api/draft", edit.formatted("b", 1, "stale")).statusCode())
          .isEqualTo(409);
    }
    try (Served served = Served.on(folder)) {
      assertThat(served.client.get("/api/draft").at("/draft/name").asText()).isEqualTo("later");
    }
  }

  @Test
  void aSecondWorkbenchLeadsToTheFirst() throws IOException {
    try (Served first = Served.on(folder);
        Served second = new Served()) {
      assertThatThrownBy(() -> second.workbench.open(folder))
          .isInstanceOf(AlreadyOpenException.class);
      JsonNode reply =
          second.client.post(
              "/api/folder", "{'folder': '" + folder.toString().replace('\\', '/') + "'}");
      assertThat(reply.path("address").asText()).isEqualTo(first.workbench.address());
    }
  }

  @Test
  void theWelcomeMakesACountryButNeverOverACase() throws IOException {
    try (Served served = new Served(dir)) {
      assertThat(served.workbench.welcome().countries()).contains("Chile", "Tonga");
      assertThat(
              served
                  .client
                  .send("/api/folder", "{'folder': 'two isles', 'country': 'Tonga'}")
                  .body())
          .contains("holds a case already");
      served.client.post("/api/folder", "{'folder': 'tonga', 'country': 'Tonga'}");
      String more =
          "{'extends': 'quick', 'patches': [{'lever': 'demand', 'from': 2030, 'change_percent': 10}]}";
      JsonNode preview = served.client.preview(more, "FIRST_LOOK", "SEARCHED");
      assertThat(preview.at("/changed/costMillion").asDouble())
          .isGreaterThan(preview.at("/start/costMillion").asDouble());
    }
  }

  @Test
  void theWorldIsCopiedOnlyIntoAnEmptyFolder() throws IOException {
    String choice = "{'folder': '" + dir.toString().replace('\\', '/') + "%s'}";
    try (Served served = new Served()) {
      assertThat(served.client.send(served.client.request("/api/contents")).statusCode())
          .isEqualTo(409);
      assertThat(served.client.send("/api/folder", choice.formatted("")).body())
          .contains("not empty");
      assertThat(served.client.send("/api/folder", choice.formatted("/cse.xlsx")).body())
          .contains("no workbook");
      served.client.post("/api/folder", choice.formatted("/work"));
      assertThat(dir.resolve("work/model/model.json"))
          .hasSameTextualContentAs(Path.of("model/model.json"));
      assertThat(served.client.get("/api/contents").findValuesAsText("name"))
          .contains("quick", "cost-curve");
    }
  }
}

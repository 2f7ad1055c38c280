package dev.wright.workbench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.wright.TinyCase;
import dev.wright.cli.Invocation;
import dev.wright.cli.WrightProcess;
import dev.wright.files.NewCase;
import dev.wright.files.Trees;
import dev.wright.table.Json;
import dev.wright.tools.benchmark.WorkbenchClient;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@Timeout(300)
class JobsTest {
  @TempDir Path dir;

  private static String demandTimes(double factor) {
    return "{'patches': [{'table': 'demand', 'scale': {'demand_twh': " + factor + "}}]}";
  }

  private static String save(Served served, String name, String version, String json) {
    String body = "{'name': '%s', 'version': '%s', 'json': %s}".formatted(name, version, json);
    return served.client.post("/api/scenario", body).path("version").asText();
  }

  private double cost(String result) {
    return Json.read(dir.resolve("results/" + result + "/summary.json"))
        .node()
        .path("objective_million")
        .asDouble();
  }

  /** The tiny case costs 100 million, in proportion to its demand. */
  @Test
  void eachJobKeepsItsOwnResultOfTheCaseAsItWasWhenOrdered() throws Exception {
    TinyCase tiny = new TinyCase(dir);
    tiny.with("elsewhere/demand.csv", "region,year,demand_twh", "A,2020,43.8");
    try (Served served = Served.on(dir)) {
      String run = "{'kind': 'run', 'scenario': 'węgiel-уголь'}";
      String version = save(served, "węgiel-уголь", "", demandTimes(2));
      JsonNode first = served.client.post("/api/jobs", run);
      assertThat(served.client.post("/api/jobs", run).path("id"))
          .as("a double click")
          .isEqualTo(first.path("id"));
      version = save(served, "węgiel-уголь", version, demandTimes(3));
      served.client.post("/api/jobs", run);
      String fromFile =
          "{'patches': [{'table': 'demand', 'replace': '../../elsewhere/demand.csv'}]}";
      version = save(served, "węgiel-уголь", version, fromFile);
      assertThat(served.client.post("/api/jobs", run).path("status").asText()).isEqualTo("WAITING");
      assertThat(served.client.send("/api/delete", "{'name': 'węgiel-уголь-3'}").body())
          .contains("A job is using");

      save(served, "węgiel-уголь", version, demandTimes(7));
      tiny.with("elsewhere/demand.csv", "region,year,demand_twh", "A,2020,1");
      tiny.technologies("lifetime_years,fixed_om_per_kw_year", "plant,10,1");
      served.awaitJob("DONE");
    }
    assertThat(List.of(cost("węgiel-уголь"), cost("węgiel-уголь-2"), cost("węgiel-уголь-3")))
        .containsExactly(200.0, 300.0, 500.0);
    Path kept = dir.resolve("results/węgiel-уголь-2/case/model/scenarios/węgiel-уголь.json");
    assertThat(Json.read(kept).node().at("/patches/0/scale/demand_twh").asDouble()).isEqualTo(3);
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aCommandGetsItsNamesInPlainAscii() throws Exception {
    new TinyCase(dir);
    List<String> echo = List.of("sh", "-c", "echo \"$@\"", "sh");
    try (JobQueue queue = new JobQueue(echo, Workspace.of(dir))) {
      queue.add(Json.object().put("kind", "run").put("scenario", "ę*"));
      while (queue.views().get(0).status() != CommandJob.Status.DONE) {
        Thread.sleep(10);
      }
      assertThat(queue.views().get(0).lines().get(0)).startsWith("run %C4%99%2A ").isASCII();
    }
  }

  @Test
  void aResultCannotBeGivenANameThatIsTakenOrIsNoFoldersName() throws Exception {
    new TinyCase(dir);
    for (String name : List.of("one", "two")) {
      Invocation.wright("run", "--case", dir, "--out", dir.resolve("results/" + name));
    }
    try (Served served = Served.on(dir)) {
      String rename = "{'name': 'one', 'to': '%s'}";
      for (String unfit : List.of("", "../up", "a/b", ".hidden", "-x", "CON", "end.", "why?")) {
        assertThat(served.client.send("/api/rename", rename.formatted(unfit)).statusCode())
            .as(unfit)
            .isEqualTo(400);
      }
      assertThat(served.client.send("/api/rename", rename.formatted("TWO")).body())
          .contains("already");
      assertThat(served.client.send("/api/delete", "{'name': '../model'}").statusCode())
          .isEqualTo(404);
      served.client.post("/api/rename", rename.formatted("One"));
    }
    assertThat(Trees.children(dir.resolve("results")))
        .extracting(folder -> folder.getFileName().toString())
        .containsExactly("One", "two");
  }

  @Test
  void afterQuitTheCaseOpensAtOnceAndTheStoppedRunArrivesBesideTheFinishedOne() throws Exception {
    NewCase.create(dir);
    Path finished = dir.resolve("results/edition-2020+quick");
    Invocation.wright("run", "--case", new TinyCase(dir.resolve("tiny")).dir, "--out", finished);
    try (Served first = Served.on(dir)) {
      first.client.post(
          "/api/jobs", "{'kind': 'run', 'scenario': 'edition-2020+quick', 'solver': 'thorough'}");
      first.client.post("/api/jobs", "{'kind': 'run', 'scenario': 'quick'}");
      first.client.post("/api/stop", "{'id': 1}");
      first.client.post("/api/dismiss", "{'id': 1}");
      JsonNode running = first.awaitJob(job -> !job.at("/standing/gapPercent").asText().isEmpty());
      assertThat(running.at("/standing/gapPercent").asDouble()).isBetween(0.01, 20.0);
      assertThat(running.path("command").asText())
          .isEqualTo("wright run edition-2020+quick --solver=thorough");

      first.client.post("/api/stop", "{'id': 0}");
      first.client.post("/api/stop", "{'id': 0}");
      assertThat(first.client.post("/api/quit", "{}").path("writing").asBoolean()).isTrue();
      try (Served second = Served.on(dir)) {
        JsonNode results;
        do {
          results = second.client.get("/api/results");
          Thread.sleep(50);
        } while (results.at("/0/state").asText().equals("BEING_WRITTEN"));
        assertThat(results.findValuesAsText("name"))
            .containsExactly("edition-2020+quick-2", "edition-2020+quick");
        assertThat(results.findValuesAsText("state")).containsExactly("STOPPED_EARLY", "FINISHED");
        first.workbench.close();
        assertThatThrownBy(() -> new CaseLock(Workspace.of(dir), "").close())
            .as("the first leaves the second's address alone")
            .isInstanceOf(AlreadyOpenException.class);
      }
    }
    assertThat(cost("edition-2020+quick")).isEqualTo(100);
  }

  @Test
  @Tag("slow")
  void aMarketStudyWithAnotherFunderHasItsOwnResultAndReusesThePlan() throws Exception {
    Path folder = Served.islands(dir);
    try (Served served = Served.on(folder)) {
      for (String region : List.of("North", "South", "World")) {
        served.client.post(
            "/api/jobs",
            "{'kind': 'market', 'name': 'market', 'technology': 'wave', 'region': '%s'}"
                .formatted(region));
      }
      assertThat(served.awaitJob("DONE").path("lines").toString()).contains("Done earlier");
      assertThat(served.client.get("/api/jobs").findValuesAsText("status"))
          .as("wave has no sites in the South")
          .containsExactly("DONE", "FAILED", "DONE");
      assertThat(served.client.get("/api/results").findValuesAsText("title"))
          .containsExactly(
              "Market study of wave, with support from World",
              "Market study of wave, with support from North");
    }
  }

  @Test
  void theWelcomeScreenOffersTheLastFolderWhileItIsACase() throws IOException {
    Path folder = Served.islands(dir);
    try (Served first = new Served(dir)) {
      first.client.post("/api/folder", "{'folder': 'two isles'}");
    }
    try (Served second = new Served(dir)) {
      assertThat(Path.of(second.workbench.welcome().suggestedFolder()).toRealPath())
          .isEqualTo(folder);
      Trees.delete(folder);
      assertThat(second.workbench.welcome().suggestedFolder()).endsWith("wright-work");
    }
  }

  @Test
  void aJobThatFailsSaysWhy() throws IOException, InterruptedException {
    try (Served served = Served.on(Served.islands(dir))) {
      served.client.post("/api/jobs", "{'kind': 'run', 'scenario': 'bugdet; echo'}");
      JsonNode job = served.awaitJob("FAILED");
      assertThat(job.path("lines").toString()).contains("Unknown scenario", "bugdet; echo");
      assertThat(job.path("command").asText()).matches("wright run ['\"]bugdet; echo['\"]");
      assertThat(dir.resolve("two isles/results")).isEmptyDirectory();
    }
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aDoubleClickOpensABrowserThatAsksForAFolderAndQuitEndsIt()
      throws IOException, InterruptedException {
    Path browser = Files.writeString(dir.resolve("xdg-open"), "#!/bin/sh\necho \"$1\" >opened\n");
    assertThat(browser.toFile().setExecutable(true)).isTrue();
    String java = WrightProcess.of(List.of()).command().get(0);
    ProcessBuilder click = new ProcessBuilder(java, "-jar", WrightProcess.jar(dir).toString());
    click.directory(dir.toFile()).environment().put("PATH", dir.toString());
    Process process = click.start();
    try {
      WorkbenchClient client = new WorkbenchClient(process.inputReader(UTF_8).readLine());
      while (dir.resolve("opened").toFile().length() == 0) {
        Thread.sleep(20);
      }
      assertThat(dir.resolve("opened")).hasContent(client.address().toString());
      assertThat(client.get("/api/welcome").path("open").asBoolean(true)).isFalse();
      Invocation second =
          Invocation.wright("serve", "--no-browser", "--port", client.address().getPort());
      assertThat(second.exit()).isEqualTo(2);
      assertThat(second.err()).contains("is in use");
      client.post("/api/quit", "{}");
      assertThat(process.waitFor()).isZero();
    } finally {
      process.destroyForcibly();
    }
  }

  @Test
  void serveRefusesWhatIsNoCaseOrNoPort() {
    assertThat(Invocation.wright("serve", "--no-browser", "--case", dir).err())
        .contains("not a case");
    assertThat(Invocation.wright("serve", "--no-browser", "--port", 70_000).err())
        .contains("--port must be");
  }
}

package dev.wright.workbench;

import com.fasterxml.jackson.databind.JsonNode;
import dev.wright.cli.WorkbenchChild;
import dev.wright.files.Trees;
import dev.wright.tools.benchmark.WorkbenchClient;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Predicate;
import org.assertj.core.api.Assertions;

/** A workbench of the test's own, on loopback. Closing it fails the test if it met a bug. */
final class Served implements AutoCloseable {
  private final StringWriter bugs = new StringWriter();
  final Workbench workbench;
  final WorkbenchClient client;

  /** Its home folder does not exist, so it remembers nothing from test to test. */
  Served() {
    this(Path.of("target/no-home").toAbsolutePath());
  }

  Served(Path home) {
    workbench = new Workbench(0, WorkbenchChild.launcher(), new PrintWriter(bugs), home);
    client = new WorkbenchClient(workbench.address());
  }

  static Served on(Path casePath) throws IOException {
    Served served = new Served();
    served.workbench.open(casePath);
    return served;
  }

  /** A copy of the manual's two islands, in a folder whose name a shell would split. */
  static Path islands(Path parent) throws IOException {
    Path folder = Files.createDirectory(parent.resolve("two isles"));
    Trees.copy(Path.of("docs/examples/islands"), folder);
    return folder.toRealPath();
  }

  /** Waits until the latest job is so, and fails if it ends otherwise. */
  JsonNode awaitJob(Predicate<JsonNode> reached) throws InterruptedException {
    while (true) {
      JsonNode jobs = client.get("/api/jobs");
      JsonNode job = jobs.get(jobs.size() - 1);
      if (reached.test(job)) {
        return job;
      }
      Assertions.assertThat(job.path("status").asText())
          .as("%s", job)
          .isIn("WAITING", "RUNNING", "STOPPING");
      Thread.sleep(50);
    }
  }

  JsonNode awaitJob(String status) throws InterruptedException {
    return awaitJob(job -> job.path("status").asText().equals(status));
  }

  @Override
  public void close() throws IOException {
    workbench.close();
    Assertions.assertThat(bugs.toString()).isEmpty();
  }
}

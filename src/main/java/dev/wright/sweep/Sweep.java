package dev.wright.sweep;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.wright.files.Bundle;
import dev.wright.files.Destination;
import dev.wright.files.Lookup;
import dev.wright.files.ResultFolder;
import dev.wright.files.ResultSource;
import dev.wright.sweep.design.SweepFile;
import dev.wright.sweep.executor.Executor;
import dev.wright.sweep.executor.RunStore;
import dev.wright.sweep.outcome.RunStatus;
import dev.wright.table.Json;
import dev.wright.table.JsonValue;
import dev.wright.table.Names;
import dev.wright.table.Place;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A sweep from its file to its results. */
public final class Sweep {
  /**
   * A finished sweep.
   *
   * @param answers what it found, in sentences
   * @param best the best ending among its runs
   */
  public record Result(Path folder, List<String> answers, List<String> warnings, RunStatus best) {}

  private final ResultSource source;
  private final JsonValue json;
  private final Inquiry inquiry;

  private Sweep(ResultSource source, JsonValue json, Inquiry inquiry) {
    this.source = source;
    this.json = json;
    this.inquiry = inquiry;
  }

  /**
   * Reads a sweep and checks it against its case.
   *
   * @param typed a file, or the name of one in the case's or the bundled studies
   */
  public static Sweep read(String typed, Path caseDir) throws IOException {
    Path path = Lookup.require(typed, Path.of(""), caseDir, "model/studies", Place.of(""));
    JsonValue json = Json.read(path);
    SweepSetting setting = new SweepSetting(path.resolveSibling(""), caseDir);
    boolean support = Names.foldKeyword(json.get("kind").node().asText()).equals(SweepFile.SUPPORT);
    return new Sweep(
        new ResultSource("sweep", List.of(path, caseDir), Lookup.nameOf(path)),
        json,
        support ? SupportSweep.read(json, setting) : Variants.read(json, setting));
  }

  /** Solves what is not yet solved and writes the results; empty if runs were left in a queue. */
  public Optional<Result> run(@Nullable Path out, Executor executor, Consumer<String> log)
      throws IOException, InterruptedException {
    long start = System.nanoTime();
    String name = source.name();
    try (ResultFolder folder = Destination.claim(out, name, source, log)) {
      RunStore store = new RunStore(folder.lasting("runs"));
      Optional<Inquiry.Conclusion> reached = inquiry.pursue(name, folder, store, executor, log);
      if (reached.isEmpty()) {
        return Optional.empty();
      }
      Inquiry.Conclusion found = reached.get();
      ObjectNode summary =
          Json.object()
              .put("format_version", 1)
              .put("product_version", Bundle.VERSION)
              .put("name", name);
      summary.setAll(found.summary());
      summary.put("seconds", Duration.ofNanos(System.nanoTime() - start).toMillis() / 1000.0);
      Json.write(folder.staging().resolve("sweep.json"), json.node());
      Json.write(folder.staging().resolve("summary.json"), summary);
      return Optional.of(
          new Result(folder.publish(), found.answers(), found.warnings(), found.best()));
    }
  }
}

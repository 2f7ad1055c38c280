package dev.wright.sweep.executor;

import dev.wright.files.Bundle;
import dev.wright.table.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A folder with all that a cluster's tasks need: the case, the solver config and the runs. Being a
 * copy, it is safe from edits to the case while the tasks wait in the queue.
 */
public final class Batch {
  /** Task t solves the runs t, t + tasks, t + 2 tasks and so on. */
  record Orders(
      String version, String region, @Nullable String supported, int tasks, List<Trial> trials) {}

  private Batch() {}

  /** Writes a new batch into the store's folder. */
  static Path write(RunStore store, Experiment experiment, List<Trial> trials, int tasks)
      throws IOException {
    Path batch;
    int number = 1;
    do {
      batch = store.folder().resolve("batch-" + number++).toAbsolutePath();
    } while (Files.exists(batch));
    Files.createDirectory(batch);
    experiment.writeTo(batch);
    RunStore.JSON.writeValue(
        batch.resolve("orders.json").toFile(),
        new Orders(Bundle.VERSION, experiment.region(), experiment.supported(), tasks, trials));
    return batch;
  }

  /** Solves one task's runs, skipping any that are done. */
  public static void solveTask(Path batch, int task) throws IOException {
    Orders orders =
        RunStore.JSON.readValue(Files.readAllBytes(batch.resolve("orders.json")), Orders.class);
    if (!orders.version().equals(Bundle.VERSION)) {
      throw new InputException("This batch was made by Wright " + orders.version());
    }
    RunStore store = new RunStore(batch.resolveSibling(""));
    Experiment experiment =
        Experiment.readFrom(
            batch, orders.region(), Objects.requireNonNullElse(orders.supported(), ""));
    experiment.checkMemory(1);
    for (int i = task; i < orders.trials().size(); i += orders.tasks()) {
      Trial trial = orders.trials().get(i);
      if (!store.has(trial.key())) {
        store.keep(trial.key(), experiment.solve(trial.patch()));
      }
    }
  }
}

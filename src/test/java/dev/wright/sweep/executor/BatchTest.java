package dev.wright.sweep.executor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wright.input.CaseFiles;
import dev.wright.sweep.outcome.Outcome;
import dev.wright.table.Json;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BatchTest {
  @Test
  void aClustersTaskKeepsTheSameAccountAsALocalRun(@TempDir Path temp) throws IOException {
    CaseFiles files = CaseFiles.read(Path.of("docs/examples/islands"), "market+wave-payment");
    Experiment experiment =
        new Experiment(files, Path.of("solver-configs/search.json"), "", "wave");
    Trial trial = experiment.trial(Json.object());
    RunStore store = new RunStore(temp);

    Batch.solveTask(Batch.write(store, experiment, List.of(trial), 1), 0);

    assertThat(store.read(trial.key(), Outcome.class).map(Outcome::account))
        .hasValue(experiment.solve(trial.patch()).account());
  }
}

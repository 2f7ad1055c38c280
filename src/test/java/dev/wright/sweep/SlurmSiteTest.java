package dev.wright.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wright.cli.Invocation;
import dev.wright.cli.WrightProcess;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Several clusters and submit limits need Slurm's database, so scripts stand in for Slurm here. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(120)
class SlurmSiteTest {
  @TempDir Path temp;

  @Test
  void aJobOnAnotherClusterWithASubmitLimitIsFollowedToItsEnd() throws Exception {
    command("scontrol", "[ \"$1\" = --clusters=far ] && echo 'MaxArraySize = 4'");
    command(
        "sbatch",
        """
        case "$*" in *--array=0-0*) ;; *) echo 'sbatch: error: AssocMaxSubmitJobLimit'; exit 1 ;; esac
        echo "$PWD" >"$SITE/queued"
        echo '7;far'""");
    // The task runs only once its own cluster is asked about it.
    command(
        "squeue",
        """
        case "$*" in *--clusters=far*) echo 'CLUSTER: far' ;; *) exit 0 ;; esac
        [ ! -f "$SITE/queued" ] || SLURM_ARRAY_TASK_ID=0 /bin/sh "$(cat "$SITE/queued")/task.sh"
        """);
    Path file = Files.writeString(temp.resolve("grid.json"), Sweeps.grid("500, 1500", "1, 2, 3"));
    Path out = temp.resolve("out");
    ProcessBuilder builder =
        WrightProcess.of(
            List.of(),
            "sweep",
            file,
            "--case",
            new Sweeps(temp).caseDir,
            "--out",
            out,
            "--executor",
            "slurm");
    builder.environment().put("PATH", temp + ":" + System.getenv("PATH"));
    builder.environment().put("SITE", temp.toString());
    builder.environment().put("SBATCH_CLUSTERS", "far");
    builder.environment().put("WRIGHT_JAVA_OPTS", " -Xmx333m  -XX:+PrintCommandLineFlags");

    Invocation sweep = WrightProcess.finish(builder);

    assertThat(sweep.exit()).as(sweep.err()).isZero();
    assertThat(sweep.err())
        .contains("refuse 4 tasks", "6 runs in 1 tasks", "scancel --clusters=far 7");
    assertThat(Sweeps.column(out.resolve("runs.csv"), "status")).hasSize(6).containsOnly("optimal");
    assertThat(out.resolve("runs/batch-1/task-0.log"))
        .content()
        .containsPattern("MaxHeapSize=3[45]\\d{7} ");
  }

  private void command(String name, String script) throws IOException {
    Path file = Files.writeString(temp.resolve(name), "#!/bin/sh\n" + script + "\n");
    assertThat(file.toFile().setExecutable(true)).isTrue();
  }
}

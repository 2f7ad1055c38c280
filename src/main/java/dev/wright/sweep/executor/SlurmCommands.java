package dev.wright.sweep.executor;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wright.table.InputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Slurm's own commands. Each is started directly, so no user's text passes through a shell. */
public final class SlurmCommands {
  private static final Pattern ARRAY_LIMIT =
      Pattern.compile("(?:MaxArraySize|max_array_tasks)\\s*=\\s*(\\d+)");

  /** With --parsable, sbatch prints "ID" or "ID;CLUSTER", among any warnings. */
  private static final Pattern JOB_ID = Pattern.compile("(?m)^(\\d+)(;.*)?$");

  private SlurmCommands() {}

  /** The most tasks that one array may have on this cluster. */
  static int arrayLimit() throws IOException, InterruptedException {
    return arrayLimit(call(Path.of("."), List.of("scontrol", "show", "config")));
  }

  /** Indices run from 0 to MaxArraySize - 1, and max_array_tasks may allow fewer. */
  public static int arrayLimit(String config) {
    int limit =
        ARRAY_LIMIT
            .matcher(config)
            .results()
            .mapToInt(match -> Integer.parseInt(match.group(1)))
            .min()
            .orElse(Integer.MAX_VALUE);
    if (limit == 0) {
      throw new InputException("This cluster has job arrays switched off (MaxArraySize is 0)");
    }
    return limit;
  }

  /** Submits a batch's script, and returns the job's id. */
  static String submit(Path batch, String name, int tasks, Map<String, String> options)
      throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(
                "sbatch",
                "--parsable",
                "--job-name=" + name,
                "--array=0-" + (tasks - 1),
                "--ntasks=1",
                "--cpus-per-task=1",
                "--output=/dev/null"));
    options.forEach((option, value) -> command.add("--" + option + "=" + value));
    command.add("task.sh");
    String reply = call(batch, command);
    Matcher id = JOB_ID.matcher(reply);
    if (!id.find()) {
      throw new InputException("sbatch gave no job id: " + reply.strip());
    }
    return id.group(1);
  }

  /** Whether any task of the user's job of this name is waiting or running. */
  static boolean inQueue(String name) throws IOException, InterruptedException {
    String user = "--user=" + System.getProperty("user.name");
    List<String> squeue =
        List.of("squeue", "--noheader", "--all", user, "--name=" + name, "--format=%j");
    return call(Path.of("."), squeue).lines().anyMatch(name::equals);
  }

  /**
   * The script of an array task. It keeps its own log: Slurm reads the whole path of --output as a
   * pattern, the working folder included, and fails the task if a % or a backslash changes it.
   */
  static String script(Path batch, List<String> worker) {
    String folder = quoted(batch.toString());
    String command = worker.stream().map(SlurmCommands::quoted).collect(Collectors.joining(" "));
    return """
    #!/bin/sh
    exec >%s/"task-$SLURM_ARRAY_TASK_ID.log" 2>&1
    exec %s %s "$SLURM_ARRAY_TASK_ID"
    """
        .formatted(folder, command, folder);
  }

  private static String quoted(String word) {
    return "'" + word.replace("'", "'\\''") + "'";
  }

  private static String call(Path folder, List<String> command)
      throws IOException, InterruptedException {
    ProcessBuilder builder =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
    // These would filter squeue's answer, and make a running job look finished.
    builder.environment().keySet().removeIf(variable -> variable.startsWith("SQUEUE_"));
    Process process;
    try {
      process = builder.start();
    } catch (IOException e) {
      throw new InputException(
          "Slurm's %s could not be started. Run this on the cluster's login node, or use --executor local"
              .formatted(command.get(0)));
    }
    process.getOutputStream().close();
    String reply = new String(process.getInputStream().readAllBytes(), UTF_8);
    if (process.waitFor() != 0) {
      throw new InputException(command.get(0) + " failed: " + reply.strip());
    }
    return reply;
  }
}

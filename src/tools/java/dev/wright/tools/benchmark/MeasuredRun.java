package dev.wright.tools.benchmark;

import dev.wright.solve.Progress;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** A process that solved a case, and how its cost and bound moved. */
record MeasuredRun(MeasuredProcess process, SolverTrace trace) {
  private static final double SHORT_SECONDS = 20;

  /** {@code wright run} with these arguments, once. */
  static MeasuredRun into(Path out, String... args) throws IOException {
    MeasuredProcess child =
        MeasuredProcess.wright(
            "",
            Stream.concat(Stream.of("run", "--out", out.toString()), Stream.of(args))
                .toArray(String[]::new));
    return new MeasuredRun(child, SolverTrace.ofResult(out));
  }

  /** The same into a new folder, and for a short run the median of three. */
  static MeasuredRun typical(String... args) throws IOException {
    Path out = Files.createTempDirectory(Benchmark.WORK, "run");
    List<MeasuredRun> tries = new ArrayList<>(List.of(into(out, args)));
    while (tries.size() < 3 && tries.get(0).process.seconds() < SHORT_SECONDS) {
      tries.add(into(out, args));
    }
    tries.sort(Comparator.comparingDouble(one -> one.process.seconds()));
    return tries.get(tries.size() / 2);
  }

  Progress end() {
    return trace.last();
  }
}

package dev.wright.lp;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.SatParameters;
import com.google.protobuf.TextFormat;
import java.util.Optional;

/** CP-SAT's parameters. OR-Tools' common interface drops the gap, so it must go among them. */
final class CpSatParameters {
  private CpSatParameters() {}

  /** Of two lines for one parameter the later stands. */
  static String withGap(String lines, double gap) {
    try {
      SatParameters.Builder parameters = parse(lines);
      if (!parameters.hasRelativeGapLimit()) {
        parameters.setRelativeGapLimit(gap);
      }
      // Workers that race give a different plan each time; interleaved, they repeat.
      if (parameters.getNumWorkers() > 1 && !parameters.hasInterleaveSearch()) {
        parameters.setInterleaveSearch(true);
      }
      return TextFormat.printer().printToString(parameters);
    } catch (TextFormat.ParseException e) {
      throw new IllegalArgumentException(e);
    }
  }

  /** CP-SAT checks values only when it solves, so it is given an empty problem. */
  static Optional<String> objection(String lines) {
    OrTools.require();
    CpSolver trial = new CpSolver();
    try {
      trial
          .getParameters()
          .mergeFrom(parse(lines).build())
          .setLogSearchProgress(false)
          .setCatchSigintSignal(false);
    } catch (TextFormat.ParseException e) {
      return Optional.of(String.valueOf(e.getMessage()).replaceFirst("^[\\d:\\s]+", ""));
    }
    return trial.solve(new CpModel()) == CpSolverStatus.MODEL_INVALID
        ? Optional.of(trial.getSolutionInfo())
        : Optional.empty();
  }

  private static SatParameters.Builder parse(String lines) throws TextFormat.ParseException {
    SatParameters.Builder parameters = SatParameters.newBuilder();
    TextFormat.merge(lines, parameters);
    return parameters;
  }
}

package dev.wright.tools.benchmark;

import dev.wright.input.CaseFiles;
import dev.wright.input.model.Case;
import dev.wright.lp.Mip;
import dev.wright.solve.MilpStage;
import dev.wright.solve.Solver;
import java.nio.file.Path;

/**
 * The benchmark's rival: the MILP that {@code export} writes, handed whole to one solver, which
 * prints its own log. Arguments: case, scenario, solver, parameters, seconds.
 */
public final class RivalSolver {
  private RivalSolver() {}

  public static void main(String[] args) {
    Case input = CaseFiles.read(Path.of(args[0]), args[1]).check();
    Mip mip = new Mip(args[2], args[3], 1e-6, Double.parseDouble(args[4]), true);
    if (!mip.solverId().equals("CP_SAT")) {
      mip.solve(Solver.milp(input, 2), null, () -> false);
      return;
    }
    // CP-SAT's own objective is that of a rounded problem, so its steps are priced by an LP.
    MilpStage.costOnLattice(input, mip, 2).ifPresent(cost -> System.out.println("priced " + cost));
  }
}

package dev.wright.solve;

import dev.wright.formulation.WholeMilp;
import dev.wright.input.CaseFiles;
import dev.wright.input.model.Case;
import dev.wright.lp.Lattice;
import dev.wright.lp.Mip;
import dev.wright.solve.problem.Candidate;
import dev.wright.solve.problem.ExperienceBounds;
import dev.wright.solve.problem.Instance;
import dev.wright.solve.problem.Workers;
import java.nio.file.Path;

/**
 * The benchmark's rival: the MILP that {@code export} writes, handed whole to one solver, which
 * prints its own log. Arguments: case, scenario, solver, parameters, seconds.
 */
public final class Rival {
  private Rival() {}

  public static void main(String[] args) {
    Case input = CaseFiles.read(Path.of(args[0]), args[1]).check();
    Mip mip = new Mip(args[2], args[3], 1e-6, Double.parseDouble(args[4]), true);
    if (!mip.solverId().equals("CP_SAT")) {
      var milp = Solver.milp(input, 2);
      try {
        mip.solve(milp, null, () -> false);
      } catch (IllegalStateException failure) {
        // OR-Tools throws when HiGHS reaches its time limit; the log has its result all the same.
        if (!mip.solverId().equals("HIGHS")) {
          throw failure;
        }
      }
      return;
    }
    // CP-SAT's own objective is that of a rounded problem, so its steps are priced by an LP.
    try (Workers workers = new Workers(2);
        Instance instance = new Instance(input, workers, () -> false)) {
      Candidate first = instance.world.solve(new ExperienceBounds(instance.world).chords(), null);
      WholeMilp milp = instance.milp(MilpStage.affordable(instance.world, first));
      Lattice lattice = MilpStage.lattice(milp.programme(), first);
      mip.solve(lattice.programme(), null, () -> false)
          .map(
              outcome ->
                  MilpStage.atStepsOf(instance.world, milp, lattice.restore(outcome.values), first))
          .ifPresent(plan -> System.out.println("priced " + plan.cost));
    }
  }
}

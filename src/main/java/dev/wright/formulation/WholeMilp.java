package dev.wright.formulation;

import dev.wright.lp.LinearProgram;
import dev.wright.lp.Terms;
import java.util.Arrays;
import java.util.List;

/** The whole MILP: every zone's LP, tied together by the shared limits and the stepped curves. */
public final class WholeMilp {
  private final LinearProgram milp = new LinearProgram();
  private final WorldModel world;

  private final int[] offsets;
  private final LearningSteps steps;

  /**
   * The ranges, by stock and period, are of experience beyond the start. They must hold an optimal
   * plan, and be finite where the price falls; the steps outside them are left out.
   */
  public WholeMilp(WorldModel world, StockSeries leastGw, StockSeries mostGw) {
    this.world = world;
    steps = new LearningSteps(milp, world);
    offsets = world.zones.stream().mapToInt(zone -> milp.include(zone.programme())).toArray();
    milp.addConstant(Innovations.costMillion(world.input, world.horizon));
    for (LimitRow limit : world.coupling) {
      Terms parts = new Terms();
      for (int z = 0; z < offsets.length; z++) {
        int offset = offsets[z];
        world.zones.get(z).partColumn(limit).ifPresent(part -> parts.add(1, offset + part));
      }
      limit.write(milp, parts, slack -> {});
    }
    for (int k = 0; k < world.stocks.size(); k++) {
      List<WorldModel.Member> members = world.members(world.stocks.get(k));
      steps.add(world.stocks.get(k), p -> builds(members, p), leastGw.of(k), mostGw.of(k));
    }
  }

  public LinearProgram programme() {
    return milp;
  }

  /** Where a zone's columns begin. */
  public int firstColumn(int zone) {
    return offsets[zone];
  }

  /** A zone's part of a solution. */
  public double[] valuesOf(int zone, double[] solution) {
    int from = offsets[zone];
    return Arrays.copyOfRange(
        solution, from, from + world.zones.get(zone).programme().columns().size());
  }

  /** The solution that these zones' solutions make. */
  public double[] solutionOf(List<double[]> regional) {
    double[] solution = new double[milp.columns().size()];
    for (int r = 0; r < offsets.length; r++) {
      System.arraycopy(regional.get(r), 0, solution, offsets[r], regional.get(r).length);
    }
    steps.complete(solution);
    return solution;
  }

  private Terms builds(List<WorldModel.Member> members, int period) {
    Terms builds = new Terms();
    members.forEach(
        member ->
            builds.add(
                member.weight(),
                offsets[member.zone()]
                    + world.zones.get(member.zone()).buildColumn(member.plant(), period)));
    return builds;
  }
}

package dev.wright.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.wright.TinyCase;
import dev.wright.input.CaseFiles;
import dev.wright.solve.problem.Candidate;
import dev.wright.solve.problem.Instance;
import dev.wright.solve.problem.Subproblem;
import dev.wright.solve.search.PlanPool;
import dev.wright.threads.Workers;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MasterMilpTest {
  /** Either region alone loses by taking up the newcomer. Together they reach its cheap step. */
  @ParameterizedTest
  @ValueSource(strings = {"scip", "cp-sat"})
  void itFindsASavingThatNeedsTwoRegionsToMoveTogether(String solver, @TempDir Path dir) {
    new TinyCase(dir)
        .technologies("lifetime_years,fixed_om_per_kw_year", "plant,1,60", "new,1,0")
        .with("regions/regions.csv", "region", "A", "B")
        .with("regions/demand.csv", "region,year,demand_twh", "*,2020,8.76")
        .with("regions/load.csv", "region,slice,demand_share", "*,year,1")
        .with(
            "regions/availability.csv",
            "region,technology,slice,availability",
            "*,plant,*,1",
            "*,new,*,1")
        .with(
            "data/curves.csv",
            "curve,scope,start_gw,start_cost_per_kw,learning_rate,breakpoints_gw",
            "c,global,1,100,0.5,2 4")
        .with("data/components.csv", "technology,curve,weight", "new,c,1");
    SolverConfig config =
        new SolverConfig(
            "master",
            0,
            60,
            1,
            0,
            0,
            Optional.of(new SolverConfig.Milp(solver, 0, 0, 0, "", true)));
    try (Workers workers = new Workers(1);
        Instance instance =
            Instance.of(CaseFiles.read(dir, "").check(), false, workers, () -> false)) {
      Subproblem world = instance.world;
      Candidate neither = world.solve(world.each((a, p) -> 100), null);
      Candidate both = world.solve(world.each((a, p) -> 1), null);
      PlanPool pool = new PlanPool();
      for (int r = 0; r < 2; r++) {
        Candidate one =
            world.candidate(
                List.of(
                    (r == 0 ? both : neither).vertices.get(0),
                    (r == 1 ? both : neither).vertices.get(1)));
        assertThat(one.cost).isGreaterThan(neither.cost);
        pool.add(one);
      }
      assertThat(
              MilpStage.choose(
                      instance, pool, neither, config, new Monitor(60, () -> false, progress -> {}))
                  .orElseThrow()
                  .cost)
          .isCloseTo(150 * Math.log(2), within(1e-6));
    }
  }

  @Test
  void theShippedConfigRunsItAndProvesNothingByIt() {
    Path dir = Path.of("src/test/resources/cases/all-rules-1");
    Solution solution =
        Solver.solve(
            CaseFiles.read(dir, "").check(), SolveOptions.of(SolverConfig.find("master", dir)));
    Solution searched =
        Solver.solve(solution.input(), SolveOptions.of(SolverConfig.find("search", dir)));
    assertThat(solution.history()).anyMatch(at -> at.phase().equals("master"));
    assertThat(solution.end().costMillion())
        .isCloseTo(searched.end().costMillion(), withinPercentage(1e-6));
    assertThat(solution.end().boundMillion()).isEqualTo(searched.end().boundMillion());
  }
}

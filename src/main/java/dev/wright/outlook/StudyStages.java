package dev.wright.outlook;

import static dev.wright.table.NumberWords.percent;

import dev.wright.input.CaseFiles;
import dev.wright.input.model.Area;
import dev.wright.input.model.Case;
import dev.wright.input.model.Technology;
import dev.wright.odds.DrawnCase;
import dev.wright.outlook.Outlook.PlannerRun;
import dev.wright.outlook.Outlook.ShareRange;
import dev.wright.outlook.ladder.Ladder;
import dev.wright.outlook.ladder.LadderReport;
import dev.wright.outlook.ladder.MarketSurvey;
import dev.wright.outlook.ladder.Newcomer;
import dev.wright.outlook.ladder.OwnDevice;
import dev.wright.outlook.ladder.TakeOff;
import dev.wright.outlook.ladder.TakeOffReport;
import dev.wright.report.RunReport;
import dev.wright.results.ResultTables;
import dev.wright.results.Results;
import dev.wright.results.Standing;
import dev.wright.results.StoredStart;
import dev.wright.solve.Deadline;
import dev.wright.solve.NoPlanException;
import dev.wright.solve.Solution;
import dev.wright.solve.SolveOptions;
import dev.wright.solve.Solver;
import dev.wright.solve.SolverConfig;
import dev.wright.solve.range.CapacityQuestion;
import dev.wright.solve.range.CapacityRanges;
import dev.wright.solve.start.WarmStart;
import dev.wright.solve.start.WarmStartFile;
import dev.wright.sweep.executor.Executor;
import dev.wright.sweep.executor.Experiment;
import dev.wright.sweep.executor.RunStore;
import dev.wright.sweep.executor.SweepProgress;
import dev.wright.sweep.outcome.SweepRun;
import dev.wright.sweep.support.Instrument;
import dev.wright.sweep.support.Scheme;
import dev.wright.sweep.support.SupportAnswer;
import dev.wright.sweep.support.SupportQuestion;
import dev.wright.sweep.support.SupportSearch;
import dev.wright.table.InputException;
import dev.wright.table.Json;
import dev.wright.table.Numbers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Makes a market study's runs, and takes those that are finished from the folder of runs. */
final class StudyStages {
  private final StudyTerms terms;
  private final Path runs;
  private final RunStore done;
  private final int threads;
  private final Consumer<String> log;
  private final SolverConfig later;
  private final String planKey;

  StudyStages(StudyTerms terms, Path runs, int threads, Consumer<String> log) throws IOException {
    this.terms = terms;
    this.runs = runs;
    this.threads = threads;
    this.log = log;
    done = new RunStore(runs);
    later = SolverConfig.read(terms.laterConfig).withThreads(threads);
    planKey = "plan-" + key(terms.planned, terms.firstConfig, "");
  }

  /** The first two stages, which are all that a device needs. */
  Ladder ladder() throws IOException {
    plan();
    return ladder(start());
  }

  private Ladder ladder(List<WarmStart> start) throws IOException {
    stage(2, "the ladder of markets");
    Newcomer newcomer =
        new Newcomer(
            terms.planned.check(),
            ResultTables.open(planFolder()),
            terms.entrant.members(),
            terms.ladderYear,
            terms.device);
    String key =
        "ladder-"
            + key(
                terms.planned,
                terms.laterConfig,
                planKey + terms.ladderYear + terms.device.map(OwnDevice::typed).orElse(""));
    Optional<MarketSurvey.Found> stored = done.read(key, MarketSurvey.Found.class);
    stored.ifPresent(any -> detail("Done earlier."));
    MarketSurvey.Found found =
        stored.isPresent()
            ? stored.get()
            : done.keep(
                key,
                MarketSurvey.of(newcomer, later, start, runs.resolve("islands"), this::detail));
    return new Ladder(newcomer, found.markets());
  }

  Outlook run() throws IOException, InterruptedException {
    PlannerRun plan = plan();
    List<WarmStart> start = start();
    Ladder ladder = ladder(start);
    Standing standing = plan.found().orElseThrow();
    stage(3, "the least and the most within " + percent(terms.within) + " of its cost");
    ShareRange range = range(start, standing.last().year());
    stage(4, "the least support, with market investors");
    String giver =
        terms.giver.or(() -> standing.best().map(Standing.Worth::region)).orElse(Area.WORLD);
    SupportAnswer support =
        SupportSearch.least(
                terms.unsupported,
                terms.laterConfig,
                terms.question(
                    giver, plan.capacityGw(), giver.equals(Area.WORLD) ? 0 : ladder.roomGw(giver)),
                done,
                new Executor.Local(threads),
                this::detail)
            .orElseThrow();
    stage(5, terms.inputs.size() + " inputs, each low and high");
    List<Outlook.Tried> tried = inputs(plan, start);
    return new Outlook(
        terms,
        plan,
        range,
        support,
        tried,
        new LadderReport(ladder),
        terms.draws > 0 ? Optional.of(odds(ladder, giver, plan.capacityGw())) : Optional.empty());
  }

  /**
   * The futures are solved with a quarter of the most capacity that the search for support tries.
   */
  private TakeOffReport odds(Ladder ladder, String giver, double plannedGw)
      throws IOException, InterruptedException {
    stage(6, "the odds");
    Case input = terms.unsupported.check();
    String subject = terms.entrant.id();
    SupportQuestion usual = SupportQuestion.usual(input, subject, giver, Instrument.CAPACITY);
    int until = terms.ladderYear + usual.scheme().untilYear() - usual.scheme().fromYear();
    double gw =
        Numbers.rounded(
            Math.min(Math.max(usual.max(), plannedGw) / 4, ladder.roomGw(giver) / 2), 1);
    Scheme scheme =
        new Scheme(
            Instrument.CAPACITY,
            giver,
            terms.ladderYear,
            until,
            0,
            OptionalDouble.empty(),
            OptionalDouble.empty());
    CaseFiles supported =
        terms.unsupported.patched(scheme.patch(input.settings(), subject, gw), "the odds' support");
    DrawnCase drawn = DrawnCase.of(supported, terms.caseDir, DrawnCase.FORESIGHT_YEARS, 1);
    RunStore store = new RunStore(Files.createDirectories(runs.resolve("futures")));
    List<SweepRun> futures =
        drawn
            .solve(terms.draws, terms.laterConfig, store, new Executor.Local(threads), this::detail)
            .orElseThrow();
    DrawnCase.requireAPlan(futures);
    return new TakeOffReport(
        ladder,
        new TakeOff(
            ladder,
            new TakeOff.Question(giver, until, gw, terms.goalsGw),
            drawn.futures(),
            futures));
  }

  private List<WarmStart> start() {
    return StoredStart.plans(List.of(planFolder()), terms.planned.check(), this::detail);
  }

  private void stage(int number, String what) {
    int all = terms.device.isPresent() ? 2 : terms.draws > 0 ? 6 : 5;
    log.accept("Stage %d of %d: %s.".formatted(number, all, what));
  }

  /** Holds the planner's whole result, as {@code wright run} writes it. */
  Path planFolder() {
    return runs.resolve(planKey);
  }

  private PlannerRun plan() throws IOException {
    stage(1, "the planner's plan. If stopped, the same command resumes");
    Optional<PlannerRun> stored = done.read(planKey, PlannerRun.class);
    if (stored.isPresent() && Files.exists(planFolder().resolve(WarmStartFile.NAME))) {
      detail("Done earlier.");
      return stored.get();
    }
    Case input = terms.planned.check();
    Results results =
        new Results(
            Solver.solve(
                input, SolveOptions.of(SolverConfig.read(terms.firstConfig).withThreads(threads))));
    RunReport.publish(results, terms.planned, terms.scenario, terms.changes, planFolder());
    return done.keep(planKey, outcome(results));
  }

  private ShareRange range(List<WarmStart> start, int year) throws IOException {
    String key = "range-" + key(terms.planned, terms.laterConfig, planKey + terms.within);
    Optional<ShareRange> stored = done.read(key, ShareRange.class);
    if (stored.isPresent()) {
      detail("Done earlier.");
      return stored.get();
    }
    Case given = terms.planned.check();
    String subject = terms.entrant.id();
    CapacityQuestion question =
        new CapacityQuestion(
            subject,
            terms.entrant.members().stream().map(Technology::id).collect(Collectors.toSet()),
            new Area(Area.WORLD, IntStream.range(0, given.regions().size()).boxed().toList()),
            year);
    CapacityRanges ranges =
        CapacityRanges.find(
            given,
            later,
            start,
            List.of(question),
            terms.within,
            new Deadline(Double.POSITIVE_INFINITY, () -> false),
            progress -> {
              if (progress.phase().matches("(most|least) .*")) {
                detail("Searching for the " + progress.phase() + ".");
              }
            });
    Case input = ranges.solution().input();
    CapacityRanges.Answer ends = ranges.answers().get(0);
    List.of(ends.least(), ends.most())
        .forEach(end -> Results.audit(input, end.plan(), end.costMillion()));
    return done.keep(
        key,
        new ShareRange(
            terms.within * Math.abs(ranges.bestMillion()),
            ends.least().gw(),
            Standing.share(input, ends.least().plan(), subject, year),
            ends.most().gw(),
            Standing.share(input, ends.most().plan(), subject, year)));
  }

  private List<Outlook.Tried> inputs(PlannerRun plan, List<WarmStart> start) throws IOException {
    List<Outlook.Tried> tried = new ArrayList<>();
    long began = System.nanoTime();
    int count = 0;
    int earlier = 0;
    for (UncertainInput input : terms.inputs) {
      List<PlannerRun> ends = new ArrayList<>();
      for (UncertainInput.End end : input.ends()) {
        Variant variant = variant(end, plan, start);
        ends.add(variant.run());
        count++;
        earlier += variant.solved() ? 0 : 1;
        Duration spent = Duration.ofNanos(System.nanoTime() - began);
        detail(
            "%s, %s: %s. %s."
                .formatted(
                    input.name(),
                    end.side(),
                    variant.run().found().isPresent()
                        ? "its share is " + percent(variant.run().share())
                        : "no plan",
                    variant.solved()
                        ? SweepProgress.line(count, earlier, 2 * terms.inputs.size(), spent)
                        : "No new run was needed"));
      }
      tried.add(new Outlook.Tried(input, ends.get(0), ends.get(1)));
    }
    return tried;
  }

  private record Variant(PlannerRun run, boolean solved) {}

  /** It starts from the plan and leaves it only for a cheaper one, so little moves by chance. */
  private Variant variant(UncertainInput.End end, PlannerRun plan, List<WarmStart> start)
      throws IOException {
    try {
      CaseFiles files = end.files().get();
      if (files.hash().equals(terms.planned.hash())) {
        return new Variant(plan, false);
      }
      String key = "input-" + key(files, terms.laterConfig, planKey);
      Optional<PlannerRun> stored = done.read(key, PlannerRun.class);
      if (stored.isPresent()) {
        return new Variant(stored.get(), false);
      }
      Solution solution = Solver.solve(files.check(), SolveOptions.of(later).from(start));
      return new Variant(done.keep(key, outcome(new Results(solution))), true);
    } catch (InputException | NoPlanException none) {
      return new Variant(PlannerRun.without(none), true);
    }
  }

  private PlannerRun outcome(Results results) {
    Solution solution = results.solution();
    return new PlannerRun(
        Standing.of(results, terms.entrant.id()),
        solution.isOptimal(),
        solution.end().gap(),
        results.warnings());
  }

  /** A hash of the product's version, the case, the solver config, the technology and this text. */
  private String key(CaseFiles files, Path config, String more) throws IOException {
    return new Experiment(files, config, "", terms.entrant.id())
        .trial(Json.object().put("more", more))
        .key();
  }

  private void detail(String line) {
    log.accept("  " + line);
  }
}

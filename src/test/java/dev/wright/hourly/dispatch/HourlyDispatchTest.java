package dev.wright.hourly.dispatch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.wright.hourly.MadeUpYear;
import dev.wright.hourly.dispatch.HourlyOperation.NodeHours;
import dev.wright.hourly.dispatch.PowerSystem.Line;
import dev.wright.hourly.dispatch.PowerSystem.Node;
import dev.wright.hourly.dispatch.PowerSystem.Role;
import dev.wright.hourly.dispatch.PowerSystem.Unit;
import dev.wright.hourly.dispatch.PowerSystem.YearlyRow;
import dev.wright.hourly.series.Hours;
import dev.wright.lp.LinearProgram;
import dev.wright.lp.Name;
import dev.wright.lp.Simplex;
import dev.wright.lp.Terms;
import dev.wright.table.InputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HourlyDispatchTest {
  private static final double NEVER = Double.POSITIVE_INFINITY;
  private static final double FRICTION = 0.01;

  @ParameterizedTest
  @CsvSource({"1,1,300", "2,2,200", "3,3,100", "4,2,200", "5,9,30", "6,1,300", "7,3,2"})
  void costsWhatThePlainLpDoes(long seed, int regions, int hours) {
    agreesWithPlainLp(system(seed, regions, hours));
  }

  @Test
  void costsWhatThePlainLpDoesOverAWholeYear() {
    MadeUpYear year = MadeUpYear.of(1);
    List<Unit> units =
        List.of(
            generator("pv", Hours.times(3, year.pv()), 0, Map.of()),
            generator("wind", Hours.times(1.5, year.wind()), 0, Map.of()),
            generator("gas", flat(0.7, Hours.A_YEAR), 80, Map.of()),
            new Unit("store", Role.STORES, flat(0.5, Hours.A_YEAR), 0, 20, 0.8, Map.of()));
    agreesWithPlainLp(
        new PowerSystem(List.of(new Node("A", year.load(), units)), List.of(), List.of(), 1000));
  }

  @Test
  void aStoreCarriesTheEndOfTheYearToItsStart() {
    List<Unit> units =
        List.of(
            generator("pv", new double[] {0, 0, 3}, 0, Map.of()),
            generator("gas", flat(0.4, 3), 50, Map.of()),
            new Unit("store", Role.STORES, flat(5, 3), 0, 5, 0.5, Map.of()));
    NodeHours hours =
        HourlyDispatch.solve(
                new PowerSystem(
                    List.of(new Node("A", flat(1, 3), units)), List.of(), List.of(), 1000),
                done -> {})
            .nodes()
            .get(0);

    // The last hour's 2.4 to spare gives back 1.2, which with gas just meets the other two hours.
    assertThat(Hours.sum(hours.unservedGw())).isCloseTo(0, within(1e-5));
    assertThat(hours.units().get(2).levelGwh()[2] - hours.units().get(2).levelGwh()[1])
        .isCloseTo(1.2, within(1e-5));
  }

  @Test
  void thePriceIsThatOfTheMarginalPlant() {
    List<Unit> units =
        List.of(
            generator("coal", flat(1, 3), 20, Map.of()),
            generator("gas", flat(1, 3), 50, Map.of()));
    PowerSystem system =
        new PowerSystem(
            List.of(new Node("A", new double[] {0.5, 1.5, 2.5}, units)),
            List.of(),
            List.of(),
            1000);

    NodeHours hours = HourlyDispatch.solve(system, done -> {}).nodes().get(0);

    assertThat(hours.price()).containsExactly(new double[] {20, 50, 1000}, within(1e-3));
    assertThat(hours.unservedGw()).containsExactly(new double[] {0, 0, 0.5}, within(1e-6));
  }

  /** The link loses all that it carries, so the island's own dispatch is the answer at any size. */
  @ParameterizedTest
  @CsvSource({"1, 1e-6", "2, 1e-4", "3, 1e-8", "4, 1e6"})
  void aRegionIsSolvedAsWellAsOneOfAnySizeThatItIsLinkedTo(long seed, double size) {
    int hours = 1000;
    Node island = island("island", seed, 1, hours);
    NodeHours alone =
        solve(new PowerSystem(List.of(island), List.of(), List.of(), 5000)).nodes().get(0);

    NodeHours linked =
        solve(
                new PowerSystem(
                    List.of(
                        island("main", seed + 9, 1000, hours),
                        island("island", seed, 1000 * size, hours)),
                    List.of(new Line(0, 1, 100 * Math.min(1, size), 1 - 1e-9)),
                    List.of(),
                    5000))
            .nodes()
            .get(1);

    double shortGwh = Hours.sum(alone.unservedGw());
    assertThat(shortGwh).isGreaterThan(1);
    assertThat(Hours.sum(linked.unservedGw()) / (1000 * size))
        .isCloseTo(shortGwh, within(1e-4 * shortGwh));
    for (int t = 0; t < hours; t++) {
      if (linked.unservedGw()[t] > 1e-5 * 1000 * size) {
        assertThat(linked.price()[t]).isCloseTo(5000, within(50.0));
      }
    }
  }

  /** As when a file marks a missing hour with 999999999, and the year is scaled to its demand. */
  @ParameterizedTest
  @CsvSource({"100", "1e4", "1e6", "1e12"})
  void oneHourOfAnySizeIsShortByAllThatThePlantCannotGive(double times) {
    double[] load = flat(1, Hours.A_YEAR);
    load[4000] = times;
    load = Hours.times(1 / Hours.mean(load), load);
    List<Unit> units =
        List.of(
            generator("wind", flat(0.3, Hours.A_YEAR), 0, Map.of()),
            generator("gas", flat(1.3, Hours.A_YEAR), 60, Map.of()));

    double[] unserved =
        solve(new PowerSystem(List.of(new Node("A", load, units)), List.of(), List.of(), 10_000))
            .nodes()
            .get(0)
            .unservedGw();

    assertThat(unserved[4000]).isCloseTo(load[4000] - 1.6, within(1e-3));
    assertThat(Hours.sum(unserved)).isCloseTo(unserved[4000], within(1e-3));
  }

  @ParameterizedTest
  @CsvSource({"0", "1e-6"})
  void anExporterWithLittleOrNoLoadSendsAllThatIsWanted(double loadGw) {
    Node hub =
        new Node("hub", flat(loadGw, 200), List.of(generator("wind", flat(3, 200), 0, Map.of())));
    Node city =
        new Node("city", flat(2, 200), List.of(generator("gas", flat(3, 200), 50, Map.of())));

    HourlyOperation found =
        solve(
            new PowerSystem(
                List.of(hub, city), List.of(new Line(0, 1, 99_999, 0.2)), List.of(), 5000));

    assertThat(found.lines().get(0).forwardGw()).containsExactly(flat(2.5, 200), within(1e-4));
    assertThat(found.nodes().get(0).unservedGw()).containsExactly(flat(0, 200), within(1e-11));
  }

  @Test
  void aSolveThatFailsGivesNoFigures() {
    List<Unit> units = List.of(generator("gas", flat(2, 3), 1e300, Map.of()));
    assertThatThrownBy(
            () ->
                solve(
                    new PowerSystem(
                        List.of(new Node("A", flat(1, 3), units)), List.of(), List.of(), 1e308)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("dispatch of A could not be solved");
  }

  private static HourlyOperation solve(PowerSystem system) {
    return HourlyDispatch.solve(system, done -> {});
  }

  private static Node island(String id, long seed, double gw, int hours) {
    MadeUpYear year = MadeUpYear.of(seed);
    return new Node(
        id,
        Hours.times(gw, Arrays.copyOf(year.load(), hours)),
        List.of(
            generator("pv", Hours.times(3 * gw, Arrays.copyOf(year.pv(), hours)), 0, Map.of()),
            generator(
                "wind", Hours.times(1.5 * gw, Arrays.copyOf(year.wind(), hours)), 0, Map.of()),
            generator("gas", flat(0.4 * gw, hours), 80, Map.of()),
            new Unit("store", Role.STORES, flat(0.5 * gw, hours), 1, 2 * gw, 0.85, Map.of())));
  }

  @Test
  void progressCanStopIt() {
    assertThatThrownBy(
            () ->
                HourlyDispatch.solve(
                    system(1, 1, 50),
                    done -> {
                      throw new CancellationException();
                    }))
        .isInstanceOf(CancellationException.class);
  }

  /** Even seeds have a wind target that is paid for, and so prices below zero. */
  private static PowerSystem system(long seed, int regions, int hours) {
    Random random = new Random(seed);
    List<Node> nodes = new ArrayList<>();
    List<Line> lines = new ArrayList<>();
    List<YearlyRow> rows = new ArrayList<>();
    for (int r = 0; r < regions; r++) {
      MadeUpYear year = MadeUpYear.of(seed + r);
      int hydro = rows.size();
      rows.add(new YearlyRow(seed == 6 ? 0 : 0.1 * hours, NEVER, 0));
      rows.add(new YearlyRow(0.03 * hours, NEVER, 150));
      rows.add(new YearlyRow(2 * hours, 0, seed % 2 == 0 ? 30 : 0));
      double[] wind = Hours.times(1 + 3 * random.nextDouble(), Arrays.copyOf(year.wind(), hours));
      nodes.add(
          new Node(
              "R" + r,
              Arrays.copyOf(year.load(), hours),
              List.of(
                  generator(
                      "pv",
                      Hours.times(5 * random.nextDouble(), Arrays.copyOf(year.pv(), hours)),
                      0,
                      Map.of()),
                  generator("wind", wind, 0, Map.of(hydro + 2, 1.0)),
                  generator("hydro", flat(0.2, hours), 0, Map.of(hydro, 1.0)),
                  generator("gas", flat(0.2 * random.nextDouble(), hours), 60 + r, Map.of()),
                  generator("turbine", flat(0.1, hours), 2, Map.of(hydro + 1, -2.0)),
                  new Unit(
                      "electrolyser",
                      Role.CONSUMES,
                      flat(0.3, hours),
                      1,
                      0,
                      0.7,
                      Map.of(hydro + 1, 0.7)),
                  new Unit("battery", Role.STORES, flat(0.3, hours), 1, 0.6, 0.85, Map.of()),
                  new Unit("cavern", Role.STORES, flat(0.1, hours), 0, 10, 0.6, Map.of()))));
      if (r > 0) {
        lines.add(new Line(random.nextInt(r), r, 0.3 * random.nextDouble(), 0.05 * (r % 2)));
      }
    }
    return new PowerSystem(nodes, lines, rows, 1000);
  }

  /** Writes the LP as the manual states it, then checks that the answer fits it and is as cheap. */
  private static void agreesWithPlainLp(PowerSystem system) {
    HourlyOperation found = HourlyDispatch.solve(system, done -> {});
    PlainLp plain = new PlainLp();
    int hours = system.nodes().get(0).loadGw().length;
    List<Terms> yearly = Stream.generate(Terms::new).limit(system.yearlyRows().size()).toList();
    List<List<Terms>> supply = new ArrayList<>();
    for (int n = 0; n < system.nodes().size(); n++) {
      Node node = system.nodes().get(n);
      supply.add(Stream.generate(Terms::new).limit(hours).toList());
      for (int t = 0; t < hours; t++) {
        supply
            .get(n)
            .get(t)
            .add(1, plain.column(node.loadGw()[t], 1000, found.nodes().get(n).unservedGw()[t]));
      }
      for (int u = 0; u < node.units().size(); u++) {
        plain.add(node.units().get(u), found.nodes().get(n).units().get(u), supply.get(n), yearly);
      }
    }
    for (int l = 0; l < system.lines().size(); l++) {
      Line line = system.lines().get(l);
      for (int t = 0; t < hours; t++) {
        int out = plain.column(NEVER, FRICTION, found.lines().get(l).forwardGw()[t]);
        int back = plain.column(NEVER, FRICTION, found.lines().get(l).backwardGw()[t]);
        plain.row(Terms.of(1, out).add(1, back), 0, line.gw());
        supply.get(line.from()).get(t).add(-1, out).add(1 - line.loss(), back);
        supply.get(line.to()).get(t).add(-1, back).add(1 - line.loss(), out);
      }
    }
    for (int n = 0; n < supply.size(); n++) {
      double[] load = system.nodes().get(n).loadGw();
      for (int t = 0; t < hours; t++) {
        plain.row(supply.get(n).get(t), load[t], load[t]);
      }
    }
    for (int k = 0; k < yearly.size(); k++) {
      YearlyRow row = system.yearlyRows().get(k);
      double under = Math.max(0, row.value() - yearly.get(k).valueAt(plain.answer()));
      plain.row(
          yearly.get(k).add(1, plain.column(NEVER, row.underPrice(), under)),
          row.value(),
          row.overPrice() == 0 ? NEVER : row.value());
    }
    plain.check();
    assertThat(found.error()).isLessThan(1e-6);
  }

  private static final class PlainLp {
    private final LinearProgram lp = new LinearProgram();
    private final List<Double> answer = new ArrayList<>();

    int column(double upper, double cost, double found) {
      assertThat(found).isBetween(0.0, upper + 1e-9);
      answer.add(found);
      return lp.column(Name.of("x" + answer.size()), 0, upper, cost);
    }

    void row(Terms terms, double lower, double upper) {
      lp.row(new LinearProgram.Row(Name.of("r" + lp.rows().size()), lower, upper), terms);
    }

    void add(Unit unit, HourlyOperation.UnitHours found, List<Terms> supply, List<Terms> yearly) {
      boolean takes = unit.role() == Role.CONSUMES;
      boolean stores = unit.role() == Role.STORES;
      int[] level = new int[stores ? supply.size() : 0];
      Arrays.setAll(level, t -> column(unit.energyGwh(), 0, found.levelGwh()[t]));
      for (int t = 0; t < supply.size(); t++) {
        int x =
            column(
                unit.availableGw()[t],
                unit.cost() + (stores ? FRICTION : 0),
                takes ? found.intakeGw()[t] : found.outputGw()[t]);
        supply.get(t).add(takes ? -1 : 1, x);
        unit.yearly().forEach((k, weight) -> yearly.get(k).add(weight, x));
        if (stores) {
          int in = column(NEVER, 0, found.intakeGw()[t]);
          supply.get(t).add(-1, in);
          row(Terms.of(1, in).add(1, x), 0, unit.availableGw()[t]);
          int before = level[Math.floorMod(t - 1, level.length)];
          row(Terms.of(1, level[t]).add(-1, before).add(-unit.efficiency(), in).add(1, x), 0, 0);
        }
      }
    }

    double[] answer() {
      return answer.stream().mapToDouble(value -> value).toArray();
    }

    void check() {
      double[] found = answer();
      for (int r = 0; r < lp.rows().size(); r++) {
        LinearProgram.Row row = lp.rows().get(r);
        assertThat(lp.terms(r).valueAt(found)).isBetween(row.lower() - 1e-4, row.upper() + 1e-4);
      }
      try (Simplex simplex = Simplex.of(lp)) {
        assertThat(simplex.solve(lp.costs(), null, () -> false)).isEqualTo(Simplex.Status.OPTIMAL);
        double least = lp.objectiveAt(simplex.values());
        assertThat(lp.objectiveAt(found)).isCloseTo(least, within(1e-6 * least));
      }
    }
  }

  private static Unit generator(String id, double[] gw, double cost, Map<Integer, Double> yearly) {
    return new Unit(id, Role.GENERATES, gw, cost, 0, 1, yearly);
  }

  private static double[] flat(double value, int hours) {
    double[] values = new double[hours];
    Arrays.fill(values, value);
    return values;
  }
}

package dev.wright.hourly.dispatch;

import dev.wright.hourly.dispatch.HourlyOperation.LineHours;
import dev.wright.hourly.dispatch.HourlyOperation.NodeHours;
import dev.wright.hourly.dispatch.HourlyOperation.UnitHours;
import dev.wright.hourly.dispatch.InteriorPoint.Optimum;
import dev.wright.hourly.dispatch.PowerSystem.Line;
import dev.wright.hourly.dispatch.PowerSystem.Node;
import dev.wright.hourly.dispatch.PowerSystem.Role;
import dev.wright.hourly.dispatch.PowerSystem.Unit;
import dev.wright.hourly.dispatch.PowerSystem.YearlyRow;
import dev.wright.hourly.series.Hours;
import dev.wright.table.InputException;
import dev.wright.table.Names;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;

/** The whole year as one LP, with perfect foresight. */
public final class HourlyDispatch {
  /** Per MWh stored or sent, so that a surplus is curtailed and not lost in pointless cycles. */
  private static final double FRICTION = 0.01;

  private static final double TYPICAL_PRICE_PER_UNSERVED_COST = 0.005;

  /** A solve that is proved no nearer than this to the least cost has failed. */
  private static final double MOST_ERROR = 1e-5;

  private final PowerSystem system;
  private final int hours;
  private final boolean sharedRatings;
  private final BoxedLp lp = new BoxedLp();
  private final List<List<Pool>> pools;

  /** By node, the GW that are typical of it. */
  private final double[] sizes;

  private final double[] lineGw;

  /** Rows by node and hour. */
  private final int[][] balance;

  /** Columns by node or line, and hour. */
  private final int[][] unserved;

  private final int[][] forward;
  private final int[][] backward;

  /** Rows by yearly row; {@link BoxedLp#NONE} for one that cannot bind. */
  private final int[] yearly;

  private HourlyDispatch(PowerSystem system, boolean sharedRatings) {
    this.system = system;
    this.sharedRatings = sharedRatings;
    hours = system.nodes().get(0).loadGw().length;
    sizes = system.nodes().stream().mapToDouble(HourlyDispatch::size).toArray();
    lineGw = system.lines().stream().mapToDouble(this::usableGw).toArray();
    balance = new int[system.nodes().size()][hours];
    unserved = new int[system.nodes().size()][hours];
    forward = new int[system.lines().size()][hours];
    backward = new int[system.lines().size()][hours];
    yearly = IntStream.range(0, system.yearlyRows().size()).map(this::addYearlyRow).toArray();
    pools =
        system.nodes().stream()
            .map(node -> Pool.of(node.units(), k -> yearly[k] != BoxedLp.NONE))
            .toList();
    int[][] lineRatings = addHourlyRows();
    double[] meanLoads =
        system.nodes().stream().mapToDouble(node -> Hours.mean(node.loadGw())).toArray();
    for (int hour = 0; hour < hours; hour++) {
      for (int node = 0; node < balance.length; node++) {
        // Load may go unserved, but not so that more can be stored or sent.
        int row = balance[node][hour];
        unserved[node][hour] =
            lp.column(system.unservedCost(), lp.rhs[row], Math.max(lp.rhs[row], meanLoads[node]));
        lp.enter(row, 1);
        for (Pool pool : pools.get(node)) {
          addColumns(pool, row, hour, sizes[node]);
        }
      }
      for (int l = 0; l < forward.length; l++) {
        Line line = system.lines().get(l);
        forward[l][hour] = addFlow(l, line.from(), line.to(), hour, lineRatings[l][hour]);
        backward[l][hour] = addFlow(l, line.to(), line.from(), hour, lineRatings[l][hour]);
      }
    }
  }

  /**
   * Dispatches a system of at least two hours.
   *
   * @param progress is told how far the solve has come, from 0 to 1, and may throw to stop it
   * @throws InputException if the numbers were too much for the solver
   */
  public static HourlyOperation solve(PowerSystem system, DoubleConsumer progress) {
    // Only a price below zero makes it pay to run a store or link both ways at once, so the rows
    // that share a rating between the two ways are added only if the answer needs them.
    HourlyDispatch loose = new HourlyDispatch(system, false);
    HourlyOperation operation = loose.run(progress);
    return loose.exceedsRatings(operation)
        ? new HourlyDispatch(system, true).run(progress)
        : operation;
  }

  /** Its mean load, or for an exporter a part of what its plant could give. */
  private static double size(Node node) {
    double load = Hours.mean(node.loadGw());
    double plant = node.units().stream().mapToDouble(unit -> Hours.mean(unit.availableGw())).sum();
    return load + plant > 0 ? Math.max(load, plant / 4) : 1;
  }

  /** A link's rating, or twice all that an end could give and take if that is less. */
  private double usableGw(Line line) {
    double usable = line.gw();
    for (int end : List.of(line.from(), line.to())) {
      Node node = system.nodes().get(end);
      double[] reach = node.loadGw().clone();
      node.units().forEach(unit -> Hours.add(reach, 1, unit.availableGw()));
      double otherLines =
          system.lines().stream()
                  .filter(any -> any.from() == end || any.to() == end)
                  .mapToDouble(Line::gw)
                  .sum()
              - line.gw();
      usable =
          Math.min(
              usable, 2 * (Arrays.stream(reach).max().orElse(0) + otherLines) / (1 - line.loss()));
    }
    return usable;
  }

  private double size(Line line) {
    return Math.min(sizes[line.from()], sizes[line.to()]);
  }

  private int addYearlyRow(int k) {
    YearlyRow row = system.yearlyRows().get(k);
    double least = 0;
    double most = 0;
    double size = 0;
    for (int node = 0; node < sizes.length; node++) {
      for (Unit unit : system.nodes().get(node).units()) {
        double reach = unit.yearly().getOrDefault(k, 0.0) * Hours.sum(unit.availableGw());
        least += Math.min(0, reach);
        most += Math.max(0, reach);
        size = reach == 0 ? size : Math.max(size, sizes[node]);
      }
    }
    double room = 1e-9 * (most - least);
    if (least == most
        || ((row.overPrice() == 0 || most <= row.value() + room)
            && (row.underPrice() == 0 || least >= row.value() - room))) {
      return BoxedLp.NONE;
    }
    int added = lp.row(row.value(), size, true);
    if (Double.isFinite(row.overPrice())) {
      lp.column(row.overPrice(), most - row.value(), size);
      lp.enter(added, -1);
    }
    if (Double.isFinite(row.underPrice())) {
      lp.column(row.underPrice(), row.value() - least, size);
      lp.enter(added, 1);
    }
    return added;
  }

  /** Rows go in order of time, which keeps the band narrow. Returns the lines' rating rows. */
  private int[][] addHourlyRows() {
    List<List<Pool>> stores =
        pools.stream()
            .map(own -> own.stream().filter(p -> p.first.role() == Role.STORES).toList())
            .toList();
    int[][] lineRatings = new int[forward.length][hours];
    for (int hour = 0; hour < hours; hour++) {
      for (int l = 0; l < forward.length; l++) {
        Line line = system.lines().get(l);
        lineRatings[l][hour] = addRating(lineGw[l], size(line));
      }
      for (int node = 0; node < balance.length; node++) {
        for (Pool store : stores.get(node)) {
          store.ratingRow[hour] = addRating(store.availableGw[hour], sizes[node]);
        }
      }
      // output + discharge + arrivals + unserved - charge - intake - departures = load
      for (int node = 0; node < balance.length; node++) {
        double load = system.nodes().get(node).loadGw()[hour];
        balance[node][hour] = lp.row(load, Math.max(load, sizes[node]), false);
      }
      // level - the level before - efficiency x charge + discharge = 0, round the year
      for (int node = 0; node < balance.length; node++) {
        for (Pool store : stores.get(node)) {
          store.levelRow[hour] = lp.row(0, sizes[node], hour == 0);
        }
      }
    }
    return lineRatings;
  }

  /** one way + the other + spare = rating. */
  private int addRating(double gw, double size) {
    if (!sharedRatings) {
      return BoxedLp.NONE;
    }
    int row = lp.row(gw, size, false);
    lp.column(0, gw, size);
    lp.enter(row, 1);
    return row;
  }

  private void addColumns(Pool pool, int balanceRow, int hour, double size) {
    Unit unit = pool.first;
    double gw = pool.availableGw[hour];
    boolean stores = unit.role() == Role.STORES;
    pool.activity[hour] = lp.column(unit.cost() + (stores ? FRICTION : 0), gw, size);
    lp.enter(balanceRow, unit.role() == Role.CONSUMES ? -1 : 1);
    pool.yearly.forEach((k, weight) -> lp.enter(yearly[k], weight));
    if (stores) {
      lp.enter(pool.levelRow[hour], 1);
      enterRating(pool.ratingRow[hour]);
      pool.charge[hour] = lp.column(0, gw, size);
      lp.enter(balanceRow, -1);
      lp.enter(pool.levelRow[hour], -unit.efficiency());
      enterRating(pool.ratingRow[hour]);
      pool.level[hour] = lp.column(0, pool.energyGwh, size);
      lp.enter(pool.levelRow[hour], 1);
      lp.enter(pool.levelRow[(hour + 1) % hours], -1);
    }
  }

  private int addFlow(int l, int from, int to, int hour, int ratingRow) {
    Line line = system.lines().get(l);
    int column = lp.column(FRICTION, lineGw[l], size(line));
    lp.enter(balance[from][hour], -1);
    lp.enter(balance[to][hour], 1 - line.loss());
    enterRating(ratingRow);
    return column;
  }

  private void enterRating(int row) {
    if (row != BoxedLp.NONE) {
      lp.enter(row, 1);
    }
  }

  private HourlyOperation run(DoubleConsumer progress) {
    Optimum optimum =
        InteriorPoint.solve(
            lp, Math.max(1, TYPICAL_PRICE_PER_UNSERVED_COST * system.unservedCost()), progress);
    if (!(optimum.error() <= MOST_ERROR)) {
      throw new InputException(
          "The hourly dispatch of "
              + Names.list(system.nodes().stream().map(Node::id).toList())
              + " could not be solved, so there are no figures. Look for numbers of extreme size"
              + " in the hourly series, the running costs and unserved_cost_per_mwh.");
    }
    List<NodeHours> nodes = new ArrayList<>();
    for (int node = 0; node < balance.length; node++) {
      List<UnitHours> units = new ArrayList<>();
      for (Unit unit : system.nodes().get(node).units()) {
        Pool pool = pools.get(node).stream().filter(p -> p.holds(unit)).findFirst().orElseThrow();
        units.add(pool.shareOf(unit, columns -> values(optimum, columns)));
      }
      // One more MWh of load could always go unserved.
      double[] price =
          Arrays.stream(balance[node])
              .mapToDouble(row -> Math.min(system.unservedCost(), optimum.duals()[row]))
              .toArray();
      nodes.add(new NodeHours(price, values(optimum, unserved[node]), units));
    }
    List<LineHours> lines =
        IntStream.range(0, forward.length)
            .mapToObj(l -> new LineHours(values(optimum, forward[l]), values(optimum, backward[l])))
            .toList();
    return new HourlyOperation(nodes, lines, optimum.error());
  }

  private static double[] values(Optimum optimum, int[] columns) {
    return Arrays.stream(columns)
        .mapToDouble(j -> j == BoxedLp.NONE ? 0 : optimum.values()[j])
        .toArray();
  }

  private boolean exceedsRatings(HourlyOperation operation) {
    for (int node = 0; node < balance.length; node++) {
      Node given = system.nodes().get(node);
      double allowed = 1e-3 * Hours.mean(given.loadGw());
      for (int i = 0; i < given.units().size(); i++) {
        UnitHours unit = operation.nodes().get(node).units().get(i);
        double[] rating = given.units().get(i).availableGw();
        if (IntStream.range(0, hours)
            .anyMatch(t -> unit.outputGw()[t] + unit.intakeGw()[t] > rating[t] + allowed)) {
          return true;
        }
      }
    }
    for (int l = 0; l < forward.length; l++) {
      LineHours line = operation.lines().get(l);
      double rating = 1.001 * lineGw[l];
      if (IntStream.range(0, hours)
          .anyMatch(t -> line.forwardGw()[t] + line.backwardGw()[t] > rating)) {
        return true;
      }
    }
    return false;
  }
}

package dev.wright.formulation;

import dev.wright.input.model.Horizon;
import dev.wright.input.model.Plant;
import dev.wright.lp.LinearProgram;
import dev.wright.lp.Name;
import dev.wright.lp.Terms;
import dev.wright.lp.benders.TwoStage;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * One LP: a region, or several that links or shared limits tie together. Its plants are numbered
 * through all of its regions, and its objective leaves out the capital that learns.
 */
public final class ZoneModel {
  /** How far limits are eased to find their shadow prices: well above the LP's tolerance. */
  private static final double HAIR = 1e-5;

  private final ZoneBuilder builder;
  private final Trade trade;
  private final List<RegionModel> regions = new ArrayList<>();
  private final List<Span> spans = new ArrayList<>();
  private final List<ZonePlant> plants = new ArrayList<>();
  private final Map<Name, Integer> limitRows = new HashMap<>();
  private final Map<Name, Integer> parts = new HashMap<>();

  /** A plant by its region and its place there. */
  public record ZonePlant(RegionModel region, int index) {
    public Plant plant() {
      return region.region().plants().get(index);
    }
  }

  /** The columns and rows of one region alone, which are an LP of their own. */
  public record Span(int fromColumn, int toColumn, int fromRow, int toRow) {}

  /** {@code limits} are those on any of the member regions. */
  ZoneModel(ZoneBuilder builder, List<Integer> members, List<LimitRow> limits) {
    this.builder = builder;
    LinearProgram lp = builder.programme;
    trade = new Trade(builder, members);
    for (int r : members) {
      int fromColumn = lp.columns().size();
      int fromRow = lp.rows().size();
      RegionModel region = new RegionModel(new RegionBuilder(builder, r), trade);
      regions.add(region);
      IntStream.range(0, region.region().plants().size())
          .forEach(i -> plants.add(new ZonePlant(region, i)));
      limits.stream()
          .filter(limit -> limit.rule().area().regions().equals(List.of(r)))
          .forEach(this::add);
      spans.add(new Span(fromColumn, lp.columns().size(), fromRow, lp.rows().size()));
    }
    for (LimitRow limit : limits) {
      if (limit.rule().area().regions().size() > 1) {
        add(limit);
      }
    }
    lp.trim();
  }

  public LinearProgram programme() {
    return builder.programme;
  }

  public Horizon horizon() {
    return builder.horizon;
  }

  public List<Constraint> rules() {
    return builder.rules;
  }

  public List<RegionModel> regions() {
    return regions;
  }

  public List<Span> spans() {
    return spans;
  }

  public List<ZonePlant> plants() {
    return plants;
  }

  public int buildColumn(int plant, int period) {
    return plants.get(plant).region().capacity.build[plants.get(plant).index()][period];
  }

  public int capacityColumn(int plant, int period) {
    return plants.get(plant).region().capacity.capacity[plants.get(plant).index()][period];
  }

  /** The column of this zone's part of a limit that spans several zones. */
  public OptionalInt partColumn(LimitRow limit) {
    Integer column = parts.get(limit.name());
    return column == null ? OptionalInt.empty() : OptionalInt.of(column);
  }

  /** The LP as what is built and closed, and then the running of each period. */
  public TwoStage twoStage() {
    BitSet capacities = new BitSet();
    for (int p = 0; p < horizon().periods(); p++) {
      for (int plant = 0; plant < plants.size(); plant++) {
        capacities.set(capacityColumn(plant, p));
      }
    }
    trade.capacityColumns().forEach(capacities::set);
    BitSet seldom =
        rowsOf(List.of("build_rate", "grown_capacity", "penalty", "reserve", GridCost.FAMILY));
    seldom.or(rowsOf(AdjustmentCosts.FAMILIES));
    return new TwoStage(programme(), capacities, rowsOf(List.of("balance")), seldom);
  }

  private BitSet rowsOf(List<String> wanted) {
    BitSet rows = new BitSet();
    for (int row = 0; row < programme().rows().size(); row++) {
      rows.set(row, wanted.contains(programme().rows().get(row).name().family()));
    }
    return rows;
  }

  /** The columns that stand once a period is decided. */
  public IntStream decisions(int period) {
    List<LinearProgram.Column> columns = programme().columns();
    return IntStream.range(0, columns.size())
        .filter(c -> columns.get(c).name().year() == horizon().year(period))
        .filter(c -> !columns.get(c).name().family().equals(BuildRate.FREE_PART));
  }

  /**
   * Charging, fuel making, trade and early closures, discounted: of equally cheap plans, the least
   * is meant.
   */
  public Terms tieBreak() {
    return builder.tieBreak;
  }

  /** What one GW costs over its life if it never runs, leaving out the capital that learns. */
  public double idleCost(int plant, int period) {
    return plants.get(plant).region().capacity.idleCost(plants.get(plant).index(), period);
  }

  public PlantSeries builds(double[] values) {
    return new PlantSeries(
        plants.size(), horizon().periods(), (i, p) -> Math.max(0, values[buildColumn(i, p)]));
  }

  /** The same solution with no excess larger than it must be, as a mix of solutions may have. */
  public double[] tightened(double[] values) {
    double[] tight = values.clone();
    int last = -1;
    for (ZoneBuilder.Slack slack : builder.slacks) {
      double needed = slack.column() == last ? tight[last] : -LinearProgram.INFINITY;
      last = slack.column();
      programme().tighten(last, slack.row(), tight);
      tight[last] = Math.max(needed, tight[last]);
    }
    return tight;
  }

  /**
   * In a variant of this LP, eases these periods' limits and build rates by a hair. A rule that is
   * only just met can have any dual up to the cost of tightening it; eased, its dual is what easing
   * saves.
   */
  public void ease(LinearProgram variant, IntPredicate periods) {
    for (Constraint rule : rules()) {
      double hair = periods.test(rule.period()) ? HAIR : 0;
      variant.widen(
          rule.row(),
          switch (rule.kind()) {
            case LIMIT, PRICED_LIMIT, LINK_LIMIT, RETIREMENT -> hair;
            case BUILD_RATE -> hair / 10;
            case BUDGET -> HAIR;
            default -> 0;
          });
    }
  }

  int rowOf(LimitRow limit) {
    return Objects.requireNonNull(limitRows.get(limit.name()));
  }

  List<ZoneBuilder.PaceRow> levelSteps() {
    return builder.paces;
  }

  Past past() {
    return builder.past;
  }

  void read(double[] values, int p, Plan plan) {
    trade.read(values, p, plan);
    regions.forEach(region -> region.read(values, p, plan.regions().get(region.index())));
  }

  private void add(LimitRow limit) {
    LinearProgram lp = builder.programme;
    List<Integer> area = limit.rule().area().regions();
    List<RegionModel> inside =
        regions.stream().filter(region -> area.contains(region.index())).toList();
    Terms sum = new Terms();
    inside.forEach(region -> sum.add(1, limit.quantity().apply(region)));
    int row;
    if (inside.size() == area.size()) {
      row = limit.write(lp, sum, builder.slacks::add);
    } else {
      // The zone's sum <= its part, or >= for a minimum. The parts are bounded outside the zone.
      String id = regions.get(0).region().id();
      int part = lp.column(limit.renamed("part_", id), -LinearProgram.INFINITY, limit.partCap(), 0);
      Name name = limit.renamed("sum_", id);
      sum.add(-1, part);
      row = limit.minimum() ? lp.atLeast(name, sum, 0) : lp.atMost(name, sum, 0);
      builder.slacks.add(new ZoneBuilder.Slack(part, row));
      parts.put(limit.name(), part);
    }
    limitRows.put(limit.name(), row);
    builder.rules.add(limit.rule().at(row));
  }
}

package dev.wright.formulation;

import dev.wright.input.model.Case;
import dev.wright.input.model.Horizon;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Every rule of a case over a horizon: the zones' LPs, and what ties those together. */
public final class WorldModel {
  private static final double SMALLEST_SHADOW_PRICE = 1e-4;

  public final Case input;
  public final Horizon horizon;
  public final List<ZoneModel> zones;
  public final List<ExperienceStock> stocks;

  /** The limits and budgets that span several zones. */
  public final List<LimitRow> coupling;

  private final List<LimitRow> limits;
  private final Past past;

  /** The zones that hold any of these regions. */
  private final Map<List<Integer>, List<Integer>> zonesByArea = new HashMap<>();

  /** A plant on a stock of experience, by its zone and its place there. */
  public record Member(int zone, int plant, double weight) {}

  /**
   * Linked regions always share a zone, and with {@code joined} so do those under a shared limit.
   * {@code builder} runs its tasks, side by side if it likes, and gives their results in order.
   */
  public WorldModel(
      Case input,
      Horizon horizon,
      Past past,
      boolean joined,
      BiFunction<Integer, IntFunction<ZoneModel>, List<ZoneModel>> builder) {
    this(input, horizon, past, zonesOf(input, joined), Optional.empty(), builder);
  }

  private WorldModel(
      Case input,
      Horizon horizon,
      Past past,
      List<List<Integer>> members,
      Optional<Plan> borders,
      BiFunction<Integer, IntFunction<ZoneModel>, List<ZoneModel>> builder) {
    this.past = past;
    this.input = input;
    this.horizon = horizon;
    stocks = ExperienceStock.of(input);
    limits =
        Stream.concat(
                Limits.of(input, horizon).stream(), CarbonBudgets.of(input, horizon, past).stream())
            .toList();
    List<List<LimitRow>> byZone =
        Stream.<List<LimitRow>>generate(ArrayList::new).limit(members.size()).toList();
    List<LimitRow> spanning = new ArrayList<>();
    for (LimitRow limit : limits) {
      List<Integer> touched =
          zonesByArea.computeIfAbsent(
              limit.rule().area().regions(),
              area ->
                  IntStream.range(0, members.size())
                      .filter(z -> !Collections.disjoint(members.get(z), area))
                      .boxed()
                      .toList());
      touched.forEach(z -> byZone.get(z).add(limit));
      if (touched.size() > 1) {
        spanning.add(limit);
      }
    }
    coupling = List.copyOf(spanning);
    zones =
        builder.apply(
            members.size(),
            z ->
                new ZoneModel(
                    new ZoneBuilder(input, horizon, past, borders), members.get(z), byZone.get(z)));
  }

  /** A relaxation with every region a zone alone, which trades at the prices of this plan. */
  public WorldModel apart(
      Plan prices, BiFunction<Integer, IntFunction<ZoneModel>, List<ZoneModel>> builder) {
    return new WorldModel(
        input,
        horizon,
        past,
        IntStream.range(0, input.regions().size()).mapToObj(List::of).toList(),
        Optional.of(prices),
        builder);
  }

  public int zoneOf(int region) {
    return IntStream.range(0, zones.size())
        .filter(z -> zones.get(z).regions().stream().anyMatch(one -> one.index() == region))
        .findFirst()
        .orElseThrow();
  }

  public List<Member> members(ExperienceStock stock) {
    List<Member> members = new ArrayList<>();
    for (int z = 0; z < zones.size(); z++) {
      int first = 0;
      for (RegionModel region : zones.get(z).regions()) {
        for (ExperienceStock.Member member : stock.members()) {
          if (member.region() == region.index()) {
            members.add(new Member(z, first + member.plant(), member.weight()));
          }
        }
        first += region.region().plants().size();
      }
    }
    return members;
  }

  /** Puts a period's quantities into a plan, from each zone's solution. */
  public void read(IntFunction<double[]> values, int period, Plan plan) {
    for (int z = 0; z < zones.size(); z++) {
      zones.get(z).read(values.apply(z), period, plan);
    }
  }

  /** The same for its prices, and the rules that bind in it. */
  public void readPrices(
      IntFunction<double[]> values, IntFunction<double[]> duals, int period, Plan plan) {
    for (LimitRow limit : limits) {
      double weight = limit.weights().applyAsDouble(period);
      if (weight > 0) {
        bind(limit.rule(), period, dual(limit, duals) / weight, plan);
      }
    }
    for (int z = 0; z < zones.size(); z++) {
      ZoneModel zone = zones.get(z);
      for (RegionModel region : zone.regions()) {
        RegionPlan own = plan.regions().get(region.index());
        region.readPrices(duals.apply(z), period, own);
        for (Constraint rule : zone.rules()) {
          if (rule.period() != period || rule.area().regions().get(0) != region.index()) {
            continue;
          }
          double price = Math.abs(duals.apply(z)[rule.row()]) / rule.unit().weight(horizon, period);
          switch (rule.kind()) {
            case LINK_LIMIT, RETIREMENT -> bind(rule, period, price, plan);
            case BUILD_RATE, PENALTY ->
                bind(rule, period, region.isHeldBack(rule, values.apply(z)) ? price : 0, plan);
            default -> {}
          }
        }
      }
    }
  }

  /**
   * A limit's price in the objective. Zones agree on it, unless one meets the whole limit alone.
   */
  public double dual(LimitRow limit, IntFunction<double[]> duals) {
    double dual = Double.NaN;
    for (int z : Objects.requireNonNull(zonesByArea.get(limit.rule().area().regions()))) {
      double here = Math.abs(duals.apply(z)[zones.get(z).rowOf(limit)]);
      dual = Double.isNaN(dual) || (here < dual) == limit.minimum() ? here : dual;
    }
    return dual;
  }

  private static void bind(Constraint rule, int period, double shadowPrice, Plan plan) {
    if (shadowPrice > SMALLEST_SHADOW_PRICE) {
      plan.binding().add(new Plan.Binding(rule, period, shadowPrice));
    }
  }

  private static List<List<Integer>> zonesOf(Case input, boolean joined) {
    List<List<Integer>> ties = new ArrayList<>();
    input.links().forEach(link -> ties.add(List.of(link.from(), link.to())));
    if (joined) {
      input.sharedLimits().forEach(limit -> ties.add(limit.area().regions()));
      input.budgets().forEach(budget -> ties.add(budget.area().regions()));
    }
    int[] zone = IntStream.range(0, input.regions().size()).toArray();
    for (List<Integer> tie : ties) {
      Set<Integer> merged = tie.stream().map(r -> zone[r]).collect(Collectors.toSet());
      int first = Collections.min(merged);
      Arrays.setAll(zone, r -> merged.contains(zone[r]) ? first : zone[r]);
    }
    return List.copyOf(
        IntStream.range(0, zone.length)
            .boxed()
            .collect(Collectors.groupingBy(r -> zone[r], TreeMap::new, Collectors.toList()))
            .values());
  }
}

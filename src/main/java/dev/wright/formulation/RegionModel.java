package dev.wright.formulation;

import dev.wright.input.model.Case;
import dev.wright.input.model.Horizon;
import dev.wright.input.model.Region;
import dev.wright.input.model.Settings;
import dev.wright.input.model.Technology;
import dev.wright.lp.Programme;
import java.util.ArrayList;
import java.util.List;

/** Every rule of one region as an LP. Only the learning curves tie regions together. */
public final class RegionModel {
  private static final double SMALLEST_SHADOW_PRICE = 1e-4;
  private static final double NOTHING_GW = 1e-7;

  private final RegionBuilder builder;
  private final Capacity capacity;
  private final Dispatch dispatch;
  private final Storage storage;
  private final Balance balance;

  /** {@code builtGw}, by plant and period, holds the builds before the first open period. */
  public RegionModel(Case input, Region region, Horizon horizon, PlantSeries builtGw) {
    Settings settings = input.settings();
    builder = new RegionBuilder(input, region, horizon, new Programme(), new ArrayList<>());
    capacity = new Capacity(builder, builtGw);
    dispatch = new Dispatch(builder, capacity);
    storage = new Storage(builder, capacity);
    balance = new Balance(builder, dispatch, storage);
    settings.reserveMargin().ifPresent(margin -> Reserve.add(builder, capacity, margin));
    Limits.add(builder, capacity, dispatch);
    if (!settings.penalty().isEmpty()) {
      Penalty.add(builder, capacity, settings.penalty());
    }
    settings.buildRate().ifPresent(growth -> BuildRate.add(builder, capacity, growth));
  }

  public Region region() {
    return builder.region();
  }

  public Horizon horizon() {
    return builder.horizon();
  }

  /** Its objective leaves out the capital that learns. */
  public Programme programme() {
    return builder.programme();
  }

  public List<Rule> rules() {
    return builder.rules();
  }

  public int buildColumn(int plant, int period) {
    return capacity.build[plant][period];
  }

  public int capacityColumn(int plant, int period) {
    return capacity.capacity[plant][period];
  }

  /** What one GW costs over its life if it never runs, leaving out the capital that learns. */
  public double idleCost(int plant, int period) {
    return capacity.idleCost[plant][period];
  }

  /** The builds in a solution, by plant and period. */
  public PlantSeries builds(double[] values) {
    PlantSeries builds = new PlantSeries(builder.plants(), horizon().periods());
    for (int i = 0; i < builds.size(); i++) {
      for (int p = 0; p < builds.periods(); p++) {
        builds.set(i, p, Math.max(0, values[capacity.build[i][p]]));
      }
    }
    return builds;
  }

  /** Reads the open periods of a solution. A pool's output is shared by what is available. */
  public RegionPlan plan(double[] values, List<RegionPlan.Prices> prices) {
    int periods = horizon().periods();
    RegionPlan plan = new RegionPlan(builder.plants(), periods, builder.slices(), prices);
    for (int p = horizon().firstOpen(); p < periods; p++) {
      for (int i = 0; i < builder.plants(); i++) {
        plan.newGw.set(i, p, valueOf(values, capacity.build[i][p]));
        plan.capacityGw.set(i, p, valueOf(values, capacity.capacity[i][p]));
      }
      for (int s = 0; s < builder.slices(); s++) {
        plan.unservedGw[p][s] = valueOf(values, balance.unserved[p][s]);
        for (int i : storage.stores) {
          plan.outputGw[i][p][s] = valueOf(values, storage.discharge[i][p][s]);
          plan.chargeGw[i][p][s] = valueOf(values, storage.charge[i][p][s]);
        }
        for (int pool = 0; pool < dispatch.pools.size(); pool++) {
          double available = dispatch.available(pool, p, s).valueAt(values);
          double used =
              available > NOTHING_GW / 10
                  ? valueOf(values, dispatch.output[pool][p][s]) / available
                  : 0;
          for (int i : dispatch.pools.get(pool)) {
            plan.outputGw[i][p][s] =
                used * builder.plant(i).availability().get(s) * plan.capacityGw.at(i, p);
          }
        }
      }
    }
    return plan;
  }

  /** The marginal values of each open period. */
  public List<RegionPlan.Prices> prices(double[] values, double[] duals) {
    Horizon horizon = horizon();
    List<RegionPlan.Prices> prices = new ArrayList<>();
    for (int p = horizon.firstOpen(); p < horizon.periods(); p++) {
      List<Double> perMwh = new ArrayList<>();
      for (int s = 0; s < builder.slices(); s++) {
        perMwh.add(duals[balance.rows[p][s]] / (horizon.weight(p) * builder.twhPerGw(s)));
      }
      double reserve = 0;
      List<RegionPlan.Binding> binding = new ArrayList<>();
      for (Rule rule : rules()) {
        if (rule.period() != p) {
          continue;
        }
        double weight =
            rule.unit() == Rule.Unit.NEW_GW ? horizon.discount(horizon.year(p)) : horizon.weight(p);
        double shadowPrice = Math.abs(duals[rule.row()]) / weight;
        if (rule.kind() == Rule.Kind.RESERVE) {
          reserve = shadowPrice;
        } else if (shadowPrice > SMALLEST_SHADOW_PRICE && holdsBack(rule, values)) {
          binding.add(new RegionPlan.Binding(rule, shadowPrice));
        }
      }
      prices.add(new RegionPlan.Prices(perMwh, reserve, binding));
    }
    return prices;
  }

  // Where nothing is built or stands, these rows are tight only by accident, and any dual fits.
  private boolean holdsBack(Rule rule, double[] values) {
    for (int i = 0; i < builder.plants(); i++) {
      Technology technology = builder.technology(i);
      if (technology.id().equals(rule.subject()) && rule.kind() == Rule.Kind.PENALTY) {
        return values[capacity.build[i][rule.period()]] > NOTHING_GW;
      }
      if (technology.id().equals(rule.subject()) && rule.kind() == Rule.Kind.BUILD_RATE) {
        double freeGw =
            BuildRate.freeGw(technology, builder.input().settings().buildRate().orElseThrow());
        return values[capacity.capacity[i][rule.period()]] > freeGw - NOTHING_GW;
      }
    }
    return rule.kind() == Rule.Kind.LIMIT;
  }

  private static double valueOf(double[] values, int column) {
    double value = column == Dispatch.NONE ? 0 : values[column];
    // The LP's rounding must not show as a tiny, or a negative, quantity.
    return value > -10 * NOTHING_GW && value < NOTHING_GW / 10 ? 0 : value;
  }
}

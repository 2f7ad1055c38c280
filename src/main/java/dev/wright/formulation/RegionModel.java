package dev.wright.formulation;

import dev.wright.input.model.Region;
import dev.wright.input.model.Settings;
import dev.wright.input.model.Technology;
import java.util.Arrays;

/** The rules of one region, as a run of rows and columns in its zone's LP. */
public final class RegionModel {
  private static final double NOTHING_GW = 1e-7;

  final Capacity capacity;
  final Dispatch dispatch;
  private final RegionBuilder builder;
  private final Retirement retirement;
  private final Storage storage;
  private final FuelMaking making;
  private final FuelBalance fuels;
  private final Balance balance;
  private final Reserve reserve;
  private final AdjustmentCosts adjustment;
  private final GridCost grid;

  RegionModel(RegionBuilder builder, Trade trade) {
    this.builder = builder;
    Settings settings = builder.input().settings();
    retirement = new Retirement(builder);
    capacity = new Capacity(builder, retirement);
    FinancePremium.add(builder, capacity);
    Subsidies.add(builder, capacity);
    dispatch = new Dispatch(builder, capacity);
    storage = new Storage(builder, capacity);
    making = new FuelMaking(builder, capacity);
    fuels = new FuelBalance(builder, dispatch, making);
    balance = new Balance(builder, dispatch, storage, making, trade);
    reserve = new Reserve(builder, capacity);
    if (!settings.penalty().isEmpty()) {
      Penalty.add(builder, capacity, settings.penalty());
    }
    settings.buildRate().ifPresent(growth -> BuildRate.add(builder, capacity, growth));
    adjustment = new AdjustmentCosts(builder, capacity);
    grid = new GridCost(builder, capacity);
  }

  public Region region() {
    return builder.region();
  }

  /** Its place in the case. */
  int index() {
    return builder.index();
  }

  /** Reads a period's quantities. A pool's output is shared by what is available. */
  void read(double[] values, int p, RegionPlan plan) {
    for (int i = 0; i < builder.plants(); i++) {
      plan.newGw.set(i, p, valueOf(values, capacity.build[i][p]));
      plan.capacityGw.set(i, p, valueOf(values, capacity.capacity[i][p]));
      plan.closedGw.set(i, p, rounded(retirement.closedGw(i, p).valueAt(values)));
    }
    for (int f = 0; f < fuels.bought.length; f++) {
      plan.boughtTwh[f][p] = valueOf(values, fuels.bought[f][p]);
    }
    for (int s = 0; s < builder.slices(); s++) {
      plan.unservedGw[p][s] = valueOf(values, balance.unserved[p][s]);
      for (int i : storage.stores) {
        plan.outputGw[i][p][s] = valueOf(values, storage.discharge[i][p][s]);
        plan.chargeGw[i][p][s] = valueOf(values, storage.charge[i][p][s]);
      }
      for (int i : making.makers) {
        plan.chargeGw[i][p][s] = valueOf(values, making.intake[i][p][s]);
      }
      for (Dispatch.Pool pool : dispatch.pools(p)) {
        double available = dispatch.available(pool.plants(), p, s).valueAt(values);
        double used =
            available > NOTHING_GW / 10 ? valueOf(values, pool.output().get(s)) / available : 0;
        for (int i : pool.plants()) {
          plan.outputGw[i][p][s] =
              used * builder.plant(i).availability().get(s) * plan.capacityGw.at(i, p);
        }
      }
    }
  }

  /** Reads a period's prices. */
  void readPrices(double[] duals, int p, RegionPlan plan) {
    reserve.readPrices(duals, p, plan);
    adjustment.readPrices(duals, p, plan);
    grid.readPrices(duals, p, plan);
    double weight = builder.horizon().weight(p);
    Arrays.setAll(
        plan.pricePerMwh[p], s -> duals[balance.rows[p][s]] / (weight * builder.twhPerGw(s)));
    for (int f = 0; f < fuels.rows.length; f++) {
      plan.fuelPerMwh[f][p] = duals[fuels.rows[f][p]] / weight;
    }
  }

  /**
   * Where nothing is built or stands, a penalty's or build rate's row is tight only by accident.
   */
  boolean isHeldBack(Constraint rule, double[] values) {
    for (int i = 0; i < builder.plants(); i++) {
      Technology technology = builder.technology(i);
      if (technology.id().equals(rule.subject())) {
        return rule.kind() == Constraint.Kind.PENALTY
            ? values[capacity.build[i][rule.period()]] > NOTHING_GW
            : values[capacity.capacity[i][rule.period()]]
                > BuildRate.freeGw(technology, builder.input().settings().buildRate().orElseThrow())
                    - NOTHING_GW;
      }
    }
    return false;
  }

  static double valueOf(double[] values, int column) {
    return column == Dispatch.NONE ? 0 : rounded(values[column]);
  }

  // The LP's rounding must not show as a tiny, or a negative, quantity.
  private static double rounded(double value) {
    return value > -10 * NOTHING_GW && value < NOTHING_GW / 10 ? 0 : value;
  }
}

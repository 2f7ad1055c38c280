package dev.wright.hourly.days;

import dev.wright.hourly.series.Hours;
import java.util.Arrays;
import org.hipparchus.analysis.solvers.BrentSolver;

/**
 * All of a fleet's storage as one store. Charging it whenever net load is under a level, and
 * discharging whenever it is over, leaves the least energy above that level, so no LP is needed.
 *
 * @param efficiency of the round trip, taken on charging
 */
record PooledStore(double power, double energy, double efficiency) {
  static final PooledStore NONE = new PooledStore(0, 0, 1);

  private static final int WARM_UP_HOURS = 30 * Hours.A_DAY;

  PooledStore plus(PooledStore other) {
    double both = energy + other.energy;
    return new PooledStore(
        power + other.power,
        both,
        both == 0 ? 1 : (energy * efficiency + other.energy * other.efficiency) / both);
  }

  PooledStore times(double factor) {
    return new PooledStore(power * factor, energy * factor, efficiency);
  }

  /** The mean over a year of hours of what is left above a level. December warms the store up. */
  double above(double level, double[] net) {
    double stored = 0;
    double left = 0;
    for (int t = -WARM_UP_HOURS; t < net.length; t++) {
      double need = net[t < 0 ? t + net.length : t] - level;
      double next = after(stored, need, 1);
      left += need > 0 && t >= 0 ? need - (stored - next) : 0;
      stored = next;
    }
    return left / net.length;
  }

  /** The same in slices, each of whose days is a cycle. One turn from empty settles the store. */
  double above(double level, double[] net, DayLayout days) {
    double left = 0;
    for (int first = 0; first < net.length; first += days.steps()) {
      double stored = 0;
      for (int s = first; s < first + days.steps(); s++) {
        stored = after(stored, net[s] - level, days.duration()[s]);
      }
      for (int s = first; s < first + days.steps(); s++) {
        double need = net[s] - level;
        double next = after(stored, need, days.duration()[s]);
        left += need > 0 ? (need - (stored - next) / days.duration()[s]) * days.hours()[s] : 0;
        stored = next;
      }
    }
    return left / Hours.A_YEAR;
  }

  /** The firm supply that leaves only this much unserved, on average over the hours. */
  double firmNeeded(double unserved, double[] net) {
    double peak = Arrays.stream(net).max().orElseThrow();
    double tooLittle = Hours.mean(net) - 2 * unserved - 2 * energy / net.length;
    return new BrentSolver(1e-6)
        .solve(
            500,
            level -> Math.cbrt(above(level, net)) - Math.cbrt(unserved),
            tooLittle,
            peak + unserved);
  }

  private double after(double stored, double need, double hours) {
    if (need > 0) {
      double next = stored - (need < power ? need : power) * hours;
      return next > 0 ? next : 0;
    }
    double next = stored + (-need < power ? -need : power) * efficiency * hours;
    return next < energy ? next : energy;
  }
}

package dev.wright.hourly.days;

import dev.wright.hourly.days.RegionSlices.NetLoad;
import dev.wright.hourly.days.TrialFleets.Trial;
import dev.wright.hourly.series.Hours;
import dev.wright.hourly.series.SeriesName;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;

/** Makes the slices of some regions that share their hours. */
public final class TypicalDays {
  private static final int STARTS = 3;
  private static final int ROUNDS_TO_CHOOSE = 5;
  private static final int ROUNDS = 25;

  /** A round's work grows with the square of the slices, so more than these get fewer rounds. */
  private static final int FEW_SLICES = 48;

  private final List<RegionWeather> regions;
  private final int days;
  private final List<Profile> profiles = new ArrayList<>();

  /** By region: the place of its load among the profiles. Its shaped plants follow. */
  private final int[] firstProfile;

  private final List<List<Probe>> own = new ArrayList<>();
  private final List<Probe> probes = new ArrayList<>();
  private final SliceCalendar calendar;

  /** By region: its set of linked regions. */
  private final int[] setOf;

  private TypicalDays(List<RegionWeather> regions, List<List<Integer>> linked, int days) {
    this.days = days;
    this.regions = regions;
    firstProfile = new int[regions.size()];
    for (int r = 0; r < regions.size(); r++) {
      RegionWeather region = regions.get(r);
      firstProfile[r] = profiles.size();
      profiles.add(Profile.of(r, SeriesName.LOAD, region.shapes().load()));
      for (int i : shaped(r)) {
        profiles.add(Profile.of(r, region.plant(i).series(), region.plant(i).availability()));
      }
    }
    List<List<Trial>> trials = regions.stream().map(TrialFleets::of).toList();
    for (int r = 0; r < regions.size(); r++) {
      own.add(probes(List.of(r), trials, true));
    }
    setOf = new int[regions.size()];
    List<List<Probe>> bySet = new ArrayList<>();
    for (List<Integer> set : linked) {
      List<Probe> its = new ArrayList<>();
      for (int r : set) {
        setOf[r] = bySet.size();
        its.addAll(own.get(r));
      }
      // Linked regions must be short, or have power to spare, together as often as they really are.
      // Pooling them as equals too keeps a large one from hiding a small one's part in that.
      if (set.size() > 1) {
        its.addAll(probes(set, trials, true));
        its.addAll(probes(set, trials, false));
      }
      bySet.add(its);
      probes.addAll(its);
    }
    calendar = new SliceCalendar(bySet);
  }

  /**
   * The slices of each region.
   *
   * @param regions all with the same number of fleets
   * @param linked the sets of them, by their places, that can trade; each region is in one
   * @param progress is told the share done, and may throw to stop the work
   */
  public static List<RegionSlices> of(
      List<RegionWeather> regions,
      List<List<Integer>> linked,
      SliceRecipe recipe,
      DoubleConsumer progress) {
    return new TypicalDays(regions, linked, recipe.days()).choose(recipe, progress);
  }

  private List<RegionSlices> choose(SliceRecipe recipe, DoubleConsumer progress) {
    double effort =
        recipe.corrected() ? Math.min(1, Math.pow((double) FEW_SLICES / recipe.slices(), 1.5)) : 0;
    int rounds = (int) Math.round(effort * ROUNDS);
    int starts = effort == 1 ? STARTS : 1;
    int early = starts > 1 ? ROUNDS_TO_CHOOSE : 0;
    double all = starts * early + rounds + 1;
    List<Correction> candidates = new ArrayList<>();
    for (int start = 0; start < starts; start++) {
      candidates.add(begin(recipe, start));
      for (int round = 0; round < early; round++) {
        progress.accept((start * early + round) / all);
        candidates.get(start).improve();
      }
    }
    Correction best =
        candidates.stream().min(Comparator.comparingDouble(Correction::cost)).orElseThrow();
    for (int round = 0; round < rounds; round++) {
      progress.accept((starts * early + round) / all);
      best.improve();
    }
    Correction plain = begin(recipe, candidates.indexOf(best));
    return IntStream.range(0, regions.size()).mapToObj(r -> slices(r, plain, best)).toList();
  }

  private Correction begin(SliceRecipe recipe, int seed) {
    int[][] slices = calendar.slices(recipe, seed);
    return new Correction(
        profiles,
        probes,
        IntStream.of(setOf).mapToObj(set -> slices[set]).toArray(int[][]::new),
        recipe);
  }

  private List<Integer> shaped(int r) {
    return IntStream.range(0, regions.get(r).plants())
        .filter(i -> regions.get(r).plant(i).isShaped())
        .boxed()
        .toList();
  }

  /** A probe for each trial, of these regions as one: each by its size, or all alike. */
  private List<Probe> probes(List<Integer> set, List<List<Trial>> trials, boolean bySize) {
    List<Probe> made = new ArrayList<>();
    for (int n = 0; n < trials.get(0).size(); n++) {
      int at = n;
      double[] sizes =
          set.stream()
              .mapToDouble(
                  r -> bySize ? Math.max(1e-6, trials.get(r).get(at).fleet().meanLoadGw()) : 1)
              .toArray();
      double[] amounts = new double[profiles.size()];
      PooledStore store = PooledStore.NONE;
      for (int r : set) {
        Trial trial = trials.get(r).get(n);
        double share = sizes[set.indexOf(r)] / Hours.sum(sizes);
        amounts[firstProfile[r]] = share * profiles.get(firstProfile[r]).peak();
        List<Integer> shaped = shaped(r);
        for (int i : regions.get(r).variable()) {
          int p = firstProfile[r] + 1 + shaped.indexOf(i);
          amounts[p] = -share * trial.fleet().capacity().get(i) * profiles.get(p).peak();
        }
        store = store.plus(trial.store().times(share));
      }
      made.add(new Probe(profiles, amounts, store, trials.get(0).get(n).weight(), days));
    }
    return made;
  }

  private RegionSlices slices(int r, Correction plain, Correction chosen) {
    RegionWeather region = regions.get(r);
    Map<String, double[]> availability = new LinkedHashMap<>();
    int p = firstProfile[r];
    double[] load = Hours.times(profiles.get(p).peak(), chosen.values()[p]);
    for (int i : shaped(r)) {
      p++;
      availability.put(
          region.plant(i).technology(), Hours.times(profiles.get(p).peak(), chosen.values()[p]));
    }
    Fleet fleet =
        region.fleets().isEmpty()
            ? TrialFleets.middling(region)
            : region.fleets().get(region.fleets().size() - 1);
    double[] net = load.clone();
    for (int i : region.variable()) {
      int at = firstProfile[r] + 1 + shaped(r).indexOf(i);
      Hours.add(net, -fleet.capacity().get(i) * profiles.get(at).peak(), chosen.values()[at]);
    }
    return new RegionSlices(
        region.shapes(),
        chosen.days().hours(),
        load,
        availability,
        miss(r, plain),
        miss(r, chosen),
        new NetLoad(region.netLoad(fleet), net),
        FirmShares.of(region));
  }

  private double miss(int r, Correction slices) {
    return own.get(r).stream()
            .mapToDouble(probe -> probe.weight * probe.worstMiss(slices.values(), slices.days()))
            .sum()
        / own.get(r).stream().mapToDouble(probe -> probe.weight).sum();
  }
}

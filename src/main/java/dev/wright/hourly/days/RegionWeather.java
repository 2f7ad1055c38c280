package dev.wright.hourly.days;

import dev.wright.hourly.plan.RegionShapes;
import dev.wright.hourly.plan.RegionShapes.PlantShape;
import dev.wright.hourly.series.Hours;
import dev.wright.input.model.Technology;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A region's hours, and the fleets that its slices should suit.
 *
 * @param meanLoadGw its size beside the other regions
 * @param technologies those of its plants that the case describes, by name
 * @param fleets may be none
 */
public record RegionWeather(
    RegionShapes shapes,
    double meanLoadGw,
    Map<String, Technology> technologies,
    List<Fleet> fleets) {
  /** The plants, by their places, whose output the weather sets. */
  List<Integer> variable() {
    return IntStream.range(0, plants())
        .filter(
            i -> {
              Technology known = technologies.get(plant(i).technology());
              return plant(i).isShaped()
                  && Hours.sum(plant(i).availability()) > 0
                  && (known == null || (known.isGenerator() && known.fuel().isEmpty()));
            })
        .boxed()
        .toList();
  }

  int plants() {
    return shapes.plants().size();
  }

  PlantShape plant(int i) {
    return shapes.plants().get(i);
  }

  /** A GW of a plant as a store; {@link PooledStore#NONE} if it is none. */
  PooledStore store(int i) {
    Technology known = technologies.get(plant(i).technology());
    return known == null || !known.isStorage()
        ? PooledStore.NONE
        : new PooledStore(
            Hours.mean(plant(i).availability()), known.storageHours(), known.efficiency());
  }

  PooledStore store(Fleet fleet) {
    return IntStream.range(0, plants())
        .mapToObj(i -> store(i).times(fleet.capacity().get(i)))
        .reduce(PooledStore.NONE, PooledStore::plus);
  }

  double[] netLoad(Fleet fleet) {
    double[] net = shapes.load().clone();
    variable().forEach(i -> Hours.add(net, -fleet.capacity().get(i), plant(i).availability()));
    return net;
  }
}

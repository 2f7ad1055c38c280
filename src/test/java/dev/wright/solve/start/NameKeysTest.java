package dev.wright.solve.start;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wright.formulation.Past;
import dev.wright.formulation.WorldModel;
import dev.wright.formulation.ZoneModel;
import dev.wright.input.CaseFiles;
import dev.wright.input.model.Case;
import dev.wright.input.model.Horizon;
import dev.wright.lp.Name;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class NameKeysTest {
  private static final Case INPUT =
      CaseFiles.read(Path.of("src/test/resources/levers/all-levers-1"), "").check();
  private static final ZoneModel ZONE =
      new WorldModel(
              INPUT,
              Horizon.of(INPUT.settings()),
              new Past(),
              true,
              (count, zone) -> IntStream.range(0, count).mapToObj(zone).toList())
          .zones.get(0);

  /** Stored results know their rows and columns by these, so they must never change. */
  @Test
  void aKeyIsTheFnvHashOfTheNamesPartsEachEndedByAZero() {
    List<Name> names = ZONE.programme().names();
    long[] keys = NameKeys.of(ZONE);
    assertThat(keys).hasSameSizeAs(names).hasSizeGreaterThan(500);
    for (int i = 0; i < keys.length; i++) {
      String parts = names.get(i).toString();
      if (List.of("output", "available").contains(names.get(i).family())) {
        parts = parts.replaceFirst(" [^,]*", ""); // A pool goes by its first technology.
      }
      long hash = 0xCBF29CE484222325L;
      for (char next : parts.replaceAll("[\\[,\\]]", "\0").toCharArray()) {
        hash = (hash ^ next) * 0x100000001B3L;
      }
      assertThat(keys[i]).as(parts).isEqualTo(hash);
    }
  }

  @Test
  void theIndexFindsEveryKeyAndNoOther() {
    long[] keys = NameKeys.of(ZONE);
    KeyIndex index = new KeyIndex(keys);
    for (int i = 0; i < keys.length; i++) {
      assertThat(index.placeOf(keys[i])).isEqualTo(i);
      assertThat(index.placeOf(~keys[i])).isEqualTo(KeyIndex.ABSENT);
    }
    assertThat(new KeyIndex(new long[0]).placeOf(0)).isEqualTo(KeyIndex.ABSENT);
  }
}

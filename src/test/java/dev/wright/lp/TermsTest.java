package dev.wright.lp;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class TermsTest {
  @Test
  void termsAddedInAnyOrderAreSummedByColumnAndThoseThatCancelGo() {
    Random random = new Random(1);
    Terms terms = new Terms();
    Map<Integer, Double> sums = new TreeMap<>();
    for (int n = 0; n < 2000; n++) {
      int column = random.nextInt(40);
      double coefficient = random.nextInt(3) - 1;
      terms.add(coefficient, column);
      sums.merge(column, coefficient, Double::sum);
      sums.values().removeIf(sum -> sum == 0);
      List<Map.Entry<Integer, Double>> seen = new ArrayList<>();
      terms.forEach((at, value) -> seen.add(Map.entry(at, value)));
      assertThat(seen).containsExactlyElementsOf(sums.entrySet());
    }
  }
}

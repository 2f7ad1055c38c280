package dev.wright.lp;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;

/**
 * The names and bounds of a programme's columns, or of its rows. The arrays may have spare room.
 */
final class NamedRanges {
  Name[] names;
  double[] lower;
  double[] upper;
  int size;

  NamedRanges(int room) {
    names = new Name[room];
    lower = new double[room];
    upper = new double[room];
  }

  /** Returns its index. */
  int add(Name name, double least, double most) {
    if (size == names.length) {
      resize(2 * size + 16);
    }
    names[size] = name;
    lower[size] = least;
    upper[size] = most;
    return size++;
  }

  void trim() {
    resize(size);
  }

  NamedRanges copy() {
    NamedRanges copy = new NamedRanges(0);
    copy.names = names;
    copy.lower = lower;
    copy.upper = upper;
    copy.size = size;
    copy.trim();
    return copy;
  }

  double[] lowers() {
    return Arrays.copyOf(lower, size);
  }

  double[] uppers() {
    return Arrays.copyOf(upper, size);
  }

  /** A list that follows any changes, and makes each item when it is asked for. */
  <T> List<T> view(IntFunction<T> item) {
    return new AbstractList<>() {
      @Override
      public T get(int index) {
        if (index >= size) {
          throw new IndexOutOfBoundsException(index);
        }
        return item.apply(index);
      }

      @Override
      public int size() {
        return size;
      }
    };
  }

  private void resize(int room) {
    names = Arrays.copyOf(names, room);
    lower = Arrays.copyOf(lower, room);
    upper = Arrays.copyOf(upper, room);
  }
}

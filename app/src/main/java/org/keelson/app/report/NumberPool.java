package org.keelson.app.report;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Stores columns of numbers, one number a design, exactly and in little room; {@code designs.js}
 * reads them back.
 *
 * <p>A column with few distinct values becomes those values and a pattern of one byte a design.
 * Equal blocks are stored once, so all the columns that follow one stepped variable share its
 * pattern.
 */
final class NumberPool {
  static final int NO_PATTERN = -1;
  private static final int MOST_DISTINCT = 256;

  private final Map<ByteBuffer, Integer> blocks = new HashMap<>();
  private final List<String> texts = new ArrayList<>();

  /**
   * Indices of blocks. Without a pattern, the values are those of each design, or one for all.
   *
   * @param values a block of little-endian doubles
   * @param pattern a block of bytes, each an index into the values
   */
  record Packed(int values, int pattern) {}

  Packed add(double[] column) {
    double[] distinct = new double[MOST_DISTINCT];
    byte[] pattern = new byte[column.length];
    int count = 0;
    for (int row = 0; row < column.length; row++) {
      int index = 0;
      while (index < count && !same(distinct[index], column[row])) {
        index++;
      }
      if (index == MOST_DISTINCT) {
        return new Packed(block(column), NO_PATTERN);
      }
      distinct[index] = column[row];
      count = Math.max(count, index + 1);
      pattern[row] = (byte) index;
    }
    boolean plain = count == 1 || count == column.length;
    return new Packed(block(Arrays.copyOf(distinct, count)), plain ? NO_PATTERN : block(pattern));
  }

  /** Every block in Base64. */
  List<String> blocks() {
    return List.copyOf(texts);
  }

  static boolean same(double a, double b) {
    return a == b || (Double.isNaN(a) && Double.isNaN(b));
  }

  private int block(double[] values) {
    ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * values.length);
    bytes.order(ByteOrder.LITTLE_ENDIAN).asDoubleBuffer().put(values);
    return block(bytes.array());
  }

  private int block(byte[] bytes) {
    int index = blocks.computeIfAbsent(ByteBuffer.wrap(bytes), unused -> texts.size());
    if (index == texts.size()) {
      texts.add(Base64.getEncoder().encodeToString(bytes));
    }
    return index;
  }
}

package org.keelson.structures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The current numbers of a description, in one array. Equal values share a slot, which is how
 * identical members are known for identical whatever the inputs.
 */
final class Slots {
  private record Choice(int slot, int selector, int[] options) {}

  /** Gives out the slots. */
  static final class Builder {
    private final Map<Value, Integer> slots = new HashMap<>();
    private final List<Value> values = new ArrayList<>();
    private final List<Choice> choices = new ArrayList<>();

    int of(Value value) {
      Integer known = slots.get(value);
      if (known != null) {
        return known;
      }
      if (value.selector != null) {
        int selector = of(value.selector);
        int[] options = of(value.options);
        choices.add(new Choice(values.size(), selector, options));
      }
      slots.put(value, values.size());
      values.add(value);
      return values.size() - 1;
    }

    int[] of(List<Value> list) {
      return list.stream().mapToInt(this::of).toArray();
    }

    /** The slots of those values that can change. */
    int[] varying(List<Value> list) {
      return list.stream().filter(v -> !v.isFixed()).mapToInt(this::of).distinct().toArray();
    }

    Slots build() {
      return new Slots(this);
    }
  }

  final double[] values;
  private final int[] inputSlots;
  private final int[] inputIndices;
  private final Choice[] choices;

  private Slots(Builder builder) {
    values = builder.values.stream().mapToDouble(value -> value.number).toArray();
    inputSlots = builder.of(builder.values.stream().filter(value -> value.input >= 0).toList());
    inputIndices = Arrays.stream(inputSlots).map(slot -> builder.values.get(slot).input).toArray();
    choices = builder.choices.toArray(Choice[]::new);
  }

  void load(double[] inputs) {
    for (int i = 0; i < inputSlots.length; i++) {
      values[inputSlots[i]] = inputs[inputIndices[i]];
    }
    for (Choice choice : choices) {
      int option = Value.option(values[choice.selector], choice.options.length);
      values[choice.slot] = option < 0 ? Double.NaN : values[choice.options[option]];
    }
  }

  /** Brings {@code seen} up to date with the slots, and tells whether it differed. */
  boolean changed(int[] slots, double[] seen) {
    boolean changed = false;
    for (int i = 0; i < slots.length; i++) {
      changed |= seen[i] != values[slots[i]];
      seen[i] = values[slots[i]];
    }
    return changed;
  }
}

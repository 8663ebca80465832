package org.keelson.app.casefile;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.keelson.app.io.InputException;

/** Gathers faults, so that the user sees all of them at once. */
public final class Faults {
  private static final int MOST_SHOWN = 50;

  private final Set<String> found = new LinkedHashSet<>();

  public void add(InputException fault) {
    found.addAll(fault.faults());
    if (found.size() > MOST_SHOWN) {
      List<String> shown = new ArrayList<>(List.copyOf(found).subList(0, MOST_SHOWN));
      shown.add("Reading stopped after " + MOST_SHOWN + " errors.");
      throw new InputException(shown);
    }
  }

  public void check(Runnable step) {
    try {
      step.run();
    } catch (InputException fault) {
      add(fault);
    }
  }

  /** What the step gives, or nothing if it finds a fault. */
  public <T> Optional<T> attempt(Supplier<T> step) {
    try {
      return Optional.of(step.get());
    } catch (InputException fault) {
      add(fault);
      return Optional.empty();
    }
  }

  /** Reads each item and leaves out the faulty ones. */
  public <S, T> List<T> each(Collection<S> items, Function<S, T> reader) {
    List<T> read = new ArrayList<>();
    items.forEach(item -> check(() -> read.add(reader.apply(item))));
    return read;
  }

  public boolean any() {
    return !found.isEmpty();
  }

  public void throwIfAny() {
    if (any()) {
      throw new InputException(List.copyOf(found));
    }
  }
}

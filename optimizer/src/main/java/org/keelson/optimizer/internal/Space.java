package org.keelson.optimizer.internal;

import java.util.List;

/** The design space: maps between designs and positions in the unit cube. */
public record Space(List<Axis> axes) {

  public int size() {
    return axes.size();
  }

  public double[] designAt(double[] position) {
    double[] design = new double[position.length];
    for (int i = 0; i < design.length; i++) {
      design[i] = axes.get(i).valueAt(position[i]);
    }
    return design;
  }

  public double[] positionOf(double[] design) {
    double[] position = new double[design.length];
    for (int i = 0; i < design.length; i++) {
      position[i] = axes.get(i).positionOf(design[i]);
    }
    return position;
  }

  /** The allowed design nearest to {@code design}. */
  public double[] nearest(double[] design) {
    double[] nearest = new double[design.length];
    for (int i = 0; i < design.length; i++) {
      nearest[i] = axes.get(i).nearest(design[i]);
    }
    return nearest;
  }
}

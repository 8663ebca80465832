package org.keelson.structures;

import java.util.Arrays;
import org.keelson.structures.BoundSection.BarSlots;
import org.keelson.structures.BoundSection.SheetSlots;

/** The current sheets and bars of a section, with some allowance for corrosion taken off. */
final class Scantlings {
  final Sheet[] sheets;
  final Bar[] bars;
  private final BoundSection section;

  Scantlings(BoundSection section) {
    this.section = section;
    sheets = new Sheet[section.sheets.length];
    bars = new Bar[section.bars.length];
    Arrays.setAll(sheets, i -> new Sheet());
    Arrays.setAll(bars, i -> new Bar());
  }

  /**
   * Reads the slots, taking off a share of each corrosion addition and some years of wastage.
   * Returns whether every member can exist.
   */
  boolean update(double additionShare, double years) {
    double[] v = section.slots.values;
    boolean valid = true;
    for (int i = 0; i < sheets.length; i++) {
      SheetSlots slots = section.sheets[i];
      double gross = v[slots.thickness()];
      double addition = v[slots.addition()];
      double t = Bar.corroded(gross, additionShare * addition + years * v[slots.rate()]);
      valid &= sheets[i].set(t, v[slots.yieldStress()], v[slots.modulus()]);
      valid &= addition >= 0 && addition < gross;
    }
    for (int i = 0; i < bars.length; i++) {
      valid &= update(bars[i], section.bars[i], additionShare, years);
    }
    return valid;
  }

  private boolean update(Bar bar, BarSlots slots, double additionShare, double years) {
    double[] v = section.slots.values;
    boolean valid = setAsBuilt(bar, slots, v);
    double addition = v[slots.addition()];
    double loss = additionShare * addition + years * v[slots.rate()];
    valid &= addition >= 0 && addition < bar.tw && !Double.isNaN(loss);
    bar.corrode(loss);
    return valid;
  }

  static boolean setAsBuilt(Bar bar, BarSlots slots, double[] v) {
    return bar.set(
            Shape.of(v[slots.shape()]),
            v[slots.height()],
            v[slots.overall()] != 0,
            v[slots.webThickness()],
            v[slots.flangeWidth()],
            v[slots.flangeThickness()])
        && bar.setSteel(v[slots.yieldStress()], v[slots.modulus()]);
  }
}

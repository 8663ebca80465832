package org.keelson.structures;

import java.util.Arrays;
import org.keelson.structures.BoundSection.BoundPlate;
import org.keelson.structures.Layout.Panel;
import org.keelson.structures.Layout.Patch;
import org.keelson.structures.Layout.Strut;

/**
 * The buckling usages of every panel and stiffener of a section under hull girder loads. It is a
 * view that the next check of its {@link Girder} overwrites.
 *
 * <p>Normal stresses follow from beam theory. The shear force is spread evenly over the plating's
 * vertical projection, which is an approximation. A panel over a seam is checked with each of its
 * thicknesses, and transverse frames count as flat bars (c = 1.05).
 */
public final class SectionBuckling {
  private static final double FRAME_FACTOR = 1.05;

  private record Field(int plate, double breadth, double length, double low, double high) {}

  private record Column(int plate, int kind) {}

  /** The highest usages of one plate. */
  private static final class Usages {
    double compression;
    double shear;
    double combined;
    double stiffener;
  }

  private final Layout layout;
  private final Field[] fields;
  private final Column[] columns;
  private final double[] lowest;
  private final double[] highest;
  private final Usages[] usages;
  private final PlateBuckling panel = new PlateBuckling();
  private final Sheet meanPlating = new Sheet();

  /** The curvatures that the factored moments cause. */
  private double hogging;

  private double sagging;
  private double neutralAxis;

  SectionBuckling(Layout layout) {
    this.layout = layout;
    Numbering<Field> fieldNumbers = new Numbering<>();
    for (Patch patch : layout.patches) {
      Panel p = patch.panel();
      if (!patch.line().curved()) {
        double low = Math.min(p.z0(), p.z1());
        double high = Math.max(p.z0(), p.z1());
        fieldNumbers.of(new Field(patch.line().plate(), p.breadth(), p.frameSpacing(), low, high));
      }
    }
    fields = fieldNumbers.items().toArray(Field[]::new);
    Numbering<Column> columnNumbers = new Numbering<>();
    lowest = new double[layout.struts.size()];
    highest = new double[layout.struts.size()];
    Arrays.fill(lowest, Double.POSITIVE_INFINITY);
    Arrays.fill(highest, Double.NEGATIVE_INFINITY);
    for (Strut strut : layout.struts) {
      int plate = strut.foot().plating().plate();
      int column = columnNumbers.of(new Column(plate, strut.kind()));
      lowest[column] = Math.min(lowest[column], strut.foot().z());
      highest[column] = Math.max(highest[column], strut.foot().z());
    }
    columns = columnNumbers.items().toArray(Column[]::new);
    usages = new Usages[layout.section.plates.size()];
    Arrays.setAll(usages, i -> new Usages());
  }

  /** Takes moments in N mm and the shear force in N. */
  void check(
      Scantlings scantlings,
      SectionProperties properties,
      double hoggingMoment,
      double saggingMoment,
      double shearForce,
      double factor) {
    hogging = factor * hoggingMoment / properties.rigidity();
    sagging = factor * saggingMoment / properties.rigidity();
    neutralAxis = properties.neutralAxis();
    // NaN among the loads must reach every usage.
    double start = 0 * (hogging + sagging + shearForce);
    for (Usages plate : usages) {
      plate.compression = start;
      plate.shear = start;
      plate.combined = start;
      plate.stiffener = start;
    }
    double shearStress = Math.abs(shearForce) / properties.shearArea();
    for (Field field : fields) {
      check(field, scantlings.sheets[layout.section.sheetOf(field.plate)], shearStress, factor);
    }
    for (int i = 0; i < columns.length; i++) {
      checkColumn(i, scantlings, factor);
    }
  }

  private void check(Field field, Sheet sheet, double shearStress, double factor) {
    BoundPlate plate = layout.section.plates.get(field.plate);
    double steepness = layout.outline.plates.get(field.plate).steepness();
    double local = Math.abs(layout.section.value(plate.shearStress()));
    double tau = factor * (shearStress * steepness + local);
    double across = factor * layout.section.value(plate.transverseStress());
    double below = sheet.modulus * (neutralAxis - field.low);
    double above = sheet.modulus * (field.high - neutralAxis);
    panel.set(sheet, field.length, field.breadth, FRAME_FACTOR);
    // One of the two moments usually stretches the whole panel, and so cannot govern.
    boolean hoggingMatters = Math.max(hogging * below, -hogging * above) > 0;
    if (hoggingMatters) {
      record(usages[field.plate], hogging * below, -hogging * above, across, tau);
    }
    if (!hoggingMatters || Math.max(sagging * above, -sagging * below) > 0) {
      record(usages[field.plate], sagging * above, -sagging * below, across, tau);
    }
  }

  private void record(Usages plate, double edge, double otherEdge, double across, double tau) {
    double greater = Math.max(edge, otherEdge);
    panel.check(greater, Math.min(edge, otherEdge) / greater, across, tau);
    plate.compression = Math.max(plate.compression, panel.compression);
    plate.shear = Math.max(plate.shear, panel.shear);
    plate.combined = Math.max(plate.combined, panel.combined);
  }

  private void checkColumn(int i, Scantlings scantlings, double factor) {
    StrutKind kind = layout.kinds.items().get(columns[i].kind);
    Bar bar = scantlings.bars[kind.bar()];
    double stress = bar.modulus * Math.max(shortening(lowest[i]), shortening(highest[i]));
    if (stress > 0) {
      double s = kind.plating(scantlings.sheets, meanPlating);
      double critical =
          StiffenerBuckling.criticalStress(bar, meanPlating, s, kind.span(), stress / factor);
      Usages plate = usages[columns[i].plate];
      plate.stiffener = Math.max(plate.stiffener, stress / critical);
    }
  }

  private double shortening(double z) {
    return Math.max(hogging * (neutralAxis - z), sagging * (z - neutralAxis));
  }

  /** The highest usage on a plate, by its index in {@link Section#plates()}; 0 if it is curved. */
  public double usage(int plate, BucklingCriterion criterion) {
    return switch (criterion) {
      case BV_PP_CB -> usages[plate].compression;
      case BV_PP_S -> usages[plate].shear;
      case BV_PP_BACS -> usages[plate].combined;
      case BV_OS_VBM -> usages[plate].stiffener;
    };
  }

  /** The highest usage on a plate by any criterion. */
  public double usage(int plate) {
    Usages of = usages[plate];
    return Math.max(Math.max(of.compression, of.shear), Math.max(of.combined, of.stiffener));
  }

  /** The highest usage in the section. */
  public double usage(BucklingCriterion criterion) {
    double usage = 0;
    for (int plate = 0; plate < usages.length; plate++) {
      usage = Math.max(usage, usage(plate, criterion));
    }
    return usage;
  }

  /** The highest usage in the section by any criterion. */
  public double usage() {
    double usage = 0;
    for (int plate = 0; plate < usages.length; plate++) {
      usage = Math.max(usage, usage(plate));
    }
    return usage;
  }
}

package org.keelson.structures;

import java.util.ArrayList;
import java.util.List;
import org.keelson.structures.Layout.Strut;
import org.keelson.structures.StiffenerPlacer.Foot;

/**
 * The elastic and plastic properties of a section. Where moduli differ, each member counts by its
 * modulus over the section's mean. It is a view that follows its {@link Girder}'s updates.
 */
public final class SectionProperties {
  private record Plating(int sheet, double low, double high, double steepness) {}

  private record Row(int bar, int sheet, double z, double nz) {}

  private final Outline outline;
  private final Scantlings scantlings;
  private final Plating[] platings;
  private final double[] breadths;
  private final Row[] rows;
  private final double[] counts;

  private double area;
  private double shearArea;
  private double stiffness;
  private double neutralAxis;
  private double rigidity;

  SectionProperties(Layout layout, Scantlings scantlings) {
    this.outline = layout.outline;
    this.scantlings = scantlings;
    Numbering<Plating> platingNumbers = new Numbering<>();
    for (Line line : outline.lines) {
      double low = Math.min(line.z0(), line.z1());
      double high = Math.max(line.z0(), line.z1());
      int sheet = layout.section.sheetOf(line.plate());
      platingNumbers.add(new Plating(sheet, low, high, line.steepness()), line.length());
    }
    Numbering<Row> rowNumbers = new Numbering<>();
    for (Strut strut : layout.struts) {
      Foot foot = strut.foot();
      int sheet = layout.section.sheetOf(foot.plating().plate());
      rowNumbers.add(new Row(foot.bar(), sheet, foot.z(), foot.nz() + 0.0), 1);
    }
    platings = platingNumbers.items().toArray(Plating[]::new);
    breadths = platingNumbers.totals();
    rows = rowNumbers.items().toArray(Row[]::new);
    counts = rowNumbers.totals();
  }

  void update() {
    area = 0;
    shearArea = 0;
    stiffness = 0;
    double first = 0;
    double second = 0;
    for (int i = 0; i < platings.length; i++) {
      Plating plating = platings[i];
      Sheet sheet = scantlings.sheets[plating.sheet];
      double a = breadths[i] * sheet.thickness;
      double z = (plating.low + plating.high) / 2 - outline.bottom;
      double rise = plating.high - plating.low;
      double sine2 = plating.steepness * plating.steepness;
      double own = (rise * rise + sheet.thickness * sheet.thickness * (1 - sine2)) / 12;
      area += a;
      shearArea += a * sine2;
      stiffness += sheet.modulus * a;
      first += sheet.modulus * a * z;
      second += sheet.modulus * a * (z * z + own);
    }
    for (int i = 0; i < rows.length; i++) {
      Row row = rows[i];
      Bar bar = scantlings.bars[row.bar];
      double below = scantlings.sheets[row.sheet].thickness / 2;
      double z = row.z - outline.bottom;
      double moment = row.nz * bar.firstMoment(below);
      double weight = counts[i] * bar.modulus;
      area += counts[i] * bar.area();
      stiffness += weight * bar.area();
      first += weight * (bar.area() * z + moment);
      second +=
          weight * (z * (bar.area() * z + 2 * moment) + row.nz * row.nz * bar.secondMoment(below));
    }
    neutralAxis = outline.bottom + first / stiffness;
    rigidity = second - first * first / stiffness;
  }

  /** The area in mm², less corrosion. */
  public double area() {
    return area;
  }

  /** The height z of the elastic neutral axis in mm. */
  public double neutralAxis() {
    return neutralAxis;
  }

  /** The moment of inertia about the neutral axis in mm⁴. */
  public double inertia() {
    return rigidity * area / stiffness;
  }

  /** The section modulus in mm³ at the middle of the highest plating. */
  public double deckModulus() {
    return inertia() / (outline.top - neutralAxis);
  }

  /** The section modulus in mm³ at the middle of the lowest plating. */
  public double bottomModulus() {
    return inertia() / (neutralAxis - outline.bottom);
  }

  /**
   * The moment in kNm at which the middle of some plating, or a stiffener's foot or top, yields.
   */
  public double firstYieldMoment() {
    double worst = 0;
    for (Plating plating : platings) {
      Sheet sheet = scantlings.sheets[plating.sheet];
      double arm = Math.max(plating.high - neutralAxis, neutralAxis - plating.low);
      worst = Math.max(worst, arm * sheet.modulus / sheet.yieldStress);
    }
    for (Row row : rows) {
      Bar bar = scantlings.bars[row.bar];
      double foot = row.z + row.nz * scantlings.sheets[row.sheet].thickness / 2 - neutralAxis;
      double arm = Math.max(Math.abs(foot), Math.abs(foot + row.nz * bar.height()));
      worst = Math.max(worst, arm * bar.modulus / bar.yieldStress);
    }
    return rigidity / worst * 1e-6;
  }

  /** The moment in kNm with all steel at its yield stress. */
  public double plasticMoment() {
    List<Block> blocks = yieldBlocks();
    double low = outline.bottom - outline.size;
    double high = outline.top + outline.size;
    for (int i = 0; i < 50; i++) {
      double axis = (low + high) / 2;
      if (blocks.stream().mapToDouble(block -> block.netForceAbove(axis)).sum() > 0) {
        low = axis;
      } else {
        high = axis;
      }
    }
    double axis = low;
    return blocks.stream().mapToDouble(block -> block.moment(axis)).sum() * 1e-6;
  }

  /** A yield force spread evenly over the heights {@code middle} ± {@code half}. */
  private record Block(double force, double middle, double half) {
    double netForceAbove(double axis) {
      double arm = middle - axis;
      return force * (Math.abs(arm) >= half ? Math.signum(arm) : arm / half);
    }

    double moment(double axis) {
      double arm = Math.abs(middle - axis);
      return force * (arm >= half ? arm : (arm * arm + half * half) / (2 * half));
    }
  }

  private List<Block> yieldBlocks() {
    List<Block> blocks = new ArrayList<>();
    for (int i = 0; i < platings.length; i++) {
      Plating plating = platings[i];
      Sheet sheet = scantlings.sheets[plating.sheet];
      double half = (plating.high - plating.low) / 2;
      double force = breadths[i] * sheet.thickness * sheet.yieldStress;
      blocks.add(new Block(force, plating.low + half, half));
    }
    for (int i = 0; i < rows.length; i++) {
      Row row = rows[i];
      Bar bar = scantlings.bars[row.bar];
      double arm = bar.firstMoment(scantlings.sheets[row.sheet].thickness / 2) / bar.area();
      blocks.add(new Block(counts[i] * bar.area() * bar.yieldStress, row.z + row.nz * arm, 0));
    }
    return blocks;
  }

  /** EI in N mm². */
  double rigidity() {
    return rigidity;
  }

  /** The plating's area, each strip weighted by the square of the sine of its slope. */
  double shearArea() {
    return shearArea;
  }
}

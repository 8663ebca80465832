package org.keelson.structures;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import org.keelson.structures.Layout.Patch;
import org.keelson.structures.Layout.Strut;
import org.keelson.structures.Plate.Part;

/**
 * Gathers a section into the flanges, inner bottom and half sides that {@link Caldwell} takes.
 *
 * <p>A panel's capacity is C = R W(β) for β = (s/t) √(R/E) below 3.5, and 1.9 R/β from there
 * [secondary]. A transversely framed panel has the peak of its {@link PlateCurve}.
 */
final class ClosedForm {
  /** The sums over one part, or half of the sides. */
  private static final class Region {
    double area;
    double yieldForce;
    double ultimateForce;
    double leastCapacity;

    /** The breadth of its plating, and that times its height. They follow the layout only. */
    double breadth;

    double breadthMoment;

    void add(double addedArea, double yieldStress, double ultimateStress) {
      area += addedArea;
      yieldForce += addedArea * yieldStress;
      ultimateForce += addedArea * ultimateStress;
    }

    double height() {
      return breadthMoment / breadth;
    }
  }

  private record Plating(Region region, int sheet, double shortSide, double aspect, int kind) {}

  private record Bars(Region region, int bar, int kind) {}

  private final Region deck = new Region();
  private final Region bottom = new Region();
  private final Region inner = new Region();
  private final Region lower = new Region();
  private final Region upper = new Region();
  private final Region[] regions = {deck, bottom, inner, lower, upper};
  private final Map<Part, Region> flanges =
      new EnumMap<>(Map.of(Part.DECK, deck, Part.BOTTOM, bottom, Part.INNER_BOTTOM, inner));

  private final Layout layout;
  private final Plating[] platings;
  private final double[] breadths;
  private final Bars[] bars;
  private final double[] barCounts;
  private final StrutKind[] kinds;
  private final double[] columnSlenderness;
  private final double[] strutShare;
  private final Sheet meanPlating = new Sheet();
  private final Caldwell caldwell = new Caldwell();

  ClosedForm(Layout layout, PanelStrength strength) {
    this.layout = layout;
    boolean columns = strength == PanelStrength.PAIK_THAYAMBALLI;
    Numbering<Bars> barNumbers = new Numbering<>();
    for (Strut strut : layout.struts) {
      int kind = columns ? strut.kind() : Layout.NONE;
      barNumbers.add(new Bars(regionOf(strut), strut.foot().bar(), kind), 1);
    }
    Numbering<Plating> platingNumbers = new Numbering<>();
    for (Patch patch : layout.patches) {
      boolean governed = columns && patch.strut() != Layout.NONE;
      add(patch, governed ? layout.struts.get(patch.strut()).kind() : Layout.NONE, platingNumbers);
    }
    platings = platingNumbers.items().toArray(Plating[]::new);
    breadths = platingNumbers.totals();
    bars = barNumbers.items().toArray(Bars[]::new);
    barCounts = barNumbers.totals();
    kinds = columns ? layout.kinds.items().toArray(StrutKind[]::new) : new StrutKind[0];
    columnSlenderness = new double[kinds.length];
    strutShare = new double[kinds.length];
  }

  /** A stiffener at half depth goes with most of its plate. */
  private Region regionOf(Strut strut) {
    Line plate = strut.foot().plating();
    double above = strut.foot().z() - layout.outline.middleZ();
    if (Math.abs(above) <= layout.outline.tolerance) {
      above = plate.middleZ() - layout.outline.middleZ();
    }
    return flanges.getOrDefault(Parts.of(layout, plate.plate()), above < 0 ? lower : upper);
  }

  private void add(Patch patch, int kind, Numbering<Plating> numbers) {
    Line line = patch.line();
    double low = Math.min(line.z0(), line.z1());
    double above = Math.max(line.z0(), line.z1()) - layout.outline.middleZ();
    double rise = Math.max(line.z0() + line.z1() - 2 * low, 1e-9 * layout.outline.size);
    double upperShare = Math.max(0, Math.min(1, above / rise));
    Part part = Parts.of(layout, line.plate());
    add(flanges.getOrDefault(part, upper), patch, upperShare, kind, numbers);
    add(flanges.getOrDefault(part, lower), patch, 1 - upperShare, kind, numbers);
  }

  private void add(Region region, Patch patch, double share, int kind, Numbering<Plating> numbers) {
    if (share > 1e-9) {
      double breadth = share * patch.line().length();
      int sheet = layout.section.sheetOf(patch.line().plate());
      numbers.add(
          new Plating(region, sheet, patch.panel().shortSide(), patch.panel().aspect(), kind),
          breadth);
      region.breadth += breadth;
      region.breadthMoment += breadth * patch.line().middleZ();
    }
  }

  /** Refuses a section that the formula does not describe. */
  void requireBox() {
    Parts.refusePlatforms(layout);
    if (Arrays.asList(deck, bottom, lower, upper).stream().anyMatch(part -> part.breadth == 0)
        || deck.height() <= bottom.height()) {
      throw new InvalidStructureException(
          "the closed form needs a deck, a bottom and sides; give the plates their parts, or use"
              + " progressive collapse");
    }
  }

  void update(Scantlings scantlings) {
    for (Region region : regions) {
      region.area = 0;
      region.yieldForce = 0;
      region.ultimateForce = 0;
      region.leastCapacity = Double.POSITIVE_INFINITY;
    }
    for (int i = 0; i < kinds.length; i++) {
      updateColumn(i, scantlings);
    }
    for (int i = 0; i < platings.length; i++) {
      addPlating(platings[i], scantlings.sheets[platings[i].sheet], breadths[i]);
    }
    for (int i = 0; i < bars.length; i++) {
      Bar bar = scantlings.bars[bars[i].bar];
      double share = bars[i].kind == Layout.NONE ? 1 : strutShare[bars[i].kind];
      bars[i].region.add(barCounts[i] * bar.area(), bar.yieldStress, share * bar.yieldStress);
    }
  }

  private void updateColumn(int i, Scantlings scantlings) {
    Bar bar = scantlings.bars[kinds[i].bar()];
    double breadth = kinds[i].plating(scantlings.sheets, meanPlating);
    double area = breadth * meanPlating.thickness;
    double force = area * meanPlating.yieldStress + bar.area() * bar.yieldStress;
    double modulus = (area * meanPlating.modulus + bar.area() * bar.modulus) / (area + bar.area());
    double inertia = bar.inertiaWith(area, meanPlating.thickness);
    columnSlenderness[i] = kinds[i].span() / Math.PI * Math.sqrt(force / (modulus * inertia));
    strutShare[i] = paikThayamballi(columnSlenderness[i], meanPlating.slenderness(breadth));
  }

  private void addPlating(Plating plating, Sheet sheet, double breadth) {
    double beta = sheet.slenderness(plating.shortSide);
    double share =
        plating.aspect < 1
            ? PlateCurve.strength(1 / beta, plating.aspect)
            : beta < 3.5 ? Sheet.effectiveShare(beta) : 1.9 / beta;
    Region region = plating.region;
    if (share * sheet.yieldStress < region.leastCapacity) {
      region.leastCapacity = share * sheet.yieldStress;
    }
    if (plating.kind != Layout.NONE && plating.aspect == 1) {
      share = paikThayamballi(columnSlenderness[plating.kind], beta);
    }
    region.add(breadth * sheet.thickness, sheet.yieldStress, share * sheet.yieldStress);
  }

  static double paikThayamballi(double lambda, double beta) {
    double l2 = lambda * lambda;
    double b2 = beta * beta;
    double fit = 0.995 + 0.936 * l2 + 0.170 * b2 + 0.188 * l2 * b2 - 0.067 * l2 * l2;
    return 1 / Math.sqrt(Math.max(fit, Math.max(1, l2 * l2)));
  }

  /** In N mm. */
  double moment(Bending bending) {
    boolean hogging = bending == Bending.HOGGING;
    Region compressed = hogging ? lower : upper;
    Region stretched = hogging ? upper : lower;
    caldwell.depth = deck.height() - bottom.height();
    caldwell.compressedFlange = (hogging ? bottom : deck).ultimateForce;
    caldwell.stretchedFlange = (hogging ? deck : bottom).yieldForce;
    caldwell.sideArea = lower.area + upper.area;
    caldwell.sideUltimate = compressed.ultimateForce / compressed.area;
    caldwell.sideYield = stretched.yieldForce / stretched.area;
    caldwell.innerPosition =
        inner.breadth == 0 ? 0 : Math.abs(inner.height() - (hogging ? deck : bottom).height());
    caldwell.innerUltimate = inner.ultimateForce;
    caldwell.innerYield = inner.yieldForce;
    return caldwell.moment();
  }

  double leastCapacity(Part part) {
    Region flange = flanges.get(part);
    double least =
        flange == null ? Math.min(lower.leastCapacity, upper.leastCapacity) : flange.leastCapacity;
    return least < Double.POSITIVE_INFINITY ? least : Double.NaN;
  }
}

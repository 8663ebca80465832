package org.keelson.structures;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.keelson.structures.Layout.Patch;
import org.keelson.structures.Layout.Strut;
import org.keelson.structures.StrutKind.Strake;

/**
 * The elements of a progressive collapse analysis, those alike and at one height merged. First come
 * the stiffeners, then the strips that may buckle as plates, then the hard corners.
 *
 * <p>An element acts at the centre of its yield force, which for one steel is its centroid. So no
 * mix of steels can take the section past its plastic moment.
 */
final class Elements {
  private static final double CORNER_REACH = 20;

  private record StrutKey(int kind, double z, double nz, List<Strake> strakes) {}

  private record PlateKind(int sheet, double shortSide, double aspect) {}

  private record StripKey(int kind, double z, double breadth, double nearGap, double farGap) {}

  private record CornerKey(int sheet, double z) {}

  final int count;
  final double[] z;
  final double[] yieldForce;
  final double[] perYieldStrain;

  /** Null for an element that is elastic and then perfectly plastic. */
  final @Nullable ShorteningCurve[] curves;

  private final StrutKind[] strutKinds;
  private final StrutCurve[] strutCurves;
  private final PlateKind[] plateKinds;
  private final PlateCurve[] plateCurves;
  private final StrutKey[] struts;
  private final StripKey[] strips;
  private final CornerKey[] corners;
  private final double[] strutCounts;
  private final double[] stripCounts;
  private final double[] cornerBreadths;
  private final int[] ofStrut;
  private final int[] ofPatch;
  private final Sheet meanPlating = new Sheet();

  Elements(Layout layout) {
    Numbering<StrutKey> strutKeys = new Numbering<>();
    ofStrut = new int[layout.struts.size()];
    Arrays.setAll(ofStrut, i -> strutKeys.add(key(layout, layout.struts.get(i)), 1));
    Numbering<PlateKind> plates = new Numbering<>();
    Numbering<StripKey> stripKeys = new Numbering<>();
    Numbering<CornerKey> cornerKeys = new Numbering<>();
    ofPatch = new int[layout.patches.size()];
    Arrays.setAll(
        ofPatch, i -> number(layout, layout.patches.get(i), plates, stripKeys, cornerKeys));
    strutKinds = layout.kinds.items().toArray(StrutKind[]::new);
    plateKinds = plates.items().toArray(PlateKind[]::new);
    struts = strutKeys.items().toArray(StrutKey[]::new);
    strips = stripKeys.items().toArray(StripKey[]::new);
    corners = cornerKeys.items().toArray(CornerKey[]::new);
    strutCounts = strutKeys.totals();
    stripCounts = stripKeys.totals();
    cornerBreadths = cornerKeys.totals();
    strutCurves = new StrutCurve[strutKinds.length];
    plateCurves = new PlateCurve[plateKinds.length];
    Arrays.setAll(strutCurves, i -> new StrutCurve());
    Arrays.setAll(plateCurves, i -> new PlateCurve());
    count = struts.length + 2 * strips.length + corners.length;
    z = new double[count];
    yieldForce = new double[count];
    perYieldStrain = new double[count];
    curves = new ShorteningCurve[count];
    for (int i = 0; i < struts.length; i++) {
      curves[i] = strutCurves[struts[i].kind];
    }
    for (int i = 0; i < strips.length; i++) {
      curves[struts.length + i] = plateCurves[strips[i].kind];
    }
  }

  private static StrutKey key(Layout layout, Strut strut) {
    return new StrutKey(
        strut.kind(),
        layout.outline.snap(strut.foot().z()),
        Math.rint(strut.foot().nz() * 0x1p40) * 0x1p-40 + 0.0,
        strut.plating());
  }

  private static int number(
      Layout layout,
      Patch patch,
      Numbering<PlateKind> kinds,
      Numbering<StripKey> strips,
      Numbering<CornerKey> corners) {
    if (patch.attached()) {
      return Layout.NONE;
    }
    Outline outline = layout.outline;
    int sheet = layout.section.sheetOf(patch.line().plate());
    double z = outline.snap(patch.line().middleZ());
    if (isCorner(patch)) {
      return corners.add(new CornerKey(sheet, z), patch.line().length());
    }
    return strips.add(
        new StripKey(
            kinds.of(new PlateKind(sheet, patch.panel().shortSide(), patch.panel().aspect())),
            z,
            outline.snap(patch.line().length()),
            outline.snap(Math.min(patch.gapBefore(), patch.gapAfter())),
            outline.snap(Math.max(patch.gapBefore(), patch.gapAfter()))),
        1);
  }

  private static boolean isCorner(Patch patch) {
    return patch.gapBefore() == Double.NEGATIVE_INFINITY;
  }

  int ofStrut(int strut) {
    return ofStrut[strut];
  }

  /** The element that stands for a patch of the layout, or for most of it. */
  int ofPatch(Patch patch, int index) {
    if (patch.attached()) {
      return ofStrut[patch.strut()];
    }
    if (isCorner(patch)) {
      return struts.length + 2 * strips.length + ofPatch[index];
    }
    int plate = struts.length + ofPatch[index];
    int corner = plate + strips.length;
    return yieldForce[plate] >= yieldForce[corner] ? plate : corner;
  }

  void update(Scantlings scantlings) {
    for (int i = 0; i < strutKinds.length; i++) {
      StrutKind kind = strutKinds[i];
      double breadth = kind.plating(scantlings.sheets, meanPlating);
      strutCurves[i].set(meanPlating, breadth, scantlings.bars[kind.bar()], kind.span());
    }
    for (int i = 0; i < plateKinds.length; i++) {
      PlateKind kind = plateKinds[i];
      plateCurves[i].set(scantlings.sheets[kind.sheet], kind.shortSide, kind.aspect);
    }
    for (int i = 0; i < struts.length; i++) {
      updateStrut(i, scantlings.sheets);
    }
    for (int i = 0; i < strips.length; i++) {
      updateStrip(i, scantlings.sheets[plateKinds[strips[i].kind].sheet]);
    }
    int first = count - corners.length;
    for (int i = 0; i < corners.length; i++) {
      setPlating(first + i, scantlings.sheets[corners[i].sheet], cornerBreadths[i], corners[i].z);
    }
  }

  private void updateStrut(int i, Sheet[] sheets) {
    StrutKey key = struts[i];
    StrutCurve curve = strutCurves[key.kind];
    double moment = curve.barYieldMoment * key.nz;
    for (int j = 0; j < key.strakes.size(); j++) {
      Strake strake = key.strakes.get(j);
      Sheet sheet = sheets[strake.sheet()];
      moment += strake.breadth() * sheet.thickness * sheet.yieldStress * strake.rise();
    }
    z[i] = key.z + moment / curve.yieldForce;
    yieldForce[i] = strutCounts[i] * curve.yieldForce;
    perYieldStrain[i] = 1 / curve.yieldStrain;
  }

  private void updateStrip(int i, Sheet sheet) {
    StripKey strip = strips[i];
    double reach = CORNER_REACH * sheet.thickness;
    double hard =
        Math.min(
            strip.breadth, Math.max(0, reach - strip.nearGap) + Math.max(0, reach - strip.farGap));
    setPlating(struts.length + i, sheet, stripCounts[i] * (strip.breadth - hard), strip.z);
    setPlating(struts.length + strips.length + i, sheet, stripCounts[i] * hard, strip.z);
  }

  private void setPlating(int element, Sheet sheet, double breadth, double height) {
    z[element] = height;
    yieldForce[element] = breadth * sheet.thickness * sheet.yieldStress;
    perYieldStrain[element] = sheet.modulus / sheet.yieldStress;
  }
}
